// How a version is spelt. release/series.ts reads the tags of a known series, and compares their versions.

const NUMBER = String.raw`(?:0|[1-9]\d{0,14})`
const CORE = String.raw`${NUMBER}\.${NUMBER}\.${NUMBER}`
const PRERELEASE_PART = String.raw`(?:0|[1-9]\d*|\d*[A-Za-z-][\dA-Za-z-]*)`
const PRERELEASE = String.raw`-${PRERELEASE_PART}(?:\.${PRERELEASE_PART})*`
const BUILD = String.raw`\+[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*`
const SEMVER = new RegExp(`^v?${CORE}(?:${PRERELEASE})?(?:${BUILD})?$`)

/** Whether the whole text is a version by SemVer's grammar, perhaps after a `v`. */
export const isSemVer = (text: string): boolean => SEMVER.test(text)

/** The same with no prerelease or build metadata. */
export const STABLE_VERSION = new RegExp(`^v?${CORE}$`)

/** X.Y.Z without its `v`, or null where the text is no stable version. */
export function stableVersion(text: string): string | null {
  return STABLE_VERSION.test(text) ? text.replace(/^v/, '') : null
}

/** A pattern's source that finds a version inside other text, without its `v`. It allows leading zeros, as dates have. */
export const VERSION = String.raw`\d{1,15}\.\d{1,15}\.\d{1,15}(?:[-+][\w.+-]{1,100})?`

const VERSION_AT_END = new RegExp(String.raw`(?<![\d.])${VERSION}$`)

/** A tag's name as a prefix and a version, for a tag whose series is not known. Null where it ends in no version. */
export function splitTag(name: string): { prefix: string; version: string } | null {
  const found = VERSION_AT_END.exec(name)
  return found && { prefix: name.slice(0, found.index), version: found[0] }
}

/** A branch that is named for its versions, such as `1.x`, `v2` or `3.4.x`. */
export const VERSION_BRANCH = /^v?\d+(?:\.\d+)*(?:\.x)?$/

/** The versions of one major or minor: `1.x`, `1.x.x` or `1.4.x`. The groups are the numbers. */
export const VERSION_RANGE = new RegExp(String.raw`^v?(${NUMBER})(?:\.(${NUMBER})|\.x)?\.x$`)
