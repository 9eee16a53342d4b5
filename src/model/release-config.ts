/** The `release` section, in the shape and with the names of .gitwise.yml. */
export interface ReleaseSettings {
  branches?: string[]
  'tag-prefix'?: string
  'zero-major'?: 'major' | 'minor'
  initial?: string
  prerelease?: string
  'squash-lines'?: boolean
  packages?: 'auto' | Record<string, { path: string; 'tag-prefix'?: string }>
}

/** How one series of versions is worked out. The repository has these settings, and so does each package. */
export interface SeriesConfig {
  /** Globs. Null means the primary branch alone. */
  branches: readonly string[] | null
  /** Null means the usual forms: `v1.2.3` and `1.2.3`, or for a package `name-v1.2.3`, `name@1.2.3` and the like. */
  tagPrefix: string | null
  zeroMajor: 'major' | 'minor'
  initial: string
  prerelease: string | null
  squashLines: boolean
}

export interface PackageSetting extends Pick<SeriesConfig, 'tagPrefix'> {
  name: string
  path: string
}

export interface ReleaseConfig extends SeriesConfig {
  packages: readonly PackageSetting[] | 'auto'
}
