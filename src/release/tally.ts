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
  let byHash: Map<string | null, Entry> | undefined

  /** A title speaks for commits that still stand and of which none speaks for itself. A squash has only its title. */
  function titleCounts({ hash, commit }: Entry): boolean {
    if (hash === null || commit.parents.length < 2) return true
    const known = (byHash ??= new Map(entries.map(entry => [entry.hash, entry])))
    const brought = graph.broughtBy(hash).flatMap(id => known.get(id) ?? [])
    const isConventional = ({ type, undoes }: Entry): boolean =>
      config.types.has(type ?? '') || undoes !== null
    return brought.some(entry => !cancelled.has(entry)) && !brought.some(isConventional)
  }

  function count(entry: Entry): Counted {
    const { bump, carried, squashed, undoes } = entry
    if (carried && !exceeds(bump, carried.bump) && titleCounts(entry))
      return { entry, bump: carried.bump, by: 'title' }
    if (squashed && config.release.squashLines && !exceeds(bump, squashed.bump))
      return { entry, bump: squashed.bump, by: 'lines' }
    const isUntypedRevert = undoes !== null && entry.type === null && bump === 'none'
    return { entry, bump: isUntypedRevert ? (config.types.get('revert')?.bump ?? 'patch') : bump, by: 'own' }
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
