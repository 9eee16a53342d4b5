import type { Dependency, DependencyKind } from '../model/workspace.js'
import { joinPath } from '../util/paths.js'
import { isRecord } from '../util/values.js'
import type { Declared, Ecosystem } from './ecosystem.js'
import { listOf, tableAt, textOf, textsOf, tomlData, type Manifests, type Table } from './manifests.js'

const MANIFEST = 'pyproject.toml'
/** A name, its extras, and the versions up to a marker or an address: `kiln[gas] >=1.2; os_name == "nt"`. */
const REQUIREMENT = /^\s*(?:-e\s+)?([a-z\d][\w.-]*)\s*(?:\[[^\]]*\])?([^;@]*)/i
/** How PDM and Hatch point to a folder of the project. */
const LOCAL_ADDRESS = /(?:\$\{PROJECT_ROOT\}|\{root:uri\})\/([^\s#;]+)/

const valuesAt = (value: unknown, ...keys: string[]): unknown[] => Object.values(tableAt(value, ...keys))

/** The lists of requirements in the standard's form. */
function requirementsOf(manifest: Table): [DependencyKind, string[]][] {
  const { project, tool } = manifest
  const dev = [
    ...valuesAt(manifest, 'dependency-groups'),
    ...valuesAt(tool, 'pdm', 'dev-dependencies'),
    ...['uv', 'rye'].map(name => tableAt(tool, name)['dev-dependencies']),
  ]
  return [
    ['runtime', textsOf(tableAt(project).dependencies)],
    ['optional', valuesAt(project, 'optional-dependencies').flatMap(textsOf)],
    ['build', textsOf(tableAt(manifest, 'build-system').requires)],
    ['dev', dev.flatMap(textsOf)],
  ]
}

/** Poetry's own tables, from a name to its versions or to a table. */
function poetryTablesOf({ tool }: Table): [DependencyKind, Table][] {
  const groups = valuesAt(tool, 'poetry', 'group').map(group => tableAt(group, 'dependencies'))
  return [
    ['runtime', tableAt(tool, 'poetry', 'dependencies')],
    ...[tableAt(tool, 'poetry', 'dev-dependencies'), ...groups].map((table): [DependencyKind, Table] => [
      'dev',
      table,
    ]),
  ]
}

function dependenciesOf(manifest: Table): Dependency[] {
  const standard = requirementsOf(manifest).flatMap(([kind, requirements]) =>
    requirements.map(requirement => {
      const [, name = '', range = ''] = REQUIREMENT.exec(requirement) ?? []
      return { name, kind, range: range.trim() }
    }),
  )
  const poetry = poetryTablesOf(manifest).flatMap(([kind, table]) =>
    Object.entries(table).map(([name, entry]) => ({
      name,
      kind,
      range: textOf(entry) ?? textOf(tableAt(entry).version) ?? '',
    })),
  )
  return [...standard, ...poetry]
}

/** Projects without a workspace table name their members as dependencies on folders. */
function linkedFolders(manifest: Table): string[] {
  const entries = [
    ...poetryTablesOf(manifest).flatMap(([, table]) => valuesAt(table)),
    ...valuesAt(manifest.tool, 'uv', 'sources'),
  ]
  const addresses = requirementsOf(manifest).flatMap(([, requirements]) => requirements)
  return [
    ...entries.flatMap(entry => textOf(tableAt(entry).path) ?? []),
    ...addresses.flatMap(address => LOCAL_ADDRESS.exec(address)?.[1] ?? []),
  ].map(path => joinPath('', path))
}

async function members(manifests: Manifests): Promise<string[]> {
  const manifest = (await manifests.read(MANIFEST, tomlData)) ?? {}
  const { uv, rye, pdm, hatch } = tableAt(manifest.tool)
  const workspaces = [uv, rye, pdm, ...valuesAt(hatch, 'envs')].map(table => tableAt(table).workspace)
  const listed = workspaces.filter(isRecord).flatMap(workspace => {
    // Without a list, Rye takes every project below the root.
    const written = workspace.members ?? (workspace === tableAt(rye).workspace ? ['**'] : [])
    const globs = listOf(written).flatMap(entry => textOf(entry) ?? textOf(tableAt(entry).path) ?? [])
    return manifests.foldersMatching(MANIFEST, [
      ...globs,
      ...textsOf(workspace.exclude).map(glob => `!${glob}`),
    ])
  })
  return [...listed, ...linkedFolders(manifest)]
}

async function describe(file: string, manifests: Manifests): Promise<Declared | null> {
  const manifest = await manifests.read(file, tomlData)
  const tool = (name: string): Table => tableAt(manifest, 'tool', name)
  const project = { ...tool('poetry'), ...tableAt(manifest, 'project') }
  if (!manifest || typeof project.name !== 'string') return null
  const isBuilt = ![tool('uv').package, tool('poetry')['package-mode'], tool('pdm').distribution].includes(
    false,
  )
  return {
    name: project.name,
    manifest,
    version: textOf(project.version),
    isPrivate:
      !isBuilt ||
      tool('rye').virtual === true ||
      textsOf(project.classifiers).some(classifier => classifier.startsWith('Private ::')),
    dependencies: dependenciesOf(manifest),
  }
}

export const normalPythonName = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, '-')

/** uv, Poetry, PDM, Hatch and Rye. */
export const python: Ecosystem = {
  name: 'python',
  manifest: MANIFEST,
  members,
  describe,
  normalName: normalPythonName,
}
