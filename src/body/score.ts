import type { Change } from '../model/change.js'
import type { Message, Tier } from '../model/commit.js'
import type { BodyScore } from '../model/report.js'
import { depthAsked } from './depth.js'

export interface BodyInput {
  message: Message
  /** The declared type, or else the detected one. */
  type: string | null
  tier: Tier
  /** Null where there is no diff to go by. */
  change: Change | null
  fromBot: boolean
}

const WORDS_ASKED = { none: 0, sentence: 15, paragraph: 30, account: 50 }

export function scoreBody(input: BodyInput): BodyScore {
  const asked = WORDS_ASKED[depthAsked(input)]
  const prose = input.message.lines.filter(({ kind }) => kind === 'text').map(({ text }) => text)
  const words = new Set(prose.join(' ').match(/\p{L}+/gu)).size
  const score = asked === 0 ? 100 : Math.min(100, Math.round((100 * words) / asked))
  return {
    score,
    why: words / (words + 10),
    missing: score < 60 ? ['why'] : [],
    needed: asked > 0,
    parts: asked > 0 ? { why: score } : {},
    question: score < 60 ? 'Why was this change needed?' : null,
    unread: false,
  }
}
