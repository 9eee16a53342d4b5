import type { CommandGroup } from '../command.js'

export const writingCommands: CommandGroup = {
  heading: 'Write commits:',
  commands: {},
}
