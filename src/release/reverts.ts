import { parseMessage } from '../message/parse.js'
import { pullNumberOf, withoutPullNumber } from '../message/pull-number.js'
import { groupBy } from '../util/values.js'
import type { ReleaseCommit } from './commit.js'
import type { Graph } from './graph.js'
import type { History } from './history.js'
import type { RevertClaim } from './revert-claim.js'

export interface Cancellation {
  /** Each commit that no longer counts, with the revert that undid it. A revert that is used up by this has null. */
  cancelled: Map<ReleaseCommit, ReleaseCommit | null>
  /** The reverts of work that is released or unknown, each with the hashes of the released commits. */
  outside: Map<ReleaseCommit, string[]>
}

interface Candidate {
  at: number
  commit: ReleaseCommit
  header: string
}

const pullNumber = (header: string): number => pullNumberOf(header)?.number ?? 0

/** Finds the newest earlier commit with a header. A revert may quote it without the number that a squash added. */
function headerFinder(
  commits: readonly ReleaseCommit[],
  isCancelled: (commit: ReleaseCommit) => boolean,
): (claim: RevertClaim, before: number) => ReleaseCommit | undefined {
  let indexes: Record<'exact' | 'bare', Map<string, Candidate[]>> | undefined
  function newest(index: 'exact' | 'bare', header: string, before: number): Candidate | undefined {
    if (!indexes) {
      const all = commits.flatMap((commit, at) => {
        const headers = commit.pullTitle?.header ? [commit.header, commit.pullTitle.header] : [commit.header]
        return headers.map(header => ({ at, commit, header }))
      })
      indexes = {
        exact: groupBy(all, item => item.header),
        bare: groupBy(all, item => withoutPullNumber(item.header)),
      }
    }
    const candidates = indexes[index].get(header) ?? []
    // Reverts come newest first, so what is too new or cancelled now stays so.
    for (let last = candidates.at(-1); last; last = candidates.at(-1)) {
      if (last.at < before && !isCancelled(last.commit)) return last
      candidates.pop()
    }
    return undefined
  }
  function find(header: string, before: number): Candidate | undefined {
    const bare = withoutPullNumber(header)
    if (bare === header) return newest('bare', header, before)
    return newest('exact', header, before) ?? newest('exact', bare, before)
  }
  /** The start of a header names a commit only if no other starts that way. */
  function findByStart(start: string, before: number): ReleaseCommit | undefined {
    const matches = commits.filter(
      (commit, at) =>
        at < before && (commit.pullTitle?.header ?? commit.header).startsWith(start) && !isCancelled(commit),
    )
    // A merge with that title is preferred, since cancelling it cancels the commits that it brought.
    const merges = matches.filter(({ pullTitle }) => pullTitle !== null)
    const [only, other] = merges.length > 0 ? merges : matches
    return other ? undefined : only
  }
  return ({ header, isUnquoted, isCut }, before) => {
    if (header === null) return undefined
    if (isCut) return findByStart(header, before)
    const found = find(header, before)
    if (found || !isUnquoted) return found?.commit
    // The revert's own pull request came after the one that it reverts.
    const earlier = find(withoutPullNumber(header), before)
    return earlier && pullNumber(earlier.header) < pullNumber(header) ? earlier.commit : undefined
  }
}

/** What reverting a commit undoes: the commit, or for a merge the side that `git revert -m` did not go back to. */
function undoneWith(hash: string, { mainline }: RevertClaim, graph: Graph): string[] {
  const [, ...others] = graph.parentsOf(hash)
  const kept = mainline === null ? undefined : others.find(parent => parent.startsWith(mainline))
  // The merge's own message describes the branch that it brought, so it stays where that branch does.
  return kept ? graph.broughtBy(hash, kept) : [hash, ...graph.broughtBy(hash)]
}

/** For each revert on a side that a merge threw away, the commits of that side. */
function discardedSides(
  commits: readonly ReleaseCommit[],
  { graph, keptParents }: History,
): Map<string | null, Set<string>> {
  const reverts = new Set(commits.filter(({ reverts }) => reverts).map(({ hash }) => hash))
  const sides = new Map<string | null, Set<string>>()
  for (const { hash } of commits) {
    const keptParent = keptParents?.get(hash ?? '')
    const side = new Set(hash && keptParent ? graph.broughtBy(hash, keptParent) : [])
    for (const commit of side) if (reverts.has(commit)) sides.set(commit, side)
  }
  return sides
}

/** Whether a revert has a breaking footer that it did not copy from what it reverts. */
function breaksByItself(revert: ReleaseCommit, targets: readonly ReleaseCommit[]): boolean {
  const footersOf = ({ source }: ReleaseCommit): string[] =>
    parseMessage(source.text, undefined, source).breakingNotes.map(note => note.split('\n', 1).join())
  if (revert.bump !== 'major') return false
  const copied = new Set(targets.flatMap(footersOf))
  return footersOf(revert).some(footer => !copied.has(footer))
}

/**
 * Cancels each revert against what it reverts, newest first, so that reverting a revert brings the first
 * commit back. `commits` are oldest first.
 */
export function cancelReverts(commits: readonly ReleaseCommit[], history: History): Cancellation {
  const result: Cancellation = { cancelled: new Map(), outside: new Map() }
  if (!commits.some(({ reverts }) => reverts)) return result
  const { graph, reached, copies } = history
  const { cancelled, outside } = result
  const byHash = new Map(commits.map(commit => [commit.hash, commit]))
  const findByHeader = headerFinder(commits, commit => cancelled.has(commit))
  const discarded = discardedSides(commits, history)

  function findByPull({ pull }: RevertClaim, before: number): ReleaseCommit | undefined {
    return pull === null
      ? undefined
      : commits.findLast((commit, at) => at < before && pullNumber(commit.header) === pull)
  }

  /** A change that came in twice, as a commit and its cherry-pick, goes with one revert. */
  function twinsBefore({ hash }: ReleaseCommit, undone: readonly (string | null)[]): ReleaseCommit[] {
    const twins = undone.flatMap(each => copies?.twins.get(each ?? '') ?? [])
    if (hash === null || twins.length === 0) return []
    const earlier = graph.reachable([hash])
    return twins.filter(twin => graph.has(earlier, twin)).flatMap(twin => byHash.get(twin) ?? [])
  }

  for (const [at, revert] of [...commits.entries()].reverse()) {
    const claim = revert.reverts
    if (!claim || claim.isPartial || cancelled.has(revert)) continue
    const named = claim.hashes.flatMap(hash => graph.resolve(hash, reached) ?? [])
    const quoted = named.length === 0 ? (findByHeader(claim, at) ?? findByPull(claim, at)) : undefined
    const whole = (quoted ? [quoted.hash] : named).flatMap((hash): (string | null)[] =>
      hash === null ? [hash] : undoneWith(hash, claim, graph),
    )
    // A revert that was thrown away still cancels what was thrown away with it.
    const side = discarded.get(revert.hash)
    const undone = side ? whole.filter(hash => side.has(hash ?? '')) : whole
    const targets = undone.flatMap(hash => byHash.get(hash) ?? []).filter(target => target !== revert)
    for (const target of [...targets, ...twinsBefore(revert, undone)])
      if (target !== revert && !cancelled.has(target)) cancelled.set(target, revert)
    const released = undone.filter(hash => hash !== null && !byHash.has(hash)) as string[]
    const isAllUnreleased =
      released.length === 0 && (quoted !== undefined || named.length === claim.hashes.length)
    if (side) cancelled.set(revert, null)
    else if (targets.length === 0 || !isAllUnreleased) outside.set(revert, released)
    else if (!claim.alsoChanges && !breaksByItself(revert, targets)) cancelled.set(revert, null)
  }
  return result
}
