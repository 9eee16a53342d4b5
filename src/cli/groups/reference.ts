import type { CommandGroup } from '../command.js'

export const referenceCommands: CommandGroup = {
  heading: 'Look things up:',
  commands: {
    config: () => import('../commands/config.js'),
    explain: () => import('../commands/explain.js'),
  },
}
