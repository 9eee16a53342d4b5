import type * as t from '@babel/types'
import { anyOf } from '../../commitlint/parse.js'
import { listing, quote } from '../../util/text.js'
import { asList, type NoteGap } from './extends.js'
import { bodyOf } from './script/effects.js'
import { Callable, doubtAbout, isList, isPatternSource, unknownIn } from './script/values.js'

/** The header pattern for a plain test of the message: `startsWith`, `includes`, or a pattern's `test`. */
function patternOf(node: t.Node, message: string): string | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const { object, property } = node.callee
  const [argument] = node.arguments
  const method = property.type === 'Identifier' ? property.name : ''
  const isMessage = (part?: t.Node): boolean => part?.type === 'Identifier' && part.name === message
  if (method === 'test' && object.type === 'RegExpLiteral' && isMessage(argument))
    return /[imuv]/.test(object.flags) ? undefined : object.pattern
  if (!isMessage(object) || argument?.type !== 'StringLiteral' || !argument.value) return undefined
  if (method === 'startsWith') return `^${anyOf([argument.value])}`
  return method === 'includes' ? anyOf([argument.value]) : undefined
}

function patternsOf(ignore: unknown): string[] {
  const written = ignore instanceof Callable ? bodyOf(ignore)?.node : undefined
  const [parameter] = written?.params ?? []
  if (!written || parameter?.type !== 'Identifier') return []
  const [first] = written.body.type === 'BlockStatement' ? written.body.body : []
  const tests = [first?.type === 'ReturnStatement' && first.argument ? first.argument : written.body]
  for (const test of tests)
    if (test.type === 'LogicalExpression' && test.operator === '||') tests.push(test.left, test.right)
  return tests.map(test => patternOf(test, parameter.name)).filter(isPatternSource)
}

/** The nearest that `ignore.headers` comes to commitlint's `ignores`, whose functions see the whole message. */
export function ignoredHeaders(ignores: unknown, gap: NoteGap): string[] {
  const cure = 'set `ignore.headers` or `ignore.authors`'
  const more = isList(ignores) && doubtAbout(ignores)
  return [...new Set([...asList(ignores), ...(more ? [more] : [])])].flatMap(ignore => {
    const patterns = patternsOf(ignore)
    const shown = listing(
      patterns.map(pattern => quote(pattern)),
      { most: 5, last: 'or' },
    )
    const effect = shown ? `only headers that match ${shown} are skipped for it` : 'what it skips is checked'
    gap(`${String(unknownIn(ignore) ?? 'an entry')} in \`ignores\` is not run, so ${effect}`, cure)
    return patterns
  })
}
