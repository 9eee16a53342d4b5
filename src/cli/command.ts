import type { Command } from 'commander'
import type { Format, Session } from './session.js'

export interface CommandDefinition<Flags = never> {
  /** One line for the list of commands. */
  summary: string
  /** Lines for `--help`, each a command with a comment. */
  examples: readonly string[]
  /** The formats that it offers besides text, JSON and Markdown, which every command has. */
  formats?: readonly Format[]
  /** Whether it changes anything, and so takes `--yes` and `--dry-run` and calls `session.confirm`. */
  changes?: boolean
  /** Declares its own arguments and flags. */
  setup?: (command: Command) => void
  /** Returns the exit code, or nothing if it can only succeed or throw. `flags` has commander's camelCase names. */
  run: (session: Session, flags: Flags, operands: string[]) => Promise<number> | Promise<void>
}

export function defineCommand<Flags>(definition: CommandDefinition<Flags>): CommandDefinition<Flags> {
  return definition
}
