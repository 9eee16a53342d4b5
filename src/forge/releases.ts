import type { PublishedRelease } from '../model/release.js'

export interface NewRelease {
  tag: string
  commit: string
  notes: (maxBytes: number) => string
  isPrerelease: boolean
  isLatest: boolean
}

/**
 * A forge's tags and releases. Every call is safe to repeat, also beside another run. One that fails throws a
 * `CannotError`, whose message is the cause as a clause and then the cure.
 */
export interface ReleaseHost {
  /** Whether the tag has a published release. */
  hasRelease: (tag: string) => Promise<boolean>
  /** Whether the tag exists. It throws for a tag on another commit. */
  hasTag: (tag: string, commit: string) => Promise<boolean>
  /** Does nothing on a forge where only a release can make a tag. */
  makeTag: (tag: string, commit: string) => Promise<void>
  makeRelease: (release: NewRelease) => Promise<PublishedRelease>
}
