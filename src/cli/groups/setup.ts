import type { CommandGroup } from '../command.js'

export const setupCommands: CommandGroup = {
  heading: 'Set up:',
  commands: {},
}
