import { expect, test } from '@jest/globals'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { afterRelease } from '../support/history.js'

/** What `bump`, `notes` and `check` each say: null where the release is due, else the reason's code. */
async function verdicts(repository) {
  const bump = await gitwiseJson(repository, ['bump'])
  const notes = await gitwiseJson(repository, ['notes'])
  const { release } = await gitwiseJson(repository, ['check'])
  for (const { due, notDue } of [bump, notes, release]) expect(due).toBe(notDue === null)
  return [bump, notes, release].map(({ notDue }) => notDue?.code ?? null)
}

test.each([
  [null, ['fix: round totals']],
  ['nothing-to-release', ['docs: describe totals']],
  ['branch', [{ branch: 'topic' }, 'fix: round totals']],
])('every command gives the reason %s', async (code, steps) => {
  expect(await verdicts(afterRelease(...steps))).toEqual([code, code, code])
})

test('off a release branch bump prints the version, and says how to make it due', async () => {
  const repository = afterRelease({ branch: '1.x' }, 'fix: round totals')
  expect(await gitwise(repository, ['bump', '--verbose'])).toMatchObject({
    status: 0,
    stdout: '1.2.4\n',
    stderr: expect.stringContaining('list it in `release.branches`'),
  })
  repository.write({ '.gitwise.yml': "release:\n  branches: ['*.x']\n" })
  expect(await verdicts(repository)).toEqual([null, null, null])
})

test('no command finds a release due on a branch that a later release holds', async () => {
  const steps = ['fix: round totals', { branch: 'ahead' }, 'feat: add coupons', { tag: 'v1.3.0' }]
  const repository = afterRelease(...steps, { checkout: 'main' })
  expect(await verdicts(repository)).toEqual(Array(3).fill('already-released'))
})

test('only check lints, so only check holds a release back for a bad message', async () => {
  expect(await verdicts(afterRelease('fix: round totals', 'Oops'))).toEqual([null, null, 'check-failed'])
})
