import { tryChange, type Failure } from './failure.js'
import type { Repository } from './repository.js'

// These change the current branch alone, so that resetting it undoes everything.
const SETTINGS = { options: ['-c', 'rebase.updateRefs=false', '-c', 'rerere.autoUpdate=false'] }

export function fastForward({ userGit }: Repository, tip: string): Promise<Failure | null> {
  return tryChange(userGit, ['merge', '--quiet', '--ff-only', tip])
}

export function merge({ userGit }: Repository, tip: string, message: string): Promise<Failure | null> {
  const options = ['--quiet', '--ff', '--commit', '--no-squash', '--no-edit']
  return tryChange(userGit.with(SETTINGS), ['merge', ...options, '-m', message, tip])
}

/**
 * Replays the commits since `after` on `onto`. Left to itself, git skips a commit whose patch looks like one
 * upstream. Here it applies every commit, and drops one only if that changes nothing.
 */
export function rebase({ userGit }: Repository, onto: string, after = onto): Promise<Failure | null> {
  const options = ['--quiet', '--merge', '--no-autosquash', '--no-fork-point']
  const dropping = ['--reapply-cherry-picks', '--empty=drop']
  return tryChange(userGit.with(SETTINGS), ['rebase', ...options, ...dropping, '--onto', onto, after])
}

export function abortRebase({ userGit }: Repository): Promise<Failure | null> {
  return tryChange(userGit, ['rebase', '--abort'])
}

/** Does what `merge --abort` does, and also undoes a finished merge or one that was stopped in its hook. */
export function resetMerge({ userGit }: Repository, head: string): Promise<Failure | null> {
  return tryChange(userGit, ['reset', '--quiet', '--merge', head])
}
