import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { isAbsolute, join, posix, relative, resolve, sep } from 'node:path'
import { configFrom, configPlaces, findLayer, namedLayer } from '../config/load.js'
import type { ConfigSource } from '../config/source.js'
import type { Repository } from '../git/repository.js'
import type { Config, Layer } from '../model/config.js'
import { decodeText } from '../util/decode.js'
import { messageOf, UsageError } from '../util/errors.js'
import { withAncestors } from '../util/folders.js'
import { LIMITS } from '../util/limits.js'
import { quote } from '../util/text.js'

const toPosix = (path: string): string => path.split(sep).join('/')

function readFromDisk(path: string): string | null {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats?.isFile()) return null
    if (stats.size > LIMITS.configBytes)
      throw new UsageError(`${quote(path, 200)} is past the limit of 1 MiB for a config. Shorten it.`)
    return decodeText(readFileSync(path))
  } catch (error) {
    if (error instanceof UsageError) throw error
    if (!existsSync(path)) return null
    throw new UsageError(
      `${quote(path, 200)} cannot be read: ${quote(messageOf(error), 200)}. Check its permissions.`,
    )
  }
}

function diskSource(root: string, packages: ConfigSource['packages']): ConfigSource {
  return { read: path => Promise.resolve(readFromDisk(resolve(root, path))), packages }
}

async function loadNamed(file: string, source: ConfigSource, overrides: readonly Layer[]): Promise<Config> {
  const text = await source.read(file)
  if (text === null)
    throw new UsageError(
      `The config file ${quote(file, 200)} does not exist. Correct the path, or leave it out to use the defaults.`,
    )
  return configFrom(await namedLayer(file, text, source), overrides)
}

export interface DiskConfigOptions {
  cwd: string
  /** A file that the user named. */
  file?: string
  overrides: readonly Layer[]
  /** Called only for a config that depends on the workspace's packages. */
  repository: () => Promise<Repository | null>
}

/** The config as the files on disk have it. */
export async function loadConfigFromDisk({
  cwd,
  file,
  overrides,
  repository,
}: DiskConfigOptions): Promise<Config> {
  const folder = realpathSync(cwd)
  // A hook has no time to ask git for the top of the work tree.
  const root = withAncestors(folder).find(path => existsSync(join(path, '.git'))) ?? folder
  const source = diskSource(root, async () => {
    const [opened, { readIndex, readProject }] = await Promise.all([repository(), import('../git/tree.js')])
    return opened ? (await readProject(opened, await readIndex(opened))).packages : []
  })
  if (file === undefined)
    return configFrom(await findLayer(source, toPosix(relative(root, folder))), overrides)
  const inside = relative(root, resolve(folder, file))
  return loadNamed(toPosix(inside.startsWith('..') ? resolve(folder, file) : inside), source, overrides)
}

export interface CommitConfigOptions {
  /** The folder to look in first, from the repository's root. */
  folder: string
  /** A file that the user named, from `folder`. If the commit lacks it, it is read from `diskRoot`. */
  file?: string
  /** Where `folder` is on disk. */
  diskRoot: string
  overrides: readonly Layer[]
}

/** The config as a commit has it, whatever is checked out. */
export async function loadConfigAt(
  repository: Repository,
  commit: string,
  { folder, file, diskRoot, overrides }: CommitConfigOptions,
): Promise<Config> {
  const { readFiles, readProject, readTree } = await import('../git/tree.js')
  const tree = await readTree(repository, commit)
  const named = file && posix.join(folder, toPosix(isAbsolute(file) ? relative(diskRoot, file) : file))
  const packages: ConfigSource['packages'] = async () => (await readProject(repository, tree)).packages
  if (file && !tree.has(named ?? ''))
    return loadNamed(toPosix(file), diskSource(diskRoot, packages), overrides)
  const likely = await readFiles(repository, tree, named ? [named] : configPlaces(folder))
  const read: ConfigSource['read'] = async path => {
    const bytes = likely.get(path) ?? (await readFiles(repository, tree, [path])).get(path)
    return bytes ? decodeText(bytes) : null
  }
  return named
    ? loadNamed(named, { read, packages }, overrides)
    : configFrom(await findLayer({ read, packages }, folder), overrides)
}
