import type { Release } from './release.js'
import type { Finding } from './report.js'
import type { BranchState } from './write.js'

/** A file's bytes before and after a release. `before` is null for a new file. */
export interface Rewrite {
  file: string
  before: Buffer | null
  after: Buffer
}

export interface ReleaseCommitPlan extends BranchState {
  head: string
  /** Null where no file changes, so that the tags go on the head. */
  message: string | null
  /** The files and folders with uncommitted work. */
  dirty: string[]
  /** Where the branch is pushed to, by this run or by hand. */
  remote: string | null
  push: boolean
}

/** All that `gitwise release` is about to do. */
export interface ReleaseRun {
  /** Those that are due. The repository's own has no name. */
  releases: { name: string | null; current: string | null; version: string; tag: string; notes: string }[]
  /** The series that are not due. */
  waiting: Release[]
  /** What is probably not meant about the versions. */
  findings: Finding[]
  rewrites: Rewrite[]
  /** Null where only the files are written. */
  commit: ReleaseCommitPlan | null
  gaps: string[]
}
