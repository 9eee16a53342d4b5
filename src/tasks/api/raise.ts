import { apiGapLines } from '../../engine/gaps.js'
import type { Repository } from '../../git/repository.js'
import type { Releases } from './releases.js'
import { ApiTrees } from './trees.js'
import { bumpOf, readUnreleased, type UnreleasedApi, unexplainedBreaks } from './unreleased.js'

/** Gives each series under `api: raise` the bump that its API calls for. Plans that are made afterwards follow it. */
export async function raiseByApi(
  trees: ApiTrees,
  releases: Releases,
  { bySeries }: UnreleasedApi,
): Promise<void> {
  for (const [baseline, changes] of bySeries) {
    if (baseline.series.config.api !== 'raise') continue
    const unexplained = await unexplainedBreaks(trees, changes, releases.releaseCommits(baseline.unreleased))
    baseline.series.api = { bump: bumpOf(changes), unexplained }
  }
}

/** The same for a task that has no other use for the API. It gives the gaps. */
export async function readAndRaise(repository: Repository, releases: Releases): Promise<string[]> {
  const trees = new ApiTrees(repository)
  try {
    const unreleased = await readUnreleased(trees, releases, (_, { series }) => series.config.api === 'raise')
    await raiseByApi(trees, releases, unreleased)
    return apiGapLines(unreleased.gaps)
  } finally {
    trees.close()
  }
}
