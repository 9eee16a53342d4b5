import type { Generated } from '../model/commit.js'

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => `(?:${source})`).join('|'))

const MERGE = anyOf(
  /^Merge (?:remote[- ]tracking |remote )?(?:branch(?:es)?|tags?|commits?) ['"`]/,
  /^Merge (?:remote-tracking )?branch \S+(?: of \S+)?(?: into \S+)?$/,
  /^Merge pull request (?:#?\d+|['"])/,
  // "Merge tags into labels" is a sentence, so one side has to look like a commit or a branch.
  /^Merge (?=.*(?:\/|\b(?:[0-9a-f]{7,64}|main|master|develop|trunk)\b))[\w./:@-]+ into [\w./:@-]+$/,
  /^Squashed '.{1,500}' (?:changes from|content from commit) [0-9a-f]{7}/,
  /^Merge (?:https?|ssh|git):\/\/\S+/,
  /^Merge(?: #\d+)+$/,
  /^Merged in \S+ \(pull request #\d+\)/,
  /^Merged \S+ into \S+$/,
  /^Merged PR \d+: /,
  /^Pull request #\d+: /,
  /^Auto(?:matic)? merge (?:of #\d+|from )/,
  /^Auto-merged \S+ into /,
)
const REVERT = /^(?:Revert|Reapply) ".*"(?: \([#!]\d+\))*$/s
const AUTOSQUASH = /^(?:fixup|squash|amend)! /
const VERSION = String.raw`v?\d+\.\d+\.\d+(?:[-+][\w.+-]+)?`
const NAMED_VERSION = String.raw`(?:@?[\w./-]{1,100}(?:@|-(?=v)|/(?=v)))?${VERSION}`
const RELEASE = new RegExp(
  String.raw`^(?:(?:(?:release|publish)(?:\([^()]{1,100}\))?:? (?:version |[\w@./-]{1,100} (?=v?\d))?|chore\(release\): (?:release |publish )?|chore(?:\([^()]{1,100}\))?: release (?:[\w@./-]{1,100} (?=v?\d))?|version )?${NAMED_VERSION}|Bump version: ${VERSION} (?:→|->) ${VERSION}|Version Packages(?: \(\w+\))?)(?: \[(?:skip ci|ci skip)\])?(?: \(#\d+\))?$`,
  'i',
)

/**
 * What generated this header, if no person wrote it. `parents` is the commit's number of parents, or
 * null for a message that is judged alone.
 */
export function generatedKind(header: string, parents: number | null): Generated | null {
  if (AUTOSQUASH.test(header)) return 'autosquash'
  if (MERGE.test(header) || (parents !== null && parents > 1 && /^Merged? /i.test(header))) return 'merge'
  if (REVERT.test(header)) return 'revert'
  if (!parents && /^initial commit$/i.test(header)) return 'initial'
  return header.length < 300 && RELEASE.test(header) ? 'release' : null
}
