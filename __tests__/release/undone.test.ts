import { describe, expect, test } from '@jest/globals'
import { parseMessage } from '../../src/message/parse.js'
import { revertClaimOf } from '../../src/release/revert-claim.js'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { afterRelease } from '../support/history.js'

const next = async (repository, ...flags) => (await gitwise(repository, ['bump', ...flags])).stdout.trim()
const HASH = 'a1b2c3d4'
const picked = (header, name) => `${header}\n\n(cherry picked from commit {${name}})`
const onBranch = (branch, ...steps) => [{ branch }, ...steps, { checkout: 'main' }]

test.each([
  [`Revert "feat: a"\n\nThis partially reverts commit ${HASH}.`, true],
  [`Revert "feat: a"\n\nThis reverts commit ${HASH} in part.`, true],
  [`Revert "feat: a"\n\nThis reverts parts of commit ${HASH}.`, true],
  [`Revert "feat: a"\n\nThis reverts commit ${HASH}.\nThis is only a partial revert.`, true],
  [`Revert "feat: a" (partially)\n\nThis reverts commit ${HASH}.`, true],
  [`Partially revert "feat: a"\n\nThis reverts commit ${HASH}.`, true],
  [`revert: partial revert of the timer\n\nRefs: ${HASH}`, true],
  [`revert: revert partial refunds\n\nThis reverts commit ${HASH}.`, false],
  [`Revert "Partially revert the timer"\n\nThis reverts commit ${HASH}.`, false],
  [`Revert "feat: a"\n\nThis reverts commit ${HASH}.\nWe could not make a partial revert work.`, false],
])('whether %j calls itself partial', (text, isPartial) => {
  expect(revertClaimOf(parseMessage(text), false)).toMatchObject({ isPartial })
})

describe('a revert', () => {
  const feature = { commit: 'feat: a', name: 'a', files: { 'a.js': 'a' } }

  test.each([
    ['by its hash', 'Merged PR 9: Revert "it"\n\nReverted commit `{a}`.'],
    ['by its title', 'Merged PR 9: Revert "feat: a"'],
    ['by its number', 'Merged PR 9: revert: take that back\n\nReverts !8'],
  ])("in Azure's wording finds a squash %s", async (_, revert) => {
    expect(await next(afterRelease({ commit: 'Merged PR 8: feat: a', name: 'a' }, revert))).toBe('')
  })

  test.each([
    ['keeps a breaking footer of its own', 'feat: a', '2.0.0'],
    ['does not keep one that it copied', 'feat: a\n\nBREAKING CHANGE: the tray is gone', ''],
  ])('%s', async (_, commit, version) => {
    const message = 'Revert "feat: a"\n\nThis reverts commit {hash}.\n\nBREAKING CHANGE: the tray is gone'
    expect(await next(afterRelease({ commit, name: 'a' }, { revert: 'a', message }))).toBe(version)
  })

  test('to the second parent undoes the first', async () => {
    const repository = afterRelease(
      ...onBranch('up', { commit: 'fix: b', files: { 'b.js': 'b' } }),
      feature,
      { merge: 'up' },
    )
    repository.git('revert', '-m', '2', '--no-edit', 'HEAD')
    expect(await next(repository)).toBe('1.2.4')
  })

  test('that a merge threw away cancels nothing, and is not in the notes', async () => {
    const repository = afterRelease(feature, { branch: 'undo' })
    repository.git('revert', '--no-edit', 'HEAD')
    repository.git('switch', '-q', 'main')
    repository.git('merge', '-s', 'ours', '--no-edit', 'undo')
    expect(await gitwiseJson(repository, ['notes'])).toMatchObject({
      version: '1.3.0',
      entries: [{ type: 'feat' }],
    })
  })

  test('cancels its commit on a branch that comes to nothing', async () => {
    const repository = afterRelease({ branch: 'try' }, feature)
    repository.git('revert', '--no-edit', 'HEAD')
    repository.git('switch', '-q', 'main')
    repository.git('merge', '--no-ff', '--no-edit', 'try')
    expect(await next(repository)).toBe('')
  })
})

describe('a cherry-pick', () => {
  const develop = onBranch('develop', { commit: 'feat: a', name: 'a' })
  const release = { tag: 'v1.3.0' }

  test.each([
    [
      'that shipped stands for its original',
      [...develop, picked('feat: a', 'a'), release, { merge: 'develop' }],
      '',
    ],
    [
      'of a commit that shipped counts for nothing',
      [
        ...develop,
        ...onBranch('hot', picked('feat: a', 'a')),
        { merge: 'develop' },
        release,
        { merge: 'hot' },
      ],
      '',
    ],
    [
      'that lands a reverted commit again counts',
      [{ commit: 'feat: a', name: 'a' }, { revert: 'a' }, release, picked('feat: a', 'a')],
      '1.4.0',
    ],
    [
      'goes with the revert of its original',
      [...develop, picked('feat: a', 'a'), { merge: 'develop' }, { revert: 'a' }],
      '',
    ],
    [
      'inside a squash of more does not hide that',
      [{ commit: 'fix: a', name: 'a' }, release, `feat: b (#2)\n\n* feat: b\n\n* ${picked('fix: a', 'a')}`],
      '1.4.0',
    ],
  ])('%s', async (_, steps, version) => {
    expect(await next(afterRelease(...steps))).toBe(version)
  })
})

test("git's own squash counts with its footers and reverts, under squash-lines", async () => {
  const files = { 'a.js': 'a' }
  const repository = afterRelease(
    ...onBranch(
      'topic',
      { commit: 'fix: a\n\nBREAKING CHANGE: cents', files },
      { commit: 'feat: b', name: 'b' },
      { revert: 'b' },
    ),
  )
  repository.git('merge', '--squash', 'topic')
  repository.git('commit', '--no-edit')
  expect(await gitwise(repository, ['bump'])).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('squash-lines'),
  })
  expect(await gitwiseJson(repository, ['notes', '--squash-lines'])).toMatchObject({
    version: '2.0.0',
    notes: expect.stringContaining('cents'),
    entries: [{ subject: 'a' }],
  })
})

test('a fence that is never closed hides no breaking footer', () => {
  const text = 'fix: a\n\n```js\nprice = 1.5\n\nBREAKING CHANGE: cents\n\nRefs: #1'
  expect(parseMessage(text)).toMatchObject({ breakingNotes: ['cents'], trailers: [{ key: 'Refs' }] })
})
