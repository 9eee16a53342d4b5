import { withoutPullNumber } from '../commit/references.js'
import { groupBy } from '../util/values.js'
import type { Entry } from './entry.js'
import type { CommitSet, Graph } from './graph.js'

export interface Cancellation {
  /** Each commit that no longer counts, with the revert that undid it. That revert has null. */
  cancelled: Map<Entry, Entry | null>
  /** Reverts that reach beyond these commits, each with the hashes that it names there. */
  outside: Map<Entry, string[]>
}

/** Finds the newest earlier commit with a header. A revert may quote it without the number that a squash added. */
function headerFinder(
  entries: readonly Entry[],
): (header: string, before: number, isSpent: (entry: Entry) => boolean) => Entry | undefined {
  let index: Map<string, { at: number; entry: Entry; header: string }[]> | undefined
  return (header, before, isSpent) => {
    index ??= groupBy(
      entries.flatMap((entry, at) =>
        [entry.header, ...(entry.carried ? [entry.carried.header] : [])].map(own => ({
          at,
          entry,
          header: own,
        })),
      ),
      item => withoutPullNumber(item.header),
    )
    const candidates = index.get(withoutPullNumber(header)) ?? []
    // Reverts come newest first, so what is too new or spent now stays so.
    for (
      let last = candidates.at(-1);
      last && (last.at >= before || isSpent(last.entry));
      last = candidates.at(-1)
    )
      candidates.pop()
    const isNumbered = header !== withoutPullNumber(header)
    return candidates.findLast(
      item =>
        !isSpent(item.entry) &&
        (!isNumbered || item.header === header || item.header === withoutPullNumber(header)),
    )?.entry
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
  const findByHeader = headerFinder(entries)

  for (const [at, revert] of [...entries.entries()].reverse()) {
    if (!revert.undoes || cancelled.has(revert)) continue
    const { hashes, header, alsoChanges } = revert.undoes
    const named = hashes.flatMap(hash => graph.resolve(hash, history) ?? [])
    const quoted =
      named.length === 0 && header !== null
        ? findByHeader(header, at, entry => cancelled.has(entry))
        : undefined
    const undone = quoted ? [quoted.hash] : named
    const withBrought = undone.flatMap(hash =>
      hash !== null && byHash.has(hash) ? [hash, ...graph.broughtBy(hash)] : [hash],
    )
    const targets = withBrought.flatMap(hash => byHash.get(hash) ?? []).filter(target => target !== revert)
    for (const target of targets) if (!cancelled.has(target)) cancelled.set(target, revert)
    const beyond = withBrought.filter(hash => hash !== null && !byHash.has(hash)) as string[]
    const isWhole = beyond.length === 0 && (quoted !== undefined || named.length === hashes.length)
    if (targets.length === 0 || !isWhole) outside.set(revert, beyond)
    else if (!alsoChanges) cancelled.set(revert, null)
  }
  return result
}
