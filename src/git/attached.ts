import { spawn, type SpawnOptions } from 'node:child_process'
import { setTimeout as delay } from 'node:timers/promises'
import { maskStream } from '../render/mask.js'
import { CannotError } from '../util/errors.js'
import { quote } from '../util/text.js'
import { gitPath, type Git } from './git.js'
import type { Repository } from './repository.js'

/** Where a program that the user should see and answer runs: hooks, signing, checks. */
export interface Attachment {
  /** Which of input and error the program gets as they are. All of its output goes to the error stream. */
  terminal: { input: boolean; error: boolean }
  /** Takes the output, with secrets masked, where there is no terminal. */
  stderr: (text: string) => void
}

/** How long to wait for what a program leaves running: a hook that tidies up after a stop, or a daemon. */
const GRACE_MILLISECONDS = { stopped: 3000, ended: 100 }
const ERROR_STREAM = 2

/** Runs a program until it ends or `stop` fires. The exit code is null where a signal ended it. */
async function runAttached(
  [command, ...args]: readonly [string, ...string[]],
  options: Pick<SpawnOptions, 'cwd' | 'env' | 'shell'>,
  { terminal, stderr }: Attachment,
  stop: AbortSignal,
): Promise<number | null> {
  stop.throwIfAborted()
  const output = terminal.error ? ERROR_STREAM : 'pipe'
  // Whatever the program starts inherits the fourth stream, which so closes when the last of them ends.
  const child = spawn(command, args, {
    ...options,
    stdio: [terminal.input ? 'inherit' : 'ignore', output, output, 'pipe'],
  })
  const relays = [child.stdout, child.stderr].map(stream => {
    const relay = maskStream(stderr)
    stream?.setEncoding('utf8').on('data', relay.write)
    return relay
  })
  const closed = new Promise(resolve => child.on('close', resolve))
  const kill = (): void => void child.kill()
  stop.addEventListener('abort', kill)
  try {
    const status = await new Promise<number | null>((resolve, reject) => {
      child.on('exit', resolve).on('error', ({ message }) => {
        reject(
          new CannotError(
            `${quote(command, 200)} could not be started: ${quote(message, 200)}. Check that it is installed.`,
          ),
        )
      })
    })
    const grace = GRACE_MILLISECONDS[stop.aborted || status === null ? 'stopped' : 'ended']
    await Promise.race([closed, delay(grace, undefined, { ref: false })])
    return status
  } finally {
    stop.removeEventListener('abort', kill)
    for (const stream of child.stdio) stream?.destroy()
    for (const relay of relays) relay.end()
  }
}

export async function runGitAttached(
  { setup: { cwd, env, options = [] } }: Git,
  args: readonly string[],
  attachment: Attachment,
  stop: AbortSignal,
): Promise<number | null> {
  return runAttached([await gitPath(), ...options, ...args], { cwd, env }, attachment, stop)
}

/** Runs a shell command at the top of the work tree. */
export function runShell(
  { userGit }: Repository,
  command: string,
  attachment: Attachment,
  stop: AbortSignal,
): Promise<number | null> {
  const { cwd, env } = userGit.setup
  return runAttached([command], { cwd, env, shell: true }, attachment, stop)
}
