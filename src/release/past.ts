import { baselineOf, type Baseline } from './baseline.js'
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
 * The tag that a release goes on from: the last stable one, or for a prerelease the last of any kind. `lower` are the
 * series' tags below it, highest first, and `history` ends at it.
 */
export function predecessor(
  lower: readonly VersionTag[],
  isPrerelease: boolean,
  { graph, reached }: History,
): VersionTag | undefined {
  return lower.find(tag => (isPrerelease || isStable(tag)) && graph.has(reached, tag.commit))
}

/** What a release brought. `history` ends at it. */
export function spanOf(release: PastRelease, history: History): Span {
  const before = predecessor(tagsBelow(release), !isStable(release.tag), history)
  return {
    previous: before?.name ?? null,
    commits: history.graph.range(history.tips, before ? [before.commit] : []),
  }
}

/** The name of a tag's prerelease, without its number. Null for a stable release. */
export function prereleaseOf({ version: { prerelease } }: VersionTag): string | null {
  const isNumbered = prerelease.length > 1 && typeof prerelease.at(-1) === 'number'
  return prerelease.length === 0 ? null : prerelease.slice(0, isNumbered ? -1 : undefined).join('.')
}

/**
 * A series as it was just before `tag` was made at the end of `history`. It has the tags on earlier commits, and its
 * own lower ones on any branch. `tag` may be another series', and stands for the channel, since branches are not recorded.
 */
export function baselineBefore({ series, tags }: Baseline, tag: VersionTag, history: History): Baseline {
  const { graph, reached } = history
  const isOwn = tags.includes(tag)
  const earlier = tags.filter(({ commit, version }) => {
    const order = isOwn ? version.compare(tag.version) : 1
    return order < 0 || (order > 0 && commit !== tag.commit && graph.has(reached, commit))
  })
  const channel = { prerelease: prereleaseOf(tag), range: null }
  return { ...baselineOf(series, history, null, undefined, earlier), channel }
}
