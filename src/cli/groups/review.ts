import type { CommandGroup } from '../command.js'

export const reviewCommands: CommandGroup = {
  heading: 'Check and release:',
  commands: {
    check: () => import('../commands/check.js'),
    lint: () => import('../commands/lint.js'),
    bump: () => import('../commands/bump.js'),
    notes: () => import('../commands/notes.js'),
    advise: () => import('../commands/advise.js'),
  },
}
