import { codeOf, EXIT, GitwiseError, messageOf } from '../util/errors.js'
import { defused } from './agent.js'
import lint from './commands/lint.js'
import { hookFlags } from './hook-flags.js'
import { errorLine, type Io } from './io.js'
import { Session } from './session.js'

const INTERRUPTED = 130

/** Runs the command line and returns its exit code. Every failure is printed as a message, never as a stack trace. */
export async function main(args: readonly string[], given: Io): Promise<number> {
  const io = defused(given)
  try {
    const flags = hookFlags(args)
    if (flags) return (await lint.run(await Session.open(io, 'text', {}), flags, [])) ?? EXIT.fine
    return await (await import('./program.js')).dispatch(args, io)
  } catch (error) {
    if (error instanceof Error && error.name === 'ExitPromptError') {
      io.stderr('Stopped.\n')
      return INTERRUPTED
    }
    const cure = codeOf(error)
      ? 'Check the path, its permissions and the free space.'
      : 'This is a fault in gitwise. Please report it.'
    io.stderr(
      `${errorLine(error instanceof GitwiseError ? error.message : `${messageOf(error)}. ${cure}`)}\n`,
    )
    return error instanceof GitwiseError ? error.exitCode : EXIT.cannot
  }
}
