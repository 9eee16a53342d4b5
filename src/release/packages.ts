import type { PackageSetting, ReleaseConfig, SeriesConfig } from '../model/release-config.js'
import type { Owner, Owners, Workspace, WorkspacePackage } from '../model/workspace.js'
import { pathAndFolders } from '../util/paths.js'
import { quote } from '../util/text.js'
import { groupBy, unique } from '../util/values.js'
import { distinctNames, goTagging, NPM_SEPARATORS, SEPARATORS } from './package-tags.js'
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

/** A package before it is known whether it has releases of its own. */
interface Candidate {
  series: Series
  owner: Owner
  needsTag: boolean
}

const PLAIN = ['v', '']
/** Workspace globs often take in the packages that tests install. Go has its own list. */
const IN_TESTS = /(?:^|\/)(?:_*(?:tests?|fixtures?)_*|testdata|playground)\//
const isGo = ({ ecosystem }: WorkspacePackage): boolean => ecosystem === 'go'
const prefixesOf = (names: readonly string[], separators: readonly string[]): string[] =>
  names.flatMap(name => separators.map(separator => name + separator))

function configured(
  settings: readonly PackageSetting[],
  inherited: SeriesConfig,
  { packages }: Layout,
): Candidate[] {
  const manifestsAt = groupBy(packages, ({ path }) => path)
  const distinct = distinctNames([settings])
  return settings.map(setting => {
    const { name, path, include = [], exclude = [], ...own } = setting
    const [names, manifests] = [distinct.get(setting) ?? [], manifestsAt.get(path) ?? []]
    const asModule = manifests[0] && isGo(manifests[0]) && path !== '' ? [goTagging(manifests[0]).prefix] : []
    const prefixes =
      own.tagPrefix === null ? unique([...asModule, ...prefixesOf(names, SEPARATORS)]) : [own.tagPrefix]
    return {
      series: { package: { name, path }, prefixes, config: { ...inherited, ...own } },
      owner: { name, path, names, manifests, include, exclude, nested: [] },
      needsTag: false,
    }
  })
}

/** The tags of a Go module. Where majors have folders of their own, each module takes its own from the shared prefix. */
function moduleSeries(
  module: WorkspacePackage,
  modules: readonly WorkspacePackage[],
  config: SeriesConfig,
): Omit<Series, 'package'> {
  const { prefix, major, isInMajorFolder } = goTagging(module)
  const others = modules.map(goTagging).filter(other => other.isInMajorFolder && other.prefix === prefix)
  return {
    prefixes: [prefix],
    config: major === null ? config : { ...config, initial: `${major}.0.0` },
    hasMajor: wanted => (isInMajorFolder ? wanted === major : others.every(other => other.major !== wanted)),
  }
}

/** One candidate for each folder of the workspace. Its first manifest names it. */
function discovered(config: SeriesConfig, { packages }: Layout): Candidate[] {
  const folders = [...groupBy(packages, ({ path }) => path).values()]
  const firsts = folders.flatMap(([first]) => first ?? [])
  const isNpmMember = ({ ecosystem, path }: WorkspacePackage): boolean => ecosystem === 'npm' && path !== ''
  const hasNpmWorkspace = firsts.some(isNpmMember)
  const others = firsts.filter(first => !isNpmMember(first))
  const distinct = distinctNames([
    firsts.filter(isNpmMember),
    others.filter(({ path }) => path !== ''),
    others.filter(({ path }) => path === ''),
  ])
  const modules = packages.filter(isGo)
  const modulesBelow = groupBy(
    modules.flatMap(module =>
      pathAndFolders(module.path)
        .slice(1)
        .map(above => ({ above, module })),
    ),
    ({ above }) => above,
  )
  const inMajorFolders = modules.filter(module => goTagging(module).isInMajorFolder)
  return folders.flatMap(manifests => {
    const [first] = manifests
    if (!first) return []
    const { name, path, ecosystem } = first
    const names = distinct.get(first) ?? []
    const module = manifests.find(isGo)
    const asModule = module && moduleSeries(module, inMajorFolders, config)
    const named = prefixesOf(names, ecosystem === 'npm' ? NPM_SEPARATORS : SEPARATORS)
    const tagging =
      asModule && isGo(first)
        ? asModule
        : { prefixes: unique([...named, ...(path === '' ? [] : (asModule?.prefixes ?? []))]), config }
    const nested = module ? (modulesBelow.get(path) ?? []).map(below => below.module.path) : []
    return {
      series: { package: { name, path }, ...tagging },
      owner: { name, path, names, manifests, include: [], exclude: [], nested },
      needsTag:
        path === '' ||
        first.isPrivate ||
        (!module && IN_TESTS.test(path)) ||
        (hasNpmWorkspace && ecosystem !== 'npm'),
    }
  })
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

/** The repository's own series, and those of the configured packages or of the workspace's members. */
export function allSeries(release: ReleaseConfig, layout: Layout, tags: Tags): AllSeries {
  const { packages: settings, root: wantsRoot } = release
  const plain = rootSeries(release)
  if (!hasPackages(release)) return { root: plain, packages: [] }
  const isTagged = (series: Series): boolean => tagsOf(series, tags).length > 0
  const candidates =
    settings === 'auto'
      ? discovered({ ...release, tagPrefix: null, recorded: undefined }, layout)
      : configured(settings, { ...release, recorded: undefined }, layout)

  const isPlain = (prefix: string): boolean => PLAIN.includes(prefix) || prefix === release.tagPrefix
  const top = candidates.find(({ owner }) => owner.path === '')
  const hasPlainPrefix = top?.series.prefixes.every(isPlain) === true
  const isTopTheRoot =
    top !== undefined &&
    (hasPlainPrefix ||
      (top.series.config.tagPrefix === null && !isTagged(top.series) && (top.needsTag || isTagged(plain))))
  const listed = candidates.filter(
    each => !(isTopTheRoot && each === top) && (!each.needsTag || isTagged(each.series)),
  )

  const own = isTopTheRoot ? top : undefined
  const tagPrefix = own?.series.config.tagPrefix ?? release.tagPrefix
  const config = own && {
    ...own.series.config,
    tagPrefix,
    recorded: own.series.config.recorded ?? release.recorded,
  }
  const root = { ...own?.series, ...rootSeries(config ?? release) }
  // Two series cannot share tags, so a package that is given the plain ones takes them from the repository.
  const isTaken = listed.some(
    ({ series }) => series.config.tagPrefix !== null && root.prefixes.includes(series.config.tagPrefix),
  )
  const isAskedFor = own !== undefined && !own.needsTag
  const releases = listed.length === 0 || isAskedFor || (wantsRoot ?? (!isTaken && isTagged(root)))
  const owner: Owner = own?.owner ?? {
    name: '',
    path: '',
    names: [],
    manifests: [],
    include: [],
    exclude: [],
    nested: [],
  }
  const [first = root, ...packages] = withOwners(
    [{ series: releases ? root : { ...root, prefixes: [] }, owner }, ...listed],
    layout,
  )
  return { root: first, packages }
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
