import { runShell, type Attachment } from '../../../git/attached.js'
import { pushBranch } from '../../../git/branches.js'
import type { Repository } from '../../../git/repository.js'
import type { CommitPlan, MadeCommit } from '../../../model/write.js'
import { EXIT, GitwiseError } from '../../../util/errors.js'
import { printable, quote } from '../../../util/text.js'
import { throwIfStopped } from '../../signals.js'
import { Transaction } from '../../transaction.js'
import { reviewMade } from '../staging/review.js'

async function runCheck(
  repository: Repository,
  check: string,
  attachment: Attachment,
  stop: AbortSignal,
): Promise<void> {
  attachment.stderr(`$ ${printable(check)}\n`)
  const status = await runShell(repository, check, attachment, stop)
  await throwIfStopped(stop, status)
  if (status !== 0)
    throw new GitwiseError(
      `The check ${quote(check, 200)} ${status === null ? 'was killed' : `failed with exit code ${status}`}. Make it pass, then run this again.`,
      EXIT.invalid,
    )
}

/** Stages the named paths, runs the checks and commits, all or nothing. A push that fails leaves the commit. */
export function makeCommit(
  repository: Repository,
  plan: CommitPlan,
  attachment: Attachment,
): Promise<{ made: MadeCommit; pushed: boolean }> {
  const { staged, kind, commit, push } = plan
  return Transaction.run(repository, attachment, async transaction => {
    const { stop } = transaction
    await transaction.holdBranch(plan)
    // Checks get the real index: a test suite that makes repositories of its own would write to a lent one.
    transaction.stage(staged)
    for (const check of commit.config.commit.checks) await runCheck(repository, check, attachment, stop)
    const hash = await transaction.commit(commit.message, { amend: kind === 'amend' })
    const made = await reviewMade(repository, commit, { hash, plannedTree: staged.tree })
    stop.throwIfAborted()
    transaction.keep()
    return { made, pushed: push !== null && (await pushBranch(repository, push, attachment, stop)) }
  })
}
