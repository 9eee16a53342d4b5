import { formatHeader } from '../message/parse.js'
import { repairHeader, withTicketsOf } from '../message/repair.js'
import { startsInLowerCase } from '../message/subject.js'
import type { Config } from '../model/config.js'
import { capitalise, visibleLength } from '../util/text.js'
import { safeText } from './facts/fact.js'
import type { Wordings } from './subjects.js'

/** How badly a header fails the rules in force. Zero is a pass. */
export type HeaderJudge = (header: string, config: Config) => number

export interface HeaderChoices {
  /** Null where the repository writes no prefixes. */
  type: string | null
  marked: boolean
  prefix: string
  /** The issue that the branch is named for. */
  issue: string | undefined
  emoji: string | undefined
  /** Whether the authors start a subject with a capital. The rules overrule that. */
  isCapitalised: boolean
  /** Each best first. */
  scopes: readonly (string | null)[]
  subjects: readonly Wordings[]
  /** Whether the first subject is the author's, which is as long as the rules allow. */
  isGiven: boolean
  config: Config
}

export interface DraftHeader {
  text: string
  scope: string | null
  subject: string
}

const COMFORTABLE_LENGTH = 72
const CUT_LENGTHS = [85, 70, 60, 50, 42, 35, 28, 20, 12]

/** The start of a subject, ending on a whole word that can end one. */
function cut(subject: string, length: number): string {
  if (subject.length <= length) return subject
  const start = subject.slice(0, length + 1)
  const words = start.includes(' ', 8) ? start.slice(0, start.lastIndexOf(' ')) : start.replace(/.$/u, '')
  const kept = words.replace(
    /(?: (?:a|an|the|of|to|in|on|for|from|and|or|with|when|if|that|is|it))+$|[,.;:]+$/,
    '',
  )
  return kept.split('"').length % 2 === 0 ? kept.replace(/"(?=[^"]*$)/, '') : kept
}

/** The header, and under a pattern of the project's own the usual places for a ticket, which it may ask for. */
function spellingsOf(subject: string, scope: string | null, choices: HeaderChoices): string[] {
  const { type, marked, prefix, emoji, issue, config } = choices
  const headerOf = (subject: string): string =>
    formatHeader({ prefix, type, scope, marked, subject, ...(emoji && { emoji }) }, config.grammar)
  const header = headerOf(subject)
  if (issue === undefined || config.grammar.pattern === null) return [header]
  const tickets = [issue, `[${issue}]`, `(${issue})`, `${issue}:`]
  return [
    header,
    ...tickets.flatMap(ticket => [
      `${ticket} ${header}`,
      headerOf(`${ticket} ${subject}`),
      `${header} ${ticket}`,
    ]),
  ]
}

function* candidates(choices: HeaderChoices): Generator<DraftHeader> {
  const { type, prefix, scopes, subjects, isGiven, config } = choices
  const [first = [], ...others] = subjects
  const cuts = CUT_LENGTHS.map(length => cut(first.at(-1) ?? '', length))
  for (const wordings of isGiven ? [first, cuts] : [first, ...others.slice(0, 3), cuts])
    for (const scope of type === null ? [null] : scopes)
      for (const subject of wordings.map(safeText))
        // A commitlint config may ask for any letter case.
        for (const cased of new Set([
          ...(choices.isCapitalised && startsInLowerCase(subject) ? [capitalise(subject)] : []),
          subject,
          capitalise(subject),
          withTicketsOf(subject, subject.toLowerCase()),
        ]))
          for (const spelt of spellingsOf(cased, scope, choices)) {
            const text = repairHeader(spelt, config)
            if (isGiven || visibleLength(text) - prefix.length <= COMFORTABLE_LENGTH)
              yield { text, scope, subject }
          }
}

/** The first wording that the rules accept, or else the one that they mind least. */
export function writeHeader(choices: HeaderChoices, faultsOf: HeaderJudge): DraftHeader | undefined {
  let best: DraftHeader | undefined
  let least = Infinity
  for (const header of candidates(choices)) {
    const faults = faultsOf(header.text, choices.config)
    if (faults < least) [best, least] = [header, faults]
    if (faults === 0) break
  }
  return best
}
