// Times the bundles beside their peers on generated histories, and prints the tables of docs/speed.md.
import { execSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import {
  commitId,
  releasedHistory,
  runnerVariables,
  sampleHistory,
  sampleMessage,
} from './benchmark/histories.js'

interface Run {
  command: string[]
  cwd: string
  variables?: Record<string, string>
}

const PEERS = ['@commitlint/cli@21.3.0', '@commitlint/config-conventional@21', 'git-cliff@2.14.2']
const peers = join(tmpdir(), 'gitwise-benchmark-peers')
const peerConfig = join(peers, 'commitlint.config.mjs')
const scratch = mkdtempSync(join(tmpdir(), 'gitwise-benchmark-'))
const node = process.execPath
/** A run is stopped after this many milliseconds, because git-cliff takes minutes over the changelog. */
const LONGEST = 30_000

function installPeers(): void {
  if (existsSync(peerConfig)) return
  mkdirSync(peers, { recursive: true })
  execSync(`npm install --prefix . --no-audit --no-fund ${PEERS.join(' ')}`, { cwd: peers, stdio: 'ignore' })
  writeFileSync(peerConfig, "export default { extends: ['@commitlint/config-conventional'] }\n")
}

const gitwise = (...args: string[]): string[] => [node, resolve('dist/cli/index.js'), ...args]
const commitlint = (...args: string[]): string[] => [
  node,
  join(peers, 'node_modules/@commitlint/cli/cli.js'),
  '--config',
  peerConfig,
  ...args,
]

/** The binary itself, without the Node wrapper that npm puts around it. */
function gitCliff(...args: string[]): string[] {
  const platform = readdirSync(join(peers, 'node_modules')).find(name => name.startsWith('git-cliff-')) ?? ''
  return [join(peers, 'node_modules', platform, 'bin', 'git-cliff'), ...args]
}

function milliseconds({ command: [file = '', ...args], cwd, variables }: Run): number {
  const env = { PATH: process.env.PATH, HOME: scratch, ...variables }
  const start = performance.now()
  const { status, stderr } = spawnSync(file, args, {
    cwd,
    env,
    stdio: ['pipe', 'ignore', 'pipe'],
    timeout: LONGEST,
  })
  if (performance.now() - start >= LONGEST) return LONGEST
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${String(stderr)}`)
  return performance.now() - start
}

/** The best time of each, taken in turns so that a busy moment harms all alike. */
function race(rounds: number, ...runs: Run[]): number[] {
  const times = Array.from({ length: rounds }, () => runs.map(milliseconds))
  return runs.map((_, at) => Math.min(...times.map(round => round[at] ?? Infinity)))
}

function peakMegabytes(run: Run): number {
  const [probe, result] = [join(scratch, 'probe.cjs'), join(scratch, 'peak')]
  writeFileSync(
    probe,
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(result)}, String(process.resourceUsage().maxRSS)))`,
  )
  milliseconds({ ...run, command: [node, '--require', probe, ...run.command.slice(1)] })
  return Math.round(Number(readFileSync(result, 'utf8')) / 1024)
}

const shown = (time: number): string =>
  `${time < LONGEST ? '' : 'stopped at '}${Math.round(time).toLocaleString('en')} ms`

function compare(job: string, rounds: number, ours: Run, others: Record<string, string[]>): void {
  const [own = 0, ...theirs] = race(
    rounds,
    ours,
    ...Object.values(others).map(command => ({ ...ours, command })),
  )
  const beside = Object.keys(others).map((name, at) => {
    const time = theirs[at] ?? 0
    return `${name}: ${shown(time)} (${time > own ? `gitwise is ${time < LONGEST ? '' : 'over '}${(time / own).toFixed(1)} times faster` : `gitwise takes ${(own / time).toFixed(1)} times as long`})`
  })
  console.log(`| ${job} | ${shown(own)} | ${peakMegabytes(ours)} MB | ${beside.join('; ')} |`)
}

function scale(job: string, count: number, diffs: boolean, command: string[]): void {
  const [small = 0, large = 0] = race(
    3,
    ...[count, count * 10].map(size => ({ command, cwd: sampleHistory(scratch, size, diffs) })),
  )
  console.log(
    `| ${job}, ${count.toLocaleString('en')} commits | ${shown(small)} | ${shown(large)} | ${(large / small).toFixed(1)} |`,
  )
}

/** A relative path turns the cache off. */
const NO_CACHE = { variables: { HOME: '.' } }
const EDIT = ['--edit', '.git/COMMIT_EDITMSG']
const HOOK_CONFIG = `preset: recommended
scopes: [cart, search, mail]
rules:
  header-max-length: { level: error, max: 72 }
ignore:
  before: v1.0.0
`

/** A message as an editor leaves it, with a comment. */
function hook(): Run {
  const cwd = sampleHistory(scratch, 1, false)
  writeFileSync(join(cwd, '.gitwise.yml'), HOOK_CONFIG)
  writeFileSync(join(cwd, '.git/COMMIT_EDITMSG'), `${sampleMessage(0)}\n# On branch main\n`)
  return { command: gitwise('lint', ...EDIT), cwd }
}

function action(): Run {
  const cwd = sampleHistory(scratch, 2000, true)
  execSync('git tag v1.1.0 HEAD~50', { cwd })
  const payload = { ref: 'refs/heads/main', before: commitId(cwd, 'HEAD~20'), after: commitId(cwd, 'HEAD') }
  return {
    command: [node, resolve('dist/action/index.js')],
    cwd,
    variables: runnerVariables(scratch, cwd, 'push', payload),
  }
}

try {
  installPeers()
  const bare = [node, '-e', '']
  const range = gitwise('lint', '--preset', 'conventional', '--from', 'v1.0.0')
  const review = gitwise('lint', '--from', 'v1.0.0')
  console.log(
    `${cpus().length} cores of ${cpus()[0]?.model ?? ''}, Node ${process.versions.node}, ${execSync('git --version').toString().trim()}\n`,
  )
  console.log('| Job | gitwise | Peak memory | Beside it |\n| --- | --- | --- | --- |')
  const hookPeers = { commitlint: commitlint(...EDIT), 'bare Node': bare }
  compare('The hook, with a config', 15, hook(), hookPeers)
  compare('The same without the cache', 5, { ...hook(), ...NO_CACHE }, hookPeers)
  const messages = { command: range, cwd: sampleHistory(scratch, 10_000, false) }
  const rangePeers = { commitlint: commitlint('--from', 'v1.0.0') }
  compare('10,000 messages', 9, messages, rangePeers)
  compare('The same without the cache', 5, { ...messages, ...NO_CACHE }, rangePeers)
  compare(
    'The version over 100,000 commits',
    3,
    { command: gitwise('bump'), cwd: sampleHistory(scratch, 100_000, false) },
    { 'git-cliff': gitCliff('--bumped-version', '--offline') },
  )
  compare(
    'The changelog of 100,000 commits and 1,000 releases',
    1,
    { command: gitwise('changelog'), cwd: releasedHistory(scratch, 100_000) },
    { 'git-cliff': gitCliff('--offline') },
  )
  const withDiffs = sampleHistory(scratch, 5000, true)
  const log = { '`git log -p`': ['git', 'log', '-p', '-M', 'v1.0.0..'] }
  compare('5,000 commits with their diffs and every rule', 5, { command: review, cwd: withDiffs }, log)
  compare('The action on 20 commits', 15, action(), { 'bare Node': bare })
  console.log('\n| Job | Time | Ten times the commits | Ratio |\n| --- | --- | --- | --- |')
  scale('Messages', 10_000, false, range)
  scale('The version', 20_000, false, gitwise('bump'))
  scale('Diffs', 1000, true, review)
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
