import type { Message } from '../../model/commit.js'
import type { BodyPart } from '../../model/report.js'
import { type Clause, tellsOfProblem } from './clauses.js'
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

/** A `hint` may be a reason or may only describe. However many there are, they make no more than a short one. */
type Shares = Partial<Record<BodyPart | 'hint', number>>

const MOST_FROM_HINTS = 1.5
/** Under a fix, a body of plain statements more often gives the cause than a description. */
const MOST_FROM_HINTS_IN_FIX = 2.1
const REPAIR =
  /^\W*(?:this |it )?(?:fix|prevent|avoid|stop|resolve|guard|work around)|\b(?:that|when|where|instead of|rather than)\b/i
const NAMES_FAULT = /^(?:this )?fix(?:e[sd])? .{0,60} (?:when|where|if) /i
const RELIEF = /\b(?:no longer|without|instead of|can now)\b/i

/**
 * The parts that a clause serves. Order tells much where no cue word does: what is said before the
 * change is its background, and what is said after it is its effect.
 */
function sharesOf({ clause, sentence }: Claim, afterChange: boolean, beforeChange: boolean): Shares {
  const { role, text, words } = clause
  const hasFault = countOf(words, Kind.fault) > 0
  switch (role) {
    case 'cause':
      return { why: 1.3, impact: afterChange ? 0.5 : 0.2 }
    case 'result':
      return afterChange ? { why: tellsOfProblem(clause) ? 1 : 0.7, impact: 1 } : { why: 1, impact: 0.6 }
    case 'edit':
      return { what: 1, hint: (hasFault && REPAIR.test(text)) || NAMES_FAULT.test(text) ? 0.5 : 0 }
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
      if (afterChange) return { hint: 0.1, what: 0.6, impact: 0.7 }
      if (sentence.bullet && (sentence.block > 0 || countOf(words, Kind.glue) < 3))
        return { hint: 0.2, what: 1, impact: 0.3 }
      return beforeChange ? { why: 0.7, impact: 0.2 } : { hint: 0.5, what: 0.6, impact: 0.3 }
  }
}

function isChange({ clause: { role } }: Claim): boolean {
  return role === 'edit' || role === 'outcome'
}

/** The first and last clause that tell of the change. Where none does, a second paragraph is taken to. */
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
  let hints = 0
  claims.forEach((claim, at) => {
    const { clause, sentence, facts } = claim
    const { why = 0, what = 0, impact = 0, hint = 0 } = sharesOf(claim, first >= 0 && at > first, at < last)
    parts.why += facts * (sentence.section === 'why' && clause.role !== 'edit' ? 1 : why)
    parts.what += facts * (sentence.section === 'what' ? 1 : what)
    parts.impact += facts * (sentence.section === 'impact' || sentence.section === 'breaking' ? 1 : impact)
    hints += facts * hint
    // Advice has to repeat names that the text has already given, and a path may be all that it needs.
    if (breaking && tellsHowToMigrate(clause, sentence))
      parts.migration += newFacts(clause.words, new Set()) + 2 * Math.min(1, countOf(clause.words, Kind.path))
  })
  parts.why += Math.min(
    hints,
    type === 'fix' && !claims.some(isChange) ? MOST_FROM_HINTS_IN_FIX : MOST_FROM_HINTS,
  )
  return parts
}
