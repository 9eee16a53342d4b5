import type SemVer from 'semver/classes/semver.js'
import { channelOf, type Channel, type Target } from './branches.js'
import type { ReleaseCommit } from './commit.js'
import type { History } from './history.js'
import { parseVersion } from './prerelease.js'
import { hasReleases, isStable, tagsOf, versionTag, type Series, type VersionTag } from './series.js'

/** What the tags say of a series, before any message is read. */
export interface Baseline {
  series: Series
  channel: Channel
  /** Highest first, without `pushedTag`. */
  tags: VersionTag[]
  /** The tag whose push or release started the run, if it is of this series. It is checked, not counted. */
  pushedTag: VersionTag | null
  /** The highest stable tag that the tips reach. */
  current: VersionTag | null
  /** The current version: that of `current`, or an imported config's record for a series that has no tag. */
  version: SemVer | null
  /** The highest prerelease that the tips reach and the current release does not contain, or else such a record. */
  candidate: { version: SemVer; name: string } | null
  /** The commits that have a tag of the current version. */
  released: string[]
  /** What the tips reach and `released` do not, oldest first. */
  unreleased: string[]
  /** What the current release has and the candidate lacks, as when the main branch was merged into a prerelease's. */
  mergedIn: string[]
}

function recordOf({ config: { recorded } }: Series): Baseline['candidate'] {
  const version = recorded && parseVersion(recorded.version)
  return recorded && version ? { version, name: recorded.version } : null
}

/** `all` are the series' tags, highest first. */
export function baselineOf(
  series: Series,
  history: History,
  pushedName: string | null = null,
  target?: Target,
  all: readonly VersionTag[] = tagsOf(series, history.tags),
): Baseline {
  const { graph, tips, reached } = history
  const pushedTag = pushedName === null ? null : versionTag(series, pushedName, tips[0] ?? '')
  // A pushed prerelease may have successors by now, even on the same commit. They are left out with it.
  const isPushedOrLater = ({ version }: VersionTag): boolean =>
    pushedTag !== null &&
    version.compareMain(pushedTag.version) === 0 &&
    version.compare(pushedTag.version) >= 0
  const tags = all.filter(tag => !isPushedOrLater(tag))
  const stable = tags.filter(tag => isStable(tag) && graph.has(reached, tag.commit))
  const [current = null] = stable
  const released = stable
    .filter(({ version }) => current?.version.compare(version) === 0)
    .map(({ commit }) => commit)
  const later = tags.filter(
    tag => graph.has(reached, tag.commit) && (current === null || tag.version.compare(current.version) > 0),
  )
  const contained = later.length > 0 ? graph.reachable(released) : null
  const candidate = later.find(({ commit }) => contained && !graph.has(contained, commit))
  const record = tags.length === 0 && pushedTag === null ? recordOf(series) : null
  const isStableRecord = record?.version.prerelease.length === 0
  const since = series.config.since && graph.resolve(series.config.since, reached)
  return {
    series,
    channel: channelOf(series.config, target),
    tags,
    pushedTag,
    current,
    version: isStableRecord ? record.version : (current?.version ?? null),
    candidate: candidate ?? (isStableRecord ? null : record),
    mergedIn: candidate ? graph.range(released, [candidate.commit]) : [],
    released,
    unreleased: hasReleases(series) ? graph.range(tips, since ? [...released, since] : released) : [],
  }
}

/** The commits that a prerelease lacks, oldest first. `commits` are the series' unreleased ones. */
export function commitsAfter(
  prerelease: VersionTag,
  commits: readonly ReleaseCommit[],
  { mergedIn }: Baseline,
  { graph, known }: History,
): ReleaseCommit[] {
  const shipped = graph.reachable([prerelease.commit])
  const all = [...mergedIn.flatMap(hash => known?.get(hash) ?? []), ...commits]
  return all.filter(({ hash }) => !graph.has(shipped, hash ?? ''))
}
