import type { Message } from '../../model/commit.js'
import type { BodyPart } from '../../model/report.js'
import { regexWith } from '../../util/regex.js'
import { type Clause, describesProblem } from './clauses.js'
import { newFacts } from './facts.js'
import { tellsHowToMigrate } from './migration.js'
import type { Sentence } from './prose.js'
import { countOf, Kind } from './words.js'

/** A clause with what it adds to the message. */
export interface Claim {
  clause: Clause
  sentence: Sentence
  facts: number
}

/** `maybeWhy` is for a clause that may give a reason or only describe. Together they count as a short reason at most. */
type Shares = Partial<Record<BodyPart | 'maybeWhy', number>>

const MOST_MAYBE_WHY = 1.5
/** Under a fix, a body of plain statements more often gives the cause than a description. */
const MOST_MAYBE_WHY_IN_FIX = 2.1
const FIXES = /fix|prevent|avoid|stop|resolve|guard|work around/
const REPAIR = regexWith('i')`^\W*(?:this |it )?${FIXES}|\b(?:that|when|where|instead of|rather than)\b`
const NAMES_FAULT = /^(?:this )?fix(?:e[sd])? .{0,60} (?:when|where|if) /i
const RELIEF = /\b(?:no longer|without|instead of|can now)\b/i

/**
 * How much a clause counts towards each part. Without a word such as "because", its position decides:
 * what is said before the change is its background, and what is said after it is its effect.
 */
function sharesOf({ clause, sentence }: Claim, afterChange: boolean, beforeChange: boolean): Shares {
  const { role, text, words } = clause
  const hasFault = countOf(words, Kind.fault) > 0
  switch (role) {
    case 'cause':
      return { why: 1.3, impact: afterChange ? 0.5 : 0.2 }
    case 'result':
      return afterChange ? { why: describesProblem(clause) ? 1 : 0.7, impact: 1 } : { why: 1, impact: 0.6 }
    case 'edit':
      return { what: 1, maybeWhy: (hasFault && REPAIR.test(text)) || NAMES_FAULT.test(text) ? 0.5 : 0 }
    case 'outcome':
      // "The registry now demands a token. Send one." opens with someone else's change.
      if (!afterChange && beforeChange && !sentence.bullet) return { why: 0.3, what: 0.5, impact: 0.5 }
      return { why: hasFault || RELIEF.test(text) ? 0.35 : 0, what: 0.8, impact: 1 }
    case 'problem':
      if (!afterChange && sentence.section !== 'breaking') return { why: 1, impact: 0.3 }
      return {
        why: hasFault || countOf(words, Kind.past | Kind.need) > 0 ? 0.8 : 0.3,
        what: 0.3,
        impact: 0.7,
      }
    case 'statement':
      if (afterChange) return { maybeWhy: 0.1, what: 0.6, impact: 0.7 }
      if (sentence.bullet && (sentence.block > 0 || countOf(words, Kind.glue) < 3))
        return { maybeWhy: 0.2, what: 1, impact: 0.3 }
      return beforeChange ? { why: 0.7, impact: 0.2 } : { maybeWhy: 0.5, what: 0.6, impact: 0.3 }
  }
}

function isChange({ clause: { role } }: Claim): boolean {
  return role === 'edit' || role === 'outcome'
}

/** The first and last clause that describe the change. If none does, the start of the second paragraph counts as both. */
function changeSpan(claims: readonly Claim[]): [first: number, last: number] {
  if (claims.some(isChange)) return [claims.findIndex(isChange), claims.findLastIndex(isChange)]
  const turn = claims.findIndex(
    ({ sentence }) => !sentence.bullet && sentence.block !== claims[0]?.sentence.block,
  )
  return [turn, turn]
}

/** How many facts serve each part. One fact may serve several. */
export function partsOf(claims: readonly Claim[], { breaking, type }: Message): Record<BodyPart, number> {
  const parts = { why: 0, what: 0, impact: 0, migration: 0 }
  const [first, last] = changeSpan(claims)
  let possibleReasons = 0
  claims.forEach((claim, at) => {
    const { clause, sentence, facts } = claim
    const shares = sharesOf(claim, first >= 0 && at > first, at < last)
    const { why = 0, what = 0, impact = 0, maybeWhy = 0 } = shares
    parts.why += facts * (sentence.section === 'why' && clause.role !== 'edit' ? 1 : why)
    parts.what += facts * (sentence.section === 'what' ? 1 : what)
    parts.impact += facts * (sentence.section === 'impact' || sentence.section === 'breaking' ? 1 : impact)
    possibleReasons += facts * maybeWhy
    // Advice has to repeat names that the text has already given, and a path may be all that it needs.
    if (breaking && tellsHowToMigrate(clause, sentence))
      parts.migration += newFacts(clause.words, new Set()) + 2 * Math.min(1, countOf(clause.words, Kind.path))
  })
  const describesFault = type === 'fix' && !claims.some(isChange)
  parts.why += Math.min(possibleReasons, describesFault ? MOST_MAYBE_WHY_IN_FIX : MOST_MAYBE_WHY)
  return parts
}
