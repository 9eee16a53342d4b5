import { expect, test } from '@jest/globals'
import { parseDocument } from '../../src/config/document.js'
import { validateSettings } from '../../src/config/validate.js'
import { gitwise } from '../support/cli.js'
import { afterRelease } from '../support/history.js'
import { hashAt, releaseOf, straight } from '../support/plans.js'

const next = (steps, settings) => releaseOf(straight(['feat: a', 'v1.2.3', ...steps]), settings).next

const rules = [
  { type: 'chore', scope: 'deps*', bump: 'patch' },
  { scope: 'internal', bump: 'none' },
  { type: '{refactor,Deps}', bump: 'minor' },
  { scope: 'lab', breaking: true, bump: 'patch' },
  { type: 'revert', bump: 'none' },
]

test.each([
  ['chore(deps-dev): b', '1.2.4'],
  ['chore: b', null],
  ['deps: b', '1.3.0'],
  ['feat(internal): b', null],
  ['feat(internal,api): b', '1.3.0'],
  ['refactor(internal): b', null],
  ['feat(internal)!: b', '2.0.0'],
  ['chore(deps): b\n\nBREAKING CHANGE: c', '2.0.0'],
  ['feat(lab)!: b', '1.2.4'],
  ['feat(lab): b', '1.3.0'],
  ['Revert "feat: a"', null],
  ['Merged PR 12: chore(deps): b', '1.2.4'],
  ['Work (#12)\n\n* feat(internal): b\n* fix: c', '1.2.4'],
])('under rules, %j gives %s', (message, version) => {
  expect(next([message], { rules, 'squash-lines': true })).toBe(version)
})

test('a rule without keys matches untyped commits, and a negated glob the other types', () => {
  expect(next(['Add b'], { rules: [{ bump: 'patch' }] })).toBe('1.2.4')
  const others = { rules: [{ type: '!docs', bump: 'patch' }] }
  expect(['ci: b', 'docs: b', 'Add b'].map(message => next([message], others))).toEqual(['1.2.4', null, null])
})

test.each([
  ['v0.2.5', 'feat: b', '0.2.6'],
  ['v0.2.5', 'feat!: b', '0.3.0'],
  ['v1.0.0', 'feat: b', '1.1.0'],
])('zero-minor after %s makes %j %s', (tag, message, version) => {
  const settings = { 'zero-minor': 'patch', 'zero-major': 'minor' }
  expect(releaseOf(straight(['feat: a', tag, message]), settings).next).toBe(version)
})

test.each([
  [['fix!: b'], 'fix: b', '1.2.4'],
  [['Add b'], 'feat: b\n\nBREAKING CHANGE: c', '2.0.0'],
  [['fix: b\n\nRelease-As: 9.0.0'], 'fix: b', '1.2.4'],
  [['Add b (#7)', 'Revert "Add b" (#8)'], 'feat: b', null],
])('%j with the first overridden by %j gives %s', (steps, message, version) => {
  expect(next(steps, { overrides: { [hashAt(1).slice(0, 8).toUpperCase()]: message } })).toBe(version)
})

test('the notes and the reasons follow rules and overrides', async () => {
  const repository = afterRelease(
    { commit: 'fix!: stop the fan', name: 'fan' },
    'feat(internal): add a probe',
    'Merged PR 12: chore(deps): raise the floor',
  )
  const overrides = { [repository.hashes.fan.slice(0, 10)]: 'fix: stop the fan at once', abcdef1: 'fix: b' }
  repository.write({ '.gitwise.json': JSON.stringify({ release: { rules, overrides } }) })
  const { stdout } = await gitwise(repository, ['notes'])
  expect(stdout).toMatch(/stop the fan at once[^]*raise the floor/)
  expect(stdout).not.toMatch(/Breaking|probe/)
  const { stderr } = await gitwise(repository, ['bump', '--verbose'])
  expect(stderr).toMatch(/raise the floor` matches `release.rules`/)
  expect(stderr).toMatch(/add a probe` is lowered by `release.rules`/)
  expect(stderr.match(/\w+(?=` in `release.overrides` names no)/g)).toEqual(['abcdef1'])
})

test.each([
  ['rules:\n    - { type: "feat, fix", bump: patch }', /:3: .*a glob such as `{feat,fix}`/],
  ['rules:\n    - { type: feat }', /:3: .*needs a `bump`/],
  ['overrides:\n    abcd: "fix: b"', /:3: .*seven characters/],
  ['overrides:\n    abcdef1: { fix: b }', /:3: .*a message in quotes/],
  ['branches:\n    - main\n    - { name: lts, range: 1 }', /:4: .*`1.x` or `1.4.x`/],
])('the setting %j is refused at its line', async (text, said) => {
  const read = parseDocument(`release:\n  ${text}`, 'a.yml').then(document =>
    validateSettings(document, 'a.yml'),
  )
  await expect(read).rejects.toThrow(said)
})
