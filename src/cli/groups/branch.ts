import type { CommandGroup } from '../command.js'

export const branchCommands: CommandGroup = {
  heading: 'Work with branches:',
  commands: {},
}
