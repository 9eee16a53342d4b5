import { unique } from '../../../util/values.js'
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

const MOST_SCOPES = 5
const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1) || path

/** The scopes of earlier commits in the same folders, the latest first. */
export function scopesUsedOn({ change }: Pending, { commits }: Habits): string[] {
  const folders = new Set(change.files.map(({ path }) => folderOf(path)))
  const near = commits.filter(({ paths }) => paths.some(path => folders.has(folderOf(path))))
  return unique(near.flatMap(({ scope }) => scope ?? [])).slice(0, MOST_SCOPES)
}
