import type { ReleaseConfig } from '../model/release-config.js'
import type { Owner, Owners, Workspace } from '../model/workspace.js'
import { quote } from '../util/text.js'
import { groupBy } from '../util/values.js'
import { configuredCandidates, workspaceCandidates, type Candidate } from './candidates.js'
import { hasReleases, rootSeries, tagsOf, type Series } from './series.js'

/** What the head's files say of the packages. */
export interface Layout extends Workspace {
  /** Whether there is a file at or below a path. */
  has: (path: string) => boolean
}

export interface AllSeries {
  root: Series
  packages: Series[]
}

type Tags = ReadonlyMap<string, string>

const NO_PACKAGE: Owner = {
  name: '',
  path: '',
  names: [],
  manifests: [],
  include: [],
  exclude: [],
  nested: [],
}

/** Gives each series its owner, and each owner the others. */
function withOwners(candidates: readonly Omit<Candidate, 'needsTag'>[], { has }: Layout): Series[] {
  const all = candidates.map(({ owner }) => owner)
  const owners: Owners = {
    byPath: groupBy(all, ({ path }) => path),
    byName: new Map(all.flatMap(owner => owner.names.map(name => [name, owner]))),
    exists: has,
  }
  return candidates.map(({ series, owner }) => ({ ...series, owner, owners }))
}

export const hasPackages = ({ packages }: ReleaseConfig): boolean =>
  packages === 'auto' || packages.length > 0

const isTagged = (series: Series, tags: Tags): boolean => tagsOf(series, tags).length > 0

/** Whether a package is the repository itself: it is at the root, and its tags are the plain ones. */
function isRepository({ series, owner, needsTag }: Candidate, release: ReleaseConfig, tags: Tags): boolean {
  if (owner.path !== '') return false
  if (series.prefixes.every(prefix => ['v', '', release.tagPrefix].includes(prefix))) return true
  const hasOwnForm = series.config.tagPrefix !== null || isTagged(series, tags)
  return !hasOwnForm && (needsTag || isTagged(rootSeries(release), tags))
}

/** The repository's series under the settings of the package that it is. */
function asRepository({ config, hasMajor }: Series, { tagPrefix, recorded }: ReleaseConfig): Series {
  const own = { ...config, tagPrefix: config.tagPrefix ?? tagPrefix, recorded: config.recorded ?? recorded }
  return { ...rootSeries(own), hasMajor }
}

/** The repository's own series, and those of the configured packages or of the workspace's members. */
export function allSeries(release: ReleaseConfig, layout: Layout, tags: Tags): AllSeries {
  const isPresumed = release.root !== true && release.tagPrefix === null && !release.imported?.read
  if (!hasPackages(release)) return { root: { ...rootSeries(release), isPresumed }, packages: [] }
  const inherited = { ...release, tagPrefix: null, recorded: undefined }
  const candidates =
    release.packages === 'auto'
      ? workspaceCandidates(inherited, layout.packages)
      : configuredCandidates(release.packages, inherited, layout.packages)
  const top = candidates.find(each => isRepository(each, release, tags))
  const listed = candidates.filter(each => each !== top && (!each.needsTag || isTagged(each.series, tags)))
  const root = top ? asRepository(top.series, release) : rootSeries(release)

  // Two series cannot share tags, so a package that is given the plain ones takes them from the repository.
  const isTaken = listed.some(({ series }) =>
    series.prefixes.some(prefix => prefix === series.config.tagPrefix && root.prefixes.includes(prefix)),
  )
  const isConfigured = top?.needsTag === false
  const releases = listed.length === 0 || isConfigured || (release.root ?? (!isTaken && isTagged(root, tags)))
  const own = { series: releases ? root : { ...root, prefixes: [] }, owner: top?.owner ?? NO_PACKAGE }
  const [first = root, ...packages] = withOwners([own, ...listed], layout)
  return { root: { ...first, isPresumed: isPresumed && !isConfigured }, packages }
}

/** Finds the package that a flag or a setting means: by name, else by path, else by a short name. */
export function packageFinder(all: readonly Series[]): (wanted: string) => Series | undefined {
  const entries = (keysOf: (owner: Owner) => readonly string[]): [string, Series][] =>
    all.flatMap(series =>
      series.owner?.name && hasReleases(series)
        ? keysOf(series.owner).map((key): [string, Series] => [key, series])
        : [],
    )
  const known = new Map([
    ...entries(({ names }) => names),
    ...entries(({ path }) => [path === '' ? '.' : path]),
    ...entries(({ name }) => [name]),
  ])
  return wanted => known.get(wanted)
}

/** The message for a package whose path matches no file. */
export function missingPath({ owner }: Series, { has }: Layout): string | undefined {
  if (!owner || has(owner.path)) return undefined
  return `The path ${quote(owner.path, 200)} of the package ${quote(owner.name)} matches no file. Correct it in \`release.packages\`, or remove the package.`
}

/** `ungrouped` are the names in `groups` that mean no package. */
export function layoutGaps(
  packages: readonly Series[],
  layout: Layout,
  ungrouped: readonly string[],
): string[] {
  return [
    ...layout.gaps,
    ...packages.flatMap(series => missingPath(series, layout) ?? []),
    ...ungrouped.map(
      name =>
        `${quote(name)} in \`release.groups\` is no package that is released here, so its group goes without it. Correct the name, or give a private package its first tag.`,
    ),
  ]
}
