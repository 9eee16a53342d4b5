export interface PullRequest {
  number: number
  /** Empty where the CI system does not give it. */
  title: string
  /** What a squash appends to the title, where that is not GitHub's ` (#12)`. */
  suffix?: string
  /** What is missing from the description. */
  gap?: string
  description: string
  draft: boolean
  merged: boolean
  /** The author's login. */
  author: string
  labels: readonly string[]
}

/** What to check, as an event or the command line describes it. Every commit is a full id that the repository has. */
export interface CheckRequest {
  /** The last commit to lint. Null where there is nothing to lint, as after a branch was deleted. */
  head: string | null
  /** Commits whose history is not linted, or else everything up to the last release. */
  exclude: readonly string[] | 'released'
  /** Whether everything up to the last release is left out as well as `exclude`. */
  alsoReleased?: boolean
  /** The version is worked out for these commits taken together: one for a head's own history, two for "as if merged". */
  tips: readonly string[]
  /**
   * The primary branch's tip. It joins `tips` where `branch` is not a release branch. Null where `tips` is
   * final, as for a pull request, a merge queue or a tag.
   */
  primaryTip: string | null
  /** The tag that started the run. It is left out, and checked against the version. */
  tag: string | null
  /** Whether the event is of a kind that may release. The pipeline adds: on a release branch, with nothing in the way. */
  mayRelease: boolean
  /** The branch that the commits are on or come from. Null on a detached head, a tag or a merge queue. */
  branch: string | null
  /** The branch that a pull request or a merge queue is to merge the commits into. */
  into?: string | null
  /** Whether the commits were made on or pushed to `branch`, not proposed by a pull request or a queue. */
  direct: boolean
  primaryBranch: string
  hasRemote: boolean
  pullRequest: PullRequest | null
  /** What could not be established while working all this out. */
  gaps: readonly string[]
}
