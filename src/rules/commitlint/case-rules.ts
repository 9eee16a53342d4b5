import type { Problem } from '../../model/report.js'
import { defineRule, option, problem, type Option, type CommitRule } from '../rule.js'
import { UsageError } from '../../util/errors.js'
import { listing, quote, splitList } from '../../util/text.js'
import { isRecord, memoize } from '../../util/values.js'
import { caseNamed, CASES, isInCase, toCase, type Case } from './case.js'
import { partsOf, type Part, type Parts } from './parse.js'
import { delimiters, replacePart, splitScopes, when, type When } from './shared.js'

/** One entry of a rule's list: a case, or any case but that one. */
interface Wanted {
  name: Case
  negated: boolean
}

const readEntries = memoize((entries: readonly unknown[]) =>
  entries.map((entry): Wanted => {
    const given = isRecord(entry) ? entry.case : entry
    const name = typeof given === 'string' ? caseNamed(given) : undefined
    if (name) return { name, negated: isRecord(entry) && entry.when === 'never' }
    throw new UsageError(
      `The config names the letter case ${quote(String(given))}, which does not exist. Use ${listing(CASES, { last: 'or' })}.`,
    )
  }),
)

const readCases = (value: unknown): Wanted[] =>
  readEntries(Array.isArray(value) ? value : typeof value === 'string' ? splitList(value) : [value])

const cases = (usual: readonly Case[]): Option => option.any(usual, `one or more of ${listing(CASES)}`)

const describe = (entries: readonly Wanted[]): string =>
  listing(
    entries.map(({ name, negated }) => (negated ? `anything but ${name}` : name)),
    { last: 'or' },
  )

/** Respellings that lose nothing. Lower-casing a whole subject would also flatten the names in it. */
function respellings(part: Part, text: string): string[] {
  if (part === 'type' || part === 'scope') return [text.toLowerCase(), text.toUpperCase()]
  const opensWithPlainWord = /^\p{Lu}\p{Ll}*(?![\p{L}\p{N}.])/u.test(text)
  return [opensWithPlainWord ? text.charAt(0).toLowerCase() + text.slice(1) : toCase(text, 'sentence-case')]
}

function checkCase(
  parts: Parts,
  part: Exclude<Part, 'footer'>,
  options: { when: When; value: unknown },
  split?: (text: string) => string[],
): Problem[] {
  const entries = readCases(options.value)
  const text = parts[part]
  if (!text) return []
  const matches = (given: string, { name, negated }: Wanted): boolean =>
    (split ? split(given).every(piece => isInCase(piece, name)) : isInCase(given, name)) !== negated
  const passes = (given: string): boolean =>
    entries.some(entry => matches(given, entry)) === (options.when === 'always')
  if (passes(text)) return []
  const right = part === 'body' ? undefined : respellings(part, text).find(passes)
  const advice = right && /^\p{Ll}/u.test(right) ? 'Start it in lower case' : 'Write it in another case'
  return problem(
    options.when === 'always'
      ? `The ${part} ${quote(text)} is in the wrong case. Write it in ${describe(entries)}.`
      : `The ${part} ${quote(text)} is in ${describe(entries.filter(entry => matches(text, entry)))}, which is not allowed. ${advice}, or put a name that opens it in backticks.`,
    right && part !== 'body' ? replacePart(parts, part, right) : undefined,
  )
}

const CURE = 'Change the letter case. Text in quotes or backticks is not judged.'
const CLAIM = 'one of the cases'

export const caseRules: readonly CommitRule[] = [
  defineRule({
    name: 'type-case',
    reason: 'Tools that group commits by type often match it letter for letter.',
    cure: 'Change the letter case of the type.',
    examples: { bad: 'FIX: round totals', good: 'fix: round totals' },
    options: { when: when('always', CLAIM), value: cases(['lower-case']) },
    check: (context, options) => checkCase(partsOf(context), 'type', options),
  }),
  defineRule({
    name: 'scope-case',
    reason: 'A scope that is spelled in two ways splits its history in two.',
    cure: 'Change the letter case of each scope.',
    examples: { bad: 'fix(Cart): round totals', good: 'fix(cart): round totals' },
    options: { when: when('always', CLAIM), value: cases(['lower-case']), delimiters },
    check: (context, options) =>
      checkCase(partsOf(context), 'scope', options, scope => splitScopes(scope, options.delimiters)),
  }),
  defineRule({
    name: 'subject-case',
    reason: 'Subjects in one style read as one list in a log or a changelog.',
    cure: CURE,
    examples: { bad: 'fix: Round totals', good: 'fix: round totals' },
    options: {
      when: when('never', CLAIM),
      value: cases(['sentence-case', 'start-case', 'pascal-case', 'upper-case']),
    },
    check(context, options) {
      const parts = partsOf(context)
      const opensWithLetter = /^\s*[a-z]/i.test(parts.subject) || /^\s*\p{LC}/u.test(parts.subject)
      return opensWithLetter ? checkCase(parts, 'subject', options) : []
    },
  }),
  defineRule({
    name: 'header-case',
    reason: 'Headers in one style read as one list in a log.',
    cure: CURE,
    examples: { bad: 'fix: round Totals', good: 'fix: round totals' },
    options: { when: when('always', CLAIM), value: cases(['lower-case']) },
    check(context, options) {
      const parts = partsOf(context)
      return /^[a-z]/i.test(parts.header) ? checkCase(parts, 'header', options) : []
    },
  }),
  defineRule({
    name: 'body-case',
    reason: 'Bodies in one style can be pasted into release notes as they are.',
    cure: CURE,
    examples: {
      bad: 'fix: round totals\n\nhalf cents broke the invoice.',
      good: 'fix: round totals\n\nHalf cents broke the invoice.',
    },
    options: { when: when('always', CLAIM), value: cases(['sentence-case']) },
    check: (context, options) => checkCase(partsOf(context), 'body', options),
  }),
]
