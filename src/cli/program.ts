import { Command, CommanderError } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { parseChoice } from '../config/overrides.js'
import { EXIT, UsageError } from '../util/errors.js'
import { nearest } from '../util/nearest.js'
import { quote } from '../util/text.js'
import { unique } from '../util/values.js'
import { COMMAND_NAMES, COMMANDS } from './command-table.js'
import type { CommandDefinition } from './command.js'
import { addSharedFlags } from './flags.js'
import { errorLine, type Io } from './io.js'
import { Session, type Format } from './session.js'

const DEFAULT_COMMAND = 'check'
const USUAL_FORMATS: readonly Format[] = ['text', 'json', 'markdown']
const HELP_OR_VERSION = ['help', '-h', '--help', '-V', '--version']

// Shared flags may stand before the command, as git's do.
const FLAGS_BEFORE_A_VALUE = ['-C', '--format', '--config', '--preset']
const FLAG_IN_ONE_WORD = /^(?:-[qv]|--quiet|--verbose|--(?:format|config|preset)=.*|-C.+)$/s

/** The position of the first argument that is neither a shared flag nor its value. */
function skipSharedFlags(args: readonly string[]): number {
  for (let at = 0; ; at++) {
    const arg = args[at] ?? ''
    if (FLAGS_BEFORE_A_VALUE.includes(arg)) at++
    else if (!FLAG_IN_ONE_WORD.test(arg)) return at
  }
}

/** The command to run and the arguments for the parser, which start with its name. The help and the version have none. */
function findCommand(args: readonly string[]): { name?: string; words: string[] } {
  const at = skipSharedFlags(args)
  const name = args[at]
  if (name !== undefined && HELP_OR_VERSION.includes(name)) return { words: args.slice(at) }
  if (name === undefined || name.startsWith('-'))
    return { name: DEFAULT_COMMAND, words: [DEFAULT_COMMAND, ...args] }
  if (COMMAND_NAMES.includes(name)) return { name, words: [name, ...args.toSpliced(at, 1)] }
  const close = nearest(name, COMMAND_NAMES)
  throw new UsageError(
    `${quote(name)} is not a command. ${close ? `Did you mean \`${close}\`?` : '`gitwise --help` lists them.'}`,
  )
}

function addCommand(
  program: Command,
  name: string,
  definition: CommandDefinition,
  io: Io,
  finish: (code: number) => void,
): void {
  const formats = unique([...USUAL_FORMATS, ...(definition.formats ?? [])])
  const command = program.command(name).description(definition.summary)
  definition.setup?.(command)
  addSharedFlags(command, formats, definition.changes ?? false)
  command
    .addHelpText('after', `\nExamples:\n${definition.examples.map(line => `  ${line}`).join('\n')}`)
    .action(async () => {
      const flags = command.opts()
      const session = await Session.open(io, parseChoice('--format', String(flags.format), formats), flags)
      finish((await definition.run(session, flags as never, command.args)) ?? EXIT.fine)
    })
}

/** Parses the arguments, runs the command that they name, and returns its exit code. */
export async function dispatch(args: readonly string[], io: Io): Promise<number> {
  const { name: wanted, words } = findCommand(args)
  const program = new Command('gitwise')
    .description(
      'Lints commits, checks them against their diffs and works out the next version. With no command, it runs `check`.',
    )
    .addHelpText(
      'after',
      '\nExit codes: 0 fine, 1 the result is invalid, 2 wrong usage or config, 3 cannot do the job.',
    )
    .showHelpAfterError('Add --help for the flags of this command.')
    .configureOutput({
      writeOut: io.stdout,
      writeErr: io.stderr,
      outputError: (text, write) => {
        write(`${errorLine(text.replace(/^error: /, '').trim())}\n`)
      },
    })
    .exitOverride()
  if (!wanted) program.version(manifest.version, '-V, --version', 'show the version of gitwise')
  let code: number = EXIT.fine
  for (const [heading, commands] of Object.entries(COMMANDS))
    for (const [name, load] of Object.entries(commands))
      if (!wanted || name === wanted)
        addCommand(
          program.commandsGroup(heading),
          name,
          (await load()).default,
          io,
          result => (code = result),
        )
  try {
    await program.parseAsync(words, { from: 'user' })
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error
    return error.exitCode === 0 ? EXIT.fine : EXIT.usage
  }
  return code
}
