import type { Package } from '../model/change.js'

/** Where config files are read from: the disk, or a commit. Paths are POSIX, from the repository's root. */
export interface ConfigSource {
  /** The decoded text, or null where there is no such file. */
  read: (path: string) => Promise<string | null>
  packages: () => Promise<readonly Package[]>
}
