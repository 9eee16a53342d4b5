import type { Baseline } from '../../release/baseline.js'
import { isStable } from '../../release/series.js'
import { pathAndFolders } from '../../util/paths.js'
import type { Versions } from '../release/versions.js'

/** The series that releases a folder: that of the innermost package around it, else the repository's. */
export function baselineAt({ root, packages }: Versions, path: string): Baseline {
  const around = pathAndFolders(path).map(folder =>
    packages.find(({ series }) => series.package?.path === folder),
  )
  return around.find(Boolean) ?? root
}

/** The commit of the last release of a folder that `commit` holds. */
export function lastReleaseIn(versions: Versions, commit: string, path: string): string | undefined {
  const { graph } = versions.history
  const reached = graph.reachable([commit])
  const tags = [...baselineAt(versions, path).tags, ...versions.root.tags]
  return tags.find(tag => isStable(tag) && graph.has(reached, tag.commit))?.commit
}
