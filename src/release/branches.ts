import type { SeriesConfig } from '../model/release-config.js'
import { nameMatcher } from '../util/glob.js'

/** Whether releases are made from a branch: one that `release.branches` lists, or else the primary one. */
export function isReleaseBranch(
  branch: string | null,
  primaryBranch: string,
  { branches }: SeriesConfig,
): boolean {
  return branch === null || branches === null ? branch === primaryBranch : nameMatcher(branches)(branch)
}
