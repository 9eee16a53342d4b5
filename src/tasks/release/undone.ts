import { readTreeIds } from '../../git/commits.js'
import type { Repository } from '../../git/repository.js'
import type { ReleaseCommit } from '../../release/commit.js'
import { unique } from '../../util/values.js'

/** For each merge that has the very tree of one parent, that parent. Without a revert, nothing depends on it. */
export async function readKeptParents(
  repository: Repository,
  commits: readonly ReleaseCommit[],
): Promise<Map<string, string>> {
  const merges = commits.some(({ reverts }) => reverts)
    ? commits.flatMap(({ hash, source: { parents } }) =>
        hash && parents.length > 1 ? { hash, parents } : [],
      )
    : []
  const trees = await readTreeIds(
    repository,
    unique(merges.flatMap(({ hash, parents }) => [hash, ...parents])),
  )
  return new Map(
    merges.flatMap(({ hash, parents }) => {
      const kept = parents.filter(parent => trees.get(parent) === trees.get(hash))
      // Where the sides agree, neither was thrown away.
      return kept.length === 1 ? kept.map(parent => [hash, parent] as const) : []
    }),
  )
}
