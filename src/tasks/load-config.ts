import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { isAbsolute, join, posix, relative, resolve, sep } from 'node:path'
import { CONFIG_INPUT, configFrom, configPlaces, findLayers, namedLayers, readOwn } from '../config/load.js'
import { rememberedLayers } from './remembered-config.js'
import type { ConfigSource, ReleaseSource } from '../config/source.js'
import type { Repository } from '../git/repository.js'
import type { Config, Layer } from '../model/config.js'
import type { Cache } from './cache.js'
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

function diskSource(root: string, rest: Omit<ConfigSource, 'read'>): ConfigSource {
  return { ...rest, read: path => Promise.resolve(readFromDisk(resolve(root, path))) }
}

async function stagedProject(
  repository: DiskConfigOptions['repository'],
): ReturnType<ReleaseSource['project']> {
  const [opened, { readIndex, readProject }] = await Promise.all([repository(), import('../git/tree.js')])
  return opened ? readProject(opened, await readIndex(opened)) : { texts: new Map(), packages: [] }
}

async function tagsIn(repository: Repository | null): ReturnType<ReleaseSource['tags']> {
  return repository ? (await (await import('../git/refs.js')).readRefs(repository)).tags : new Map()
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch {
    return []
  }
}

async function loadNamed(file: string, source: ConfigSource, overrides: readonly Layer[]): Promise<Config> {
  const text = await source.read(file)
  if (text === null)
    throw new UsageError(
      `The config file ${quote(file, 200)} does not exist. Correct the path, or leave it out to use the defaults.`,
    )
  return configFrom(await namedLayers(file, text, source), overrides)
}

export interface DiskConfigOptions {
  cwd: string
  /** A file that the user named. */
  file?: string
  overrides: readonly Layer[]
  /** A hook does not wait for the network where it has a copy of a file that the config extends. */
  inHook?: boolean
  cache?: Cache | undefined
  /** Called only for a config that depends on the workspace's packages or on another repository. */
  repository: () => Promise<Repository | null>
}

/** The top of the work tree, and the real path of `cwd`. A hook has no time to ask git. */
function placeOf(cwd: string): { root: string; folder: string } {
  const folder = realpathSync(cwd)
  return { root: withAncestors(folder).find(path => existsSync(join(path, '.git'))) ?? folder, folder }
}

/** The config as the files on disk have it, without another tool's release settings. */
export async function loadConfigFromDisk({
  cwd,
  file,
  overrides,
  repository,
  inHook = false,
  cache,
}: DiskConfigOptions): Promise<Config> {
  const { root, folder } = placeOf(cwd)
  const source = diskSource(root, {
    packages: async () => (await stagedProject(repository)).packages,
    readRemote: async remote =>
      (await import('../forge/shared-config.js')).readSharedConfig(remote, await repository(), inHook),
  })
  if (file === undefined) {
    const find = (from: ConfigSource): Promise<Layer[]> => findLayers(from, toPosix(relative(root, folder)))
    const layers = cache ? rememberedLayers(cache, `${root}\0${folder}`, source, find) : find(source)
    return configFrom(await layers, overrides)
  }
  const inside = relative(root, resolve(folder, file))
  return loadNamed(toPosix(inside.startsWith('..') ? resolve(folder, file) : inside), source, overrides)
}

/** `config`, which was loaded with these options, and the release settings of another tool's config on disk. */
export async function withReleaseFromDisk(
  config: Config,
  { cwd, overrides, repository }: DiskConfigOptions,
): Promise<Config> {
  const { withImportedRelease } = await import('../config/import/release/index.js')
  const { root, folder } = placeOf(cwd)
  const source: ReleaseSource = {
    read: path => Promise.resolve(readFromDisk(resolve(root, path))),
    list: path => namesIn(resolve(root, path)).map(name => path + name),
    preload: () => Promise.resolve(),
    project: () => stagedProject(repository),
    tags: async () => tagsIn(await repository()),
  }
  return withImportedRelease(config, overrides, source, toPosix(relative(root, folder)))
}

export interface CommitConfigOptions {
  /** The folder to look in first, from the repository's root. */
  folder: string
  /** A file that the user named, from `folder`. If the commit lacks it, it is read from `diskRoot`. */
  file?: string
  /** A config to use in place of any file. */
  text?: string
  readRemote: ConfigSource['readRemote']
  /** Where `folder` is on disk. */
  diskRoot: string
  /** Every tag with its commit. */
  tags: ReadonlyMap<string, string>
  overrides: readonly Layer[]
}

/** A commit's files. Each is read once, and those that are asked for together in one step. */
async function commitSource(
  repository: Repository,
  commit: string,
): Promise<
  Omit<ConfigSource, 'readRemote'> & Omit<ReleaseSource, 'tags'> & { has: (path: string) => boolean }
> {
  const { readFiles, readProject, readTree } = await import('../git/tree.js')
  const tree = await readTree(repository, commit)
  const texts = new Map<string, string>()
  const preload: ReleaseSource['preload'] = async paths => {
    const missing = paths.filter(path => !texts.has(path))
    for (const [path, bytes] of await readFiles(repository, tree, missing)) texts.set(path, decodeText(bytes))
  }
  const project: ReleaseSource['project'] = async () => {
    const found = await readProject(repository, tree)
    for (const [path, text] of found.texts) texts.set(path, text)
    return found
  }
  return {
    has: path => tree.has(path),
    read: path => preload([path]).then(() => texts.get(path) ?? null),
    list: folder =>
      [...tree.keys()].filter(path => path.startsWith(folder) && !path.includes('/', folder.length)),
    preload,
    project,
    packages: async () => (await project()).packages,
  }
}

/** The config as a commit has it, whatever is checked out. */
export async function loadConfigAt(
  repository: Repository,
  commit: string,
  { folder, file, text, readRemote, diskRoot, overrides, tags }: CommitConfigOptions,
): Promise<Config> {
  const [files, { releasePlaces, withImportedRelease }] = await Promise.all([
    commitSource(repository, commit),
    import('../config/import/release/index.js'),
  ])
  const source = { ...files, readRemote }
  const named = file && posix.join(folder, toPosix(isAbsolute(file) ? relative(diskRoot, file) : file))
  await source.preload([...(named ? [named] : configPlaces(folder)), ...releasePlaces(folder, source)])
  async function load(): Promise<Config> {
    if (text) return configFrom((await readOwn(CONFIG_INPUT, text, source, folder)) ?? [], overrides)
    if (!file) return configFrom(await findLayers(source, folder), overrides)
    return named && source.has(named)
      ? loadNamed(named, source, overrides)
      : loadNamed(toPosix(file), diskSource(diskRoot, source), overrides)
  }
  const config = await load()
  return withImportedRelease(config, overrides, { ...source, tags: () => Promise.resolve(tags) }, folder)
}
