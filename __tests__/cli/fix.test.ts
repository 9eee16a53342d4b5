import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { gitwise } from '../support/cli.js'
import { afterRelease } from '../support/history.js'
import { folder, TestRepository } from '../support/repository.js'

const branchOf = (...steps) => afterRelease({ branch: 'topic' }, ...steps)
const headers = repository =>
  repository.git('log', '--topo-order', '--reverse', '--format=%s', 'main..').split('\n')
const fix = (repository, ...flags) => gitwise(repository, ['fix', '--from', 'main', ...flags])

test('a message is repaired to standard output, and guessed at only with --unsafe', async () => {
  expect(
    (await gitwise(folder(), ['fix'], { input: 'Feat(cart):Added coupons.\nThey apply before tax.\n' }))
      .stdout,
  ).toBe('feat(cart): add coupons\n\nThey apply before tax.\n')
  expect(await gitwise(folder(), ['fix', '-m', 'Fix the crash'])).toMatchObject({
    stdout: 'Fix the crash\n',
    stderr: expect.stringContaining('`--unsafe` takes a guess'),
  })
  expect((await gitwise(folder(), ['fix', '-m', 'Fix the crash', '--unsafe'])).stdout).toBe(
    'fix: fix the crash\n',
  )
})

test('a file is repaired in place, with its comments and line ends', async () => {
  const repository = TestRepository.create().write({ MSG: '# hint\r\nFix: round totals.\r\n' })
  const run = (...flags) => gitwise(repository, ['fix', '--edit', 'MSG', ...flags])
  expect((await run()).status).toBe(2)
  expect((await run('--yes')).status).toBe(0)
  expect(readFileSync(join(repository.path, 'MSG'), 'utf8')).toBe('fix: round totals\r\n\r\n# hint\r\n')
  expect((await run()).stdout).toContain('nothing to repair')
})

describe('a branch', () => {
  test('is reworded with its trees, people, dates, merges and files as they were', async () => {
    const repository = branchOf(
      { commit: 'Fix: round totals.', files: { 'a.js': 3 } },
      { branch: 'side' },
      'docs: Describe it',
      { checkout: 'topic' },
      'fixup! Fix: round totals.',
      { merge: 'side' },
    )
    repository.stage({ 'a.js': 5 }).write({ 'a.js': 7 })
    const state = () => [
      repository.git('log', '--format=%T %an %ad'),
      repository.git('diff'),
      repository.git('diff', '--cached'),
    ]
    const [before, old] = [state(), repository.head()]
    expect((await fix(repository, '--yes')).status).toBe(0)
    expect(headers(repository).sort()).toEqual([
      "Merge branch 'side' into topic",
      'docs: describe it',
      'fix: round totals',
      'fixup! fix: round totals',
    ])
    expect(state()).toEqual(before)
    expect(repository.git('for-each-ref', 'refs/gitwise')).toContain(old)
    expect((await fix(repository, '--yes')).stdout).toContain('nothing with one right answer')
  })

  test('keeps a revert paired with its commit', async () => {
    const repository = branchOf({ commit: 'Feat: Add coupons', name: 'a' }, { revert: 'a' })
    await fix(repository, '--yes')
    expect([headers(repository)[0], (await gitwise(repository, ['bump'])).stdout]).toEqual([
      'feat: add coupons',
      '',
    ])
  })

  test('is reworded only up to --to', async () => {
    const repository = branchOf('Fix: one', 'Fix: two')
    await fix(repository, '--to', 'HEAD~', '--yes')
    expect(headers(repository)).toEqual(['fix: one', 'Fix: two'])
  })

  test.each([
    ['on a dry run', () => undefined, ['--dry-run'], 0, '→ fix: round totals'],
    ['without --yes', () => undefined, [], 2, '--yes'],
    [
      'when a remote has it',
      repository => repository.git('update-ref', 'refs/remotes/origin/topic', 'HEAD'),
      ['--yes'],
      3,
      '--published',
    ],
    ['when it is tagged', repository => repository.git('tag', 'v1.2.4'), ['--yes'], 3, '`v1.2.4`'],
    [
      'on a detached head',
      repository => repository.git('switch', '-q', '--detach'),
      ['--yes'],
      3,
      'detached',
    ],
    [
      'when the hook says no',
      repository => repository.write({ '.git/hooks/commit-msg': '#!/bin/sh\necho never\nexit 1\n' }, 0o755),
      ['--yes'],
      3,
      '`never`',
    ],
  ])('stays as it is %s', async (_, arrange, flags, status, said) => {
    const repository = branchOf('Fix: round totals.')
    arrange(repository)
    const refs = repository.git('show-ref', '--head')
    const result = await fix(repository, ...flags)
    expect([result.status, result.stdout + result.stderr, repository.git('show-ref', '--head')]).toEqual([
      status,
      expect.stringContaining(said),
      refs,
    ])
  })
})
