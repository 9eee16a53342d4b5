import { readPlace } from '../../../git/place.js'
import type { Repository } from '../../../git/repository.js'
import { CannotError } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'
import { lastWords } from '../shared/failure.js'
import { throwIfStopped, withSignalsHeld } from '../../signals.js'
import { command } from '../../../render/page.js'
import { readStatus } from '../../../git/status.js'
import { requireClean, requireRoomFor } from '../../guards.js'
import type { Step, SyncPlan } from './plan.js'

export interface Conflict {
  step: Step
  files: string[]
}

function argumentsFor({ action, target, after }: Step, branch: string): string[] {
  if (action === 'fast-forward') return ['merge', '--quiet', '--ff-only', target.tip]
  if (action === 'merge')
    return [
      'merge',
      '--quiet',
      '--ff',
      '--commit',
      '--no-squash',
      '--no-edit',
      '-m',
      `Merge branch '${target.name}' into ${branch}`,
      target.tip,
    ]
  return [
    'rebase',
    '--quiet',
    '--merge',
    '--no-autosquash',
    '--no-fork-point',
    '--onto',
    target.tip,
    after ?? target.tip,
  ]
}

/** Refuses a tree in which the steps, or backing out of them, could cost a file. */
export async function requireSafeTree(repository: Repository, { head, steps }: SyncPlan): Promise<void> {
  const moves = steps.flatMap(({ action, target, own }) => [
    { to: target.tip, from: head },
    ...(action === 'rebase' ? own.map(({ hash }) => ({ to: hash })) : []),
  ])
  await requireRoomFor(repository, await requireClean(repository), moves)
}

async function backOut(repository: Repository, { branch, head }: SyncPlan): Promise<void> {
  const { userGit } = repository
  if ((await readPlace(repository)).operation === 'rebase') await userGit.attempt(['rebase', '--abort'])
  // This is what `merge --abort` does. It also undoes a finished step, and a merge that was stopped in its hook.
  if ((await readPlace(repository)).branch === branch)
    await userGit.attempt(['reset', '--quiet', '--merge', head])
  const [now, { changed }] = await Promise.all([readPlace(repository), readStatus(repository)])
  if (now.branch !== branch || now.head !== head || now.operation !== null || changed.length > 0)
    throw new CannotError(
      `The sync failed and could not be undone in full. No commit is lost: ${quote(branch)} was at ${head}. See \`git status\`, then go back with ${command('git', 'reset', '--keep', head)}.`,
    )
}

/** Takes all steps or none. */
export async function applySync(
  repository: Repository,
  plan: SyncPlan,
  progress: (text: string) => void,
): Promise<Conflict | null> {
  const now = await readPlace(repository)
  if (now.branch !== plan.branch || now.head !== plan.head || now.operation !== null)
    throw new CannotError('The branch has moved since the plan was made. Run this again.')
  await requireSafeTree(repository, plan)
  // Other branches stay where they are, so that backing out restores everything.
  const userGit = repository.userGit.with({
    options: ['-c', 'rebase.updateRefs=false', '-c', 'rerere.autoUpdate=false'],
  })
  return withSignalsHeld(async signal => {
    for (const step of plan.steps) {
      progress(`Bringing in ${step.target.name}`)
      const result = await userGit.attempt(argumentsFor(step, plan.branch))
      progress('')
      if (result.status === 0 && !signal.aborted) continue
      const unmerged = await repository.git.attempt(['diff-files', '--name-only', '--diff-filter=U', '-z'])
      await backOut(repository, plan)
      await throwIfStopped(signal, result.status)
      const files = [...new Set(unmerged.stdout.toString().split('\0').filter(Boolean))]
      if (files.length > 0) return { step, files }
      throw new CannotError(
        `Git or one of its hooks refused the ${step.action}: ${lastWords(result)}. Everything is as it was. Put that right and run this again.`,
      )
    }
    return null
  })
}
