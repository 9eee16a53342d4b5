import type { ReleaseConfig } from '../../model/release-config.js'
import type { EcosystemName, WorkspacePackage } from '../../model/workspace.js'
import { joinPath, pathAndFolders } from '../../util/paths.js'
import { groupBy, unique } from '../../util/values.js'
import { normalPythonName } from '../../workspace/python.js'
import { LOCKFILES } from './lockfiles.js'
import { editCargoToml, editPackageJson, editPyproject, type ManifestChange } from './manifests.js'
import { accepts, movedRange } from './ranges.js'
import type { Edit } from './values.js'

export type FileEdit = readonly [file: string, edit: Edit]
type Versions = ReadonlyMap<WorkspacePackage, string>

const MANIFESTS = {
  npm: ['package.json', editPackageJson],
  cargo: ['Cargo.toml', editCargoToml],
  python: ['pyproject.toml', editPyproject],
} as const

/** Gives the function that moves the ranges of a manifest, by whether that manifest gets a new version itself. */
function rangeMover(
  ecosystem: EcosystemName,
  versions: Versions,
  { ranges: kinds, cascadesLinkedOnly }: ReleaseConfig,
): (isReleased: boolean) => ManifestChange['range'] {
  const normal = ecosystem === 'python' ? normalPythonName : String
  const byName = new Map(
    [...versions].map(([{ name, version }, to]) => [normal(name), { from: version, to }]),
  )
  return isReleased => (name, kind, range) => {
    const { from, to } = byName.get(normal(name)) ?? {}
    if (!from || !to || range.startsWith('npm:')) return range
    const isLinked = ecosystem === 'cargo' || range.startsWith('workspace:')
    const fits = accepts(range, to, ecosystem)
    // A range that leaves out the sibling's old version asks for a published one.
    const wasMet = isLinked || accepts(range, from, ecosystem)
    const follows = kinds
      ? isReleased && kinds.includes(kind) && (wasMet || !cascadesLinkedOnly)
      : wasMet && (kind !== 'peer' || !fits)
    return follows || (isLinked && !fits) ? movedRange(range, to, ecosystem) : range
  }
}

/** The edits to one ecosystem's manifests and lockfiles. */
function editsOf(
  ecosystem: keyof typeof MANIFESTS,
  manifests: readonly WorkspacePackage[],
  versions: Versions,
  config: ReleaseConfig,
): FileEdit[] {
  const rangeIn = rangeMover(ecosystem, versions, config)
  const changes = new Map<string, ManifestChange>()
  for (const each of manifests) {
    const version = versions.get(each)
    const range = rangeIn(version !== undefined)
    const movesRange = each.dependencies.some(on => range(on.name, on.kind, on.range) !== on.range)
    // Python's brackets hide a range from the list of dependencies, so its edit has to look for itself.
    if (version ?? (movesRange || (ecosystem === 'python' && each.dependencies.length > 0)))
      changes.set(each.path, { version, range })
  }
  const folders = unique([...changes.keys()].flatMap(pathAndFolders))
  // A Cargo workspace's own manifest has versions and ranges too, and need not be a package.
  if (ecosystem === 'cargo') {
    const shared = new Map([...versions].map(([{ versionFrom }, version]) => [versionFrom, version]))
    for (const folder of folders)
      changes.set(folder, { range: rangeIn(true), ...changes.get(folder), sharedVersion: shared.get(folder) })
  }
  const [manifest, edit] = MANIFESTS[ecosystem]
  const moved = [...versions].map(([{ name, version }, to]) => ({ name, from: version ?? '', to }))
  return [
    ...[...changes].map(([folder, change]): FileEdit => [joinPath(folder, manifest), edit(change)]),
    ...folders.flatMap(folder =>
      Object.entries(LOCKFILES[ecosystem]).map(([name, editLock]): FileEdit => [
        joinPath(folder, name),
        editLock({ at: path => changes.get(joinPath(folder, path)), versions: moved }),
      ]),
    ),
  ]
}

/** The edits that give manifests their new versions. Some are for files that the project may not have. */
export function workspaceEdits(
  manifests: readonly WorkspacePackage[],
  versions: Versions,
  config: ReleaseConfig,
): FileEdit[] {
  return [...groupBy(versions, ([{ ecosystem }]) => ecosystem)].flatMap(([name, moved]) =>
    name === 'go'
      ? []
      : editsOf(
          name,
          manifests.filter(({ ecosystem }) => ecosystem === name),
          new Map(moved),
          config,
        ),
  )
}
