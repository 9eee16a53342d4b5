import type { Package } from '../model/change.js'
import type { PackageSetting, ReleaseConfig, SeriesConfig } from '../model/release-config.js'
import { nameOf } from '../util/paths.js'
import { groupBy, unique } from '../util/values.js'
import type { ReleaseCommit } from './commit.js'
import { tagsOf, type Series, type SeriesPackage } from './series.js'

/** What may stand between a package's name and its version in a tag. A first release takes the first. */
const CONFIGURED_SEPARATORS = ['-v', '@', '@v', '/v']
const WORKSPACE_SEPARATORS = ['@', '-v', '@v', '/v']

/** What a package may be called in a tag, a scope or a flag: its name, that without its npm scope, and its folder. */
export function namesOf({ name, path }: SeriesPackage): string[] {
  return unique([name, name.replace(/^@[^/]+\//, ''), nameOf(path)]).filter(Boolean)
}

/** Whether a commit touches a package. One without files, as made only for its `Release-As`, goes by its scope. */
export function belongsTo(owner: SeriesPackage): (commit: ReleaseCommit) => boolean {
  const [folder, names] = [`${owner.path}/`, namesOf(owner)]
  return ({ paths, scope }) =>
    owner.path === '' ||
    (paths?.length
      ? paths.some(path => path.startsWith(folder) || path === owner.path)
      : names.includes(scope ?? ''))
}

function seriesOf(
  packages: readonly PackageSetting[],
  inherited: SeriesConfig,
  separators: readonly string[],
): Series[] {
  const uses = groupBy(packages.flatMap(namesOf), name => name)
  return packages.map(({ name, path, ...own }) => {
    // A short name that two packages share would mix their tags.
    const names = namesOf({ name, path }).filter(other => other === name || uses.get(other)?.length === 1)
    const usual = names.flatMap(other => separators.map(separator => other + separator))
    const config = { ...inherited, recorded: undefined, ...own }
    return { package: { name, path }, prefixes: own.tagPrefix === null ? usual : [own.tagPrefix], config }
  })
}

/** The series of the configured packages, or of a workspace's members. A private member counts once it has a tag. */
export function packageSeries(
  { packages, ...inherited }: ReleaseConfig,
  workspace: readonly Package[],
  tags: ReadonlyMap<string, string>,
): Series[] {
  if (packages !== 'auto') return seriesOf(packages, inherited, CONFIGURED_SEPARATORS)
  const members = workspace.filter(({ path }) => path !== '')
  const settings = members.map(({ name, path }) => ({ name, path, tagPrefix: null }))
  return seriesOf(settings, inherited, WORKSPACE_SEPARATORS).filter(
    (series, at) => members[at]?.manifest.private !== true || tagsOf(series, tags).length > 0,
  )
}
