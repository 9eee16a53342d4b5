import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { expect, test } from '@jest/globals'
import { gitwiseJson } from '../../support/cli.js'
import { TestRepository } from '../../support/repository.js'
import { changesNothing, hook } from './support.js'

/** Each commit's file `code` holds the exit code of the test. */
function steps(codes, extra = {}) {
  const repo = TestRepository.create()
  const tags = { 0: 'v1.0.0', 3: 'v1.1.0' }
  const hashes = repo.history(
    codes.map((code, at) => ({
      message: `fix: take step ${at}\n\nThe step before was too slow.`,
      files: { code: `${code}`, step: `${at}`, ...extra[at] },
      tag: tags[at],
    })),
  )
  return { repo, hashes }
}
const bisect = (...command) => ['bisect', '--good', 'v1.0.0', '--yes', '--', ...command]
const TEST = ['sh', '-c', 'echo checked; exit $(cat code)']

test('finds the commit past one that cannot be tested, explains it and comes back', async () => {
  const { repo, hashes } = steps([0, 0, 1, 1, 125, 1, 1, 1, 1])
  await changesNothing(repo, ['bisect', '--good', 'v1.0.0', '--', ...TEST], 2)
  expect(await changesNothing(repo, bisect(...TEST), 0)).toMatch(
    new RegExp(`first bad commit is ${hashes[2].slice(0, 7)}[^]*too slow[^]*\`v1.1.0\`[^]*checked`),
  )
})

test('does not guess among skipped commits', async () => {
  const { repo, hashes } = steps([0, 125, 1])
  expect(await gitwiseJson(repo, bisect(...TEST))).toMatchObject({
    culprit: null,
    suspects: [{ hash: hashes[2] }, { hash: hashes[1] }],
  })
})

test.each([
  ['a good end that is not good', [1, 1], TEST, 'should be good'],
  ['a bad end that is not bad', [0, 0], TEST, 'should be bad'],
  ['a command that does not exist', [0, 1], ['gitwise-no-such-program'], 'Could not start'],
  ['a command that a shell cannot find', [127, 1], TEST, 'exit code 127'],
])('stops at %s', async (_, codes, command, words) =>
  expect(await changesNothing(steps(codes).repo, bisect(...command), 3)).toContain(words),
)

test('keeps what the command edits out of the next commit', async () => {
  const { repo } = steps([0, 0, 1])
  expect(
    await changesNothing(repo, bisect('sh', '-c', 'c=$(cat code); echo 9 > code; exit $c'), 0),
  ).toContain('take step 2')
  expect(repo.git('show', 'refs/gitwise/bisect:code')).toBe('9')
})

test('comes back when it is interrupted', async () => {
  const { repo } = steps([0, 0, 1])
  const running = changesNothing(repo, bisect('sh', '-c', 'touch .git/began; exec sleep 50'), 130)
  while (!existsSync(join(repo.path, '.git/began'))) await delay(10)
  process.emit('SIGINT')
  expect(await running).toContain('Stopped')
})

test('refuses wrong ends, a dirty tree, an ignored file in the way and a hook that says no', async () => {
  const { repo } = steps([0, 0, 1], { 1: { '.env': 'old' }, 2: { '.env': null, '.gitignore': '.env' } })
  expect(await changesNothing(repo, ['bisect', '--good', 'main', '--bad', 'v1.0.0'], 2)).toContain('Swap')
  expect(await changesNothing(repo, bisect(), 2)).toContain('no terminal')
  repo.write({ '.env': 'mine' })
  expect(await changesNothing(repo, bisect(...TEST), 3)).toContain('`.env`')
  expect(readFileSync(join(repo.path, '.env'), 'utf8')).toBe('mine')
  hook(repo, 'post-checkout', 'echo not today >&2; exit 1')
  expect(await changesNothing(repo, bisect(...TEST), 3)).toContain('not today')
  repo.write({ code: 'edited' })
  expect(await changesNothing(repo, bisect(...TEST), 3)).toContain('git stash')
})

test('keeps what the command writes to a file that git is told not to watch', async () => {
  const { repo } = steps([0, 1], { 0: { settings: 'shared' } })
  repo.git('update-index', '--assume-unchanged', 'settings')
  await changesNothing(repo, bisect('sh', '-c', 'echo local > settings; exit $(cat code)'), 0)
  expect(repo.git('show', 'refs/gitwise/bisect:settings')).toBe('local')
})

test('does not record as deleted what a sparse checkout leaves out', async () => {
  const { repo } = steps([0, 1], { 0: { far: 'away' } })
  repo.git('update-index', '--skip-worktree', 'far')
  repo.write({ far: null })
  await changesNothing(repo, bisect('sh', '-c', 'echo 9 > step; exit $(cat code)'), 0)
  expect(repo.git('diff', '--name-only', 'refs/gitwise/bisect^', 'refs/gitwise/bisect')).toBe('step')
})
