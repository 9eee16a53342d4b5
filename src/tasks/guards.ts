import type { Place } from '../git/place.js'
import { asLines } from '../git/records.js'
import type { Repository } from '../git/repository.js'
import { CannotError } from '../util/errors.js'

/** The top of the work tree. */
export function requireWorkTree({ root }: Repository): string {
  if (root === null) throw new CannotError('This repository has no work tree. Run this in a checkout.')
  return root
}

export function requireNoOperation({ operation }: Place): void {
  if (operation === null) return
  const cure =
    operation === 'bisect'
      ? 'End it with `git bisect reset`'
      : `Finish it with \`git ${operation} --continue\`, or undo it with \`git ${operation} --abort\``
  throw new CannotError(`A ${operation} is under way. ${cure}, and run this again.`)
}

/** The name of the current branch. */
export function requireBranch({ branch }: Place): string {
  if (branch === null)
    throw new CannotError(
      'The head is detached. Go to a branch with `git switch NAME`, or make one with `git switch -c NAME`.',
    )
  return branch
}

/** Those of `hashes` that a remote has, as far as the last fetch or push showed. */
export async function publishedAmong({ git }: Repository, hashes: readonly string[]): Promise<string[]> {
  if (hashes.length === 0) return []
  const unpublished = new Set(
    (await git.text(['rev-list', '--stdin', '--not', '--remotes'], asLines(hashes))).split('\n'),
  )
  return hashes.filter(hash => !unpublished.has(hash))
}
