import type { PushTarget } from '../model/write.js'
import { runGitAttached, type Attachment } from './attached.js'
import type { Repository } from './repository.js'

/** Pushes a branch under its own name, never by force, and sets its upstream. Returns whether the remote took it. */
export async function pushBranch(
  { userGit }: Repository,
  { remote, branch }: PushTarget,
  attachment: Attachment,
  stop: AbortSignal,
): Promise<boolean> {
  const ref = `refs/heads/${branch}`
  const args = ['push', '--quiet', '--set-upstream', '--', remote, `${ref}:${ref}`]
  return (await runGitAttached(userGit, args, attachment, stop)) === 0
}
