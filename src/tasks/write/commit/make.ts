import { runAttached, type Attachment } from '../../../git/attached.js'
import type { Change } from '../../../model/change.js'
import { redact } from '../../../analysis/secrets/scan.js'
import { EXIT, GitwiseError } from '../../../util/errors.js'
import { printable, quote } from '../../../util/text.js'
import { throwIfStopped } from '../../signals.js'
import { indexPath, restore } from '../staging/files.js'
import { readCommit, reviewAgain } from '../staging/made.js'
import { readContent, type Review } from '../staging/review.js'
import { Transaction } from '../staging/transaction.js'
import type { Prepared } from './prepare.js'

/** A commit as git made it, after the checks and the hooks had their say. */
export interface Made {
  hash: string
  change: Change
  review: Review
}

async function runChecks(
  { repository, config }: Prepared,
  attachment: Attachment,
  stop: AbortSignal,
): Promise<void> {
  const { cwd, env } = repository.userGit.setup
  for (const check of config.commit.checks) {
    attachment.stderr(`$ ${printable(redact(check))}\n`)
    const status = await runAttached([check], { cwd, env, shell: true }, attachment, stop)
    await throwIfStopped(stop, status)
    if (status !== 0)
      throw new GitwiseError(
        `The check ${quote(check, 200)} ${status === null ? 'was killed' : `failed with exit code ${status}`}. Make it pass, then run this again.`,
        EXIT.invalid,
      )
  }
}

async function reviewMade(prepared: Prepared, planned: Review, hash: string): Promise<Made> {
  const { repository, config, staged } = prepared
  const { tree, parents, message } = await readCommit(repository, hash)
  if (tree === staged.tree && message === planned.message)
    return { hash, change: prepared.change, review: planned }
  const content = await readContent(repository, config, tree, parents)
  return { hash, change: content.change, review: await reviewAgain({ ...prepared, ...content }, message) }
}

/** Stages the named paths, runs the checks and commits. If any of it fails, none of it happened. */
export function makeCommit(prepared: Prepared, planned: Review, attachment: Attachment): Promise<Made> {
  const { repository, staged, kind } = prepared
  return Transaction.run(prepared, attachment, async transaction => {
    // Checks get the real index: a test suite that makes repositories of its own would write to a lent one.
    restore(indexPath(repository), staged.index)
    await runChecks(prepared, attachment, transaction.stop)
    const flags = kind === 'amend' ? ['--amend'] : []
    return reviewMade(prepared, planned, await transaction.commit(repository.userGit, planned.message, flags))
  })
}
