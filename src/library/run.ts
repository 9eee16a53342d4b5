import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { text } from 'node:stream/consumers'
import { EXIT, GitwiseError, messageOf } from '../util/errors.js'
import { invocationOf } from './flags.js'

interface Ended {
  status: number | null
  stdout: string
  stderr: string
}

let free = availableParallelism()
const waiting: (() => void)[] = []

/** Keeps a thousand calls at once from starting a thousand processes. */
async function inTurn<T>(work: () => Promise<T>): Promise<T> {
  if (free > 0) free--
  else await new Promise<void>(resolve => waiting.push(resolve))
  try {
    return await work()
  } finally {
    const next = waiting.shift()
    if (next) next()
    else free++
  }
}

async function runNode(args: string[], input: string, cwd: string, env: NodeJS.ProcessEnv): Promise<Ended> {
  const child = spawn(process.execPath, args, { cwd, env, windowsHide: true })
  await once(child, 'spawn')
  // If the command stops reading, its exit code says why.
  child.stdin.on('error', () => undefined).end(input)
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { status: child.exitCode, stdout, stderr }
}

function resultOf({ status, stdout, stderr }: Ended): unknown {
  if ((status === EXIT.fine || status === EXIT.invalid) && stdout.startsWith('{')) return JSON.parse(stdout)
  // Notes come before the error, and a hint about `--help` after it.
  const said = /^gitwise: ([^]*?)\s*(?:^Add --help[^]*)?(?![^])/m.exec(stderr)?.[1]
  throw new GitwiseError(
    said ?? `gitwise ended without a result. ${stderr.trim() || 'Run it again.'}`,
    status === EXIT.usage ? EXIT.usage : EXIT.cannot,
  )
}

/** Runs a command of `program`, the command line's file, and gives the JSON that it prints. */
export async function runCommand(program: string, command: string, options: unknown): Promise<unknown> {
  const { flags, input } = invocationOf(command, options)
  // These may change while the call waits for its turn. In Electron, `execPath` is Node only with this variable.
  const [cwd, env] = [process.cwd(), { ...process.env, ELECTRON_RUN_AS_NODE: '1' }]
  const args = [program, command, ...flags, '--format=json']
  const ended = await inTurn(() => runNode(args, input, cwd, env)).catch((error: unknown) => {
    throw new GitwiseError(`gitwise could not be started: ${messageOf(error)}.`, EXIT.cannot)
  })
  return resultOf(ended)
}
