import type { Change } from '../model/change.js'
import type { Message, Tier } from '../model/commit.js'
import type { BodyPart, BodyScore } from '../model/report.js'
import { sum } from '../util/values.js'
import { type Depth, depthAsked } from './depth.js'
import { type Evidence, evidenceOf } from './evidence.js'
import { whyFeatures } from './features.js'
import { FIGURE_QUESTION, questionAbout } from './question.js'
import { chanceOfWhy } from './why.js'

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
type Asked = Shares & { facts: number }

/** The facts that earn full marks: in all, and for each part. */
const ASKED: Record<Exclude<Depth, 'none'>, Asked> = {
  sentence: { facts: 3.5, why: 3, what: 2, impact: 2, migration: 2 },
  paragraph: { facts: 12, why: 5, what: 5, impact: 4, migration: 3 },
  account: { facts: 23, why: 8, what: 8, impact: 6, migration: 3 },
}
const WEIGHTS: Shares = { why: 45, what: 30, impact: 25, migration: 35 }
const PASS = 0.6
/** The most that a body can score with no reason at all, or with no way to migrate. */
const WITHOUT_ESSENTIAL = 0.35
const WITHOUT_FIGURE = 0.3
/** The share of the reason that a link stands for, and the share of what changed that the subject does. */
const LINK_SHARE = 0.25
const SUBJECT_SHARE = 0.5

function partsAsked({ tier, message }: BodyInput): BodyPart[] {
  if (message.breaking) return ['why', 'what', 'impact', 'migration']
  return tier === 1 ? ['why', 'what', 'impact'] : ['why', 'what']
}

/** How much of each part is there, 0 to 1. */
function sharesOf(evidence: Evidence, asked: Asked, chance: number): Shares {
  const { facts, parts } = evidence
  if (evidence.foreign) {
    const share = Math.min(1, facts / asked.facts)
    return { why: share, what: share, impact: share, migration: share }
  }

  return {
    why: Math.min(1, (parts.why / asked.why) * (0.75 + chance / 2)),
    what: Math.min(1, parts.what / asked.what + SUBJECT_SHARE * Math.min(1, facts / asked.facts)),
    impact: Math.min(1, parts.impact / asked.impact),
    migration: Math.min(1, parts.migration / asked.migration),
  }
}

export function scoreBody(input: BodyInput): BodyScore {
  const evidence = evidenceOf(input.message)
  const features = whyFeatures(input.message, evidence)
  const why = Math.round(chanceOfWhy(features) * 1e6) / 1e6
  const depth = depthAsked(input)
  if (depth === 'none')
    return { score: 100, why, missing: [], needed: false, parts: {}, question: null, unread: false }

  // The model takes a link for a whole reason. The score gives it a fixed share instead.
  const linked = features.delete('link')
  const asked = ASKED[depth]
  const shares = sharesOf(evidence, asked, chanceOfWhy(features))
  const lacksFigure =
    input.type === 'perf' && !evidence.figure && !evidence.foreign && shares.why > WITHOUT_FIGURE
  if (linked) shares.why = Math.max(shares.why, LINK_SHARE)
  if (lacksFigure) shares.why = WITHOUT_FIGURE

  const wanted = partsAsked(input)
  const essential = Math.min(shares.why, input.message.breaking ? shares.migration : 1)
  const score = Math.min(
    sum(wanted, part => WEIGHTS[part] * shares[part]) / sum(wanted, part => WEIGHTS[part]),
    WITHOUT_ESSENTIAL + (1 - WITHOUT_ESSENTIAL) * essential,
    Math.max(evidence.facts / asked.facts, linked ? LINK_SHARE / 2 : 0),
  )
  const shortfall = (part: BodyPart): number => WEIGHTS[part] * (1 - shares[part])
  const weakest = wanted.reduce((worst, part) => (shortfall(part) > shortfall(worst) ? part : worst))
  const question = lacksFigure ? FIGURE_QUESTION : questionAbout(weakest, input.type)
  return {
    score: Math.round(100 * score),
    why,
    missing: wanted.filter(part => shares[part] < 0.5),
    needed: true,
    parts: Object.fromEntries(wanted.map(part => [part, Math.round(100 * shares[part])])),
    question: Math.round(100 * score) < 100 * PASS ? question : null,
    unread: evidence.foreign,
  }
}
