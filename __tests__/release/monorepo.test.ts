import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { resolveConfig } from '../../src/config/resolve.js'
import { Versions } from '../../src/tasks/release/versions.js'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { buildHistory } from '../support/history.js'
import { folder, TestRepository } from '../support/repository.js'

const configured = (repository, release) => repository.write({ '.gitwise.json': JSON.stringify({ release }) })
const dueTags = ({ packages }) => packages.filter(({ due }) => due).map(({ tag }) => tag)
const member = (name, needs) => JSON.stringify({ name, dependencies: needs && { [needs]: '*' } })

/** `tray` depends on `dial`, and that on `kiln`, which has a new feature. */
function oven(...more) {
  const repository = TestRepository.create()
  repository.history([
    {
      message: 'chore: add the packages',
      files: {
        'package.json': '{ "workspaces": ["*"] }',
        'kiln/package.json': member('kiln'),
        'dial/package.json': member('dial', 'kiln'),
        'tray/package.json': member('tray', 'dial'),
      },
      tag: 'kiln@1.0.0',
    },
    { message: 'chore: release', tag: 'dial@2.0.0' },
    { message: 'chore: release', tag: 'tray@3.0.0' },
    { message: 'feat: heat faster', files: { 'kiln/a.js': 1 } },
    ...more,
  ])
  return repository
}

test('a dependent says why it is released, also when it is asked for alone', async () => {
  const repository = configured(oven(), { packages: 'auto', cascade: true })
  const { stdout, stderr } = await gitwise(repository, ['bump', '--package', 'tray', '--verbose'])
  expect(stdout).toBe('3.0.1\n')
  expect((await gitwise(repository, ['notes', '--package', 'tray'])).stdout).toContain('It depends on `dial`')
  expect(stderr).toContain('It depends on `dial`, which is released.')
  expect(await gitwiseJson(repository, ['bump'])).toMatchObject({
    tag: null,
    notDue: { code: 'packages-only' },
  })
})

test('dependents and groups wait for a package that is not due', async () => {
  const packages = {
    kiln: { path: 'kiln', branches: ['stable'] },
    dial: { path: 'dial' },
    tray: { path: 'tray' },
  }
  const repository = oven({ message: 'fix: slide out', files: { 'tray/a.js': 1 } })
  const codes = async more =>
    (await gitwiseJson(configured(repository, { packages, ...more }), ['bump'])).packages.map(
      ({ notDue }) => notDue?.code,
    )
  expect(await codes({ cascade: true })).toEqual(['branch', 'linked', undefined])
  expect(await codes({ groups: [['kiln', 'tray']] })).toEqual(['branch', 'nothing-to-release', 'linked'])
})

test('a group is held back by a prefix in a member with a lower version', async () => {
  const repository = oven(
    { message: 'fix: slide out', files: { 'tray/a.js': 1 } },
    { message: '[Backport] feat!: drop the lid', files: { 'kiln/a.js': 2 } },
  )
  const { packages } = await gitwiseJson(
    configured(repository, { packages: 'auto', groups: [['kiln', 'tray']] }),
    ['bump'],
  )
  expect(packages.filter(({ due }) => due)).toEqual([])
  expect(packages.find(({ name }) => name === 'kiln').notDue.message).toContain('would call for 4.0.0')
})

test('a run for the tag of a dependent looks past the tags that were made with it', async () => {
  const repository = oven()
  for (const tag of ['kiln@1.1.0', 'dial@2.0.1', 'tray@3.0.1']) repository.git('tag', tag)
  const config = resolveConfig([
    { origin: 'test', settings: { release: { packages: 'auto', cascade: true } } },
  ])
  const versions = await Versions.read(await repository.open(), config, {
    tips: [repository.head()],
    tag: 'tray@3.0.1',
  })
  await versions.load([])
  expect(versions.packages.map(baseline => versions.plan(baseline).next)).toEqual(['2.0.1', '1.1.0', '3.0.1'])
})

test("a `Release-As` below the group's highest version is reported", async () => {
  const asked = { message: 'fix: cool down\n\nRelease-As: 1.5.0', files: { 'kiln/b.js': 1 } }
  const repository = configured(oven(asked), { packages: 'auto', groups: [['kiln', 'dial']] })
  const { stdout, stderr } = await gitwise(repository, ['bump', '--package', 'kiln', '--verbose'])
  expect(stdout).toBe('2.1.0\n')
  expect(stderr).toMatch(
    /`kiln`: `Release-As: 1\.5\.0`.* not above 2\.0\.0, the highest version in its group/,
  )
  expect(stderr).not.toContain('newer one')
})

test("a `Release-As` below another member's is reported", async () => {
  const asks = (name, version) => ({
    message: `fix: cool\n\nRelease-As: ${version}`,
    files: { [`${name}/b.js`]: 1 },
  })
  const repository = oven(asks('kiln', '2.5.0'), asks('dial', '3.0.0'))
  configured(repository, { packages: 'auto', groups: [['kiln', 'dial']] })
  expect((await gitwise(repository, ['bump', '--package', 'kiln'])).stderr).toContain('is below 3.0.0')
})

test("the error for a version outside its branch's range names the package", async () => {
  const repository = configured(oven(), { packages: 'auto', branches: [{ name: 'main', range: '1.0.x' }] })
  expect(await gitwise(repository, ['release', '--dry-run'])).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('`kiln`: The commits call for 1.1.0'),
  })
})

describe('plain tags, after which only packages were tagged', () => {
  const plain = (tag, files = {}) => ({ message: 'chore: release', files, tag })
  const rounds = (minor, length) =>
    Array.from({ length }, (_, at) => ({ message: 'fix: round', tag: `kiln@1.${minor}.${at}` }))
  const root = more => ({ 'package.json': JSON.stringify({ name: 'oven', workspaces: ['*'], ...more }) })
  const givenUp = plain('v1.0.0', root({ private: true }))

  test('hold the repository back until a setting decides', async () => {
    const repository = oven(givenUp, ...rounds(1, 8))
    const heldBack = cure => ({ code: 'held-back', message: expect.stringContaining(cure), tag: null })
    const notDue = async release => (await gitwiseJson(configured(repository, release), ['bump'])).notDue
    expect((await gitwiseJson(repository, ['check'])).release.notDue).toEqual(
      heldBack('set `release.packages: auto` and `release.root: false`'),
    )
    expect(await notDue({ packages: 'auto' })).toEqual(heldBack('set `release.root: false`'))
    expect(await notDue({ root: true })).toBeNull()
    expect(await notDue({ 'tag-prefix': 'v' })).toBeNull()
  })

  test.each([
    ['the root is published', [plain('v1.0.0', root())]],
    [
      'a member has their version',
      [givenUp, plain('v1.1.0', { 'app/package.json': '{"name":"app","version":"1.1.0"}' })],
    ],
    ['they have paused before', [givenUp, ...rounds(2, 1), plain('v1.1.0')]],
  ])('are only a surprise where %s', async (_, earlier) => {
    const repository = configured(oven(...earlier, ...rounds(3, 8)), { packages: 'auto' })
    const { stdout, stderr } = await gitwise(repository, ['bump', '--format', 'json'])
    expect(JSON.parse(stdout).due).toBe(true)
    expect(stderr).toContain('set `release.root: false`')
  })
})

test('a moved package keeps its commits', async () => {
  const files = {
    'kiln/package.json': null,
    'kiln/a.js': null,
    'oven/package.json': member('kiln'),
    'oven/a.js': 1,
  }
  const repository = configured(oven({ message: 'chore: move the kiln', files }), { packages: 'auto' })
  expect(dueTags(await gitwiseJson(repository, ['bump']))).toEqual(['kiln@1.1.0'])
})

test('what is unknown about the packages is a gap, and a missing path an error under --package', async () => {
  const repository = oven({ message: 'chore: break it', files: { 'dial/package.json': '{' } })
  repository.git('update-index', '--add', '--cacheinfo', `160000,${repository.head()},fan`)
  repository.git('commit', '-m', 'chore: add a submodule')
  configured(repository, {
    packages: { kiln: { path: 'kilm' }, fan: { path: 'fan' } },
    groups: [['fan', 'fen']],
  })
  const { gaps } = await gitwiseJson(repository, ['check', '--from', 'HEAD'])
  expect(gaps.map(gap => /`(.*?)`/.exec(gap)[1])).toEqual(['dial/package.json', 'kilm', 'fen'])
  expect(await gitwise(repository, ['bump', '--package', 'kiln'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('`kilm`'),
  })
})

test('a merge counts for what it brings or changes itself', async () => {
  const lines = (first, last) => `${first}\n2\n3\n4\n5\n6\n${last}\n`
  const repository = buildHistory([
    { commit: 'chore: start', files: { 'web/a.js': lines(1, 7) } },
    { branch: 'topic' },
    { commit: 'fix: round', files: { 'web/a.js': lines('one', 7) } },
    { checkout: 'main' },
    { commit: 'fix: align', files: { 'web/a.js': lines(1, 'seven') } },
    { tag: 'web-v1.0.0' },
    { checkout: 'topic' },
    { merge: 'main', message: 'feat: catch up' },
  ])
  const next = async () =>
    (
      await gitwise(configured(repository, { packages: { web: { path: 'web' } } }), [
        'bump',
        '--package',
        'web',
      ])
    ).stdout
  expect(await next()).toBe('1.0.1\n')
  repository.stage({ 'web/a.js': lines('one', 'eight') }).git('commit', '--amend', '--no-edit')
  expect(await next()).toBe('1.1.0\n')
})

test('two hundred packages and ten thousand tags start no more processes than a few', async () => {
  async function processes(count, tagsEach) {
    const names = Array.from({ length: count }, (_, at) => `p${at}`)
    const manifests = names.map((name, at) => [`${name}/package.json`, member(name, names[at - 1])])
    const repository = TestRepository.create()
    const [start] = repository.history([
      {
        message: 'chore: start',
        files: { 'package.json': '{ "workspaces": ["*"] }', ...Object.fromEntries(manifests) },
      },
      { message: 'fix: round', files: { 'p0/a.js': 1 } },
    ])
    const refs = names.flatMap(name =>
      Array.from({ length: tagsEach }, (_, at) => `${start} refs/tags/${name}@1.${at}.0\n`),
    )
    configured(repository, { packages: 'auto', cascade: true }).write({ '.git/packed-refs': refs.join('') })
    const trace = join(folder(), 'trace')
    const release = await gitwiseJson(repository, ['bump'], { variables: { GIT_TRACE: trace } })
    expect(dueTags(release)).toHaveLength(count)
    return readFileSync(trace, 'utf8').match(/built-in: git/g).length
  }
  expect(await processes(200, 50)).toBe(await processes(3, 2))
})
