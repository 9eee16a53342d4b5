import type { Generated, Header } from '../model/commit.js'
import { anyOf } from '../util/regex.js'
import { VERSION } from '../util/version.js'
import { parseConventional } from './conventional.js'
import { readForgeHeader, withoutPullNumber } from './pull-number.js'
import { quotationIn } from './revert.js'

/** The headers that git and merge bots write. Those of forges are in pull-number.ts. */
const MERGE = new RegExp(
  anyOf(
    /^Merge (?:remote[- ]tracking |remote )?(?:branch(?:es)?|tags?|commits?) ['"`]/,
    /^Merge (?:remote-tracking )?branch \S+(?: of \S+)?(?: into \S+)?$/,
    /^Merge pull request ['"]/,
    // "Merge tags into labels" is a sentence, so one side has to look like a commit or a branch.
    /^Merge (?=.*(?:\/|\b(?:[0-9a-f]{7,64}|main|master|develop|trunk)\b))[\w./:@-]+ into [\w./:@-]+$/,
    /^Merge (?:https?|ssh|git):\/\/\S+/,
    /^Merge(?: #\d+)+$/,
    /^Merged \S+ into \S+$/,
    /^Auto(?:matic)? merge (?:of #\d+|from )/,
    /^Auto-merged \S+ into /,
  ),
)
/** `git subtree --squash` makes this commit, with one parent or none, and then merges it. */
const SUBTREE_SQUASH = /^Squashed '.{1,500}' (?:changes from|content from commit) [0-9a-f]{7}/
const AUTOSQUASH = /^(?:fixup|squash|amend)! /

const TAG_VERSION = `v?${VERSION}`
const SCOPE = String.raw`(?:\([^()]{1,100}\))?`
/** A package's name as a word of its own, and as the start of a tag such as `api@1.2.0` or `api-v1.2.0`. */
const PACKAGE_WORD = String.raw`[\w@./-]{1,100} (?=v?\d)`
const TAG_PREFIX = String.raw`@?[\w./-]{1,100}(?:@|-(?=v)|/(?=v))`
const RELEASE_OPENINGS = [
  `(?:release|publish)${SCOPE}:? (?:version |${PACKAGE_WORD})?`,
  String.raw`chore\(release\): (?:release |publish )?`,
  `chore${SCOPE}: release (?:${PACKAGE_WORD})?`,
  'version ',
]
/** A word with a version in it, in any spelling. */
const ANY_TAG = String.raw`(?=[^ ,]*\d\.\d+\.\d)[^ ,]+`
const RELEASE_HEADERS = [
  String.raw`(?:${RELEASE_OPENINGS.join('|')})(?:${ANY_TAG}(?:, ${ANY_TAG})*|\d+ packages?)`,
  `(?:${RELEASE_OPENINGS.join('|')})?(?:${TAG_PREFIX})?${TAG_VERSION}`,
  `Bump version: ${TAG_VERSION} (?:→|->) ${TAG_VERSION}`,
  String.raw`Version Packages(?: \(\w+\))?`,
]
const RELEASE = new RegExp(String.raw`^(?:${RELEASE_HEADERS.join('|')})(?: \[(?:skip ci|ci skip)\])?$`, 'i')
/** Every such header has one of these, and looking for them is much quicker than compiling the whole pattern. */
const MAY_BE_RELEASE = /\d\.\d|package/i
const LONGEST_RELEASE_HEADER = 300
/** Lerna lists the versions below the one word. */
const LERNA_PUBLISH = new RegExp(String.raw`^Publish\n\n ?- ${TAG_PREFIX}${TAG_VERSION}(?:\n|$)`)

/** `gitwise release` lists a monorepo's tags so. Its commit then counts for no other package, whatever the rules say. */
export const RELEASE_TRAILER = 'Release-Tag: '

/** Whether git, a forge or a bot worded this header for a merge. */
export function isMergeHeader(header: string, parents: number | null): boolean {
  if (MERGE.test(header) || readForgeHeader(header)) return true
  return (parents ?? 0) > 1 && /^Merged? /i.test(header)
}

/**
 * What generated this message, if no person wrote it. `parents` is the commit's number of parents. Where
 * that is null, or 0 as at the end of a shallow clone, the header alone decides whether it is a merge.
 */
export function generatedKind(
  header: string,
  parents: number | null,
  text = header,
  parts?: Header,
): Generated | null {
  if (AUTOSQUASH.test(header)) return 'autosquash'
  if (SUBTREE_SQUASH.test(header)) return 'merge'
  if (parents === 1 ? readForgeHeader(header)?.squashes : isMergeHeader(header, parents)) return 'merge'
  if (!header.startsWith('"') && quotationIn(header)) return 'revert'
  if (!parents && /^initial commit$/i.test(header)) return 'initial'
  const mayBeRelease = header.length < LONGEST_RELEASE_HEADER && MAY_BE_RELEASE.test(header)
  if (mayBeRelease && RELEASE.test(withoutPullNumber(header))) return 'release'
  if (text.startsWith('Publish') && LERNA_PUBLISH.test(text)) return 'release'
  // A hook may put the prefix before whatever git wrote.
  if (parts?.prefix)
    return generatedKind(header.slice(parts.prefix.length), parents, text, { ...parts, prefix: '' })
  if ((parents ?? 0) < 2) return null
  const { type, scope } = parts ?? parseConventional(header)
  return type === null && scope === null ? 'merge' : null
}
