import type SemVer from 'semver/classes/semver.js'
import type { ApiDemand } from '../model/api.js'
import type { SeriesConfig } from '../model/release-config.js'
import type { Owner, Owners } from '../model/workspace.js'
import { memoize, unique } from '../util/values.js'
import { parseVersion } from './prerelease.js'

export interface SeriesPackage {
  name: string
  /** Its folder, which is empty at the repository's root. */
  path: string
}

/** A sequence of versions with tags and settings of its own: the repository's, or a package's. */
export interface Series {
  package: SeriesPackage | null
  /** What its tags start with. A first release takes the first. */
  prefixes: readonly string[]
  /** Which of the majors under those prefixes are its own. Unset, all are. */
  hasMajor?: (major: number) => boolean
  config: SeriesConfig
  /** For the repository's: whether only its tags, and no setting, say that it is released as a whole. */
  isPresumed?: boolean
  /** Added once the source has been read, where the public API may raise the next version. */
  api?: ApiDemand | undefined
  /** In a monorepo, its files and those of all the series. */
  owner?: Owner
  owners?: Owners
}

export interface VersionTag {
  name: string
  prefix: string
  commit: string
  version: SemVer
}

type TagForms = Omit<Series, 'config'>

export function rootSeries(config: SeriesConfig): Series {
  return { package: null, prefixes: config.tagPrefix === null ? ['v', ''] : [config.tagPrefix], config }
}

/** False for a repository that leaves releasing to its packages. */
export const hasReleases = ({ prefixes }: Series): boolean => prefixes.length > 0

/** The version that a tag names in this series. `v1`, `nightly` and another series' tags name none. */
export function versionTag(
  { prefixes, hasMajor }: TagForms,
  name: string,
  commit: string,
): VersionTag | null {
  for (const prefix of prefixes) {
    // semver would skip a `v` that the prefix does not have.
    const isOfPrefix = name.startsWith(prefix) && /\d/.test(name.charAt(prefix.length))
    const version = isOfPrefix ? parseVersion(name.slice(prefix.length)) : null
    if (version && hasMajor?.(version.major) !== false) return { name, prefix, commit, version }
  }
  return null
}

/** The names of tags by what stands before each number in them, so that many series do not each read every tag. */
const byPrefix = memoize((tags: ReadonlyMap<string, string>) => {
  const index = new Map<string, string[]>()
  for (const name of tags.keys())
    for (const { index: end } of name.matchAll(/\d(?=\d*\.)/g)) {
      const prefix = name.slice(0, end)
      if (!index.get(prefix)?.push(name)) index.set(prefix, [name])
    }
  return index
})

/** The tags of a series, highest first. Tags of one version come in the order of the prefixes. */
export function tagsOf(series: TagForms, tags: ReadonlyMap<string, string>): VersionTag[] {
  const names = unique(series.prefixes.flatMap(prefix => byPrefix(tags).get(prefix) ?? []))
  const found = names.flatMap(name => versionTag(series, name, tags.get(name) ?? '') ?? [])
  const rank = ({ prefix }: VersionTag): number => series.prefixes.indexOf(prefix)
  return found.sort((a, b) => b.version.compare(a.version) || rank(a) - rank(b) || (a.name < b.name ? -1 : 1))
}

export const isStable = ({ version }: VersionTag): boolean => version.prerelease.length === 0

/** X.Y.Z, without a prerelease or build metadata. */
export const coreOf = ({ major, minor, patch }: SemVer): string => `${major}.${minor}.${patch}`

/** A tag's version as it is written, which for a prerelease may not be SemVer's spelling. */
export const writtenVersion = ({ name, prefix }: VersionTag): string => name.slice(prefix.length)
