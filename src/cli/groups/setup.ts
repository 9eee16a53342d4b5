import type { CommandGroup } from '../command.js'

export const setupCommands: CommandGroup = {
  heading: 'Set up:',
  commands: {
    init: () => import('../commands/init.js'),
    hook: () => import('../commands/hook.js'),
  },
}
