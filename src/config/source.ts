import type { Package, Project } from '../model/change.js'

/** A file in another repository on the same server. `repository` is `owner/repo`. */
export interface RemoteFile {
  repository: string
  path: string
  ref: string
}

/** `text` is null where there is no such file. `gap` says that it is an old copy. */
export interface RemoteText {
  text: string | null
  gap?: string
}

/** Where config files are read from: the disk, or a commit. Paths are POSIX, from the repository's root. */
export interface ConfigSource {
  /** The decoded text, or null where there is no such file. */
  read: (path: string) => Promise<string | null>
  /** Where the file is out of reach, it throws a `CannotError` with the cause as a clause and then the cure. */
  readRemote: (file: RemoteFile) => Promise<RemoteText>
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
