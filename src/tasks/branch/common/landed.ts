import { listHashes } from '../../../git/commits.js'
import { readEdits } from '../../../git/edits.js'
import { mergeBase } from '../../../git/refs.js'
import type { Repository } from '../../../git/repository.js'
import type { Move } from '../../../git/status.js'
import { readPatchIds, trialMerge } from '../../../git/trial-merge.js'

/** The first commits of a branch, where another branch has their change under other hashes. */
export interface Landed {
  how: 'squash-merged' | 'rebase-merged'
  /** The newest of these commits. */
  upTo: string
  /** The other branch's commit that completed the change. */
  as: string
}

/** Each of these costs a diff of the whole branch. */
const MOST_SQUASHES = 50
const MOST_TRIALS = 10

/** Commits of `target` whose patch looks like the branch up to one of its commits, or like that commit alone. */
async function findLookalikes(
  repository: Repository,
  { base, tip, target }: Record<'base' | 'tip' | 'target', string>,
): Promise<Landed[]> {
  const paths = (await readEdits(repository, base, tip)).flatMap(({ path, from }) => [path, from ?? path])
  if (paths.length === 0) return []
  const [own, others] = await Promise.all([
    listHashes(repository, { tips: [tip], exclude: [target], firstParent: true }),
    listHashes(repository, { tips: [target], exclude: [tip], noMerges: true, paths }),
  ])
  if (others.length === 0) return []
  const alone = (to: string): Move => ({ to })
  const sinceBase = own.slice(0, MOST_SQUASHES).map(to => ({ to, from: base }))
  const [theirs, squashed, single] = await Promise.all([
    readPatchIds(repository, others.map(alone)),
    readPatchIds(repository, sinceBase),
    readPatchIds(repository, own.map(alone)),
  ])
  const matches = (ours: typeof theirs, how: Landed['how']): Landed[] =>
    ours.flatMap(({ id, commit: upTo }) =>
      theirs.filter(other => other.id === id).map(({ commit }) => ({ how, upTo, as: commit })),
    )
  const found = [...matches(squashed, 'squash-merged'), ...matches(single, 'rebase-merged')]
  return found.sort((a, b) => own.indexOf(a.upTo) - own.indexOf(b.upTo))
}

/**
 * The longest start of a branch that has landed on `target`. A patch that looks the same proves nothing, so
 * applying those commits must change nothing where they landed. Later commits of `target` may have rewritten
 * their lines, which shows as a conflict. If they apply cleanly again, they were reverted and have not landed.
 */
export async function findLanded(
  repository: Repository,
  tip: string,
  target: string,
): Promise<Landed | null> {
  const base = await mergeBase(repository, tip, [target])
  if (base === null || base === tip || base === target) return null
  for (const landed of (await findLookalikes(repository, { base, tip, target })).slice(0, MOST_TRIALS)) {
    const [then, now] = await Promise.all(
      [landed.as, target].map(onto => trialMerge(repository, { base, tip: landed.upTo, onto })),
    )
    if (then === 'nothing' && now !== 'change') return landed
  }
  return null
}
