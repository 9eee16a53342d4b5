import type { FileEdit } from './change.js'
import type { CommitSummary } from './commit.js'
import type { Explanation, Shipped } from './history.js'

export interface BisectPlan {
  /** The good commit, or where it and the bad one parted. */
  good: string[]
  bad: string
  /** How each end reads in a sentence. */
  goodName: string
  badName: string
  commits: number
  /** The test as a command line. Without one, the user is asked. */
  command: string | null
  /** What is checked out now, and again at the end. */
  home: { branch: string | null; head: string }
}

/** One test of one commit. */
export interface Trial {
  verdict: 'good' | 'bad' | 'skip'
  /** The last lines that the command printed. */
  output: string[]
}

/** The first bad commit. */
export interface Culprit extends CommitSummary, Shipped, Explanation {
  hasReleases: boolean
  /** The largest first. */
  files: FileEdit[]
}

export interface BisectResult {
  /** Null where skipped commits leave several suspects. */
  culprit: Culprit | null
  suspects: CommitSummary[]
  /** By commit, in the order in which they were made. */
  trials: Map<string, Trial>
}
