import type { CommandGroup } from '../command.js'

export const branchCommands: CommandGroup = {
  heading: 'Work with branches:',
  commands: {
    start: () => import('../commands/start.js'),
    sync: () => import('../commands/sync.js'),
    strategy: () => import('../commands/strategy.js'),
    conflicts: () => import('../commands/conflicts.js'),
    history: () => import('../commands/history.js'),
    bisect: () => import('../commands/bisect.js'),
  },
}
