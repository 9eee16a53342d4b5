import type { GitResult } from '../../../git/git.js'
import { redact } from '../../../analysis/secrets/scan.js'
import { quote } from '../../../util/text.js'

const LINES_KEPT = 6

/** The last words of git and its hooks, without git's hints, as they stand in a sentence. */
export function lastWords({ status, stdout, stderr }: GitResult): string {
  const lines = redact(stderr.trim() || stdout.toString())
    .split(/[\r\n]/)
    .map(line => line.trim())
    .filter(line => line !== '' && !/^(?:hint:|Not committing merge;|Rebasing \()/.test(line))
  return quote(lines.slice(-LINES_KEPT).join(' ') || `exit code ${status ?? 'none'}`, 500)
}
