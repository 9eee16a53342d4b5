import type { BranchSetting, ReleaseConfig, SeriesConfig } from '../model/release-config.js'
import { nameMatcher } from '../util/glob.js'
import { isSemVer, VERSION_BRANCH, VERSION_RANGE } from '../util/version.js'

/** Without a version, as in `maint/update-deps`, most of these words start the name of ordinary work. */
const SERIES_BRANCH = /^(?:releases?|support|stable|maint(?:enance)?)[/-]v?\d|^stable\//

/** Whether its name says that a branch serves one series of versions: `1.x`, `release/2.4` or `stable/oak`. */
export const isMaintenanceBranch = (name: string): boolean =>
  VERSION_BRANCH.test(name) || SERIES_BRANCH.test(name)

const settingsOf = (branches: NonNullable<SeriesConfig['branches']>): BranchSetting[] =>
  branches.map(entry => (typeof entry === 'string' ? { name: entry } : entry))

/** Whether releases are made from a branch: one that `release.branches` lists, or else the primary one. */
export function isReleaseBranch(
  branch: string | null,
  primaryBranch: string,
  { branches }: Pick<SeriesConfig, 'branches'>,
): boolean {
  if (branch === null || branches === null) return branch === primaryBranch
  return nameMatcher(settingsOf(branches).map(({ name }) => name))(branch)
}

/** Whether the repository or any package releases from a branch. */
export function releasesAnything(
  branch: string | null,
  primaryBranch: string,
  release: ReleaseConfig,
): boolean {
  const all = [release, ...(release.packages === 'auto' ? [] : release.packages)]
  return all.some(({ branches = release.branches }) => isReleaseBranch(branch, primaryBranch, { branches }))
}

/** The branch that a version is worked out for. */
export interface Target {
  /** Null on a detached head or a tag. */
  branch: string | null
  primaryBranch: string
}

/** What a branch may release. */
export interface Channel {
  /** The name of its prereleases. Null where it makes stable releases. */
  prerelease: string | null
  /** As in `1.x` or `1.4.x`. */
  range: string | null
}

/** The entry that names a branch comes before any glob that matches it. */
function settingFor(branch: string, { branches }: SeriesConfig): BranchSetting | undefined {
  const settings = settingsOf(branches ?? [])
  return (
    settings.find(({ name }) => name === branch) ?? settings.find(({ name }) => nameMatcher([name])(branch))
  )
}

/** `1.4.x` gives its range, and so do `v1.4.x` and `release/1.4.x`. */
function rangeInName(branch: string): string | undefined {
  const end = branch.split(/[/_-]/).at(-1) ?? ''
  return VERSION_RANGE.test(end) ? end : undefined
}

/** A branch's name, with hyphens for what a version may not hold. */
function asPrerelease(branch: string): string {
  const name = branch.replace(/[^\dA-Za-z.]/g, '-')
  return isSemVer(`0.0.0-${name}`) ? name : name.replaceAll('.', '-').replace(/^0+(?=\d+$)/, '')
}

/** The setting `prerelease` holds on every branch that has no such key of its own. */
export function channelOf(config: SeriesConfig, target?: Target): Channel {
  const { branch = null, primaryBranch = '' } = target ?? {}
  if (branch === null || !isReleaseBranch(branch, primaryBranch, config))
    return { prerelease: config.prerelease, range: null }
  const { range = rangeInName(branch), prerelease = config.prerelease } = settingFor(branch, config) ?? {}
  return {
    prerelease: prerelease === true ? asPrerelease(branch) : prerelease === false ? null : prerelease,
    range: range?.replace(/^v/, '') ?? null,
  }
}

/** Whether X.Y.Z is in a range such as `1.x` or `1.4.x`. */
export const isInRange = (version: string, range: string): boolean =>
  version.startsWith(range.slice(0, range.indexOf('x')))
