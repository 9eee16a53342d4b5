import type { EcosystemName } from '../../model/workspace.js'
import { unique } from '../../util/values.js'
import { normalPythonName } from '../../workspace/python.js'
import { npmRange, type ManifestChange } from './manifests.js'
import { pythonVersion } from './spelling.js'
import { isAt, rewriteValues, type Edit } from './values.js'

/** What a release changes in the packages that a lockfile lists. */
interface LockChange {
  /** By a package's folder, as seen from the lockfile. */
  at: (folder: string) => ManifestChange | undefined
  /** The packages that get a new version. */
  versions: readonly { name: string; from: string; to: string }[]
}

function editPackageLock({ at: changeAt }: LockChange): Edit {
  return rewriteValues('json', ({ path, text }, at) => {
    const [table, key = '', ...rest] = path
    if (isAt(path, 'version')) return changeAt('')?.version
    if (table === 'packages') {
      const change = changeAt(String(key))
      return isAt(rest, 'version') ? change?.version : npmRange(change, rest, text)
    }
    // The older half of the file knows a member by its link, and does not tell the kinds of dependency apart.
    const [, folder] = /^file:(.*)/.exec(at('dependencies', key, 'version') ?? '') ?? []
    if (table !== 'dependencies' || folder === undefined || rest[0] !== 'requires') return undefined
    return npmRange(changeAt(folder), ['dependencies', ...rest.slice(1)], text)
  })
}

function editPnpmLock({ at: changeAt }: LockChange): Edit {
  return rewriteValues('yaml', ({ path: [table, folder, section = '', name = '', field], text }) => {
    if (table !== 'importers') return undefined
    const change = changeAt(String(folder))
    // Before version 6 of the format, all ranges stood in one table.
    if (section === 'specifiers') return npmRange(change, ['dependencies', name], text)
    return field === 'specifier' ? npmRange(change, [section, name], text) : undefined
  })
}

const YARN_MEMBER = /^ {2}resolution: "(.+?)@workspace:(.*)"/m
const YARN_TABLE = /^ {2}(dependencies|peerDependencies):\r?\n(?: {4}.*\r?\n?)+/gm
const YARN_DEPENDENCY = /^( {4}"?([^\s"]+?)"?: "?)(npm:)?([^"\r\n]+)/gm

/**
 * Since Yarn 2, a member's entry repeats its ranges, and is headed by every range through which others reach it.
 * Yarn 1 lists no members.
 */
function editYarnLock({ at: changeAt }: LockChange): Edit {
  return text => {
    const [used, dropped, added] = [new Set<string>(), new Set<string>(), new Map<string, string[]>()]
    const entries = text.split(/^(?=\S)/m).map(entry => {
      const folder = YARN_MEMBER.exec(entry)?.[2]
      const change = folder === undefined ? undefined : changeAt(folder)
      return entry.replace(YARN_TABLE, (table, section: string) =>
        table.replace(
          YARN_DEPENDENCY,
          (_, lead: string, name: string, npm: string | undefined, range: string) => {
            const moved = npmRange(change, [section, name], range) ?? range
            const descriptor = (of: string): string => `${name}@${npm ?? ''}${of}`
            if (section === 'dependencies') used.add(descriptor(moved))
            if (section === 'dependencies' && moved !== range) {
              dropped.add(descriptor(range))
              added.set(name, [...(added.get(name) ?? []), descriptor(moved)])
            }
            return lead + (npm ?? '') + moved
          },
        ),
      )
    })
    const withHeading = (entry: string): string => {
      const more = added.get(YARN_MEMBER.exec(entry)?.[1] ?? '')
      if (!more) return entry
      return entry.replace(/(?<=^")[^"]+/, heading => {
        const kept = heading.split(', ').filter(each => used.has(each) || !dropped.has(each))
        return unique([...kept, ...more])
          .sort()
          .join(', ')
      })
    }
    return entries.map(withHeading).join('')
  }
}

/** A crate without a `source` is the workspace's own. Others name it with its version where the name is not enough. */
function editCargoLock({ versions }: LockChange): Edit {
  const moved = new Map(versions.map(({ name, from, to }) => [`${name} ${from}`, `${name} ${to}`]))
  return rewriteValues('toml', ({ path: [table, entry = 0, field], text }, at) => {
    if (table !== 'package') return undefined
    if (field === 'dependencies') return moved.get(text)
    if (field !== 'version' || at(table, entry, 'source') !== undefined) return undefined
    return versions.find(({ name }) => name === at(table, entry, 'name'))?.to
  })
}

function editPythonLock({ versions }: LockChange): Edit {
  const byName = new Map(versions.map(({ name, to }) => [normalPythonName(name), pythonVersion(to) ?? to]))
  return rewriteValues('toml', ({ path }, at) => {
    const [, entry = 0] = path
    if (!isAt(path, 'package', entry, 'version')) return undefined
    const source = (key: string): string | undefined => at('package', entry, 'source', key)
    const isLocal = ['editable', 'virtual', 'directory'].some(source) || source('type') === 'directory'
    return isLocal ? byName.get(normalPythonName(at('package', entry, 'name') ?? '')) : undefined
  })
}

export const LOCKFILES: Readonly<Record<EcosystemName, Record<string, (change: LockChange) => Edit>>> = {
  npm: {
    'package-lock.json': editPackageLock,
    'npm-shrinkwrap.json': editPackageLock,
    'pnpm-lock.yaml': editPnpmLock,
    'yarn.lock': editYarnLock,
  },
  cargo: { 'Cargo.lock': editCargoLock },
  python: { 'uv.lock': editPythonLock, 'poetry.lock': editPythonLock },
  go: {},
}
