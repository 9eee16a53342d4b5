import type { Config } from '../model/config.js'
import type { ReleaseCommit } from './commit.js'
import type { CommitMap, CommitSet, Graph } from './graph.js'

/** What `git cherry-pick -x` has recorded in a history. All commits are given by their hashes. */
export interface Copies {
  /** For a commit, the others that make all of its change too. */
  twins: ReadonlyMap<string, readonly string[]>
  /** For a commit, the reverts that name it. */
  reverts: ReadonlyMap<string, readonly string[]>
}

/** What all the series of a repository share: its commits, its tags and what each type of commit means. */
export interface History {
  graph: Graph
  /** Every tag, reachable or not, with its commit. */
  tags: ReadonlyMap<string, string>
  /** The commits to release, taken together: the head, or the two sides of a merge that is still to be made. */
  tips: readonly string[]
  /** The tips and all their ancestors. */
  reached: CommitSet
  types: Config['types']
  grammar: Config['grammar']
  /** The commits that have been read, by their hashes. */
  known?: CommitMap<ReleaseCommit>
  /** The cherry-picks among the commits that have been read. */
  copies?: Copies
  /** For a merge that may have thrown a revert away: the parent whose tree it has. */
  keptParents?: ReadonlyMap<string, string>
}
