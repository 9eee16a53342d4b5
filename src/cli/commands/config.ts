import { settingsInForce } from '../../config/describe.js'
import { configPage } from '../../render/commands/config.js'
import { defineCommand } from '../command.js'
import { addPolicyFlags, addVersionFlags } from '../flags.js'

export default defineCommand({
  summary: 'Show the config in force, and where each value came from',
  examples: ['gitwise config', 'gitwise config --verbose    # also the rules that the preset leaves off'],
  setup: command => addVersionFlags(addPolicyFlags(command)),
  async run(session) {
    const config = await session.config()
    session.print(configPage(config, settingsInForce(config), session))
  },
})
