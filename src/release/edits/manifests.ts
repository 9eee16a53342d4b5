import type { DependencyKind } from '../../model/workspace.js'
import type { TomlPath } from '../../util/toml.js'
import { CARGO_KINDS } from '../../workspace/cargo.js'
import { NPM_KINDS, siblingName } from '../../workspace/npm.js'
import { isPlaceholder } from './spelling.js'
import { isAt, rewriteValues, type Edit } from './values.js'

/** What a release changes in one manifest. */
export interface ManifestChange {
  version?: string
  /** The version that a Cargo workspace hands down to its members. */
  sharedVersion?: string
  /** The range of a dependency afterwards. */
  range: (name: string, kind: DependencyKind, range: string) => string
}

/** A range in package.json, or its copy in a lockfile. Undefined where `section` holds no dependencies. */
export function npmRange(
  change: ManifestChange | undefined,
  [section, key]: TomlPath,
  range: string,
): string | undefined {
  const kind = Object.entries(NPM_KINDS).find(([name]) => name === section)?.[1]
  return kind && change?.range(siblingName(String(key), range), kind, range)
}

export function editPackageJson(change: ManifestChange): Edit {
  return rewriteValues('json', ({ path, text }) =>
    isAt(path, 'version') ? change.version : path.length === 2 ? npmRange(change, path, text) : undefined,
  )
}

export function editCargoToml({ version, sharedVersion, range }: ManifestChange): Edit {
  return rewriteValues('toml', ({ path, text }, at) => {
    if (isAt(path, 'package', 'version')) return version
    if (isAt(path, 'workspace', 'package', 'version')) return sharedVersion
    const [entry, kind] = [path.slice(0, -1), CARGO_KINDS[String(path.at(-3))]]
    const isOnSibling = path.at(-1) === 'version' && at(...entry, 'path') !== undefined
    if (!kind || !isOnSibling || path.includes('metadata')) return undefined
    return range(at(...entry, 'package') ?? String(entry.at(-1)), kind, text)
  })
}

/** A name with its extras, and the versions up to a marker: `kiln[gas] (>=1.2); os_name == "nt"`. */
const REQUIREMENT = /^(\s*([a-z\d][\w.-]*)\s*(?:\[[^\]]*\])?[\s(]*)([~=!<>][^;)]*[^;)\s])/i
const REQUIREMENT_LISTS: readonly (readonly [RegExp, DependencyKind])[] = [
  [/^project dependencies \d+$/, 'runtime'],
  [/^project optional-dependencies \S+ \d+$/, 'optional'],
  [/^build-system requires \d+$/, 'build'],
  [/^(?:dependency-groups \S+|tool \w+ dev-dependencies(?: \S+)?) \d+$/, 'dev'],
]
const POETRY_ENTRY = /^tool poetry (dev-|group \S+ )?dependencies (\S+)(?: version)?$/

export function editPyproject({ version, range }: ManifestChange): Edit {
  return rewriteValues('toml', ({ path, text }, at) => {
    if (isAt(path, 'project', 'version')) return version
    if (isAt(path, 'tool', 'poetry', 'version'))
      return [undefined, text].includes(at('project', 'version')) ? version : undefined
    const place = path.join(' ')
    const [, group, name] = POETRY_ENTRY.exec(place) ?? []
    if (name !== undefined) return range(name, group ? 'dev' : 'runtime', text)
    const kind = REQUIREMENT_LISTS.find(([list]) => list.test(place))?.[1]
    return (
      kind &&
      text.replace(
        REQUIREMENT,
        (_, lead: string, wanted: string, versions: string) => lead + range(wanted, kind, versions),
      )
    )
  })
}

const SETUP_VERSION = /^(\ufeff?\[metadata\].*\r?\n(?:(?!\[).*\r?\n)*?version[ \t]*[=:][ \t]*)(\S+)/m

/** `attr:` and `file:` stay, as they say that the version is kept elsewhere. */
export function editSetupCfg(version: string): Edit {
  return text =>
    text.replace(SETUP_VERSION, (whole, lead: string, old: string) =>
      isPlaceholder(old) ? whole : lead + version,
    )
}
