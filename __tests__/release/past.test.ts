import { beforeAll, describe, expect, test } from '@jest/globals'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { afterRelease, buildHistory } from '../support/history.js'

const subjects = ({ entries }) => entries.map(({ subject }) => subject)

describe('a history with a prerelease and a backport', () => {
  let repository
  beforeAll(() => {
    repository = afterRelease(
      ...[{ branch: '1.2.x' }, 'fix: backport', { tag: 'v1.2.4' }, { checkout: 'main' }],
      ...[{ commit: 'feat: bell', name: 'bell' }, 'feat: timer', { tag: 'v1.3.0-rc.1', annotated: true }],
      ...[{ revert: 'bell' }, { tag: 'v1.3.0-rc.2' }, { tag: 'v1.3.0' }, { tag: '1.3.0' }],
      ...['feat!: seconds', { tag: 'v2.0.0-rc.1' }, 'fix: fan'],
    )
  })

  test.each([
    [[], 'v2.0.0', ['seconds', 'fan']],
    [['--prerelease', 'rc'], 'v2.0.0-rc.2', ['fan']],
    [['--to', 'v1.3.0'], 'v1.3.0', ['timer']],
    [['--to', 'v1.3.0-rc.2'], 'v1.3.0-rc.2', ['Revert "feat: bell"']],
    [['--to', 'v1.2.4'], 'v1.2.4', ['backport']],
    [['--from', 'v1.2.4', '--to', 'v2.0.0-rc.1'], 'v2.0.0-rc.1', ['seconds', 'timer']],
    [['--from', 'HEAD~1'], 'v2.0.0', ['fan']],
  ])('has notes for %j', async (flags, tag, listed) => {
    const notes = await gitwiseJson(repository, ['notes', ...flags])
    expect([notes.tag, subjects(notes)]).toEqual([tag, listed])
  })

  test('has a changelog of the same notes, highest first', async () => {
    const { releases } = await gitwiseJson(repository, ['changelog'])
    expect(releases.map(({ tag }) => tag).join(' ')).toBe(
      'v2.0.0-rc.1 v1.3.0 v1.3.0-rc.2 v1.3.0-rc.1 v1.2.4 v1.2.3',
    )
    expect(releases[1].notes).toBe((await gitwise(repository, ['notes', '--to', 'v1.3.0'])).stdout)
    expect(subjects(releases.at(-1))).toEqual(['add the shop'])
  })

  test('is replayed exactly, but for its first version', async () => {
    const { releases } = await gitwiseJson(repository, ['replay'])
    expect(releases).toHaveLength(6)
    expect(releases.filter(({ same }) => !same)).toEqual([
      { tag: 'v1.2.3', computed: 'v0.1.0', same: false, reason: expect.stringContaining('initial: 1.2.3') },
    ])
  })

  test('refuses a count that is none', async () => {
    expect(await gitwise(repository, ['replay', '--last', '0'])).toMatchObject({ status: 2 })
  })
})

test('a fix that was released on main and merged is new to a prerelease', async () => {
  const repository = afterRelease(
    ...[{ branch: 'next' }, 'feat: timer', { tag: 'v1.3.0-beta.1' }, { checkout: 'main' }],
    ...['fix: fan', { tag: 'v1.2.4' }, { checkout: 'next' }, { merge: 'main' }],
  )
  const notes = await gitwiseJson(repository, ['notes', '--prerelease', 'beta'])
  expect([notes.tag, subjects(notes)]).toEqual(['v1.3.0-beta.2', ['fan']])
})

test('a replay names what would settle each difference', async () => {
  const steps = [
    ['feat!: a', 'v0.2.0', 'zero-major: minor'],
    ['feat: b', 'v0.2.1', 'zero-minor: patch'],
    ['fix: c', 'v1.0.0', 'Release-As'],
    ['chore(deps): d', 'v1.0.1', '{ type: chore, scope: deps, bump: patch }'],
    ['Cart (#5)\n\n* feat: e', 'v1.1.0', 'squash-lines: true'],
    ['fix!: f', 'v1.1.1', 'release.overrides'],
    ['fix: g', 'v1.1.5', 'skips versions'],
    ['fix: h', '1.1.6', "tag-prefix: ''"],
  ]
  const repository = buildHistory([
    'feat: start',
    { tag: 'v0.1.0' },
    ...steps.flatMap(([text, tag]) => [text, { tag }]),
  ])
  const { releases } = await gitwiseJson(repository, ['replay', '--last', '8'])
  expect(releases.reverse()).toMatchObject(
    steps.map(([, tag, cure]) => ({ tag, same: false, reason: expect.stringContaining(cure) })),
  )
  expect(await gitwise(repository, ['replay'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 of 9 releases'),
  })
})

test('packages are replayed with their dependents, and have changelogs of their own', async () => {
  const files = {
    '.gitwise.yml': 'release: { packages: auto, cascade: true }',
    'package.json': '{ "private": true, "workspaces": ["kiln", "dial"] }',
    'kiln/package.json': '{ "name": "kiln" }',
    'dial/package.json': '{ "name": "dial", "dependencies": { "kiln": "1.0.0" } }',
  }
  const repository = buildHistory([
    ...[{ commit: 'feat: start', files }, { tag: 'kiln@1.0.0' }, { tag: 'dial@2.0.0' }],
    ...[{ commit: 'feat: heat', files: { 'kiln/a.js': 'a' } }, { tag: 'kiln@1.1.0' }, { tag: 'dial@2.0.1' }],
    ...[{ commit: 'fix: turn', files: { 'dial/a.js': 'a' } }, { tag: 'dial@2.0.2' }],
  ])
  const { releases } = await gitwiseJson(repository, ['replay', '--last', '3'])
  expect(releases.map(({ computed }) => computed).sort()).toEqual(['dial@2.0.1', 'dial@2.0.2', 'kiln@1.1.0'])
  const changelog = await gitwiseJson(repository, ['changelog', '--package', 'dial'])
  expect(changelog.releases.map(subjects)).toEqual([['turn'], [], ['start']])
  expect(subjects(await gitwiseJson(repository, ['notes', '--to', 'kiln@1.1.0']))).toEqual(['heat'])
})
