import type { Message } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import { anyOf, regex } from '../../util/regex.js'

const GENERATED = regex`^${anyOf(
  /Merge (?:pull request|branch |tag |remote-tracking branch|.* into )/,
  /Merged (?:.*in(?:to)? |PR .*: )|Automatic merge|Auto-merged .* into /,
  /[Rr]e(?:vert|apply) |(?:amend|fixup|squash)!/,
)}`
const NUMBER = String.raw`(?:0|[1-9]\d{0,14})`
const PRERELEASE_PART = String.raw`(?:0|[1-9]\d*|\d*[A-Za-z-][\dA-Za-z-]*)`
const PRERELEASE = regex`-${PRERELEASE_PART}(?:\.${PRERELEASE_PART})*`
const BUILD = /\+[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*/
const VERSION = regex`^v?${NUMBER}\.${NUMBER}\.${NUMBER}${PRERELEASE}?${BUILD}?$`
const LONGEST_RELEASE_HEADER = 300

/** A version, perhaps as a chore and with a marker that skips CI. */
function namesRelease(header: string): boolean {
  if (header.length > LONGEST_RELEASE_HEADER || !/\d\.\d/.test(header)) return false
  const rest = header
    .replace(/^chore(?:\([^)]+\))?:/, '')
    .replace(/\[(?:skip|ci)[-\s](?:skip|ci)\]/i, '')
    .replace(/\((?:skip|ci)[-\s](?:skip|ci)\)/i, '')
  return VERSION.test(rest.trim())
}

/** Whether commitlint passes over this message as a merge, a revert, a fixup or a release. */
export function isIgnoredByCommitlint(message: Message, config: Config): boolean {
  if (config.commitlint['default-ignores'] === false) return false
  return GENERATED.test(message.text) || namesRelease(message.header)
}
