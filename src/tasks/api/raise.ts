import { apiGapLines } from '../../engine/gaps.js'
import type { Repository } from '../../git/repository.js'
import type { Baseline } from '../../release/baseline.js'
import { prereleaseNumber } from '../../release/prerelease.js'
import { writtenVersion } from '../../release/series.js'
import { baselineAt, type Releases } from './releases.js'
import { ApiTrees } from './trees.js'
import {
  bumpOf,
  changesBetween,
  readUnreleased,
  type UnreleasedApi,
  unexplainedBreaks,
} from './unreleased.js'

/** The last prerelease on a series' channel, if a tip that holds it has another API. */
async function outgrownPrerelease(
  trees: ApiTrees,
  releases: Releases,
  baseline: Baseline,
): Promise<string | undefined> {
  const { graph, reached, tips } = releases.history
  const { prerelease } = baseline.channel
  if (prerelease === null || !baseline.candidate) return undefined
  const last = baseline.tags.find(
    tag => graph.has(reached, tag.commit) && prereleaseNumber(writtenVersion(tag), prerelease) !== null,
  )
  if (!last) return undefined
  for (const tip of tips.filter(each => graph.has(graph.reachable([each]), last.commit))) {
    const { changes } = await changesBetween(
      trees,
      [last.commit, tip],
      ({ path }) => baselineAt(releases, path) === baseline,
    )
    if (changes.length > 0) return last.name
  }
  return undefined
}

/** Gives each series under `api: raise` the bump that its API calls for. Plans that are made afterwards follow it. */
export async function raiseByApi(
  trees: ApiTrees,
  releases: Releases,
  { bySeries }: UnreleasedApi,
): Promise<void> {
  for (const [baseline, changes] of bySeries) {
    if (baseline.series.config.api !== 'raise') continue
    const unexplained = await unexplainedBreaks(trees, changes, releases.releaseCommits(baseline.unreleased))
    const changedAfter = await outgrownPrerelease(trees, releases, baseline)
    baseline.series.api = { bump: bumpOf(changes), unexplained, changedAfter }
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
