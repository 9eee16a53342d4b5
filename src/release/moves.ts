import type { FileChange } from '../model/change.js'
import type { Edits, Owner } from '../model/workspace.js'
import { isInside, joinPath, nameOf } from '../util/paths.js'
import { groupBy, memoize } from '../util/values.js'
import type { ReleaseCommit } from './commit.js'
import type { Graph } from './graph.js'

interface FormerFolder {
  folder: string
  /** Whether the package was in that folder for this commit. */
  wasThere: (commit: ReleaseCommit) => boolean
}

/** Nothing is kept of a commit that cannot have moved a file. */
export function movesIn(files: readonly FileChange[]): Edits | undefined {
  const pathsOf = (wanted: FileChange['status']): string[] =>
    files.filter(({ status }) => status === wanted).map(({ path }) => path)
  const [added, deleted] = [pathsOf('added'), pathsOf('deleted')]
  return added.length > 0 && deleted.length > 0 ? { added, deleted } : undefined
}

const deletedByName = memoize(({ deleted = [] }: Edits) => groupBy(deleted, nameOf))

/** The folder that lost most of the files which a commit added to `folder`, under the same names. */
function sourceOf(folder: string, edits: Edits): string | undefined {
  const arrived = (edits.added ?? [])
    .filter(file => isInside(file, folder))
    .map(file => file.slice(folder.length))
  const sources = arrived.flatMap(ending =>
    (deletedByName(edits).get(nameOf(ending)) ?? [])
      .filter(file => `/${file}`.endsWith(ending))
      .map(file => file.slice(0, Math.max(0, file.length - ending.length))),
  )
  const [most] = [...groupBy(sources, source => source).values()].sort((a, b) => b.length - a.length)
  return most && most.length * 2 >= arrived.length ? most[0] : undefined
}

/**
 * Where a package was before these commits moved it. Files that come from a folder which lives on were only
 * taken from it, unless the manifest came along or the folder is the repository's root.
 */
export function formerFolders(
  { path, manifests }: Owner,
  commits: readonly ReleaseCommit[],
  exists: (path: string) => boolean,
  graph: Graph,
): FormerFolder[] {
  const found: FormerFolder[] = []
  const names = manifests.map(({ file }) => nameOf(file))
  let folder = path
  for (const { hash, edits } of commits.filter(commit => commit.edits?.added).reverse()) {
    const source = edits && folder !== '' ? sourceOf(folder, edits) : undefined
    if (source === undefined || hash === null) continue
    const hasMoved = (name: string): boolean =>
      edits?.added?.includes(joinPath(folder, name)) === true &&
      (source === '' || edits.deleted?.includes(joinPath(source, name)) === true)
    if (exists(source) && !names.some(hasMoved)) continue
    const before = exists(source) ? graph.reachable([hash]) : null
    found.push({
      folder: source,
      wasThere: commit => before === null || graph.has(before, commit.hash ?? ''),
    })
    folder = source
  }
  return found
}
