export type Strategy = 'trunk-based' | 'github-flow' | 'git-flow'

export interface BranchFacts {
  /** All but the primary branch. A local branch and the remote's of the same name are one. */
  count: number
  develop: string | null
  release: string[]
  hotfix: string[]
  maintenance: string[]
  /** The rest, by state. Open ones have recent commits that the primary branch lacks. */
  open: { name: string; days: number }[]
  merged: string[]
  stale: string[]
}

export interface CiFacts {
  files: string[]
  /** A file that does each of these, if any does. */
  testsPullRequests: string | null
  testsPushes: string | null
  shipsPushes: string | null
}

/** What a repository shows of how its team works. */
export interface BranchingFacts {
  primaryBranch: string
  /** The day that the counts end on: today, or the last day of work in a repository that is at rest. */
  until: string
  /** How far back the counts of commits and authors go. */
  days: number
  commits: number
  authors: number
  regulars: number
  /** Of the commits that people put on the primary branch itself. */
  landed: { reviewed: number; direct: number }
  /** Stable ones in the last year. `backports` came out after a higher minor version. */
  releases: { count: number; medianDays: number | null; backports: string[] }
  branches: BranchFacts
  ci: CiFacts
}

/** A finding, and how much it speaks for each strategy. */
export interface Evidence {
  topic: string
  finding: string
  points: Partial<Record<Strategy, number>>
}

export interface Recommendation {
  /** Null where the history is too short to tell. */
  current: Strategy | null
  recommended: Strategy
  evidence: Evidence[]
  scores: Record<Strategy, number>
}

export const STRATEGIES: readonly Strategy[] = ['github-flow', 'trunk-based', 'git-flow']
/** How far back commits are counted, and how long a branch may rest before it is idle. */
export const WINDOW_DAYS = 90
/** With this many commits in that time, an author is one of the `regulars`. */
export const REGULAR_COMMITS = 5
