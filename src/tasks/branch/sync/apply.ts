import { abortRebase, fastForward, merge, rebase, resetMerge } from '../../../git/integrate.js'
import { readPlace } from '../../../git/place.js'
import { findCommit } from '../../../git/refs.js'
import type { Failure } from '../../../git/failure.js'
import type { Repository } from '../../../git/repository.js'
import { readStatus } from '../../../git/status.js'
import { readUnmerged } from '../../../git/unmerged.js'
import type { SyncPlan, SyncResult, SyncStep } from '../../../model/sync.js'
import { command } from '../../../render/page.js'
import { CannotError } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'
import { isAt, requireClean, requireRoomFor, requireStillAt } from '../../guards.js'
import { throwIfStopped, withSignalsHeld } from '../../signals.js'

function take(repository: Repository, step: SyncStep, branch: string): Promise<Failure | null> {
  const { name, hash } = step.target
  if (step.action === 'fast-forward') return fastForward(repository, hash)
  if (step.action === 'rebase') return rebase(repository, hash, step.after)
  return merge(repository, hash, `Merge branch '${name}' into ${branch}`)
}

/** Refuses a tree in which the steps, or backing out of them, could cost a file. */
export async function requireSafeTree(repository: Repository, { head, steps }: SyncPlan): Promise<void> {
  const moves = steps.flatMap(({ action, target, own }) => [
    { to: target.hash, from: head },
    ...(action === 'rebase' ? own.map(({ hash }) => ({ to: hash })) : []),
  ])
  await requireRoomFor(repository, await requireClean(repository), moves)
}

async function backOut(repository: Repository, plan: SyncPlan): Promise<void> {
  const { branch, head } = plan
  if ((await readPlace(repository)).operation === 'rebase') await abortRebase(repository)
  if ((await readPlace(repository)).branch === branch) await resetMerge(repository, head)
  if (!(await isAt(repository, plan)) || (await readStatus(repository)).changed.length > 0)
    throw new CannotError(
      `The sync failed and could not be undone in full. No commit is lost: ${quote(branch)} was at ${head}. See \`git status\`, then go back with ${command('git', 'reset', '--keep', head)}.`,
    )
}

/** Takes all steps or none. */
export async function applySync(
  repository: Repository,
  plan: SyncPlan,
  progress: (text: string) => void,
): Promise<SyncResult> {
  await requireStillAt(repository, plan)
  await requireSafeTree(repository, plan)
  return withSignalsHeld(async signal => {
    for (const step of plan.steps) {
      progress(`Bringing in ${step.target.name}`)
      const failure = await take(repository, step, plan.branch)
      if (!failure && !signal.aborted) continue
      const unmerged = await readUnmerged(repository).finally(() => backOut(repository, plan))
      await throwIfStopped(signal, failure && failure.status)
      if (unmerged.length > 0) return { step, conflicts: unmerged.map(({ path }) => path) }
      throw new CannotError(
        `Git or one of its hooks refused the ${step.action}: ${failure?.words ?? ''}. Everything is as it was. Put that right and run this again.`,
      )
    }
    return { after: (await findCommit(repository, 'HEAD')) ?? plan.head }
  })
}
