import { initPlanPage, initResultPage } from '../../render/commands/init.js'
import { planInit } from '../../tasks/setup/init.js'
import { applySetup } from '../../tasks/transaction.js'
import { defineCommand } from '../command.js'

export default defineCommand({
  summary: 'Write a config that fits the history, and a workflow',
  examples: [
    'gitwise init --dry-run       # see the proposal',
    'gitwise init --preset tiered # choose the preset yourself',
  ],
  changes: true,
  async run(session) {
    const repository = await session.repository()
    const plan = await planInit(repository, await session.config())
    if (plan.files.length === 0) session.print(initPlanPage(plan))
    else if (await session.confirm(initPlanPage(plan))) {
      await applySetup(repository, plan, session.io)
      session.print(initResultPage(plan, session.detail))
    }
  },
})
