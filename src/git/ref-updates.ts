import { asLines } from './records.js'
import type { Repository } from './repository.js'

/** `ref` is a full name. Null stands for a ref that does not exist. */
export interface RefMove {
  ref: string
  from: string | null
  to: string | null
}

/** The object that each ref holds. For an annotated tag that is the tag, not its commit. */
export async function readRefValues(
  { git }: Repository,
  refs: readonly string[],
): Promise<(string | null)[]> {
  if (refs.length === 0) return []
  const answers = await git.text(['cat-file', '--batch-check=%(objectname)'], asLines(refs))
  return answers.split('\n').map(answer => (answer.includes(' ') ? null : answer))
}

/** Makes all of the moves, or none if a ref does not stand at its `from`. */
export async function updateRefs(
  { userGit }: Repository,
  moves: readonly RefMove[],
  reason: string,
): Promise<void> {
  const commands = moves.map(({ ref, from, to }) =>
    to === null
      ? `delete ${ref} ${from ?? ''}`
      : from === null
        ? `create ${ref} ${to}`
        : `update ${ref} ${to} ${from}`,
  )
  if (moves.length > 0) await userGit.bytes(['update-ref', '-m', reason, '--stdin'], asLines(commands))
}
