import type { CommandGroup } from '../command.js'

export const branchCommands: CommandGroup = {
  heading: 'Work with branches:',
  commands: {
    start: () => import('../commands/start.js'),
    sync: () => import('../commands/sync.js'),
  },
}
