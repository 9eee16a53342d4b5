import { realpathSync } from 'node:fs'
import { parseChoice } from '../../config/overrides.js'
import { hookPlanPage, hookResultPage } from '../../render/commands/hook.js'
import { planInstall, planUninstall } from '../../tasks/setup/hook.js'
import { applySetup } from '../../tasks/transaction.js'
import { defineCommand } from '../command.js'

export default defineCommand({
  summary: 'Install or remove the hook that lints each new message',
  examples: [
    'gitwise hook install         # a hook that is there keeps running',
    'gitwise hook uninstall --yes # and is put back',
  ],
  changes: true,
  setup(command) {
    command.argument('<action>', 'install or uninstall')
  },
  async run(session, _, [given = '']) {
    const action = parseChoice('The action', given, ['install', 'uninstall'])
    const repository = await session.repository()
    const plan =
      action === 'install'
        ? await planInstall(repository, { node: process.execPath, cli: realpathSync(process.argv[1] ?? '') })
        : await planUninstall(repository)
    if (plan.edits.length > 0 || plan.settings?.length) {
      if (!(await session.confirm(hookPlanPage(plan)))) return
      await applySetup(repository, plan, session.io)
    }
    session.print(hookResultPage(plan, session.detail))
  },
})
