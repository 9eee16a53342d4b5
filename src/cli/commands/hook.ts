import { realpathSync } from 'node:fs'
import { parseChoice } from '../../config/overrides.js'
import { planInstall, planUninstall } from '../../tasks/setup/hook.js'
import { EXIT } from '../../util/errors.js'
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
    const { hook, steps, outcome, apply } =
      action === 'install'
        ? await planInstall(repository, { node: process.execPath, cli: realpathSync(process.argv[1] ?? '') })
        : await planUninstall(repository)
    const json = (changed: boolean): object => ({ action, hook, steps, changed })
    if (steps.length > 0) {
      const text = steps.map(step => `- ${step}`).join('\n')
      if (!(await session.confirm({ json: json(false), text }))) return EXIT.fine
      await apply()
    }
    session.print({ json: json(steps.length > 0), text: session.detail === 'quiet' ? '' : outcome })
    return EXIT.fine
  },
})
