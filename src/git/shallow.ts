import type { StoredCommit } from '../model/commit.js'
import type { Repository } from './repository.js'

/** The first of these commits that only looks like a root, because a shallow clone ends at it. */
export async function findShallowEnd(
  { git, shallow }: Repository,
  commits: readonly StoredCommit[],
): Promise<StoredCommit | undefined> {
  for (const commit of shallow ? commits.filter(({ parents }) => parents.length === 0) : [])
    if (/^tree \S+\nparent /.test(await git.text(['cat-file', 'commit', commit.hash]))) return commit
  return undefined
}
