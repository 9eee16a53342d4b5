import type { Dependency, DependencyKind } from '../model/workspace.js'
import { LIMITS } from '../util/limits.js'
import { folderOf, nameOf } from '../util/paths.js'
import { isRecord } from '../util/values.js'
import type { Declared, Ecosystem } from './ecosystem.js'
import { tableAt, textOf, textsOf, type Manifests, type Table } from './manifests.js'

const MANIFEST = 'package.json'
const PNPM_WORKSPACE = 'pnpm-workspace.yaml'
const LERNA = 'lerna.json'
export const NPM_KINDS: Readonly<Record<string, DependencyKind>> = {
  dependencies: 'runtime',
  optionalDependencies: 'optional',
  peerDependencies: 'peer',
  devDependencies: 'dev',
}
/** `workspace:NAME@RANGE` installs a sibling under another name. */
const ALIAS = /^workspace:(@?[^@]+)@/

export const siblingName = (key: string, range: string): string => ALIAS.exec(range)?.[1] ?? key

/** The usual file has a plain list, which is read without loading the YAML parser. */
async function parsePnpm(text: string): Promise<unknown> {
  const [, ...below] = /^packages: *\r?\n(?:(?:[ #-].*)?\r?\n)*/m.exec(`${text}\n`)?.[0].split('\n') ?? []
  const items = below
    .filter(line => !/^\s*(?:#|$)/.test(line))
    .map(line => /^ *- +(['"]?)([\w@!*./-]+)\1\s*$/.exec(line)?.[2])
  if (items.length > 0 && !items.includes(undefined)) return { packages: items }
  const { parse } = await import('yaml')
  return parse(text, { maxAliasCount: LIMITS.yamlAliases, logLevel: 'error', uniqueKeys: false }) ?? {}
}

async function members(manifests: Manifests): Promise<string[]> {
  const workspaces = (await manifests.read(MANIFEST, JSON.parse))?.workspaces
  const globs =
    (await manifests.read(PNPM_WORKSPACE, parsePnpm))?.packages ??
    (isRecord(workspaces) ? workspaces.packages : workspaces) ??
    (await manifests.read(LERNA, JSON.parse))?.packages
  return manifests.foldersMatching(MANIFEST, textsOf(globs))
}

function dependenciesOf(manifest: Table): Dependency[] {
  return Object.entries(NPM_KINDS).flatMap(([key, kind]) =>
    Object.entries(tableAt(manifest, key)).flatMap(([name, range]) =>
      // `npm:` installs from the registry, whatever the key is.
      typeof range === 'string' && !range.startsWith('npm:')
        ? [{ name: siblingName(name, range), kind, range }]
        : [],
    ),
  )
}

async function describe(file: string, manifests: Manifests): Promise<Declared | null> {
  const manifest = await manifests.read(file, JSON.parse)
  return (
    manifest && {
      name: textOf(manifest.name) ?? nameOf(folderOf(file)),
      manifest,
      version: textOf(manifest.version),
      isPrivate: manifest.private === true,
      dependencies: dependenciesOf(manifest),
    }
  )
}

/** npm, pnpm, Yarn, and lerna where it alone lists the packages. */
export const npm: Ecosystem = {
  name: 'npm',
  manifest: MANIFEST,
  rootFiles: [PNPM_WORKSPACE, LERNA],
  members,
  describe,
}
