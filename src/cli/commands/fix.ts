import { cleanEdited, replaceEdited } from '../../message/cleanup.js'
import type { RepairedMessage } from '../../model/write.js'
import {
  repairedFilePage,
  repairedMessagePage,
  repairNotes,
  rewordPlanPage,
  rewordResultPage,
} from '../../render/commands/fix.js'
import { messageTooLong } from '../../tasks/check/message.js'
import { repairText, rewriteMessageFile } from '../../tasks/write/fix/message.js'
import type { RewordRequest } from '../../tasks/write/fix/plan.js'
import { defineCommand } from '../command.js'
import { addRangeFlags } from '../flags.js'
import { checkOneSource, readEditedFile, readStandardInput, type MessageFlags } from '../message-input.js'
import type { Session } from '../session.js'

type Flags = MessageFlags & RewordRequest

async function repair(session: Session, text: string, unsafe?: boolean): Promise<RepairedMessage> {
  const repaired = await repairText(await session.config(), text, unsafe)
  if (session.format !== 'json') for (const note of repairNotes(repaired)) session.note(note)
  return repaired
}

async function fixFile(session: Session, edit: string | true, unsafe?: boolean): Promise<void> {
  const { path, text, isWhole, cleanup } = await readEditedFile(session, edit)
  if (!isWhole) throw messageTooLong()
  const repaired = await repair(session, cleanEdited(text, cleanup), unsafe)
  const page = repairedFilePage(repaired, path)
  if (!repaired.changed) session.print(page)
  else if (await session.confirm(page)) {
    rewriteMessageFile(path, text, replaceEdited(text, repaired.message, cleanup))
    session.print({ json: page.json, blocks: [] })
  }
}

async function fixRange(session: Session, request: RewordRequest): Promise<void> {
  const { planRewording } = await import('../../tasks/write/fix/plan.js')
  const [repository, config] = await Promise.all([session.repository(), session.config()])
  const plan = await planRewording(repository, config, request)
  if (plan.messages.size === 0) session.print(rewordPlanPage(plan))
  else if (await session.confirm(rewordPlanPage(plan))) {
    const { applyRewording } = await import('../../tasks/write/fix/rewrite.js')
    const result = await session.during('Rewriting…', () =>
      applyRewording(repository, config, plan, session.io),
    )
    session.print(rewordResultPage(plan, result))
  }
}

export default defineCommand<Flags>({
  summary: 'Repair what has one right answer, in a message or on this branch',
  examples: [
    'gitwise fix --message "Feat: Added coupons."',
    'gitwise fix --from main          # reword this branch',
    'gitwise fix --edit "$1" --yes    # in a commit-msg hook',
  ],
  changes: true,
  setup: command =>
    addRangeFlags(command)
      .option('--last', 'the last commit')
      .option('-e, --edit [file]', 'a message file, repaired in place (default: COMMIT_EDITMSG)')
      .option('-m, --message <text>', 'this message; piped text is read too')
      .option('--unsafe', 'also make guesses, such as a missing type')
      .option('--published', 'also reword commits that a remote has'),
  async run(session, flags) {
    checkOneSource(flags)
    const { message, edit, last, from, to, unsafe } = flags
    const isRange = last ?? (from ?? to) !== undefined
    if (edit !== undefined) await fixFile(session, edit, unsafe)
    else if (isRange || (message === undefined && session.io.terminal.input)) await fixRange(session, flags)
    else
      session.print(
        repairedMessagePage(await repair(session, message ?? (await readStandardInput(session)), unsafe)),
      )
  },
})
