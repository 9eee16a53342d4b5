import { pullNumberOf, withoutPullNumber } from '../message/pull-number.js'
import { groupBy } from '../util/values.js'
import type { Entry, Undoing } from './entry.js'
import type { CommitSet, Graph } from './graph.js'

export interface Cancellation {
  /** Each commit that no longer counts, with the revert that undid it. That revert has null. */
  cancelled: Map<Entry, Entry | null>
  /** Reverts that reach beyond these commits, each with the hashes that it names there. */
  outside: Map<Entry, string[]>
}

interface Candidate {
  at: number
  entry: Entry
  header: string
}

const pullNumber = (header: string): number => pullNumberOf(header)?.number ?? 0

/** Finds the newest earlier commit with a header. A revert may quote it without the number that a squash added. */
function headerFinder(
  entries: readonly Entry[],
  isSpent: (entry: Entry) => boolean,
): (undoing: Undoing, before: number) => Entry | undefined {
  let indexes: Record<'exact' | 'bare', Map<string, Candidate[]>> | undefined
  function newest(index: 'exact' | 'bare', header: string, before: number): Candidate | undefined {
    if (!indexes) {
      const all = entries.flatMap((entry, at) =>
        [entry.header, ...(entry.title ? [entry.title] : [])].map(own => ({ at, entry, header: own })),
      )
      indexes = {
        exact: groupBy(all, item => item.header),
        bare: groupBy(all, item => withoutPullNumber(item.header)),
      }
    }
    const candidates = indexes[index].get(header) ?? []
    // Reverts come newest first, so what is too new or spent now stays so.
    for (let last = candidates.at(-1); last; last = candidates.at(-1)) {
      if (last.at < before && !isSpent(last.entry)) return last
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
  function findByStart(start: string, before: number): Entry | undefined {
    const matches = entries.filter(
      (entry, at) => at < before && (entry.title ?? entry.header).startsWith(start) && !isSpent(entry),
    )
    // A merge that carries the title stands for the commits that it brought.
    const merges = matches.filter(({ title }) => title !== null)
    const [only, other] = merges.length > 0 ? merges : matches
    return other ? undefined : only
  }
  return ({ header, isUnquoted, isCut }, before) => {
    if (header === null) return undefined
    if (isCut) return findByStart(header, before)
    const found = find(header, before)
    if (found || !isUnquoted) return found?.entry
    // The revert's own pull request came after the one that it undoes.
    const earlier = find(withoutPullNumber(header), before)
    return earlier && pullNumber(earlier.header) < pullNumber(header) ? earlier.entry : undefined
  }
}

/**
 * Cancels each revert against what it reverts, newest first, so that reverting a revert brings the first
 * commit back. `entries` are oldest first, and `history` is all that the head reaches.
 */
export function cancelReverts(entries: readonly Entry[], graph: Graph, history: CommitSet): Cancellation {
  const result: Cancellation = { cancelled: new Map(), outside: new Map() }
  if (!entries.some(({ undoes }) => undoes)) return result
  const { cancelled, outside } = result
  const byHash = new Map(entries.map(entry => [entry.hash, entry]))
  const findByHeader = headerFinder(entries, entry => cancelled.has(entry))

  for (const [at, revert] of [...entries.entries()].reverse()) {
    if (!revert.undoes || cancelled.has(revert)) continue
    const { hashes, alsoChanges } = revert.undoes
    const named = hashes.flatMap(hash => graph.resolve(hash, history) ?? [])
    const quoted = named.length === 0 ? findByHeader(revert.undoes, at) : undefined
    const undone = quoted ? [quoted.hash] : named
    const withBrought = undone.flatMap(hash => (hash === null ? [hash] : [hash, ...graph.broughtBy(hash)]))
    const targets = withBrought.flatMap(hash => byHash.get(hash) ?? []).filter(target => target !== revert)
    for (const target of targets) if (!cancelled.has(target)) cancelled.set(target, revert)
    const beyond = withBrought.filter(hash => hash !== null && !byHash.has(hash)) as string[]
    const isWhole = beyond.length === 0 && (quoted !== undefined || named.length === hashes.length)
    if (targets.length === 0 || !isWhole) outside.set(revert, beyond)
    else if (!alsoChanges) cancelled.set(revert, null)
  }
  return result
}
