import { Command, CommanderError } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { parseChoice } from '../config/overrides.js'
import { EXIT, UsageError } from '../util/errors.js'
import { nearest } from '../util/nearest.js'
import { quote } from '../util/text.js'
import type { CommandDefinition, CommandGroup } from './command.js'
import { addSharedFlags } from './flags.js'
import { branchCommands } from './groups/branch.js'
import { referenceCommands } from './groups/reference.js'
import { reviewCommands } from './groups/review.js'
import { setupCommands } from './groups/setup.js'
import { writingCommands } from './groups/writing.js'
import { errorLine, type Io } from './io.js'
import { Session, type Format } from './session.js'

const GROUPS: readonly CommandGroup[] = [
  reviewCommands,
  setupCommands,
  writingCommands,
  branchCommands,
  referenceCommands,
]

const DEFAULT_COMMAND = 'check'
const USUAL_FORMATS: readonly Format[] = ['text', 'json', 'markdown']
/** The shared flags that take a value. They may stand before the command, as git's do. */
const VALUE_FLAGS = ['-C', '--format', '--config', '--preset']

const ASKS_ABOUT_GITWISE = /^(?:help|-h|--help|-V|--version)$/

/** The command's name first, then its arguments. Null where the help or the version is asked for. */
function commandFirst(args: readonly string[]): [string, ...string[]] | null {
  let at = 0
  while (
    /^(?:-[qv]|--quiet|--verbose|--(?:format|config|preset)=.*|-C.+)$/s.test(args[at] ?? '') ||
    VALUE_FLAGS.includes(args[at] ?? '')
  )
    at += VALUE_FLAGS.includes(args[at] ?? '') ? 2 : 1
  const name = args[at]
  if (name !== undefined && ASKS_ABOUT_GITWISE.test(name)) return null
  return name === undefined || name.startsWith('-')
    ? [DEFAULT_COMMAND, ...args]
    : [name, ...args.toSpliced(at, 1)]
}

function addCommand(
  program: Command,
  name: string,
  definition: CommandDefinition,
  io: Io,
  finish: (code: number) => void,
): void {
  const formats = [...USUAL_FORMATS, ...(definition.formats ?? [])]
  const command = program.command(name).description(definition.summary)
  definition.setup?.(command)
  addSharedFlags(command, formats, definition.changes ?? false)
  command
    .addHelpText('after', `\nExamples:\n${definition.examples.map(line => `  ${line}`).join('\n')}`)
    .action(async () => {
      const flags = command.opts()
      const session = await Session.open(io, parseChoice('--format', String(flags.format), formats), flags)
      finish(await definition.run(session, flags as never, command.args))
    })
}

/** Parses the arguments, runs the command that they name, and returns its exit code. */
export async function dispatch(args: readonly string[], io: Io): Promise<number> {
  const ordered = commandFirst(args)
  const names = GROUPS.flatMap(({ commands }) => Object.keys(commands))
  if (ordered && !names.includes(ordered[0])) {
    const close = nearest(ordered[0], names)
    throw new UsageError(
      `${quote(ordered[0])} is not a command. ${close ? `Did you mean \`${close}\`?` : '`gitwise --help` lists them.'}`,
    )
  }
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
  if (!ordered) program.version(manifest.version, '-V, --version', 'show the version of gitwise')
  let code: number = EXIT.fine
  for (const { heading, commands } of GROUPS)
    for (const [name, load] of Object.entries(commands).filter(([each]) => !ordered || each === ordered[0]))
      addCommand(program.commandsGroup(heading), name, (await load()).default, io, result => (code = result))
  try {
    await program.parseAsync(ordered ?? args.slice(args.findIndex(arg => ASKS_ABOUT_GITWISE.test(arg))), {
      from: 'user',
    })
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error
    return error.exitCode === 0 ? EXIT.fine : EXIT.usage
  }
  return code
}
