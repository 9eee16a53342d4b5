/** Commits go by number here. Each has the numbers of its parents. */
type Parents = readonly (readonly number[] | undefined)[]

/** Finds what merges brought, without a walk down the whole main line for each. */
export class Lineage {
  /** A commit's place in an order that has its ancestors before it. */
  private readonly ranks: Uint32Array
  /** Every rank from this one up to its own is an ancestor's. */
  private readonly floors: Uint32Array
  /** The length of its longest way back to a root. */
  private readonly depths: Uint32Array
  /** The commits that lead to it by first parents have their start in its span, from its own start on. */
  private readonly starts: Uint32Array
  private readonly spans: Uint32Array

  /** `order` has every commit, and what a merge brought between its first parent and itself. */
  constructor(
    private readonly parents: Parents,
    order: readonly number[],
  ) {
    const table = (): Uint32Array => new Uint32Array(order.length)
    const [ranks, depths, starts, spans, used] = [table(), table(), table(), table().fill(1), table()]
    for (const commit of order.toReversed()) {
      const first = parents[commit]?.[0]
      if (first !== undefined) spans[first] = (spans[first] ?? 0) + (spans[commit] ?? 0)
    }
    const floors = table()
    let usedByRoots = 0
    for (const [rank, commit] of order.entries()) {
      const own = parents[commit] ?? []
      const [first] = own
      const span = spans[commit] ?? 0
      ranks[commit] = rank
      floors[commit] = own.reduceRight(
        (floor, parent) => ((ranks[parent] ?? 0) + 1 >= floor ? Math.min(floor, floors[parent] ?? 0) : floor),
        rank,
      )
      depths[commit] = own.reduce((most, parent) => Math.max(most, (depths[parent] ?? 0) + 1), 0)
      starts[commit] = first === undefined ? usedByRoots : (starts[first] ?? 0) + 1 + (used[first] ?? 0)
      if (first === undefined) usedByRoots += span
      else used[first] = (used[first] ?? 0) + span
    }
    this.ranks = ranks
    this.floors = floors
    this.depths = depths
    this.starts = starts
    this.spans = spans
  }

  /** What a merge's other parents reach and its first does not. */
  broughtBy(merge: number): number[] {
    const [first, ...others] = this.parents[merge] ?? []
    if (first === undefined) return []
    const brought = new Set<number>()
    const stack = [...others]
    for (let commit = stack.pop(); commit !== undefined; commit = stack.pop()) {
      if (brought.has(commit) || this.surelyReaches(first, commit)) continue
      // Only a commit that ranks below the first parent can be its ancestor by some other way.
      if ((this.ranks[commit] ?? 0) < (this.ranks[first] ?? 0)) return this.walkToFork(merge, first, others)
      brought.add(commit)
      for (const parent of this.parents[commit] ?? []) stack.push(parent)
    }
    return [...brought]
  }

  /** True for nearly every commit that a branch forks from. False says nothing. */
  private surelyReaches(tip: number, commit: number): boolean {
    const rank = this.ranks[commit] ?? 0
    const offset = (this.starts[tip] ?? 0) - (this.starts[commit] ?? 0)
    return (
      (rank >= (this.floors[tip] ?? 0) && rank <= (this.ranks[tip] ?? 0)) ||
      (offset >= 0 && offset < (this.spans[commit] ?? 0))
    )
  }

  private walkToFork(merge: number, first: number, others: readonly number[]): number[] {
    const isBrought = new Map<number, boolean>()
    const waiting: (number[] | undefined)[] = []
    const top = this.depths[merge] ?? 0
    let undecided = 0
    const meet = (commit: number, brought: boolean): void => {
      const before = isBrought.get(commit)
      if (before === undefined) (waiting[top - (this.depths[commit] ?? 0)] ??= []).push(commit)
      else if (!before || brought) return
      isBrought.set(commit, brought)
      undecided += brought ? 1 : before ? -1 : 0
    }
    meet(first, false)
    for (const other of others) meet(other, !this.surelyReaches(first, other))

    // A commit is deeper than its parents, so it is settled once every deeper one is.
    const found: number[] = []
    for (let below = 0; undecided > 0; below++)
      for (const commit of waiting[below] ?? []) {
        const brought = isBrought.get(commit) === true
        if (brought) {
          undecided--
          found.push(commit)
        }
        for (const parent of this.parents[commit] ?? [])
          meet(parent, brought && !this.surelyReaches(first, parent))
      }
    return found
  }
}
