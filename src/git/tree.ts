import type { Project } from '../model/change.js'
import { decodeText } from '../util/decode.js'
import { CannotError } from '../util/errors.js'
import { LIMITS } from '../util/limits.js'
import { asLines, NEWLINE, NUL, records } from './records.js'
import type { Repository } from './repository.js'

/** Each regular file's path with its blob id. */
export type Tree = ReadonlyMap<string, string>

async function listFiles({ git }: Repository, args: string[]): Promise<Tree> {
  const files = new Map<string, string>()
  for await (const batch of records(git.stream(args), NUL))
    for (const entry of batch) {
      const [, blob, path] = /^100\d{3} (?:blob )?([0-9a-f]+)[^\t]*\t(.*)$/s.exec(entry) ?? []
      if (blob && path) files.set(path, blob)
    }
  return files
}

/** A run asks for one commit's tree twice: for the config, and for the project. */
const lastRead = new WeakMap<Repository, { commit: string; tree: Promise<Tree> }>()

/** `commit` is the id of a commit or a tree. */
export function readTree(repository: Repository, commit: string): Promise<Tree> {
  const last = lastRead.get(repository)
  if (last?.commit === commit) return last.tree
  const tree = Promise.resolve(repository.fetchTrees?.([commit])).then(() =>
    listFiles(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]),
  )
  lastRead.set(repository, { commit, tree })
  return tree
}

export function readIndex(repository: Repository): Promise<Tree> {
  return listFiles(repository, ['ls-files', '--stage', '-z'])
}

/** The bytes of these objects, in order. */
export async function readObjects({ git }: Repository, ids: readonly string[]): Promise<Buffer[]> {
  const output = await git.bytes(['cat-file', '--batch=%(objectsize)'], asLines(ids))
  let at = 0
  return ids.map(() => {
    const start = output.indexOf(NEWLINE, at) + 1
    const size = Number(output.toString('latin1', at, start))
    if (Number.isNaN(size))
      throw new CannotError(
        'The repository lacks the contents of a file that it lists. Clone it again, without a filter.',
      )
    at = start + size + 1
    return output.subarray(start, start + size)
  })
}

/** The contents of those `paths` that the tree has. */
export async function readFiles(
  repository: Repository,
  tree: Tree,
  paths: readonly string[],
): Promise<Map<string, Buffer>> {
  const present = paths.filter(path => tree.has(path))
  if (present.length === 0) return new Map()
  const ids = present.map(path => tree.get(path) ?? '')
  await repository.fetchBlobs?.(ids)
  const contents = await readObjects(repository, ids)
  return new Map(present.map((path, at) => [path, contents[at] ?? Buffer.alloc(0)]))
}

/** The project as `tree` has it. `wanted` names more files to read than the manifests. */
export async function readProject(
  repository: Repository,
  tree: Tree,
  wanted: readonly string[] = [],
): Promise<Project> {
  const { describeProject, describesProject } = await import('../workspace/project.js')
  const paths = [...tree.keys()]
  const files = await readFiles(repository, tree, [...paths.filter(describesProject), ...wanted])
  const readable = [...files].filter(([, bytes]) => bytes.length <= LIMITS.configBytes)
  return describeProject(paths, new Map(readable.map(([path, bytes]) => [path, decodeText(bytes)])))
}

/** The paths of a commit's submodules and symbolic links, which a `Tree` leaves out. */
export async function readLinks({ git, fetchTrees }: Repository, commit: string): Promise<string[]> {
  await fetchTrees?.([commit])
  const paths: string[] = []
  for await (const batch of records(git.stream(['ls-tree', '-r', '-z', '--full-tree', commit]), NUL))
    for (const entry of batch) if (!entry.startsWith('100')) paths.push(entry.slice(entry.indexOf('\t') + 1))
  return paths
}
