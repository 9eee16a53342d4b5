import { expect, test } from '@jest/globals'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { TestRepository } from '../support/repository.js'

function project(given, tags, ...commits) {
  const files = Object.fromEntries(
    Object.entries(given).map(([path, value]) => [
      path,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]),
  )
  const repository = TestRepository.create()
  const [first] = repository.history([{ message: 'chore: configure', files }, ...commits])
  for (const tag of tags) repository.git('tag', tag, first)
  return repository
}

async function due(repository, ...flags) {
  const release = await gitwiseJson(repository, ['bump', ...flags])
  return [release, ...release.packages].flatMap(each => (each.due ? [each.tag] : [])).sort()
}

const touch = (message, path) => ({ message, files: { [path]: message } })
const workspace = {
  'package.json': { private: true, workspaces: ['packages/*'] },
  'packages/kiln/package.json': { name: 'kiln', version: '0.4.2' },
  'packages/tray/package.json': { name: 'tray', version: '3.0.0', dependencies: { kiln: '^0.3.0' } },
  'packages/dial/package.json': { name: 'dial', version: '2.0.0', devDependencies: { kiln: '^0.4.0' } },
}
const please = (settings, version = '1.2.0') => ({
  'release-please-config.json': { packages: { '.': { 'release-type': 'simple', ...settings } } },
  '.release-please-manifest.json': { '.': version },
})
const CZ = { '.cz.toml': '[tool.commitizen]\nversion = "1.2.0"' }

test.each([
  ['a header in a body', please({}), ['v1.2.0'], ['fix: a\n\nfeat: b\n\n* feat!: c'], 'v1.3.0'],
  ['a revert that cancels nothing', please({}), ['v1.2.0'], ['feat: a', 'Revert "feat: a"'], 'v1.3.0'],
  ['a record without a tag', please({}), [], ['fix: a'], 'v1.2.1'],
  ['a record above the next version', please({}, '3.0.0'), ['v1.2.0'], ['fix: a'], ''],
  ['a version in the config', please({ 'release-as': '4.0.0' }), ['v1.2.0'], ['fix: a'], 'v4.0.0'],
  [
    'a prerelease without a number',
    please({ versioning: 'prerelease', prerelease: true, 'prerelease-type': 'beta' }),
    ['v1.2.0'],
    ['feat: a'],
    'v1.3.0-beta',
  ],
  [
    'an excluded folder',
    please({ 'exclude-paths': ['site'] }),
    ['v1.2.0'],
    [touch('feat: a', 'site/a'), touch('fix: b', 'b')],
    'v1.2.1',
  ],
  [
    'one version for the packages',
    { ...workspace, 'lerna.json': { version: '2.0.0' } },
    ['v2.0.0'],
    [touch('feat: a', 'a'), touch('ci: b', 'packages/kiln/b')],
    'v2.0.1',
  ],
  [
    'a version for each package',
    { ...workspace, 'lerna.json': { version: 'independent' } },
    ['kiln@0.4.2', 'tray@3.0.0', 'v0.1.0'],
    [touch('feat!: a', 'packages/kiln/a')],
    'dial@2.0.1 kiln@0.5.0',
  ],
  [
    'a commit without files',
    {
      ...workspace,
      'release-please-config.json': {
        packages: { 'packages/kiln': {}, 'packages/dial': { 'exclude-paths': ['x'] } },
      },
    },
    ['kiln-v0.4.2', 'dial-v2.0.0'],
    ['chore: a\n\nRelease-As: 3.0.0'],
    'kiln-v3.0.0',
  ],
  ['leaving 0.x', { 'pyproject.toml': '[tool.semantic_release]' }, ['v0.3.0'], ['ci: a'], 'v1.0.0'],
  ['counting from zero', { 'cog.toml': '' }, [], ['fix: a'], '0.0.1'],
])('%s, and the same after init', async (_, files, tags, commits, expected) => {
  const repository = project(files, tags, ...commits)
  expect((await due(repository)).join(' ')).toBe(expected)
  if (expected === '') return
  await gitwise(repository, ['init', '--yes'])
  expect((await gitwiseJson(repository, ['config'])).releaseSource).toBeNull()
  expect((await due(repository)).join(' ')).toBe(expected)
})

test("a prerelease has the tool's spelling", async () => {
  expect(await due(project(CZ, ['1.2.0'], 'feat: a'), '--prerelease', 'beta')).toEqual(['1.3.0b0'])
})

test("a merge's title does not count for a tool that does not read it", async () => {
  const repository = project({ '.releaserc': {} }, ['v1.2.0'], 'fix: a')
  repository.git('switch', '-qc', 'topic')
  repository.commit('Some work')
  repository.git('switch', '-q', 'main')
  repository.git('merge', '--no-ff', 'topic', '-m', 'Merge pull request #1 from a/topic\n\nfeat: b')
  expect(await due(repository)).toEqual(['v1.2.1'])
})

test('config names the source, and a config of its own takes its place with a gap', async () => {
  const repository = project(CZ, ['1.2.0'], 'refactor: a')
  expect((await gitwise(repository, ['config'])).stdout).toContain("commitizen's `.cz.toml`")
  repository.write({ '.gitwise.yml': 'preset: conventional' })
  expect(await gitwise(repository, ['bump'])).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('`.cz.toml` is not read'),
  })
})

test('a fault is a gap of bump and check, and a message alone does not meet it', async () => {
  const repository = project({ 'cog.toml': '[' }, ['1.2.0'], 'fix: a')
  for (const command of ['bump', 'check'])
    expect((await gitwiseJson(repository, [command])).gaps).toContainEqual(
      expect.stringContaining('cog.toml'),
    )
  expect((await gitwiseJson(repository, ['lint', '--message', 'fix: stop the fan'])).gaps).toEqual([])
})
