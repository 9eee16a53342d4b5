import type { Report } from '../../model/report.js'
import { printable, quote } from '../../util/text.js'
import { withFingerprints } from '../fingerprint.js'
import { afterHash } from '../wording.js'

const SEVERITIES = { error: 'major', warning: 'minor', notice: 'info' } as const
/** GitLab needs a file for each finding, so one about a message gets git's message file. */
const MESSAGE_FILE = '.git/COMMIT_EDITMSG'

/** GitLab's Code Quality report, from a masked report. */
export function renderCodeQuality(report: Report): string {
  const items = withFingerprints(report).map(({ finding, commit, fingerprint }) => {
    const { rule, level, message, fix, file, line } = finding
    const subject = commit ? `${afterHash(commit.hash, quote(commit.header))}: ` : ''
    return {
      description: printable(`${subject}${message}${fix === undefined ? '' : ` Use: ${quote(fix, 200)}`}`),
      check_name: rule,
      fingerprint,
      severity: SEVERITIES[level],
      location: { path: file ?? MESSAGE_FILE, lines: { begin: Math.max(1, line ?? 1) } },
    }
  })
  return JSON.stringify(items, null, 2)
}
