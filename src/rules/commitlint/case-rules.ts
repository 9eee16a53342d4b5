import { defineRule, option, problem, type CommitRule, type RuleInfo } from '../rule.js'
import type { Problem } from '../../model/report.js'
import { UsageError } from '../../util/errors.js'
import { listing, quote, splitList } from '../../util/text.js'
import { isRecord, memoize } from '../../util/values.js'
import { unicode } from '../../util/unicode.js'
import { caseNamed, CASES, isInCase, toCase, type Case } from './case.js'
import { partsOf, type Part, type Parts } from './parse.js'
import { delimiters, replacePart, splitScopes, when, WITH_BODY, type When } from './shared.js'

const OPENS_WITH_PLAIN_WORD = unicode`^\p{Lu}\p{Ll}*(?![\p{L}\p{N}.])`
const OPENS_WITH_LETTER = unicode`^\s*\p{LC}`
const OPENS_IN_LOWER_CASE = unicode`^\p{Ll}`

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

const describe = (entries: readonly Wanted[]): string =>
  listing(
    entries.map(({ name, negated }) => (negated ? `anything but ${name}` : name)),
    { last: 'or' },
  )

/** Respellings that lose nothing. Lower-casing a whole subject would also flatten the names in it. */
function respellings(part: Part, text: string): string[] {
  if (part === 'type' || part === 'scope') return [text.toLowerCase(), text.toUpperCase()]
  const opensWithPlainWord = OPENS_WITH_PLAIN_WORD.test(text)
  return [opensWithPlainWord ? text.charAt(0).toLowerCase() + text.slice(1) : toCase(text, 'sentence-case')]
}

/** A header or a subject that opens with a number or a mark is not judged. */
function isJudged(part: Part, text: string): boolean {
  if (part !== 'subject' && part !== 'header') return text !== ''
  return /^[a-z]/i.test(text) || (part === 'subject' && OPENS_WITH_LETTER.test(text))
}

/** What a rule with its options asks of one part. */
interface Demand {
  part: Exclude<Part, 'footer'>
  entries: readonly Wanted[]
  when: When
  delimiters: unknown
}

function matches(text: string, { name, negated }: Wanted, { part, delimiters }: Demand): boolean {
  if (part !== 'scope') return isInCase(text, name) !== negated
  return splitScopes(text, delimiters).every(piece => isInCase(piece, name)) !== negated
}

const passes = (text: string, demand: Demand): boolean =>
  demand.entries.some(entry => matches(text, entry, demand)) === (demand.when === 'always')

function wrongCase(parts: Parts, demand: Demand): Problem[] {
  const { part, entries, when } = demand
  const text = parts[part]
  const right = part === 'body' ? undefined : respellings(part, text).find(each => passes(each, demand))
  const advice =
    right && OPENS_IN_LOWER_CASE.test(right) ? 'Start it in lower case' : 'Write it in another case'
  return problem(
    when === 'always'
      ? `The ${part} ${quote(text)} is in the wrong case. Write it in ${describe(entries)}.`
      : `The ${part} ${quote(text)} is in ${describe(entries.filter(entry => matches(text, entry, demand)))}, which is not allowed. ${advice}, or put a name that opens it in backticks.`,
    right && part !== 'body' ? replacePart(parts, part, right) : undefined,
  )
}

function caseRule(
  part: Exclude<Part, 'footer'>,
  usual: When,
  usualCases: readonly Case[],
  info: Pick<RuleInfo, 'reason' | 'examples'> & { cure?: string },
): CommitRule {
  return defineRule({
    name: `${part}-case`,
    part,
    cure: 'Change the letter case. Text in quotes or backticks is not judged.',
    ...info,
    options: {
      when: when(usual, 'one of the cases'),
      value: option.any(usualCases, `one or more of ${listing(CASES)}`),
      ...(part === 'scope' && { delimiters }),
    },
    check(context, options) {
      const entries = readCases(options.value)
      const parts = partsOf(context)
      const demand = { part, entries, when: options.when, delimiters: options.delimiters }
      return isJudged(part, parts[part]) && !passes(parts[part], demand) && wrongCase(parts, demand)
    },
  })
}

export const caseRules: readonly CommitRule[] = [
  caseRule('type', 'always', ['lower-case'], {
    reason: 'Tools that group commits by type often match it letter for letter.',
    cure: 'Change the letter case of the type.',
    examples: { bad: 'FIX: round totals', good: 'fix: round totals' },
  }),
  caseRule('scope', 'always', ['lower-case'], {
    reason: 'A scope that is spelled in two ways splits its history in two.',
    cure: 'Change the letter case of each scope.',
    examples: { bad: 'fix(Cart): round totals', good: 'fix(cart): round totals' },
  }),
  caseRule('subject', 'never', ['sentence-case', 'start-case', 'pascal-case', 'upper-case'], {
    reason: 'Subjects in one style read as one list in a log or a changelog.',
    examples: { bad: 'fix: Round totals', good: 'fix: round totals' },
  }),
  caseRule('header', 'always', ['lower-case'], {
    reason: 'Headers in one style read as one list in a log.',
    examples: { bad: 'fix: round Totals', good: 'fix: round totals' },
  }),
  caseRule('body', 'always', ['sentence-case'], {
    reason: 'Bodies in one style can be pasted into release notes as they are.',
    examples: { bad: WITH_BODY.toLowerCase(), good: WITH_BODY },
  }),
]
