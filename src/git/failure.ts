import { quote } from '../util/text.js'
import type { Git } from './git.js'

/** Why git, or one of its hooks, did not carry out a change. */
export interface Failure {
  /** Null where a signal ended git. */
  status: number | null
  /** The last lines that it printed, quoted for use in a sentence. */
  words: string
}

const LINES_KEPT = 6
const CHATTER = /^(?:hint:|Not committing merge;|Rebasing \()/

/** Runs a command that changes the repository. Null means that it succeeded. */
export async function tryChange(git: Git, args: readonly string[]): Promise<Failure | null> {
  const { status, stdout, stderr } = await git.attempt(args)
  if (status === 0) return null
  const lines = (stderr.trim() || stdout.toString())
    .split(/[\r\n]/)
    .map(line => line.trim())
    .filter(line => line !== '' && !CHATTER.test(line))
  return { status, words: quote(lines.slice(-LINES_KEPT).join(' ') || `exit code ${status ?? 'none'}`, 500) }
}
