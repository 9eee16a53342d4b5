import { draftMessages, isPlainByHabit, type Habits, type SuggestInput, type Suggestion } from '../suggest.js'
import type { Pending } from './review.js'

export type Choices = Pick<SuggestInput, 'type' | 'scope' | 'tier' | 'why' | 'style'>

/** Drafts to commit, best first. Where the history has no prefixes and the config wants them, the config wins. */
export async function draftsFor(pending: Pending, habits: Habits, choices: Choices): Promise<Suggestion[]> {
  const drafts = await draftMessages({ ...pending, ...choices, habits })
  return choices.type === undefined && isPlainByHabit(pending.config, habits)
    ? draftMessages({ ...pending, ...choices, habits, type: drafts[0]?.type })
    : drafts
}
