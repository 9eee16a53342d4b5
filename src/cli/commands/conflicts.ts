import { conflictsPage, settledPage, settlePlanPage } from '../../render/commands/conflicts.js'
import { readConflicts } from '../../tasks/branch/conflicts/conflicts.js'
import { applySettled } from '../../tasks/branch/conflicts/settle.js'
import { defineCommand } from '../command.js'

export default defineCommand<{ apply?: boolean }>({
  summary: 'Explain what each side of a conflict did, and recommend a way out',
  examples: [
    'gitwise conflicts',
    'gitwise conflicts --apply   # settle identical and whitespace-only conflicts',
  ],
  changes: true,
  setup: command => command.option('--apply', 'settle and stage the files whose outcome is certain'),
  async run(session, { apply }) {
    const repository = await session.repository()
    const conflicts = await session.during('Reading the conflicts', progress =>
      readConflicts(repository, session.cwd, progress),
    )
    if (!apply || !conflicts.files.some(({ settled }) => settled)) {
      session.print(conflictsPage(conflicts, session.detail, apply))
    } else if (await session.confirm(settlePlanPage(conflicts))) {
      await applySettled(repository, conflicts)
      session.print(settledPage(conflicts))
    }
  },
})
