// Paths here are as git names them: from the repository's root, with forward slashes.

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')))
export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)
/** A file's name up to its first dot, not counting a leading one. */
export const stemOf = (path: string): string => nameOf(path).replace(/^\./, '').split('.')[0] ?? ''

/** `relative` as seen from `folder`, without `.` and `..`. A path that leaves the repository keeps its `..`. */
export function joinPath(folder: string, relative: string): string {
  const parts: string[] = []
  for (const part of [...folder.split('/'), ...relative.split(/[\\/]/)]) {
    if (part === '..' && (parts.at(-1) ?? '..') !== '..') parts.pop()
    else if (part !== '' && part !== '.') parts.push(part)
  }
  return parts.join('/')
}

/** The path itself and each folder above it, innermost first. The last is the root, which is empty. */
export function pathAndFolders(path: string): string[] {
  return path === '' ? [''] : [path, ...pathAndFolders(folderOf(path))]
}

/** Whether a path is the folder or lies in it. Everything lies in the root. */
export function isInside(path: string, folder: string): boolean {
  return (
    folder === '' ||
    (path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/'))
  )
}
