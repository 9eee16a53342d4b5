import type { CommitSummary } from './commit.js'

/** A commit, with the name that the user knows it by. */
export interface NamedCommit {
  name: string
  hash: string
}

export interface SyncStep {
  action: 'fast-forward' | 'rebase' | 'merge'
  target: NamedCommit
  /** The commits that come in, newest first. */
  incoming: CommitSummary[]
  /** The branch's own commits. A rebase replays them. */
  own: CommitSummary[]
  /** For a rebase: the last commit that is left out, because the target already has its change. */
  after?: string
  /** For a merge: why it is no rebase. */
  because?: string
}

export interface SyncPlan {
  branch: string
  head: string
  /** The names of what the branch was compared with. */
  targets: string[]
  steps: SyncStep[]
  notes: string[]
}

/** The new head, or else the step that was backed out of and its conflicted files. */
export type SyncResult = { after: string } | { step: SyncStep; conflicts: string[] }

/** What would be lost with this clone. */
export interface SyncStatus {
  branch: string
  /** Null where there is none, or it is gone. */
  upstream: string | null
  uncommitted: string[]
  /** Edits that `git status` hides. They are meant to stay local, so they are no problem. */
  hidden: string[]
  unpushed: number
  /** As of the last fetch. Being behind is no problem. */
  behind: number
  problems: string[]
}
