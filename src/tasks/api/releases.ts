import type { Baseline } from '../../release/baseline.js'
import type { ReleaseCommit } from '../../release/commit.js'
import type { History } from '../../release/history.js'
import { isStable } from '../../release/series.js'
import { pathAndFolders } from '../../util/paths.js'

/** A repository's history with its series, as `Versions` has them. */
export interface Releases {
  history: History
  root: Baseline
  packages: readonly Baseline[]
  releaseCommits(hashes: readonly string[]): ReleaseCommit[]
}

/** The series that releases a folder: that of the innermost package around it, else the repository's. */
export function baselineAt({ root, packages }: Releases, path: string): Baseline {
  const around = pathAndFolders(path).map(folder =>
    packages.find(({ series }) => series.package?.path === folder),
  )
  return around.find(Boolean) ?? root
}

/** The commit of the last release of a folder that `commit` holds. */
export function lastReleaseIn(releases: Releases, commit: string, path: string): string | undefined {
  const { graph } = releases.history
  const reached = graph.reachable([commit])
  const tags = [...baselineAt(releases, path).tags, ...releases.root.tags]
  return tags.find(tag => isStable(tag) && graph.has(reached, tag.commit))?.commit
}

/**
 * Where a tip's unreleased work starts. That is the current release, unless the tip is a branch that left before it:
 * compared with the release, such a branch would seem to remove all that came since.
 */
export function startOfUnreleased(
  releases: Releases,
  { released }: Baseline,
  tip: string,
): string | undefined {
  if (released.length === 0) return undefined
  const { graph } = releases.history
  const reached = graph.reachable([tip])
  const held = released.find(commit => graph.has(reached, commit))
  if (held) return held
  const unshared = new Set(graph.range(released, [tip]))
  return graph.range(released, []).findLast(commit => !unshared.has(commit))
}
