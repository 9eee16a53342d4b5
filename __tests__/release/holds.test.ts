import { expect, test } from '@jest/globals'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { buildHistory } from '../support/history.js'
import { TestRepository } from '../support/repository.js'
import { hashAt, releaseOf, straight } from '../support/plans.js'

const npm = version => ({ ecosystem: 'npm', path: '', file: 'package.json', name: 'oven', version })
const crate = version => ({ ...npm(version), ecosystem: 'cargo', file: 'Cargo.toml' })
const go = name => ({ ecosystem: 'go', path: '', file: 'go.mod', name, version: null })
const record = version => ({ recorded: { version, file: 'lerna.json' } })
const release = (steps, settings, manifest) =>
  releaseOf(straight(['feat: a', ...steps]), settings, { manifests: manifest ? [manifest] : [] })

test.each([
  ['tags with a prefix', ['oven-v0.3.0', 'fix: b'], {}, null, /oven-v0\.3\.0.*tag-prefix.*initial/],
  ['tags of two numbers', ['v1.4', 'fix: b'], {}, null, /v1\.4.*three numbers/],
  ['the same under a stated prefix', ['v1.4', 'fix: b'], { 'tag-prefix': 'v' }, null, /v1\.4/],
  ['tags that lack the stated `v`', ['2.4.0', 'fix: b'], { 'tag-prefix': 'v' }, null, /2\.4\.0.*tag-prefix/],
  ['a manifest that is ahead of a stated prefix', [], { 'tag-prefix': 'v' }, npm('3.4.0'), /package\.json/],
  ['a manifest that is ahead', [], {}, npm('3.4.0'), /package\.json.*3\.4\.0.*initial/],
  ['a crate at 1.0.0', [], {}, crate('1.0.0'), /Cargo\.toml/],
  ['a record that is ahead', ['v1.0.0', 'fix: b'], record('1.4.0'), null, /lerna\.json.*1\.4\.0/],
  ['a Go module that leaves v1', ['v1.4.0', 'feat!: b'], {}, go('a.io/oven'), /a\.io\/oven\/v2.*Release-As/],
  ['a Go module that leaves /v2', ['v2.4.0', 'feat!: b'], {}, go('a.io/oven/v2'), /a\.io\/oven\/v3/],
  [
    'a prefix before a feature',
    ['v1.0.0', 'fix: b', '[Backport] feat: c'],
    {},
    null,
    /header\.prefix.*overrides/,
  ],
])('a release is held back for %s', (_, steps, settings, manifest, reason) => {
  expect(release(steps, settings, manifest)).toMatchObject({
    next: expect.any(String),
    due: false,
    notDue: { code: 'held-back', message: expect.stringMatching(reason) },
  })
})

test.each([
  ['tags that are no versions', ['nightly', 'backup-2024-06-01'], {}, null, 'v0.1.0'],
  ['other tags beside its own', ['v1.0.0', 'oven-v0.3.0', 'fix: b'], {}, null, 'v1.0.1'],
  ['a stated first version', ['oven-v0.3.0'], { initial: '0.1.0' }, npm('3.4.0'), 'v0.1.0'],
  ['a stated prefix', ['oven-v0.3.0'], { 'tag-prefix': 'v' }, null, 'v0.1.0'],
  ['the manifest of npm init', [], {}, npm('1.0.0'), 'v0.1.0'],
  ['a manifest at the first version', [], { prerelease: 'rc' }, crate('0.1.0'), 'v0.1.0-rc.1'],
  ['a record of the next version', ['v1.0.0', 'fix: b'], record('1.0.1'), null, 'v1.0.1'],
  ['a record in place of tags', [], record('2.3.0'), npm('2.3.0'), 'v2.4.0'],
  ['a Go module that reaches v1', ['v0.4.0', 'feat!: b'], {}, go('a.io/oven'), 'v1.0.0'],
  ['a Go module with its new path', ['v1.4.0', 'feat!: b'], {}, go('a.io/oven/v2'), 'v2.0.0'],
  ['the same on gopkg.in', ['v1.4.0', 'feat!: b'], {}, go('gopkg.in/oven.v2'), 'v2.0.0'],
  ['a Go program that is past v1', ['v3.0.0', 'feat!: b'], {}, go('a.io/oven'), 'v4.0.0'],
  ['a stated major in Go', ['v1.4.0', 'feat!: b\n\nRelease-As: 2.0.0'], {}, go('a.io/oven'), 'v2.0.0'],
  ['a prefix that hides no higher bump', ['v1.0.0', 'feat: b', '[Backport] fix: c'], {}, null, 'v1.1.0'],
  [
    'a prefix that is overridden',
    ['v1.0.0', '[Backport] feat: b'],
    { overrides: { [hashAt(1)]: 'feat: b' } },
    null,
    'v1.1.0',
  ],
])('a release is due with %s', (_, steps, settings, manifest, tag) => {
  expect(release(steps, settings, manifest)).toMatchObject({ tag, due: true })
})

test.each([
  ['Try it', 'held-back'],
  ['docs: try it', undefined],
])("a prefix in a merge's title, over the commit %j, gives %s", (text, code) => {
  const merge = 'Merge pull request #12 from acme/topic\n\n[Backport] feat: c'
  const commits = [
    ...straight(['feat: a', 'v1.0.0', 'fix: b', text]),
    { text: merge, parents: [1, 2], tags: [] },
  ]
  expect(releaseOf(commits).notDue?.code).toBe(code)
})

test('a prefix is reported where it hides the next prerelease, and not once that has shipped it', async () => {
  const repository = buildHistory([
    'feat: a',
    { tag: 'v1.0.0' },
    'feat: b',
    { tag: 'v1.1.0-rc.1' },
    '[Backport] fix: c',
  ])
  const said = async () => (await gitwise(repository, ['bump', '--prerelease', 'rc'])).stderr
  expect(await said()).toMatch(/would call for a prerelease after `v1\.1\.0-rc\.1`.*header\.prefix/)
  repository.git('tag', 'v1.1.0-rc.2')
  expect(await said()).not.toContain('release-surprise')
})

test('a hold reads the manifest, leaves the version printed, and does not depend on the rule', async () => {
  const files = { 'go.mod': 'module example.com/oven\n' }
  const repository = buildHistory([
    { commit: 'feat: a', files },
    { tag: 'v1.4.0' },
    'feat!: count in seconds',
  ])
  expect(await gitwise(repository, ['bump'])).toMatchObject({
    status: 0,
    stdout: '2.0.0\n',
    stderr: expect.stringMatching(/oven\/v2.*\[release-surprise]/),
  })
  repository.write({ '.gitwise.yml': 'mode: disabled\n' })
  expect((await gitwiseJson(repository, ['check'])).release.notDue.code).toBe('held-back')
})

test('a clone without tags makes no first release, until it has fetched them', async () => {
  const clone = new TestRepository()
  clone.git('clone', '-q', '--no-tags', buildHistory(['feat: a', { tag: 'v1.2.3' }, 'fix: b']).path, '.')
  const held = { code: 'held-back', message: expect.stringContaining('git fetch --tags') }
  expect((await gitwiseJson(clone, ['bump'])).notDue).toMatchObject(held)
  expect((await gitwiseJson(clone, ['check'])).release.notDue).toMatchObject(held)
  clone.git('fetch', '-q', '--tags')
  expect(await gitwiseJson(clone, ['bump'])).toMatchObject({ tag: 'v1.2.4', due: true })
})

test('under the conventional preset a surprise is a notice', async () => {
  const repository = buildHistory(['feat: a', { tag: 'v0.4.2' }, 'feat!: count in seconds'])
  expect(await gitwiseJson(repository, ['check', '--preset', 'conventional'])).toMatchObject({
    findings: [{ rule: 'release-surprise', level: 'notice' }],
    release: { due: true },
  })
})
