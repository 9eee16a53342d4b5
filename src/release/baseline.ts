import type { History } from './history.js'
import { isStable, tagsOf, versionTag, type Series, type VersionTag } from './series.js'

/** What the tags say of a series, before any message is read. */
export interface Baseline {
  series: Series
  /** Highest first, without `pushedTag`. */
  tags: VersionTag[]
  /** The tag whose push or release started the run, if it is of this series. It is checked, not counted. */
  pushedTag: VersionTag | null
  /** The highest stable tag that the tips reach. */
  current: VersionTag | null
  /** The commits that have a tag of the current version. */
  released: string[]
  /** What the tips reach and `released` do not, oldest first. */
  unreleased: string[]
}

export function baselineOf(series: Series, history: History, pushedName: string | null = null): Baseline {
  const { graph, tips, reached } = history
  const pushedTag = pushedName === null ? null : versionTag(series, pushedName, tips[0] ?? '')
  // A pushed prerelease may have successors by now, even on the same commit. They are left out with it.
  const isPushedOrLater = ({ version }: VersionTag): boolean =>
    pushedTag !== null &&
    version.compareMain(pushedTag.version) === 0 &&
    version.compare(pushedTag.version) >= 0
  const tags = tagsOf(series, history.tags).filter(tag => !isPushedOrLater(tag))
  const stable = tags.filter(tag => isStable(tag) && graph.has(reached, tag.commit))
  const [current = null] = stable
  const released = stable
    .filter(({ version }) => current?.version.compare(version) === 0)
    .map(({ commit }) => commit)
  return { series, tags, pushedTag, current, released, unreleased: graph.range(tips, released) }
}
