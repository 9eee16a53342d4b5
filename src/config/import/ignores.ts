import type * as t from '@babel/types'
import { anyText } from '../../rules/commitlint/parse.js'
import type { Settings } from '../../model/config.js'
import { listing, quote } from '../../util/text.js'
import { unique } from '../../util/values.js'
import { asList, type NoteGap } from './extends.js'
import { bodies } from './script/effects.js'
import { Callable, doubtAbout, isList, unknownIn } from './script/values.js'
import { isPatternSource } from '../../util/regex.js'

/** The header pattern for a plain test of the message: `startsWith`, `includes`, or a pattern's `test`. */
function patternOf(node: t.Node, message: string): string | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const { object, property } = node.callee
  const [argument] = node.arguments
  const method = property.type === 'Identifier' ? property.name : ''
  const isMessage = (part?: t.Node): boolean => part?.type === 'Identifier' && part.name === message
  if (method === 'test' && object.type === 'RegExpLiteral' && isMessage(argument))
    return /[iuv]/.test(object.flags) ? undefined : object.pattern
  if (!isMessage(object) || argument?.type !== 'StringLiteral' || !argument.value) return undefined
  if (method === 'startsWith') return `^${anyText([argument.value])}`
  return method === 'includes' ? anyText([argument.value]) : undefined
}

function patternsOf(ignore: unknown): string[] {
  const written = ignore instanceof Callable ? bodies.get(ignore)?.node : undefined
  const [parameter] = written?.params ?? []
  if (!written || parameter?.type !== 'Identifier') return []
  const [first] = written.body.type === 'BlockStatement' ? written.body.body : []
  const tests = [first?.type === 'ReturnStatement' && first.argument ? first.argument : written.body]
  for (const test of tests)
    if (test.type === 'LogicalExpression' && test.operator === '||') tests.push(test.left, test.right)
  return tests.map(test => patternOf(test, parameter.name)).filter(isPatternSource)
}

/** Most `ignores` are there for a dependency bot, and know it by a line of the body. */
const BOTS = { 'dependabot[bot]': /dependabot|\bBumps /i, 'renovate[bot]': /renovate/i }

const either = (texts: readonly string[]): string =>
  listing(
    texts.map(text => quote(text)),
    { most: 5, last: 'or' },
  )

/** The nearest that `ignore` comes to commitlint's `ignores`, whose functions see the whole message. */
export function ignoreSettings(ignores: unknown, gap: NoteGap): NonNullable<Settings['ignore']> {
  const more = isList(ignores) && doubtAbout(ignores)
  const found = unique([...asList(ignores), ...(more ? [more] : [])]).map(ignore => {
    const written = unknownIn(ignore)
    const headers = patternsOf(ignore)
    // A function that negates something may just as well lint nobody but the bot.
    const authors = Object.entries(BOTS)
      .filter(([, sign]) => written && sign.test(written.code) && !written.code.includes('!'))
      .map(([name]) => name)
    const skipped = [
      ...(headers.length > 0 ? [`headers that match ${either(headers)}`] : []),
      ...(authors.length > 0 ? [`commits by ${either(authors)}`] : []),
    ]
    const effect =
      skipped.length > 0 ? `${listing(skipped)} are skipped in its place` : 'what it skips is linted'
    gap(
      `${String(written ?? 'an entry')} in \`ignores\` is not run, so ${effect}`,
      'set `ignore.headers` or `ignore.authors`',
    )
    return { headers, authors }
  })
  const lists = (['headers', 'authors'] as const).map(
    key => [key, unique(found.flatMap(each => each[key]))] as const,
  )
  return Object.fromEntries(lists.filter(([, list]) => list.length > 0))
}
