import type { FileEdit } from './change.js'
import type { CommitSummary } from './commit.js'

/** Git's words, as in `git checkout --ours`. */
export type Side = 'ours' | 'theirs'
export type Stage = Side | 'base'

export const otherSide = (side: Side): Side => (side === 'ours' ? 'theirs' : 'ours')

/** A path with the versions that the index holds for it. */
export interface Unmerged extends Partial<Record<Stage, { mode: string; id: string }>> {
  path: string
}

/** One conflict in a file. Each text keeps its line ends, and is Latin-1 so that the bytes of any encoding survive. */
export type Hunk = Record<Stage, string>

/** How the sides of a hunk differ. */
export type Difference =
  | { kind: 'same' | 'same-but-layout' | 'layout' | 'includes'; take: Side }
  | { kind: 'separate'; combined: string }
  | { kind: 'whitespace' | 'both-added' | 'versions' | 'overlap' }
  | { kind: 'removed'; by: Side }

/** The operation that stopped at a conflict. */
export interface Stopped {
  operation: 'merge' | 'rebase' | 'cherry-pick' | 'revert' | 'am' | null
  /** The branch that is being changed. */
  branch: string | null
  /** What is being merged in, or rebased onto. `name` is a branch or tag that points there. */
  other?: { hash: string; name?: string; isPrimary: boolean }
  /** The commit that is being picked, replayed or reverted. */
  commit?: CommitSummary
}

export interface SideChange {
  /** What the side did to the file since the base. Null where that is nothing, or not known. */
  edit: FileEdit | null
  /** Those that wrote conflicting lines come first, and then the newest. */
  commits: (CommitSummary & { inConflict: boolean })[]
  /** Where it deleted the file: the files that grew most in the same commit. */
  grown: string[]
}

/** The state of a conflicted text file in the work tree. */
export interface WorkFile {
  /** The line of each conflict that is still marked. */
  markers: number[]
  /** Whether it is no longer as git left it. */
  edited: boolean
}

export interface ConflictedFile extends Record<Side, SideChange> {
  file: Unmerged
  /** The path as the user would type it in their folder. */
  typedPath: string
  /** Null for what has no lines to merge: a binary or huge file, a link or a submodule. */
  content: WorkFile | null
  hunks: (Hunk & { difference: Difference })[]
  /** Earlier commits that wrote what a picked commit changes, and that this branch lacks. */
  missing: CommitSummary[]
  /** What `--apply` would write, where there is no doubt about it. */
  settled: { text: string; mode: string } | null
}

export interface Conflicts extends Stopped {
  /** Whether the commit from which the sides parted is known. */
  hasBase: boolean
  files: ConflictedFile[]
}
