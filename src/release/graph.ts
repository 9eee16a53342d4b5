/** A set of commits: 1 at the number of each member. */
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
  private knownDepths: Uint32Array | undefined
  private byPrefix: Map<string, string[]> | undefined

  add(id: string, parents: readonly string[]): void {
    this.parents[this.number(id)] = parents.map(parent => this.number(parent))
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
    return set[this.numbers.get(id) ?? -1] === 1
  }

  /**
   * What `tips` reach and `exclude` does not, oldest first. The order follows from the shape alone: a
   * merge comes right after the commits that it brought, and those after its first parent.
   */
  range(tips: readonly string[], exclude: readonly string[]): string[] {
    const seen = this.reachable(exclude)
    const order: string[] = []
    // A commit is pushed once to be opened, and once, as its complement, to be listed.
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

  /** What a merge's other parents reach and its first does not. It walks only back to where they forked. */
  broughtBy(merge: string): string[] {
    const depths = this.depths()
    const [first, ...others] = this.parents[this.numbers.get(merge) ?? -1] ?? []
    const isBrought = new Map<number, boolean>()
    const waiting = new Map<number, number[]>()
    let undecided = 0
    const meet = (commit: number, brought: boolean): void => {
      const before = isBrought.get(commit)
      const depth = depths[commit] ?? 0
      if (before === undefined) waiting.set(depth, [...(waiting.get(depth) ?? []), commit])
      else if (!before || brought) return
      isBrought.set(commit, brought)
      undecided += brought ? 1 : before ? -1 : 0
    }
    if (first !== undefined) meet(first, false)
    for (const other of others) meet(other, true)

    // A commit is deeper than its parents, so it is settled once every deeper one is.
    const found: string[] = []
    for (let depth = depths[this.number(merge)] ?? 0; undecided > 0; depth--)
      for (const commit of waiting.get(depth) ?? []) {
        const brought = isBrought.get(commit) === true
        if (brought) {
          undecided--
          found.push(this.ids[commit] ?? '')
        }
        for (const parent of this.parents[commit] ?? []) meet(parent, brought)
      }
    return found
  }

  /** The one commit of `within` whose id starts with `prefix`. */
  resolve(prefix: string, within: CommitSet): string | undefined {
    if (this.numbers.has(prefix)) return this.has(within, prefix) ? prefix : undefined
    if (!this.byPrefix) {
      this.byPrefix = new Map()
      for (const id of this.ids)
        this.byPrefix.set(id.slice(0, SHORTEST_PREFIX), [
          ...(this.byPrefix.get(id.slice(0, SHORTEST_PREFIX)) ?? []),
          id,
        ])
    }
    const found = this.byPrefix
      .get(prefix.slice(0, SHORTEST_PREFIX))
      ?.filter(id => id.startsWith(prefix) && this.has(within, id))
    return found?.length === 1 ? found[0] : undefined
  }

  /** For each commit, the length of its longest way back to a root. */
  private depths(): Uint32Array {
    if (this.knownDepths) return this.knownDepths
    const depths = new Uint32Array(this.ids.length)
    for (const id of this.range(this.ids, [])) {
      const commit = this.number(id)
      depths[commit] = (this.parents[commit] ?? []).reduce(
        (most, parent) => Math.max(most, (depths[parent] ?? 0) + 1),
        0,
      )
    }
    return (this.knownDepths = depths)
  }

  private number(id: string): number {
    let number = this.numbers.get(id)
    if (number === undefined) this.numbers.set(id, (number = this.ids.push(id) - 1))
    return number
  }
}
