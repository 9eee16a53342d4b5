import type { StoredCommit } from '../../model/commit.js'

/**
 * Commits that follow one another with no merge or tag between them. If the API at its end serves the users of the
 * API at its start, none of its commits needs parsing: a break that one made was undone before anyone had it.
 */
export interface Run {
  from: string
  to: string
}

/** A pull request's commits are each looked at. */
const SHORT_RANGE = 200
/** A run with a break is searched in shorter ones. */
const RUN_LENGTHS = [Infinity, 256, 16]

/** The runs that each commit of a long range is in, the longest first. `commits` are oldest first. */
export function runsOf(commits: readonly StoredCommit[], tagged: ReadonlySet<string>): Map<string, Run[]> {
  const runs = new Map<string, Run[]>()
  if (commits.length <= SHORT_RANGE) return runs
  let [open, length]: [Run[], number] = [[], 0]
  for (const { hash, parents } of commits) {
    const [parent] = parents
    if (!parent || parents.length > 1) continue
    if (open[0]?.to !== parent || tagged.has(parent)) length = 0
    open = RUN_LENGTHS.map((most, at) => (length % most > 0 && open[at]) || { from: parent, to: hash })
    for (const run of open) run.to = hash
    runs.set(hash, open)
    length++
  }
  // Comparing the ends of a few commits saves nothing, and neither does comparing the same ends twice.
  const sizes = new Map<Run, number>()
  for (const own of runs.values()) for (const run of own) sizes.set(run, (sizes.get(run) ?? 0) + 1)
  const isWorthIt = (run: Run, at: number, own: Run[]): boolean =>
    (sizes.get(run) ?? 0) > 2 && sizes.get(run) !== (own[at - 1] && sizes.get(own[at - 1] ?? run))
  return new Map(Array.from(runs, ([hash, own]) => [hash, own.filter(isWorthIt)]))
}
