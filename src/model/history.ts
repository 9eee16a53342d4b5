import type { FileEdit } from './change.js'
import type { CommitSummary } from './commit.js'

/** Where a commit was first released. */
export interface Shipped {
  /** The lowest stable version that has the commit. */
  release: string | null
  /** A prerelease that had it before that. */
  prerelease: string | null
}

/** What a commit's message says about it. */
export interface Explanation {
  /** The first sentences of the body. */
  reason: string | null
  breaking: boolean
}

/** What one commit did to the file, folder or definition that is followed. */
export interface CommitEdit extends FileEdit {
  hash: string
}

export interface HistoryCommit extends CommitEdit, Shipped, Explanation, Omit<CommitSummary, 'parents'> {
  /** Whether it is among the few that are listed without `--verbose`. */
  key: boolean
}

export interface Person {
  name: string
  commits: number
  /** The percentage of today's lines that they last wrote. Null where there are no lines to go by. */
  share: number | null
  last: string
  /** Whether they made any commit in the history's last year. */
  active: boolean
}

/** What `gitwise history` follows. A symbol without a line has no definition, and is followed as text. */
export interface Followed {
  path: string | null
  symbol: string | null
  line: number | null
  alsoDefinedIn?: string[]
  /** The commit that took the path away, if it is gone. */
  removal?: { hash: string; movedTo: string | null }
}

export interface Timeline {
  /** Oldest first. */
  commits: HistoryCommit[]
  hasReleases: boolean
  people: Person[]
  changesWith: { path: string; commits: number }[]
}

export interface History extends Followed, Timeline {
  shallow: boolean
}
