// The one spelling of a version. It has no imports, because the hook loads it.

const NUMBER = String.raw`(?:0|[1-9]\d{0,14})`
const CORE = String.raw`${NUMBER}\.${NUMBER}\.${NUMBER}`

/** The source of a pattern for X.Y.Z with any prerelease or build metadata, and without a `v`. It has no groups. */
export const VERSION = String.raw`\d{1,15}\.\d{1,15}\.\d{1,15}(?:[-+][\w.+-]{1,100})?`

/** X.Y.Z as SemVer allows it, perhaps after a `v`, with no prerelease or build metadata. */
export const STABLE_VERSION = new RegExp(`^v?${CORE}$`)

/** X.Y.Z without its `v`, or null where the text is no stable version. */
export function stableVersion(text: string): string | null {
  return STABLE_VERSION.test(text) ? text.replace(/^v/, '') : null
}

const VERSION_AT_END = new RegExp(String.raw`(?<![\d.])${VERSION}$`)

/** A tag's name as a prefix and a version, for a tag whose prefix is not known. Null where it ends in no version. */
export function splitTag(name: string): { prefix: string; version: string } | null {
  const found = VERSION_AT_END.exec(name)
  return found && { prefix: name.slice(0, found.index), version: found[0] }
}
