// What `npm test` runs: the static checks, the freshness of dist/, and Jest.
import { spawn } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'

const scratch = mkdtempSync(join(tmpdir(), 'gitwise-'))
const results = join(scratch, 'jest.json')

/** The arguments for Node, the longest first. */
const CHECKS = {
  Jest: [
    '--experimental-vm-modules',
    '--no-warnings',
    'node_modules/jest/bin/jest.js',
    `--maxWorkers=${availableParallelism()}`,
    '--json',
    `--outputFile=${results}`,
  ],
  ESLint: ['node_modules/eslint/bin/eslint.js', '.'],
  'dist/ is fresh': ['--import', 'tsx', 'scripts/bundle.ts', '--check'],
  Prettier: ['node_modules/prettier/bin/prettier.cjs', '--check', '.'],
  tsc: ['node_modules/typescript/bin/tsc', '--noEmit'],
}

/** The cores are all taken, and V8's optimiser would spend more on inlining than these short runs get back. */
const SHORT_RUN = '--no-turbo-inlining'
/** The static checks make a lot of garbage, so they collect it seldom and on one thread. */
const SELDOM_COLLECTING = ['--max-semi-space-size=64', '--min-semi-space-size=32', '--single-threaded-gc']

function run(name: string, args: string[]): Promise<boolean> {
  const child = spawn(process.execPath, [SHORT_RUN, ...args], { stdio: ['ignore', 'pipe', 'pipe'] })
  const output: Buffer[] = []
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => output.push(chunk))
  return new Promise(resolve =>
    child.on('close', status => {
      if (status !== 0 || name === 'Jest') process.stdout.write(Buffer.concat(output))
      console.log(`${status === 0 ? 'ok' : 'FAILED'}: ${name}`)
      resolve(status === 0)
    }),
  )
}

async function runStaticChecks(checks: [string, string[]][]): Promise<boolean[]> {
  const outcomes: boolean[] = []
  for (const [name, args] of checks) outcomes.push(await run(name, [...SELDOM_COLLECTING, ...args]))
  return outcomes
}

const { Jest: jestArgs, ...others } = CHECKS
const [jestPassed, outcomes] = await Promise.all([
  run('Jest', jestArgs),
  runStaticChecks(Object.entries(others)),
])
const tests = JSON.parse(existsSync(results) ? readFileSync(results, 'utf8') : '{}') as {
  numPassedTests?: number
  numFailedTests?: number
}
rmSync(scratch, { recursive: true })

// Jest also fails without a failed test, as when a file does not load.
const failed =
  Math.max(tests.numFailedTests ?? 0, Number(!jestPassed)) + outcomes.filter(passed => !passed).length
console.log(`${(tests.numPassedTests ?? 0) + outcomes.filter(Boolean).length} passed, ${failed} failed`)
process.exitCode = failed === 0 ? 0 : 1
