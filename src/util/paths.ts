// Paths here are as git names them: from the repository's root, with forward slashes.

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')))
export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)
/** A file's name up to its first dot, not counting a leading one. */
export const stemOf = (path: string): string => nameOf(path).replace(/^\./, '').split('.')[0] ?? ''
