import type { Message } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import { anyOf, regex } from '../../util/regex.js'
import { isSemVer } from '../../util/version.js'

const GENERATED = regex`^${anyOf(
  /Merge (?:pull request|branch |tag |remote-tracking branch|.* into )/,
  /Merged (?:.*in(?:to)? |PR .*: )|Automatic merge|Auto-merged .* into /,
  /[Rr]e(?:vert|apply) |(?:amend|fixup|squash)!/,
)}`
const LONGEST_RELEASE_HEADER = 300

/** A version, perhaps as a chore and with a marker that skips CI. */
function namesRelease(header: string): boolean {
  if (header.length > LONGEST_RELEASE_HEADER || !/\d\.\d/.test(header)) return false
  const rest = header
    .replace(/^chore(?:\([^)]+\))?:/, '')
    .replace(/\[(?:skip|ci)[-\s](?:skip|ci)\]/i, '')
    .replace(/\((?:skip|ci)[-\s](?:skip|ci)\)/i, '')
  return isSemVer(rest.trim())
}

/** Whether commitlint passes over this message as a merge, a revert, a fixup or a release. */
export function isIgnoredByCommitlint(message: Message, config: Config): boolean {
  if (config.commitlint['default-ignores'] === false) return false
  return GENERATED.test(message.text) || namesRelease(message.header)
}
