import { readFileSync, writeFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import type { Attachment } from '../../../git/attached.js'
import { findHook } from '../../../git/hooks.js'
import { readRefValues } from '../../../git/ref-updates.js'
import type { Repository } from '../../../git/repository.js'
import { announceRewrite, copyCommits, copyNotes } from '../../../git/rewrite.js'
import { HashMentions } from '../../../message/mentions.js'
import type { Config } from '../../../model/config.js'
import type { RewordPlan, RewordResult } from '../../../model/write.js'
import { CannotError } from '../../../util/errors.js'
import { quote, shortHash } from '../../../util/text.js'
import { withScratchPath } from '../../files.js'
import { Transaction } from '../../transaction.js'
import { effectOn } from './effect.js'

/** Passes each new message through the repository's commit-msg hook, as rewording in a rebase would. */
async function throughHook(
  repository: Repository,
  config: Config,
  plan: RewordPlan,
  stop: AbortSignal,
): Promise<Map<string, string>> {
  const messages = new Map([...plan.messages].map(([hash, message]) => [hash, `${message}\n`]))
  const hook = await findHook(repository, 'commit-msg')
  if (!hook) return messages
  for (const [hash, message] of messages)
    await withScratchPath(repository.gitDir, async file => {
      stop.throwIfAborted()
      writeFileSync(file, message)
      const { passed, output } = await hook([file])
      if (!passed)
        throw new CannotError(
          `The commit-msg hook refused the new message of ${shortHash(hash)}: ${quote(output.trim(), 400)}. Reword that commit by hand.`,
        )
      messages.set(hash, readFileSync(file, 'utf8'))
    })
  if (isDeepStrictEqual(effectOn(plan.commits, config)(messages), { bumps: plan.bumps, damaged: [] }))
    return messages
  throw new CannotError(
    'The commit-msg hook edited the messages so that they would release something else than planned. Reword the commits by hand.',
  )
}

/** Stores the new commits, then moves the branch and saves its old tip in one step. */
export function applyRewording(
  repository: Repository,
  config: Config,
  plan: RewordPlan,
  attachment: Attachment,
): Promise<RewordResult> {
  return Transaction.run(repository, attachment, async transaction => {
    const messages = await throughHook(repository, config, plan, transaction.stop)
    const mentions = new HashMentions(plan.commits.map(({ hash }) => hash))
    const hashes = plan.rewritten.map(({ hash }) => hash)
    const { ids, unsigned } = await copyCommits(repository, hashes, messages, (text, known) =>
      mentions.replace(text, known),
    )
    // Notes on commits that nothing reaches do no harm, so they go before the branch moves.
    await copyNotes(repository, ids)
    const [tip = plan.tip, backup] = [ids.get(plan.tip), `refs/gitwise/before-fix/${plan.tip.slice(0, 12)}`]
    const [earlierBackup = null] = await readRefValues(repository, [backup])
    transaction.stop.throwIfAborted()
    await transaction.moveRefs(
      [
        { ref: backup, from: earlierBackup, to: plan.tip },
        { ref: `refs/heads/${plan.branch}`, from: plan.tip, to: tip },
      ],
      'gitwise fix',
    )
    transaction.keep()
    attachment.stderr(await announceRewrite(repository, ids))
    return { tip, backup, unsigned }
  })
}
