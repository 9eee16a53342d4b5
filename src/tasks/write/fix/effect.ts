import type { StoredCommit } from '../../../model/commit.js'
import type { Config } from '../../../model/config.js'
import type { Bump } from '../../../model/release.js'
import type { BumpChange } from '../../../model/write.js'
import { releaseCommitOf } from '../../../release/commit.js'
import { Graph } from '../../../release/graph.js'
import { rootSeries } from '../../../release/series.js'
import { tally } from '../../../release/tally.js'

/** What new messages would do to the version. */
export interface Effect {
  /** The commits that would release something else. */
  bumps: Map<string, BumpChange>
  /** The commits that would be parted from their revert or from what they revert, or ask for another version with `Release-As`. */
  damaged: string[]
}

interface Contribution {
  bump: Bump
  releaseAs: string | null
  revertedBy: string | null | undefined
  /** For the revert of a commit that is not among these: the header by which it finds that commit. */
  quotes: string | null | undefined
}

/**
 * Returns a function that compares what each of `commits` releases before and after a rewording. It goes commit
 * by commit, so the answer holds for every package, and wherever the last release is.
 */
export function effectOn(
  commits: readonly StoredCommit[],
  config: Config,
): (messages: ReadonlyMap<string, string>) => Effect {
  const graph = new Graph()
  for (const { hash, parents } of commits) graph.add(hash, parents)
  const tips = commits.map(({ hash }) => hash)
  const history = {
    graph,
    tips,
    reached: graph.reachable(tips),
    tags: new Map(),
    types: config.types,
    grammar: config.grammar,
  }

  function contributions(messages: ReadonlyMap<string, string>): Contribution[] {
    const parsed = commits.map(commit =>
      releaseCommitOf({ ...commit, text: messages.get(commit.hash) ?? commit.text }, config.grammar),
    )
    const { counted, cancelled, outside } = tally(parsed, rootSeries(config.release), history)
    const bumps = new Map(counted.map(({ commit, bump }) => [commit, bump]))
    return parsed.map(commit => ({
      bump: bumps.get(commit) ?? 'none',
      releaseAs: commit.releaseAs,
      revertedBy: cancelled.get(commit)?.hash,
      quotes: outside.has(commit) ? commit.reverts?.header : null,
    }))
  }

  const original = contributions(new Map())
  return messages => {
    const effect: Effect = { bumps: new Map(), damaged: [] }
    for (const [at, after] of contributions(messages).entries()) {
      const [before = after, hash = ''] = [original[at], commits[at]?.hash]
      if (before.bump !== after.bump) effect.bumps.set(hash, { before: before.bump, after: after.bump })
      const isParted = (['revertedBy', 'quotes'] as const).some(
        link => before[link] && before[link] !== after[link],
      )
      if (isParted || before.releaseAs !== after.releaseAs) effect.damaged.push(hash)
    }
    return effect
  }
}
