import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { runs } from '../support/arbitraries.js'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { TestRepository } from '../support/repository.js'
import { makeEdits, repositoryIn, situations, workOf } from '../support/work.js'
import { hook } from '../support/writing.js'

const stageTwoConcerns = repo =>
  void repo.stage({ 'src/tax.js': '// kept tax\n', '.github/workflows/ci.yml': 'on: push # // kept ci\n' })

/** A merge in which the two sides have indented the same new lines differently. */
function beginMerge(repo) {
  const ending = indent => {
    const files = ['src/cart.js', 'src/mail.js']
    const read = name => readFileSync(join(repo.path, name), 'utf8')
    return Object.fromEntries(files.map(name => [name, `${read(name)}${indent}done()\n`]))
  }
  repo.git('switch', '-qc', 'side')
  repo.commit('fix: finish', ending('  '))
  repo.git('switch', '-q', 'topic')
  repo.commit('fix: finish too', ending('    '))
  expect(() => repo.git('merge', 'side')).toThrow()
}

async function addMergedWorktree(repo) {
  const made = await gitwiseJson(repo, ['start', '--name', 'done', '--from', 'topic', '--worktree', '--yes'])
  const worktree = new TestRepository(made.worktree)
  repo.git('branch', '-f', 'main', worktree.commit('feat: finish'))
  return worktree
}

/** A version that is due, in a file that the random edits also touch. */
function prepareRelease(repo) {
  const config = 'release: { branches: [topic], changelog: docs/guide.md }'
  repo.commit('feat: add a manifest', { '.gitwise.yml': config, 'package.json': '{ "version": "1.0.0" }' })
  stageTwoConcerns(repo)
}

const CALM = {
  commits: [{ path: 'src/cart.js', fate: 'none' }],
  edits: [],
  isSquashed: false,
  isPublished: false,
  added: 'other.txt',
  removed: 'old.txt',
}

/** Situations in which git itself loses work, unless it is told not to. */
const copied = fate => ({
  commits: [
    { path: 'src/cart.js', fate },
    { path: 'src/mail.js', fate: 'none' },
  ],
})
const LOOKALIKES = ['elsewhere', 'respaced', 'reverted'].map(copied)
const OVERLOOKED = [
  { ...copied('respaced'), edits: [{ path: 'docs/guide.md', kind: 'assumeUnchanged' }] },
  { edits: [{ path: 'docs/guide.md', kind: 'ignored' }], added: '.env', removed: '.env' },
]

/**
 * Every command that writes. To add one, add a row. `prepare` gives the command something to do, and may return
 * another worktree to make the edits in. `traps` are always tried, and then `count` random situations.
 */
const COMMANDS = {
  sync: { args: ['sync', '--no-fetch'], traps: [...LOOKALIKES, ...OVERLOOKED], count: 8 },
  start: { args: ['start', 'Add coupons'] },
  'start --worktree': { args: ['start', 'Add coupons', '--worktree'], count: 1 },
  'start --clean': { args: ['start', '--clean'], prepare: addMergedWorktree, traps: OVERLOOKED, count: 1 },
  bisect: {
    args: ['bisect', '--good', 'v1.0.0', '--', 'sh', '-c', '! grep -rq "log(" src docs'],
    traps: OVERLOOKED,
  },
  'conflicts --apply': { args: ['conflicts', '--apply'], prepare: beginMerge },
  fix: { args: ['fix', '--from', 'main', '--published'] },
  commit: { args: ['commit', '-m', 'feat: add tax'], prepare: stageTwoConcerns },
  'commit --amend': {
    args: ['commit', '--amend', '-m', 'feat: add tax'],
    prepare: stageTwoConcerns,
    count: 1,
  },
  split: { args: ['split'], prepare: stageTwoConcerns },
  release: { args: ['release'], prepare: prepareRelease, traps: OVERLOOKED },
  init: { args: ['init'], count: 2 },
  'hook install': { args: ['hook', 'install'], count: 1 },
  'hook uninstall': {
    args: ['hook', 'uninstall'],
    prepare: async repo => void (await gitwise(repo, ['hook', 'install', '--yes'])),
    count: 1,
  },
}

const HOOKS = [
  ...['pre-commit', 'commit-msg', 'post-commit', 'pre-merge-commit', 'post-merge'],
  ...['pre-rebase', 'post-rewrite', 'post-checkout', 'reference-transaction'],
]

/** What a hook does at a fault. Ctrl-C reaches git as well as gitwise. */
const FAULTS = {
  refusal: 'exit 1',
  interruption: 'touch "$d/reached"; until test -e "$d/stopped"; do sleep 0.01; done; kill -INT $PPID',
}
const kinds = process.platform === 'win32' ? ['refusal'] : Object.keys(FAULTS)
const faults = fc.option(
  fc.record({ kind: fc.constantFrom(...kinds), call: fc.integer({ min: 1, max: 4 }) }),
  {
    freq: 2,
  },
)

/** Runs a command, and interrupts it if a hook asks for that. */
async function runWith(fault, repo, [name, ...args]) {
  let isRunning = true
  const running = gitwise(repo, [name, '--yes', ...args]).finally(() => (isRunning = false))
  while (fault && isRunning && !existsSync(join(repo.path, '.git/reached'))) await delay(5)
  if (fault && isRunning) {
    process.emit('SIGINT')
    repo.write({ '.git/stopped': '' })
  }
  return running
}

/** The fault comes at the given call, counted over all hooks. */
function arm(repo, fault) {
  const count = 'd=$(dirname "$0")/..; echo >> "$d/calls"'
  const script = `${count}; if test $(wc -l < "$d/calls") -eq ${fault.call}; then ${FAULTS[fault.kind]}; fi`
  for (const name of HOOKS) hook(repo, name, `# kept hook\n${script}`)
}

/** Returns the command's exit code. */
async function expectNothingLost({ args, prepare }, situation, fault) {
  const repo = repositoryIn(situation)
  hook(repo, 'commit-msg', '# kept hook')
  const checkout = (await prepare?.(repo)) ?? repo
  makeEdits(checkout, situation.edits)
  if (fault) arm(repo, fault)
  const before = workOf(repo, checkout)
  const { status, stderr } = await runWith(fault, repo, args)
  const after = new Set(workOf(repo, checkout))
  expect({ lost: before.filter(work => !after.has(work)), stderr }).toEqual({ lost: [], stderr })
  expect([0, 1, 2, 3, 130]).toContain(status)
  return status
}

test.each(Object.keys(COMMANDS))('%s loses no edit and no commit, however it ends', async name => {
  const command = COMMANDS[name]
  // A command that always refused would pass the property.
  expect(await expectNothingLost(command, CALM, null)).toBe(0)
  for (const trap of command.traps ?? []) await expectNothingLost(command, { ...CALM, ...trap }, null)
  let lastRun
  const property = fc.asyncProperty(situations, faults, async (situation, fault) => {
    await (lastRun = expectNothingLost(command, situation, fault))
  })
  const seed = process.env.FUZZ_SECONDS ? undefined : name.length
  await fc.assert(property, { ...runs(command.count ?? 2), seed, unbiased: true })
  // Fuzzing abandons a run when its time is up, and that run's Ctrl-C must not reach the next test.
  await lastRun
})
