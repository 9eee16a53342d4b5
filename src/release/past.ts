import type { Baseline } from './baseline.js'
import type { History } from './history.js'
import { isStable, type VersionTag } from './series.js'

/** A release that has been tagged. */
export interface PastRelease {
  /** Its series as it is today, with all its tags. */
  baseline: Baseline
  tag: VersionTag
}

/** The commits of a release, oldest first, and what they came after. */
export interface Span {
  /** A tag, or a commit's hash. Null for a first release. */
  previous: string | null
  commits: string[]
}

/** The releases of a series, highest first. Two tags of one version are one release, and a tag of a file is none. */
export function releasesOf(baseline: Baseline, { graph, reached }: History): PastRelease[] {
  return baseline.tags
    .filter(({ commit }) => graph.has(reached, commit))
    .filter((tag, at, all) => all[at - 1]?.version.compare(tag.version) !== 0)
    .map(tag => ({ baseline, tag }))
}

/** The history as it ends at a commit. */
export function historyAt(history: History, commit: string): History {
  return { ...history, tips: [commit], reached: history.graph.reachable([commit]) }
}

/** The tags of a release's series that have a lower version, highest first. */
export function tagsBelow({ baseline: { tags }, tag }: PastRelease): VersionTag[] {
  const from = tags.indexOf(tag)
  const first = tags.findIndex((other, at) => at > from && other.version.compare(tag.version) < 0)
  return first < 0 ? [] : tags.slice(first)
}

/**
 * The tags that a release goes on from: for a prerelease the last prerelease, and the last stable release. `lower`
 * are the series' tags below it, highest first, and `history` ends at it.
 */
export function predecessors(
  lower: readonly VersionTag[],
  isPrerelease: boolean,
  { graph, reached }: History,
): VersionTag[] {
  const stable = lower.find(tag => isStable(tag) && graph.has(reached, tag.commit))
  const last = isPrerelease ? lower.find(tag => graph.has(reached, tag.commit)) : undefined
  return [last === stable ? undefined : last, stable].filter(tag => tag !== undefined)
}

/** What a release brought. `history` ends at it. */
export function spanOf(release: PastRelease, history: History): Span {
  const before = predecessors(tagsBelow(release), !isStable(release.tag), history)
  const commits = history.graph.range(
    history.tips,
    before.map(({ commit }) => commit),
  )
  return { previous: before[0]?.name ?? null, commits }
}
