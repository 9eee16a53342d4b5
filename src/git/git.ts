import { spawn, spawnSync } from 'node:child_process'
import type { Readable } from 'node:stream'
import { CannotError, codeOf, messageOf } from '../util/errors.js'
import { quote } from '../util/text.js'

export type Env = Readonly<Record<string, string | undefined>>

export interface GitSetup {
  cwd: string
  env: Env
  /** Options that stand before the subcommand, such as `-c name=value`. */
  options?: readonly string[]
  /** Whether it only reads. Reads are many and start-up is short, so they do without the Actions toolkit. */
  readOnly?: boolean
  /** Whether Node stands still until git ends. For a hook's one short question, that is quicker than pipes. */
  blocking?: boolean
}

export interface GitResult {
  /** Null where a signal ended git. */
  status: number | null
  stdout: Buffer
  stderr: string
}

export const OLDEST_GIT = '2.31'
const STDERR_KEPT = 16_384

let located: Promise<string> | undefined

const missingGit = (): CannotError =>
  new CannotError(`git is not on the PATH. Install git ${OLDEST_GIT} or later.`)

/** Windows gets a full path, or it would run a `git.exe` that lies in the repository. */
export async function gitPath(): Promise<string> {
  if (process.platform !== 'win32') return 'git'
  const path = await (located ??= import('./toolkit.js').then(({ locateGit }) => locateGit()))
  if (path === '') throw missingGit()
  return path
}

function cannotStart(error: unknown): CannotError {
  if (codeOf(error) === 'ENOENT') return missingGit()
  return new CannotError(
    `git could not be started: ${quote(messageOf(error), 200)}. Check the folder and the git installation.`,
  )
}

/** The error for a git command that did not succeed, with git's own last words. */
export function gitFailure(
  args: readonly string[],
  { status, stderr }: Omit<GitResult, 'stdout'>,
): CannotError {
  const command = `git ${args[0] ?? ''}`
  if (status === null)
    return new CannotError(`${command} was killed before it finished, so there is no result. Run this again.`)
  const lines = stderr.split('\n').filter(line => line.trim() !== '')
  const cause = lines.find(line => /^(?:fatal|error):/.test(line)) ?? lines.at(-1) ?? `exit code ${status}`
  return new CannotError(`${command} failed: ${quote(cause, 300)}. Put that right and run this again.`)
}

/** Runs git in one folder with one environment. Only the named operations in this folder use it. */
export class Git {
  constructor(readonly setup: GitSetup) {}

  /** The same git with more options, more variables or another folder. */
  with({
    cwd = this.setup.cwd,
    env = {},
    options = [],
    readOnly = this.setup.readOnly,
  }: Partial<GitSetup>): Git {
    return new Git({
      cwd,
      env: { ...this.setup.env, ...env },
      options: [...(this.setup.options ?? []), ...options],
      readOnly,
    })
  }

  /** Runs a command to its end. A failure is a result, not an error. A command that reads stdin needs `input`. */
  async attempt(args: readonly string[], input?: string | Buffer): Promise<GitResult> {
    if (this.setup.blocking) {
      const { cwd, env } = this.setup
      const result = spawnSync(await gitPath(), this.arguments(args), { cwd, env, input, windowsHide: true })
      if (result.error) throw cannotStart(result.error)
      return { status: result.status, stdout: result.stdout, stderr: result.stderr.toString() }
    }
    if (input === undefined && !this.setup.readOnly) {
      const { runToEnd } = await import('./toolkit.js')
      return runToEnd(await gitPath(), this.arguments(args), this.setup).catch((error: unknown) =>
        Promise.reject(cannotStart(error)),
      )
    }
    const { output, ended } = await this.start(args, input ?? '')
    const chunks: Buffer[] = []
    output.on('data', (chunk: Buffer) => chunks.push(chunk))
    return { ...(await ended), stdout: Buffer.concat(chunks) }
  }

  async bytes(args: readonly string[], input?: string | Buffer): Promise<Buffer> {
    const result = await this.attempt(args, input)
    if (result.status !== 0) throw gitFailure(args, result)
    return result.stdout
  }

  /** The output without its last line end. */
  async text(args: readonly string[], input?: string | Buffer): Promise<string> {
    return (await this.bytes(args, input)).toString().replace(/\n$/, '')
  }

  /** For questions that git answers with exit code 1 when there is nothing to find. */
  async lookUp(args: readonly string[]): Promise<string | null> {
    const result = await this.attempt(args)
    if (result.status === 1) return null
    if (result.status !== 0) throw gitFailure(args, result)
    return result.stdout.toString().replace(/\n$/, '')
  }

  /** The output as it comes. It throws at the end if git failed, and stops git if the reader leaves early. */
  async *stream(args: readonly string[], input: string | Buffer = ''): AsyncGenerator<Buffer> {
    const { output, ended, stop } = await this.start(args, input)
    try {
      yield* output as AsyncIterable<Buffer>
      const result = await ended
      if (result.status !== 0) throw gitFailure(args, result)
    } finally {
      stop()
    }
  }

  /** Starts git and hands over its pipes. Without `input`, the caller writes to `stdin` and ends it. */
  async start(args: readonly string[], input?: string | Buffer): Promise<RunningGit> {
    const child = spawn(await gitPath(), this.arguments(args), {
      cwd: this.setup.cwd,
      env: this.setup.env,
      windowsHide: true,
    })
    // Without a process there are no pipes either, and the reason follows as an event.
    if (child.pid === undefined) throw cannotStart(await new Promise(resolve => child.on('error', resolve)))
    let stderr = ''
    child.stderr
      .setEncoding('utf8')
      .on('data', (text: string) => (stderr = (stderr + text).slice(-STDERR_KEPT)))
    // If git stops reading, its exit status says why.
    child.stdin.on('error', () => undefined)
    if (input !== undefined) child.stdin.end(input)
    const ended = new Promise<Omit<GitResult, 'stdout'>>(resolve => {
      child.on('close', status => {
        resolve({ status, stderr })
      })
    })
    return { stdin: child.stdin, output: child.stdout, ended, stop: () => void child.kill() }
  }

  private arguments(args: readonly string[]): string[] {
    return [...(this.setup.options ?? []), ...args]
  }
}

export interface RunningGit {
  stdin: NodeJS.WritableStream
  output: Readable
  ended: Promise<Omit<GitResult, 'stdout'>>
  stop: () => void
}
