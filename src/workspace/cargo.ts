import type { Dependency, DependencyKind } from '../model/workspace.js'
import { folderOf, joinPath, pathAndFolders } from '../util/paths.js'
import { isRecord } from '../util/values.js'
import type { Declared, Ecosystem } from './ecosystem.js'
import { tableAt, textOf, textsOf, tomlData, type Manifests, type Table } from './manifests.js'

const MANIFEST = 'Cargo.toml'
export const CARGO_KINDS: Readonly<Record<string, DependencyKind>> = {
  dependencies: 'runtime',
  'build-dependencies': 'build',
  'dev-dependencies': 'dev',
}

/** The `[workspace]` table that a crate inherits from, and the folder of its manifest. */
interface Root {
  folder: string
  workspace: Table
}

const manifestIn = (folder: string, manifests: Manifests): Promise<Table | null> =>
  manifests.read(joinPath(folder, MANIFEST), tomlData)
const isInherited = (value: unknown): boolean => tableAt(value).workspace === true

async function rootOf(crate: string, manifests: Manifests): Promise<Root> {
  for (const folder of pathAndFolders(crate)) {
    const workspace = (await manifestIn(folder, manifests))?.workspace
    if (isRecord(workspace)) return { folder, workspace }
  }
  return { folder: '', workspace: {} }
}

/** Only a dependency with a `path` is on a sibling. Any other comes from a registry or from git. */
function localDependencies(crate: string, manifest: Table, root: Root): (Dependency & { folder: string })[] {
  const sections = [manifest, ...Object.values(tableAt(manifest, 'target'))]
  return Object.entries(CARGO_KINDS).flatMap(([section, kind]) =>
    sections
      .flatMap(table => Object.entries(tableAt(table, section)))
      .flatMap(([key, written]) => {
        const entry = isInherited(written) ? tableAt(root.workspace, 'dependencies', key) : tableAt(written)
        if (typeof entry.path !== 'string') return []
        return {
          name: textOf(entry.package) ?? key,
          kind: tableAt(written).optional === true ? 'optional' : kind,
          range: textOf(entry.version) ?? '',
          folder: joinPath(isInherited(written) ? root.folder : crate, entry.path),
        }
      }),
  )
}

async function members(manifests: Manifests): Promise<string[]> {
  const workspace = (await manifestIn('', manifests))?.workspace
  if (!isRecord(workspace)) return []
  const [named, excluded] = [workspace.members, workspace.exclude].map(
    list => new Set(textsOf(list).map(path => joinPath('', path))),
  )
  const isMember = (folder: string): boolean =>
    manifests.has(folder, MANIFEST) &&
    (named?.has(folder) === true || !pathAndFolders(folder).some(above => excluded?.has(above)))
  const found = new Set([
    '',
    ...manifests.foldersMatching(MANIFEST, textsOf(workspace.members)).filter(isMember),
  ])
  // What a member depends on by path is a member too. A set's loop also visits what is added to it.
  for (const crate of found) {
    const manifest = (await manifestIn(crate, manifests)) ?? {}
    for (const { folder } of localDependencies(crate, manifest, { folder: '', workspace }))
      if (isMember(folder)) found.add(folder)
  }
  return [...found]
}

async function describe(file: string, manifests: Manifests): Promise<Declared | null> {
  const manifest = await manifests.read(file, tomlData)
  const own = tableAt(manifest, 'package')
  if (!manifest || typeof own.name !== 'string') return null
  const root = await rootOf(folderOf(file), manifests)
  const setting = (key: string): unknown =>
    (isInherited(own[key]) ? tableAt(root.workspace, 'package') : own)[key]
  const publish = setting('publish')
  return {
    name: own.name,
    manifest,
    version: textOf(setting('version')),
    ...(isInherited(own.version) && { versionFrom: root.folder }),
    isPrivate: publish === false || (Array.isArray(publish) && publish.length === 0),
    dependencies: localDependencies(folderOf(file), manifest, root),
  }
}

export const cargo: Ecosystem = { name: 'cargo', manifest: MANIFEST, members, describe }
