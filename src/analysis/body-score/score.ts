import type { Change } from '../../model/change.js'
import type { Message, Tier } from '../../model/commit.js'
import type { BodyPart, BodyScore } from '../../model/report.js'
import { sum } from '../../util/values.js'
import { type Evidence, evidenceOf } from './evidence.js'
import { chanceOfWhy, whyFeatures } from './why.js'
import { hasMeasurement } from './measurement.js'
import { MEASUREMENT_QUESTION, questionAbout } from './question.js'
import { authoredFiles, linesChanged } from '../diff/size.js'

export interface BodyInput {
  message: Message
  /** The declared type, or else the detected one. */
  type: string | null
  tier: Tier
  /** Null where there is no diff to go by. */
  change: Change | null
  fromBot: boolean
}

type Shares = Record<BodyPart, number>
type FullMarks = Shares & { facts: number; subject: number }

/** The facts that earn full marks, in all and for each part, and the share of `what` that the subject gives. */
const FULL_MARKS: Record<Exclude<Depth, 'none'>, FullMarks> = {
  sentence: { facts: 3.5, why: 3, what: 2, impact: 2, migration: 2, subject: 0.8 },
  paragraph: { facts: 12, why: 5, what: 5, impact: 4, migration: 3, subject: 0.5 },
  account: { facts: 19, why: 8, what: 8, impact: 6, migration: 3, subject: 0.3 },
}
const WEIGHTS: Shares = { why: 45, what: 30, impact: 25, migration: 35 }
const PASS = 60
const SMALL_CHANGE = 50
/** The most that a body can score with no reason at all, or with no way to migrate. */
const WITHOUT_ESSENTIAL = 0.35
/** The cap on the reason's share in a `perf` commit that gives no measurement. */
const WITHOUT_MEASUREMENT = 0.3
/** The share of the reason that a link alone earns. */
const LINK_SHARE = 0.25

/** In small upkeep, a description with this many facts earns just enough of the reason to pass. */
const PRECISE_DESCRIPTION = { facts: 6, share: 0.4 }

/** How much a body should say: nothing, a sentence or two, a paragraph or bullets, or a full account. */
type Depth = 'none' | 'sentence' | 'paragraph' | 'account'

function depthOfSize(change: Change): Depth {
  const files = authoredFiles(change)
  if (linesChanged(files) <= 10 && files.length <= 2) return 'none'
  // The tests that come with a change leave no more to explain.
  const explained = files.filter(({ kind }) => kind !== 'test')
  const lines = linesChanged(explained)
  if (lines > 200) return 'account'
  return lines > SMALL_CHANGE || explained.length >= 5 ? 'paragraph' : 'sentence'
}

export function depthAsked({ message, tier, change, fromBot }: Omit<BodyInput, 'type'>): Depth {
  if (fromBot) return 'none'
  const bySize = change ? depthOfSize(change) : 'sentence'
  if (message.breaking) return bySize === 'none' ? 'sentence' : bySize
  if (tier === 3 || bySize === 'none') return 'none'
  return tier === 2 ? 'sentence' : bySize
}

function partsAsked({ tier, message }: BodyInput): BodyPart[] {
  if (message.breaking) return ['why', 'what', 'impact', 'migration']
  return tier === 1 ? ['why', 'what', 'impact'] : ['why', 'what']
}

/** Whether it is a small refactoring or the like, whose purpose shows once the reader knows just what was done. */
function isSmallUpkeep({ message, type, tier, change }: BodyInput): boolean {
  if (tier !== 2 || type === 'revert' || message.breaking || !change) return false
  return linesChanged(authoredFiles(change)) <= SMALL_CHANGE
}

/** How much of each part is there, 0 to 1. */
function sharesOf(evidence: Evidence, full: FullMarks, chance: number): Shares {
  const { facts, parts } = evidence
  if (evidence.foreign) {
    const share = Math.min(1, facts / full.facts)
    return { why: share, what: share, impact: share, migration: share }
  }

  return {
    why: Math.min(1, (parts.why / full.why) * (0.75 + chance / 2)),
    what: Math.min(1, parts.what / full.what + full.subject * Math.min(1, facts / full.facts)),
    impact: Math.min(1, parts.impact / full.impact),
    migration: Math.min(1, parts.migration / full.migration),
  }
}

/** The weighted mean of the parts. A weak reason, weak advice on migrating or too few facts cap it. */
function totalOf(shares: Shares, wanted: readonly BodyPart[], amount: number): number {
  const essential = Math.min(shares.why, wanted.includes('migration') ? shares.migration : 1)
  return Math.min(
    sum(wanted, part => WEIGHTS[part] * shares[part]) / sum(wanted, part => WEIGHTS[part]),
    WITHOUT_ESSENTIAL + (1 - WITHOUT_ESSENTIAL) * essential,
    amount,
  )
}

export function scoreBody(input: BodyInput): BodyScore {
  const { message, type } = input
  const evidence = evidenceOf(message)
  const features = whyFeatures(message, evidence)
  const chance = chanceOfWhy(features)
  const why = Math.round(chance * 1e6) / 1e6
  const depth = depthAsked(input)
  if (depth === 'none')
    return { score: 100, why, missing: [], needed: false, parts: {}, question: null, unread: false }

  // The model takes a link for a whole reason. The score gives it a fixed share instead.
  const link = features.delete('link') ? LINK_SHARE : 0
  const full = FULL_MARKS[depth]
  const shares = sharesOf(evidence, full, link ? chanceOfWhy(features) : chance)
  if (isSmallUpkeep(input) && evidence.parts.what >= PRECISE_DESCRIPTION.facts)
    shares.why = Math.max(shares.why, PRECISE_DESCRIPTION.share)
  const lacksMeasurement =
    type === 'perf' && !evidence.foreign && shares.why > WITHOUT_MEASUREMENT && !hasMeasurement(message)
  shares.why = lacksMeasurement ? WITHOUT_MEASUREMENT : Math.max(shares.why, link)

  const wanted = partsAsked(input)
  const score = Math.round(100 * totalOf(shares, wanted, Math.max(evidence.facts / full.facts, link)))
  const shortfall = (part: BodyPart): number => WEIGHTS[part] * (1 - shares[part])
  const weakest = wanted.reduce((worst, part) => (shortfall(part) > shortfall(worst) ? part : worst))
  const parts: BodyScore['parts'] = {}
  for (const part of wanted) parts[part] = Math.round(100 * shares[part])
  return {
    score,
    why,
    missing: wanted.filter(part => shares[part] < 0.5 || (score < PASS && part === weakest)),
    needed: true,
    parts,
    question: score >= PASS ? null : lacksMeasurement ? MEASUREMENT_QUESTION : questionAbout(weakest, type),
    unread: evidence.foreign,
  }
}
