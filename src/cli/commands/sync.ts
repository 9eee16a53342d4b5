import { conflictMessage, syncPlanPage, syncResultPage, syncStatusPage } from '../../render/commands/sync.js'
import { applySync } from '../../tasks/branch/sync/apply.js'
import { planSync } from '../../tasks/branch/sync/plan.js'
import { readSyncStatus } from '../../tasks/branch/sync/status.js'
import { CannotError, EXIT } from '../../util/errors.js'
import { defineCommand } from '../command.js'
import type { Session } from '../session.js'

async function showStatus(session: Session): Promise<number> {
  const status = await readSyncStatus(await session.repository())
  session.print(syncStatusPage(status, session.detail === 'quiet'))
  return status.problems.length === 0 ? EXIT.fine : EXIT.invalid
}

async function sync(session: Session, fetch: boolean): Promise<number> {
  const [repository, config] = await Promise.all([session.repository(), session.config()])
  const plan = await session.during('', progress => planSync(repository, config, { fetch, progress }))
  if (plan.steps.length === 0) session.print(syncPlanPage(plan))
  else if (await session.confirm(syncPlanPage(plan))) {
    const result = await session.during('', progress => applySync(repository, plan, progress))
    session.print(syncResultPage(plan, result))
    if ('conflicts' in result) throw new CannotError(conflictMessage(plan, result.step, result.conflicts))
  }
  return EXIT.fine
}

export default defineCommand<{ status?: boolean; fetch: boolean }>({
  summary: 'Bring the branch up to date with its upstream and the primary branch',
  examples: ['gitwise sync', 'gitwise sync --status   # exits 1 unless all is committed and pushed'],
  changes: true,
  setup: definition =>
    definition
      .option('--status', 'only report uncommitted work, unpushed commits and a missing upstream')
      .option('--no-fetch', 'go by the last fetch'),
  run: (session, { status, fetch }) => (status ? showStatus(session) : sync(session, fetch)),
})
