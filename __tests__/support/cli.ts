import { main } from '../../src/cli/main.js'
import { env } from './repository.js'

/** Runs the command line in this process, without a terminal. `where` is a folder or a TestRepository. */
export async function gitwise(where, args, { input = '', variables = {}, terminal = {} } = {}) {
  const result = { status: 0, stdout: '', stderr: '' }
  result.status = await main(args, {
    cwd: where.path ?? where,
    env: { ...env, ...variables },
    stdout: text => void (result.stdout += text),
    stderr: text => void (result.stderr += text),
    readInput: async () => Buffer.from(input),
    terminal: { input: false, output: false, error: false, ...terminal },
  })
  return result
}

/** What a command prints with `--format json`. */
export async function gitwiseJson(where, [command, ...args], options = {}) {
  const { stdout, stderr } = await gitwise(where, [command, '--format', 'json', ...args], options)
  if (stdout === '') throw new Error(`gitwise ${command} printed nothing: ${stderr}`)
  return JSON.parse(stdout)
}

/** The names of the rules that fired anywhere in a report. */
export const fired = report =>
  [...report.commits, report].flatMap(({ findings }) => findings.map(({ rule }) => rule))
