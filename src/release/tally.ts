import type { Config } from '../model/config.js'
import type { Bump } from '../model/release.js'
import { exceeds, highest } from './bump.js'
import type { Entry } from './entry.js'
import type { CommitSet, Graph } from './graph.js'
import { cancelReverts, type Cancellation } from './reverts.js'

/** A commit that stands, with the bump that it finally has and where that comes from. */
export interface Counted {
  entry: Entry
  bump: Bump
  by: 'own' | 'title' | 'lines'
}

export interface Tally extends Cancellation {
  /** Oldest first. */
  counted: Counted[]
  bump: Bump
}

export interface TallyInput {
  config: Config
  graph: Graph
  /** All that the head reaches. */
  history: CommitSet
  /** Whether a commit belongs to the package at hand. */
  includes?: (entry: Entry) => boolean
}

/** Which of `entries` count and for how much, once reverts, merges and squashes are weighed. Oldest first. */
export function tally(
  entries: readonly Entry[],
  { config, graph, history, includes = () => true }: TallyInput,
): Tally {
  const { cancelled, outside } = cancelReverts(entries, graph, history)
  const revertBump = config.types.get('revert')?.bump ?? 'patch'
  let byHash: Map<string | null, Entry> | undefined

  /** A title speaks for commits that still stand and of which none speaks for itself. A squash has only its title. */
  function titleCounts({ hash, commit }: Entry, bump: Bump): boolean {
    if (hash === null || commit.parents.length < 2) return true
    const known = (byHash ??= new Map(entries.map(entry => [entry.hash, entry])))
    const brought = graph.broughtBy(hash).flatMap(id => known.get(id) ?? [])
    const work = brought.filter(entry => !cancelled.has(entry) && entry.commit.parents.length < 2)
    // Git's own revert has no type, but already says all that a title of its bump would.
    const isSaid = work.some(({ undoes }) => undoes !== null) && !exceeds(bump, revertBump)
    return work.length > 0 && !isSaid && !brought.some(({ type }) => config.types.has(type ?? ''))
  }

  function count(entry: Entry): Counted {
    const { bump, carried, squashed, undoes } = entry
    if (carried && !exceeds(bump, carried.bump) && titleCounts(entry, carried.bump))
      return { entry, bump: carried.bump, by: 'title' }
    if (squashed && config.release.squashLines && !exceeds(bump, squashed.bump))
      return { entry, bump: squashed.bump, by: 'lines' }
    const isUntypedRevert = undoes !== null && entry.type === null && bump === 'none'
    return { entry, bump: isUntypedRevert ? revertBump : bump, by: 'own' }
  }

  const counted = entries.filter(entry => !cancelled.has(entry) && includes(entry)).map(count)
  const own = <V>(pairs: Map<Entry, V>): Map<Entry, V> =>
    new Map([...pairs].filter(([entry]) => includes(entry)))
  return {
    counted,
    cancelled: own(cancelled),
    outside: own(outside),
    bump: highest(counted.map(({ bump }) => bump)),
  }
}
