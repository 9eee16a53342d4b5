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

export interface Facts {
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

export const WINDOW_DAYS = 90
export const REGULAR_COMMITS = 5

export function median(values: readonly number[]): number | null {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? null
}
