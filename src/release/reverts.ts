import { pullNumberOf, withoutPullNumber } from '../message/pull-number.js'
import { groupBy } from '../util/values.js'
import type { ReleaseCommit } from './commit.js'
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

/**
 * Cancels each revert against what it reverts, newest first, so that reverting a revert brings the first
 * commit back. `commits` are oldest first.
 */
export function cancelReverts(commits: readonly ReleaseCommit[], { graph, reached }: History): Cancellation {
  const result: Cancellation = { cancelled: new Map(), outside: new Map() }
  if (!commits.some(({ reverts }) => reverts)) return result
  const { cancelled, outside } = result
  const byHash = new Map(commits.map(commit => [commit.hash, commit]))
  const findByHeader = headerFinder(commits, commit => cancelled.has(commit))

  for (const [at, revert] of [...commits.entries()].reverse()) {
    if (!revert.reverts || cancelled.has(revert)) continue
    const { hashes, alsoChanges } = revert.reverts
    const named = hashes.flatMap(hash => graph.resolve(hash, reached) ?? [])
    const quoted = named.length === 0 ? findByHeader(revert.reverts, at) : undefined
    const undone = quoted ? [quoted.hash] : named
    const withBrought = undone.flatMap(hash => (hash === null ? [hash] : [hash, ...graph.broughtBy(hash)]))
    const targets = withBrought.flatMap(hash => byHash.get(hash) ?? []).filter(target => target !== revert)
    for (const target of targets) if (!cancelled.has(target)) cancelled.set(target, revert)
    const released = withBrought.filter(hash => hash !== null && !byHash.has(hash)) as string[]
    const isAllUnreleased = released.length === 0 && (quoted !== undefined || named.length === hashes.length)
    if (targets.length === 0 || !isAllUnreleased) outside.set(revert, released)
    else if (!alsoChanges) cancelled.set(revert, null)
  }
  return result
}
