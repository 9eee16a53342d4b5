import SemVer from 'semver/classes/semver.js'
import parse from 'semver/functions/parse.js'
import type { Package } from '../model/change.js'
import type { PackageSetting, ReleaseConfig } from '../model/release-config.js'
import { unique } from '../util/values.js'

/** A line of versions: the repository's own, or a package's. */
export interface Series {
  package: { name: string; path: string } | null
  /** What its tags start with. A first release takes the first. */
  prefixes: readonly string[]
}

export interface VersionTag {
  name: string
  prefix: string
  commit: string
  version: SemVer
}

/** The version that a tag names in this series. `v1`, `nightly` and another series' tags name none. */
export function versionTag({ prefixes }: Series, name: string, commit: string): VersionTag | null {
  for (const prefix of prefixes) {
    const version =
      name.startsWith(prefix) && /\d/.test(name.charAt(prefix.length))
        ? parse(name.slice(prefix.length))
        : null
    if (version) return { name, prefix, commit, version }
  }
  return null
}

/** The tags of a series, highest first. Tags of one version come in the order of the prefixes. */
export function tagsOf(series: Series, tags: ReadonlyMap<string, string>): VersionTag[] {
  const found: VersionTag[] = []
  for (const [name, commit] of tags) {
    const tag = versionTag(series, name, commit)
    if (tag) found.push(tag)
  }
  const rank = ({ prefix }: VersionTag): number => series.prefixes.indexOf(prefix)
  return found.sort((a, b) => b.version.compare(a.version) || rank(a) - rank(b) || (a.name < b.name ? -1 : 1))
}

export const isStable = ({ version }: VersionTag): boolean => version.prerelease.length === 0

/** X.Y.Z, without a prerelease or build metadata. */
export const coreOf = ({ major, minor, patch }: SemVer): string => `${major}.${minor}.${patch}`

export const asVersion = (text: string): SemVer => new SemVer(text)

export function rootSeries({ tagPrefix }: ReleaseConfig): Series {
  return { package: null, prefixes: tagPrefix === null ? ['v', ''] : [tagPrefix] }
}

/** A package answers to its name, to that without its npm scope, and to its folder. */
export function namesOf({ name, path }: { name: string; path: string }): string[] {
  return unique([name, name.replace(/^@[^/]+\//, ''), path.slice(path.lastIndexOf('/') + 1)]).filter(Boolean)
}

function seriesFor(members: readonly PackageSetting[], separators: readonly string[]): Series[] {
  const owners = new Map<string, number>()
  for (const name of members.flatMap(namesOf)) owners.set(name, (owners.get(name) ?? 0) + 1)
  return members.map(({ name, path, tagPrefix }) => {
    // A short name that two packages share would mix their tags.
    const names = namesOf({ name, path }).filter(other => other === name || owners.get(other) === 1)
    const usual = names.flatMap(other => separators.map(separator => other + separator))
    return { package: { name, path }, prefixes: tagPrefix === null ? usual : [tagPrefix] }
  })
}

/** The configured packages, or a workspace's members. Of those, a private one counts once it has a tag. */
export function packageSeries(
  { packages }: ReleaseConfig,
  workspace: readonly Package[],
  tags: ReadonlyMap<string, string>,
): Series[] {
  if (packages !== 'auto') return seriesFor(packages, ['-v', '@', '@v', '/v'])
  const members = workspace.filter(({ path }) => path !== '')
  const all = seriesFor(
    members.map(({ name, path }) => ({ name, path, tagPrefix: null })),
    ['@', '-v', '@v', '/v'],
  )
  return all.filter((series, at) => members[at]?.manifest.private !== true || tagsOf(series, tags).length > 0)
}
