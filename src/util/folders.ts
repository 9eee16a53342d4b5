import { dirname } from 'node:path'

/** An absolute path on disk, then each folder above it up to the root. */
export function withAncestors(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...withAncestors(dirname(path))]
}
