import type { FileChange } from '../../model/change.js'

/** A folder of a tree. Trees share the folders in which they do not differ, so comparing them costs little. */
export interface Folder {
  /** Each file's name with its blob's id. */
  files: ReadonlyMap<string, string>
  folders: ReadonlyMap<string, Folder>
}

export const EMPTY_FOLDER: Folder = { files: new Map(), folders: new Map() }

export function blobAt(top: Folder, path: string): string | undefined {
  const names = path.split('/')
  const name = names.pop() ?? ''
  return names.reduce<Folder | undefined>((folder, each) => folder?.folders.get(each), top)?.files.get(name)
}

/** The paths whose contents differ, or that only one side has. */
export function changedPaths(before: Folder, after: Folder, prefix = '', found: string[] = []): string[] {
  if (before === after) return found
  for (const [name, blob] of before.files) if (after.files.get(name) !== blob) found.push(prefix + name)
  for (const name of after.files.keys()) if (!before.files.has(name)) found.push(prefix + name)
  for (const name of new Set([...before.folders.keys(), ...after.folders.keys()])) {
    const [was = EMPTY_FOLDER, is = EMPTY_FOLDER] = [before.folders.get(name), after.folders.get(name)]
    changedPaths(was, is, `${prefix}${name}/`, found)
  }
  return found
}

function withFile(folder: Folder, [name = '', ...below]: readonly string[], blob: string | null): Folder {
  if (below.length > 0) {
    const inner = withFile(folder.folders.get(name) ?? EMPTY_FOLDER, below, blob)
    return { ...folder, folders: new Map(folder.folders).set(name, inner) }
  }
  const files = new Map(folder.files)
  if (blob === null) files.delete(name)
  else files.set(name, blob)
  return { ...folder, files }
}

/** The tree that a change makes of `top`. */
export function withChanges(
  top: Folder,
  changes: readonly Pick<FileChange, 'path' | 'oldPath' | 'status' | 'blob'>[],
): Folder {
  const gone = changes.flatMap(({ path, oldPath, status }) => (status === 'deleted' ? path : (oldPath ?? [])))
  return changes
    .filter(({ status }) => status !== 'deleted')
    .reduce(
      (folder, { path, blob }) => withFile(folder, path.split('/'), blob),
      gone.reduce((folder, path) => withFile(folder, path.split('/'), null), top),
    )
}

/** Gives a function that lists a tree's paths that are `wanted`. It looks at each folder once. */
export function pathLister(wanted: (path: string) => boolean): (top: Folder) => readonly string[] {
  const known = new WeakMap<Folder, readonly string[]>()
  function list(folder: Folder, prefix: string): readonly string[] {
    let paths = known.get(folder)
    if (!paths) {
      const own = Array.from(folder.files.keys(), name => prefix + name).filter(wanted)
      paths = own.concat(...Array.from(folder.folders, ([name, inner]) => list(inner, `${prefix}${name}/`)))
      known.set(folder, paths)
    }
    return paths
  }
  return top => list(top, '')
}
