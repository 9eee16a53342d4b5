/** Commits are numbers here. This gives the parents of each. */
type Parents = readonly (readonly number[] | undefined)[]

/**
 * Finds the commits that a merge brought. Walking all the ancestors of its first parent would take quadratic
 * time over a long history, so two tables answer most questions of ancestry at once.
 */
export class MergeIndex {
  /** A commit's position in `order`, where its ancestors come before it. */
  private readonly ranks: Uint32Array
  /** All commits with a rank from a commit's floor up to its own rank are its ancestors. */
  private readonly floors: Uint32Array
  /** The length of a commit's longest path to a root commit. */
  private readonly depths: Uint32Array
  /**
   * First parents form a tree, which is numbered depth first: `starts` has each commit's number, and `spans` the
   * size of its subtree. So A follows first parents to B if A's start lies in B's span.
   */
  private readonly starts: Uint32Array
  private readonly spans: Uint32Array

  /** `order` has every commit, oldest first, with what a merge brought between its first parent and itself. */
  constructor(
    private readonly parents: Parents,
    order: readonly number[],
  ) {
    const table = (): Uint32Array => new Uint32Array(order.length)
    const ranks = (this.ranks = table())
    const floors = (this.floors = table())
    const depths = (this.depths = table())
    const starts = (this.starts = table())
    const spans = (this.spans = table().fill(1))
    for (const commit of order.toReversed()) {
      const first = parents[commit]?.[0]
      if (first !== undefined) spans[first] = (spans[first] ?? 0) + (spans[commit] ?? 0)
    }
    const used = table()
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
  }

  /** What a merge's other parents reach and `first` does not. */
  broughtBy(merge: number, first = this.parents[merge]?.[0]): number[] {
    if (first === undefined) return []
    const others = this.parents[merge]?.filter(parent => parent !== first) ?? []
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

  /** True only if `commit` is `tip` or its ancestor. The tables miss a few ancestors, so false proves nothing. */
  private surelyReaches(tip: number, commit: number): boolean {
    const rank = this.ranks[commit] ?? 0
    const offset = (this.starts[tip] ?? 0) - (this.starts[commit] ?? 0)
    return (
      (rank >= (this.floors[tip] ?? 0) && rank <= (this.ranks[tip] ?? 0)) ||
      (offset >= 0 && offset < (this.spans[commit] ?? 0))
    )
  }

  /** The slow way, for what the tables cannot tell: walks both sides of the merge down to where they meet. */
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
