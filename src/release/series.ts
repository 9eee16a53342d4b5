import type SemVer from 'semver/classes/semver.js'
import type { SeriesConfig } from '../model/release-config.js'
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
  config: SeriesConfig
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

/** The version that a tag names in this series. `v1`, `nightly` and another series' tags name none. */
export function versionTag({ prefixes }: TagForms, name: string, commit: string): VersionTag | null {
  for (const prefix of prefixes) {
    // semver would skip a `v` that the prefix does not have.
    const isOfPrefix = name.startsWith(prefix) && /\d/.test(name.charAt(prefix.length))
    const version = isOfPrefix ? parseVersion(name.slice(prefix.length)) : null
    if (version) return { name, prefix, commit, version }
  }
  return null
}

/** The tags of a series, highest first. Tags of one version come in the order of the prefixes. */
export function tagsOf(series: TagForms, tags: ReadonlyMap<string, string>): VersionTag[] {
  const found = [...tags].flatMap(([name, commit]) => versionTag(series, name, commit) ?? [])
  const rank = ({ prefix }: VersionTag): number => series.prefixes.indexOf(prefix)
  return found.sort((a, b) => b.version.compare(a.version) || rank(a) - rank(b) || (a.name < b.name ? -1 : 1))
}

export const isStable = ({ version }: VersionTag): boolean => version.prerelease.length === 0

/** X.Y.Z, without a prerelease or build metadata. */
export const coreOf = ({ major, minor, patch }: SemVer): string => `${major}.${minor}.${patch}`

/** A tag's version as it is written, which for a prerelease may not be SemVer's spelling. */
export const writtenVersion = ({ name, prefix }: VersionTag): string => name.slice(prefix.length)
