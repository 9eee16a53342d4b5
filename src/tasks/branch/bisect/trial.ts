import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as delay } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'
import { which } from '@actions/io'
import type { Env } from '../../../git/git.js'
import type { Trial } from '../../../model/bisect.js'
import { mask } from '../../../render/mask.js'
import { CannotError, codeOf } from '../../../util/errors.js'
import { quote, shorten, shortHash } from '../../../util/text.js'
import { shellWord } from '../../../render/page.js'
import { throwIfStopped } from '../../signals.js'

interface Surroundings {
  cwd: string
  env: Env
  signal: AbortSignal
}

const SKIP = 125
/** A shell's codes for a command that it may not run, and for one that it cannot find. */
const CANNOT_START = [126, 127]
/** Someone ended the command, which says nothing about the commit. A crash does. */
const ENDED: readonly (string | number)[] = ['SIGHUP', 'SIGINT', 'SIGKILL', 'SIGTERM', 129, 130, 137, 143]
const OUTPUT_KEPT = 65_536
const LINES_KEPT = 10
/** A server that the command leaves running holds the pipes open for good. */
const LAST_OUTPUT_MILLISECONDS = 200

/** One argument with spaces or shell signs in it is a line for the shell. */
const isShellLine = (words: readonly string[]): boolean =>
  words.length === 1 && /[\s|&;<>$]/.test(words[0] ?? '')

export const commandLine = (words: readonly string[]): string =>
  isShellLine(words) ? words.join('') : words.map(shellWord).join(' ')

/** On Windows, `npm` and its like are batch files, which only a shell can start. */
async function shellLineFor(words: readonly string[]): Promise<string | null> {
  const [program = '', ...args] = words
  if (isShellLine(words)) return program
  const found = process.platform === 'win32' ? await which(program) : ''
  if (!/\.(?:cmd|bat)$/i.test(found)) return null
  return [found, ...args].map(word => `"${word.replaceAll('"', '""')}"`).join(' ')
}

async function run(
  words: readonly string[],
  { cwd, env, signal }: Surroundings,
): Promise<{ end: string | number; output: string }> {
  const line = await shellLineFor(words)
  const [program = '', ...args] = line === null ? words : [line]
  signal.throwIfAborted()
  const child = spawn(program, args, { cwd, env, shell: line !== null, stdio: ['ignore', 'pipe', 'pipe'] })
  const stop = (): void => void child.kill()
  signal.addEventListener('abort', stop)
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-OUTPUT_KEPT)))
  const closed = new Promise(resolve => child.on('close', resolve))
  const end = await once(child, 'exit').then(
    () => child.exitCode ?? child.signalCode ?? 0,
    (error: unknown) => codeOf(error) ?? 'ERROR',
  )
  await Promise.race([closed, delay(LAST_OUTPUT_MILLISECONDS)])
  signal.removeEventListener('abort', stop)
  child.stdout.destroy()
  child.stderr.destroy()
  return { end, output }
}

/** Runs the user's command on the commit that is checked out. */
export async function tryCommand(
  words: readonly string[],
  hash: string,
  options: Surroundings,
): Promise<Trial> {
  const { end, output } = await run(words, options)
  await throwIfStopped(options.signal, ENDED.includes(end) ? null : 0)
  // Cut to its last lines, a private key would no longer be recognised.
  const lines = mask(stripVTControlCharacters(output))
    .split(/[\r\n]/)
    .filter(line => line.trim() !== '')
    .slice(-LINES_KEPT)
    .map(line => shorten(line, 200))
  const at = `${quote(commandLine(words), 200)} at ${shortHash(hash)}`
  if (typeof end === 'string' ? end.startsWith('E') : CANNOT_START.includes(end)) {
    const cause = typeof end === 'number' ? `exit code ${end}` : end.replace('ENOENT', 'not found')
    const lastWords = lines.slice(-1).map(line => `: ${quote(line, 200)}`)
    throw new CannotError(
      `Could not start ${at} (${cause})${lastWords.join('')}. Check the command, and keep a script outside the repository so that every commit has it.`,
    )
  }
  if (ENDED.includes(end))
    throw new CannotError(`Something ended ${at} (${end}), so there is no verdict. Run this again.`)
  return { verdict: end === 0 ? 'good' : end === SKIP ? 'skip' : 'bad', output: lines }
}
