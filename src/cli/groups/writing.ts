import type { CommandGroup } from '../command.js'

export const writingCommands: CommandGroup = {
  heading: 'Write commits:',
  commands: {
    suggest: () => import('../commands/suggest.js'),
    commit: () => import('../commands/commit.js'),
    split: () => import('../commands/split.js'),
    fix: () => import('../commands/fix.js'),
    pr: () => import('../commands/pr.js'),
  },
}
