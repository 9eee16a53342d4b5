import { authoredFiles, linesChanged } from '../diff/size.js'
import type { Change } from '../../model/change.js'
import type { Message, Tier } from '../../model/commit.js'

/** How much a body should say: nothing, a sentence or two, a paragraph or bullets, or a full account. */
export type Depth = 'none' | 'sentence' | 'paragraph' | 'account'

function depthOfSize(change: Change): Depth {
  const files = authoredFiles(change)
  const lines = linesChanged(files)
  if (lines > 200) return 'account'
  if (lines > 50 || files.length >= 5) return 'paragraph'
  return lines > 10 || files.length > 2 ? 'sentence' : 'none'
}

export function depthAsked(commit: {
  message: Message
  tier: Tier
  change: Change | null
  fromBot: boolean
}): Depth {
  const { message, tier, change, fromBot } = commit
  if (fromBot) return 'none'
  const bySize = change ? depthOfSize(change) : 'sentence'
  if (message.breaking) return bySize === 'none' ? 'sentence' : bySize
  if (tier === 3 || bySize === 'none') return 'none'
  return tier === 2 ? 'sentence' : bySize
}
