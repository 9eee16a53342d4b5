import { groupBy } from '../util/values.js'
import { MergeIndex } from './merge-index.js'

/** A set of commits, as a 1 at the number that the graph gives each member. */
export type CommitSet = Uint8Array

const SHORTEST_PREFIX = 7

/**
 * The commits of a history and their parents. Git's own range arithmetic stops early by commit dates
 * and goes wrong where clocks did, so versions are worked out on this instead.
 */
export class Graph {
  private readonly numbers = new Map<string, number>()
  private readonly ids: string[] = []
  private readonly parents: number[][] = []
  private lastFound = 0
  private merges: MergeIndex | undefined
  private byPrefix: Map<string, string[]> | undefined

  add(id: string, parents: readonly string[]): void {
    const commit = this.number(id)
    this.parents[commit] = parents.map(parent => this.number(parent))
  }

  /** The commit's number, which it gets now if it is new. */
  number(id: string): number {
    let number = this.numberOf(id)
    if (number < 0) this.numbers.set(id, (number = this.lastFound = this.ids.push(id) - 1))
    return number
  }

  /** The commit's number, or -1. */
  numberOf(id: string): number {
    const { ids, lastFound } = this
    // A walk asks for one commit after its neighbour, and in a long history a guess is much quicker than the map.
    if (ids[lastFound - 1] === id) return --this.lastFound
    if (ids[lastFound] === id) return lastFound
    return (this.lastFound = this.numbers.get(id) ?? -1)
  }

  /** Everything that `tips` reach, themselves included. */
  reachable(tips: readonly string[]): CommitSet {
    const reached = new Uint8Array(this.ids.length)
    const stack = tips.flatMap(tip => this.numbers.get(tip) ?? [])
    for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
      if (reached[next]) continue
      reached[next] = 1
      for (const parent of this.parents[next] ?? []) stack.push(parent)
    }
    return reached
  }

  has(set: CommitSet, id: string): boolean {
    return set[this.numberOf(id)] === 1
  }

  /**
   * What `tips` reach and `exclude` does not, oldest first. The order follows from the shape alone: a
   * merge comes right after the commits that it brought, and those after its first parent.
   */
  range(tips: readonly string[], exclude: readonly string[]): string[] {
    const seen = this.reachable(exclude)
    const order: string[] = []
    // A commit goes on the stack twice: as `n` to visit its parents, and as `~n` to be listed after them.
    const stack = tips.flatMap(tip => this.numbers.get(tip) ?? []).reverse()
    for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
      if (next < 0) order.push(this.ids[~next] ?? '')
      else if (!seen[next]) {
        seen[next] = 1
        stack.push(~next)
        for (const parent of this.parents[next]?.toReversed() ?? []) stack.push(parent)
      }
    }
    return order
  }

  /** For each of `commits`, the first of `tags` that reaches it. Halving the tags keeps the walks few. */
  firstToReach<Tag extends { commit: string }>(
    tags: readonly Tag[],
    commits: readonly string[],
  ): Map<string, Tag> {
    const found = new Map<string, Tag>()
    const search = (among: readonly Tag[], open: readonly string[]): void => {
      const [first] = among
      if (!first || open.length === 0) return
      const half = Math.ceil(among.length / 2)
      const reached = this.reachable(among.slice(0, half).map(({ commit }) => commit))
      const byHalf = groupBy(open, commit => this.has(reached, commit))
      const early = byHalf.get(true) ?? []
      if (half === 1) for (const commit of early) found.set(commit, first)
      else search(among.slice(0, half), early)
      search(among.slice(half), byHalf.get(false) ?? [])
    }
    search(tags, commits)
    return found
  }

  /** What a merge's other parents reach and `mainline` does not. That is one of its parents, by default the first. */
  broughtBy(merge: string, mainline?: string): string[] {
    const commit = this.numberOf(merge)
    if ((this.parents[commit]?.length ?? 0) < 2) return []
    this.merges ??= new MergeIndex(
      this.parents,
      this.range(this.ids, []).map(id => this.number(id)),
    )
    return this.merges
      .broughtBy(commit, this.numbers.get(mainline ?? ''))
      .map(brought => this.ids[brought] ?? '')
  }

  parentsOf(id: string): string[] {
    return this.parents[this.numberOf(id)]?.map(parent => this.ids[parent] ?? '') ?? []
  }

  /** The one commit of `within` whose id starts with `prefix`. */
  resolve(prefix: string, within: CommitSet): string | undefined {
    if (this.numbers.has(prefix)) return this.has(within, prefix) ? prefix : undefined
    this.byPrefix ??= groupBy(this.ids, id => id.slice(0, SHORTEST_PREFIX))
    const found = this.byPrefix
      .get(prefix.slice(0, SHORTEST_PREFIX))
      ?.filter(id => id.startsWith(prefix) && this.has(within, id))
    return found?.length === 1 ? found[0] : undefined
  }
}

/** A value for some commits of a graph. A `Map` of its own would look each id up a second time. */
export class CommitMap<Value> {
  private readonly inOrder: Value[] = []
  private readonly byNumber: (Value | undefined)[] = []

  constructor(private readonly graph: Graph) {}

  get(id: string): Value | undefined {
    return this.byNumber[this.graph.numberOf(id)]
  }

  add(id: string, value: Value): void {
    const number = this.graph.number(id)
    // Without gaps, V8 keeps the array as a plain list.
    while (this.byNumber.length < number) this.byNumber.push(undefined)
    this.byNumber[number] = value
    this.inOrder.push(value)
  }

  /** In the order in which they were added. The graph's numbers depend on which git answered first. */
  values(): readonly Value[] {
    return this.inOrder
  }
}
