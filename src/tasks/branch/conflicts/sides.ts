import { listCommits, type Selection } from '../../../git/commits.js'
import { readPlace } from '../../../git/place.js'
import { findCommits, mergeBase } from '../../../git/refs.js'
import type { Repository } from '../../../git/repository.js'
import { readRebaseState } from '../../../git/unmerged.js'
import type { Side, Stopped } from '../../../model/conflicts.js'

/** One side of a conflict. Its files are those of `to`, and it began with those of `from`. Null is unknown. */
export interface SideHistory {
  from: string | null
  to: string | null
  commits: Selection
}

export interface Sides extends Record<Side, SideHistory> {
  stopped: Stopped
  /** For a cherry-pick: what came before the picked commit and is not here. */
  missing: Selection
}

const NONE: Selection = { tips: [] }
const UNKNOWN: SideHistory = { from: null, to: null, commits: NONE }
const HEADS = ['MERGE_HEAD', 'REBASE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD']

const upTo = (tip: string, ...exclude: string[]): Selection => ({ tips: [tip], exclude })

/** What is being combined with what. */
export async function readSides(repository: Repository): Promise<Sides> {
  const [place, [merged, replayed, picked, reverted]] = await Promise.all([
    readPlace(repository),
    findCommits(repository, HEADS),
  ])
  const { refs, primaryBranch, primaryTips } = place
  const head = place.head ?? ''
  const rebase = readRebaseState(repository)
  const named = (hash: string, branch: string | null): Pick<Stopped, 'branch' | 'other'> => {
    const names = [...refs.branches, ...refs.remoteBranches, ...refs.tags]
      .filter(([name, tip]) => tip === hash && name !== branch && !name.endsWith('/HEAD'))
      .map(([name]) => name)
    const name = names.includes(primaryBranch) ? primaryBranch : names[0]
    return { branch, other: { hash, name, isPrimary: primaryTips.includes(hash) } }
  }

  if (merged) {
    const from = await mergeBase(repository, head, [merged])
    return {
      stopped: { operation: rebase.onto ? 'rebase' : 'merge', ...named(merged, place.branch) },
      ours: { from, to: head, commits: upTo(head, merged) },
      theirs: { from, to: merged, commits: upTo(merged, head) },
      missing: NONE,
    }
  }
  // REBASE_HEAD can outlive its rebase.
  const single = picked ?? reverted ?? (rebase.onto ? replayed : null)
  const [commit] = await listCommits(repository, { tips: single ? [single] : [], tipsOnly: true })
  if (!commit) {
    const stopped: Stopped = { operation: rebase.isPatch ? 'am' : null, branch: place.branch }
    return { stopped, ours: UNKNOWN, theirs: UNKNOWN, missing: NONE }
  }
  const { hash, parents } = commit
  const parent = parents[0] ?? null
  // A replayed commit's parent has its branch's earlier commits, so our work is counted from the fork.
  const fork = reverted ? hash : parent && (await mergeBase(repository, parent, [head]))
  const [from, to] = reverted ? [hash, parent] : [parent, hash]
  const stopped: Stopped =
    rebase.onto && !reverted
      ? { operation: 'rebase', commit, ...named(rebase.onto, rebase.branch ?? null) }
      : { operation: reverted ? 'revert' : 'cherry-pick', commit, branch: place.branch }
  return {
    stopped,
    ours: { from: fork, to: head, commits: upTo(head, hash) },
    theirs: { from, to, commits: upTo(hash, ...parents) },
    missing: stopped.operation === 'cherry-pick' && parent ? upTo(parent, head) : NONE,
  }
}
