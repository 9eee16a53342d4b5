import { typedBehindPrefix } from '../message/header.js'
import type { Bump } from '../model/release.js'
import { bodyHeadersOf } from './body-headers.js'
import { exceeds, highest } from './bump.js'
import { ruledCommitBump } from './bump-rules.js'
import { releaseCommitOf, type ReleaseCommit } from './commit.js'
import { repeatsAmong } from './copies.js'
import type { History } from './history.js'
import { withOverrides } from './overrides.js'
import { shareOf } from './ownership.js'
import { cancelReverts, type Cancellation } from './reverts.js'
import type { Series } from './series.js'

/** A commit that no revert has cancelled, with the bump that it counts for. */
export interface Counted {
  commit: ReleaseCommit
  bump: Bump
  /** Where the bump comes from: its own message, a merge's pull request title, or the headers that a squash lists. */
  by: 'message' | 'pull-title' | 'squashed'
  /** Whether `release.rules` changed the bump. */
  isRuled?: true
}

/** What some commits add up to for one series. */
export interface Tally extends Cancellation {
  /** The commits as they were given, and their history. */
  commits: readonly ReleaseCommit[]
  history: History
  /** Oldest first. */
  counted: Counted[]
  /** Each commit whose change was released before, with the commit that has it there. These are among `cancelled`. */
  repeated: Map<ReleaseCommit, string>
  /** The highest of their bumps. */
  bump: Bump
}

const isMerge = ({ source }: ReleaseCommit): boolean => source.parents.length > 1

/** Which commits count, and for how much, after overrides, reverts, merges, squashes and rules. They are oldest first. */
export function tally(given: readonly ReleaseCommit[], series: Series, history: History): Tally {
  const { graph, types } = history
  const { rules } = series.config
  const commits = withOverrides(given, series.config, history)
  const repeated = repeatsAmong(commits, history)
  const fresh = repeated.size === 0 ? commits : commits.filter(commit => !repeated.has(commit))
  const { cancelled, outside } = cancelReverts(fresh, history)
  if (series.config.cancelReverts === false) cancelled.clear()
  for (const commit of repeated.keys()) cancelled.set(commit, null)
  const revertBump = types.get('revert')?.bump ?? 'patch'
  let byHash: Map<string | null, ReleaseCommit> | undefined

  /** A merge's title counts only if it brought unreverted commits, and none has a type. A squash's always counts. */
  function titleCounts(merge: ReleaseCommit, titleBump: Bump): boolean {
    if (merge.hash === null || !isMerge(merge)) return true
    if (series.config.mergeTitles === false) return false
    const known = (byHash ??= new Map(commits.map(commit => [commit.hash, commit])))
    const brought = graph.broughtBy(merge.hash).flatMap(hash => known.get(hash) ?? [])
    const unreverted = brought.filter(commit => !cancelled.has(commit) && !isMerge(commit))
    // Git's own revert has no type but counts by itself, so a title that asks for no more would count it twice.
    const isRepeat = unreverted.some(({ reverts }) => reverts !== null) && !exceeds(titleBump, revertBump)
    return unreverted.length > 0 && !isRepeat && !brought.some(({ type }) => types.has(type ?? ''))
  }

  /** A title that would count but for its unknown prefix holds the release back, as such a header does. */
  function withPrefixedTitle(commit: ReleaseCommit): ReleaseCommit {
    const { pullTitle, source } = commit
    if (pullTitle?.bump !== null || !typedBehindPrefix(pullTitle.header, history.grammar)) return commit
    const { prefixed } = releaseCommitOf({ ...source, parents: [], text: pullTitle.header }, history.grammar)
    return prefixed && titleCounts(commit, prefixed.bump) ? { ...commit, prefixed } : commit
  }

  function count(commit: ReleaseCommit): Counted {
    const { bump, pullTitle, squashed, reverts, type } = commit
    if (pullTitle?.bump && !exceeds(bump, pullTitle.bump) && titleCounts(commit, pullTitle.bump))
      return { commit, bump: pullTitle.bump, by: 'pull-title' }
    if (squashed && series.config.squashLines && !exceeds(bump, squashed.bump)) {
      const releaseAs = commit.releaseAs ?? squashed.releaseAs
      return { commit: releaseAs ? { ...commit, releaseAs } : commit, bump: squashed.bump, by: 'squashed' }
    }
    const isUntypedRevert = reverts !== null && type === null && bump === 'none'
    return { commit: withPrefixedTitle(commit), bump: isUntypedRevert ? revertBump : bump, by: 'message' }
  }

  function countByRules(commit: ReleaseCommit): Counted {
    const counted = count(commit)
    const bump = ruledCommitBump(counted, rules, history)
    return bump === counted.bump ? counted : { ...counted, bump, isRuled: true }
  }

  const { has: isOfSeries, asSeen } = shareOf(series, commits, graph)
  const counted = commits
    .filter(commit => !cancelled.has(commit) && isOfSeries(commit))
    .map(asSeen)
    .map(rules.length === 0 ? count : countByRules)
    .map(each => withBodyHeaders(each, series.config, history))
  return {
    commits: given,
    history,
    counted,
    cancelled: new Map([...cancelled].filter(([commit]) => isOfSeries(commit))),
    outside: new Map([...outside].filter(([commit]) => isOfSeries(commit))),
    repeated: new Map([...repeated].filter(([commit]) => isOfSeries(commit))),
    bump: highest(counted.map(({ bump }) => bump)),
  }
}

/** A header in the body counts like a commit, where it asks for more than the commit does. */
function withBodyHeaders(counted: Counted, config: Series['config'], history: History): Counted {
  const squashed = bodyHeadersOf(counted.commit, config, history)
  return squashed && exceeds(squashed.bump, counted.bump)
    ? { commit: { ...counted.commit, squashed }, bump: squashed.bump, by: 'squashed' }
    : counted
}
