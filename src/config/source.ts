import type { Package, Project } from '../model/change.js'

/** Where config files are read from: the disk, or a commit. Paths are POSIX, from the repository's root. */
export interface ConfigSource {
  /** The decoded text, or null where there is no such file. */
  read: (path: string) => Promise<string | null>
  packages: () => Promise<readonly Package[]>
}

/** What reading a release tool's config needs beyond that. */
export interface ReleaseSource extends Pick<ConfigSource, 'read'> {
  /** The paths of the files directly in a folder, whose path ends in a slash. */
  list: (folder: string) => string[]
  /** Gets these files ready for `read` in one step, where each alone would start a process or a fetch. */
  preload: (paths: readonly string[]) => Promise<void>
  project: () => Promise<Pick<Project, 'texts' | 'packages'>>
  /** Every tag with its commit. */
  tags: () => Promise<ReadonlyMap<string, string>>
}
