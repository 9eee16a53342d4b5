import { formatHeader, looseCommit, parseMessage } from '../message/parse.js'
import { repairHeader } from '../message/repair.js'
import { tierOf } from '../message/types.js'
import type { Config } from '../model/config.js'
import { findRule } from '../rules/registry.js'
import { optionValues } from '../rules/rule.js'
import { capitalise, visibleLength } from '../util/text.js'
import { sum } from '../util/values.js'
import { showable } from './fact.js'
import type { Wordings } from './subjects.js'

export interface HeaderPlan {
  /** Null where the repository writes no prefixes. */
  type: string | null
  marked: boolean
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
const HEADER_RULE = /^(?:header|type|scope|subject)-|^wip$|^forbidden-pattern$/
const COSTS = { error: 100, warning: 10, notice: 0 }

/** How badly a header fails the rules in force. They are asked, so that no option of theirs is restated here. */
export function faultsOf(header: string, config: Config): number {
  const message = parseMessage(header)
  const context = {
    commit: looseCommit(header),
    message,
    config,
    tier: tierOf(message.type ?? 'feat', message.breaking, config.types),
    ...{ change: null, project: null, body: null, detected: null, branch: null, suffix: '' },
    source: 'draft' as const,
  }
  return sum([...config.rules], ([name, { level, options }]) => {
    if (level === 'off' || !HEADER_RULE.test(name)) return 0
    const rule = findRule(name, config.preset, options)
    if (rule?.on !== 'message' && rule?.on !== 'content') return 0
    return rule.check({ ...context, level }, optionValues(rule, options)).length * COSTS[level]
  })
}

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

function* candidates({
  type,
  marked,
  scopes,
  subjects,
  isGiven,
  config,
}: HeaderPlan): Generator<DraftHeader> {
  const [first = [], ...others] = subjects
  const cuts = CUT_LENGTHS.map(length => cut(first.at(-1) ?? '', length))
  for (const wordings of isGiven ? [first, cuts] : [first, ...others.slice(0, 3), cuts])
    for (const scope of type === null ? [null] : scopes)
      for (const subject of wordings.map(showable))
        // A commitlint config may ask for any letter case.
        for (const cased of new Set([subject, capitalise(subject), subject.toLowerCase()])) {
          const text = repairHeader(formatHeader({ type, scope, marked, subject: cased }), config)
          if (isGiven || visibleLength(text) <= COMFORTABLE_LENGTH) yield { text, scope, subject }
        }
}

/** The first wording that the rules accept, or else the one that they mind least. */
export function writeHeader(plan: HeaderPlan): DraftHeader | undefined {
  let best: DraftHeader | undefined
  let least = Infinity
  for (const header of candidates(plan)) {
    const faults = faultsOf(header.text, plan.config)
    if (faults < least) [best, least] = [header, faults]
    if (faults === 0) break
  }
  return best
}
