import { type ChildProcess, spawn } from 'node:child_process'
import { setTimeout as delay } from 'node:timers/promises'
import { CannotError } from '../util/errors.js'
import { quote } from '../util/text.js'
import type { Repository } from './repository.js'

export interface FilterResult {
  /** Null where a signal ended the command. */
  status: number | null
  /** The limit that it passed, for which it was ended. */
  passed: 'time' | 'size' | null
  stdout: string
  stderr: string
}

const IS_WINDOWS = process.platform === 'win32'
/** How long to wait for the streams of a command that has ended. A daemon that it started may hold them open. */
const GRACE_MILLISECONDS = 500

/** Ends the shell and all that it started. */
function endTree({ pid }: ChildProcess): void {
  if (pid === undefined) return
  try {
    if (IS_WINDOWS) spawn('taskkill', ['/pid', String(pid), '/t', '/f']).on('error', () => undefined)
    else process.kill(-pid, 'SIGKILL')
  } catch {
    // It has ended by itself.
  }
}

/** Gives a text to a shell command at the top of the work tree, and collects what it prints. */
export async function runFilter(
  { userGit }: Repository,
  command: string,
  input: string,
  most: { seconds: number; characters: number },
  stop: AbortSignal,
): Promise<FilterResult> {
  const { cwd, env } = userGit.setup
  const child = spawn(command, { cwd, env, shell: true, detached: !IS_WINDOWS })
  const result: FilterResult = { status: null, passed: null, stdout: '', stderr: '' }
  const end = (limit: FilterResult['passed']): void => {
    result.passed ??= limit
    endTree(child)
  }
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text: string) => {
      if (result[name].length <= most.characters) result[name] += text
      if (result.stdout.length > most.characters) end('size')
    })
  // A command need not read its input.
  child.stdin.on('error', () => undefined).end(input)
  const timer = setTimeout(end, most.seconds * 1000, 'time')
  const onStop = (): void => {
    end(null)
  }
  stop.addEventListener('abort', onStop)
  const closed = new Promise(resolve => child.on('close', resolve))
  try {
    result.status = await new Promise<number | null>((resolve, reject) => {
      child.on('exit', resolve).on('error', ({ message }) => {
        reject(new CannotError(`${quote(command, 200)} could not be started: ${quote(message, 200)}.`))
      })
    })
    await Promise.race([closed, delay(GRACE_MILLISECONDS, undefined, { ref: false })])
    stop.throwIfAborted()
    return result
  } finally {
    clearTimeout(timer)
    stop.removeEventListener('abort', onStop)
    for (const stream of child.stdio) stream?.destroy()
  }
}
