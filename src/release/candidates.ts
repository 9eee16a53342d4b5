import type { PackageSetting, SeriesConfig } from '../model/release-config.js'
import type { Owner, WorkspacePackage } from '../model/workspace.js'
import { pathAndFolders } from '../util/paths.js'
import { groupBy, unique } from '../util/values.js'
import { distinctNames, goTagging, NPM_SEPARATORS, SEPARATORS } from './package-tags.js'
import type { Series } from './series.js'

/** A package before it is known whether it has releases of its own. */
export interface Candidate {
  series: Series
  owner: Owner
  needsTag: boolean
}

/** Workspace globs often take in the packages that tests install. Go has its own list. */
const IN_TESTS = /(?:^|\/)(?:_*(?:tests?|fixtures?)_*|testdata|playground)\//
const isGo = ({ ecosystem }: WorkspacePackage): boolean => ecosystem === 'go'
const prefixesOf = (names: readonly string[], separators: readonly string[]): string[] =>
  names.flatMap(name => separators.map(separator => name + separator))

export function configuredCandidates(
  settings: readonly PackageSetting[],
  inherited: SeriesConfig,
  packages: readonly WorkspacePackage[],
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
export function workspaceCandidates(
  config: SeriesConfig,
  packages: readonly WorkspacePackage[],
): Candidate[] {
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
