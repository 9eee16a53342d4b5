import type { SeriesConfig } from '../model/release-config.js'
import { nameMatcher } from '../util/glob.js'
import { VERSION_BRANCH } from '../util/version.js'

/** Without a version, as in `maint/update-deps`, most of these words start the name of ordinary work. */
const SERIES_BRANCH = /^(?:releases?|support|stable|maint(?:enance)?)[/-]v?\d|^stable\//

/** Whether its name says that a branch serves one series of versions: `1.x`, `release/2.4` or `stable/oak`. */
export const isMaintenanceBranch = (name: string): boolean =>
  VERSION_BRANCH.test(name) || SERIES_BRANCH.test(name)

/** Whether releases are made from a branch: one that `release.branches` lists, or else the primary one. */
export function isReleaseBranch(
  branch: string | null,
  primaryBranch: string,
  { branches }: SeriesConfig,
): boolean {
  if (branch === null || branches === null) return branch === primaryBranch
  return nameMatcher(branches.map(entry => (typeof entry === 'string' ? entry : entry.name)))(branch)
}
