import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { folder, TestRepository } from '../support/repository.js'
import { hook } from '../support/writing.js'

const manifest = (name, version, more = {}) => JSON.stringify({ name, version, ...more })
const OVEN = { 'package.json': manifest('oven', '1.4.0') }
const read = (repo, file) => readFileSync(join(repo.path, file), 'utf8')
const stateOf = repo => [repo.git('show-ref'), repo.git('status', '--porcelain'), repo.git('diff', 'HEAD')]

function project(files, { tags = ['v1.4.0'], message = 'feat: add a timer', changed = 'timer.js' } = {}) {
  const repo = TestRepository.create()
  const [first] = repo.history([
    { message: 'chore: begin', files },
    { message, files: { [changed]: '1\n' } },
  ])
  for (const tag of tags) repo.write({ [`.git/refs/tags/${tag}`]: `${first}\n` })
  return repo
}

function withRemote(repo) {
  const remote = new TestRepository(folder())
  remote.git('init', '-q', '--bare', '--template=')
  repo.git('remote', 'add', 'origin', remote.path)
  return remote
}

/** The lines that a release adds, by file. A changelog only has to be among them. */
async function written(repo) {
  const { files } = await gitwiseJson(repo, ['release', '--no-commit', '--yes'])
  return Object.fromEntries(files.map(file => [file, /\.md$/.test(file) ? 'notes' : read(repo, file)]))
}

test.each([
  ['3.0.0', true],
  ['1.5.0', false],
  ['2.0.0-dev', false],
])('whether the plan for 1.5.0 warns that it lowers a manifest at %s', async (version, warns) => {
  const repo = project({ 'package.json': manifest('oven', version) })
  expect((await gitwise(repo, ['release', '--dry-run'])).stdout.includes('lowers it to 1.5.0')).toBe(warns)
})

test('it writes, commits, tags and pushes, and leaves staged work staged', async () => {
  const repo = project({ ...OVEN, 'CHANGELOG.md': '# Changes\n\n## 1.4.0\n' }).stage({ 'draft.js': '1\n' })
  const remote = withRemote(repo)
  expect((await gitwise(repo, ['release'])).status).toBe(2)
  expect((await gitwise(repo, ['release', '--yes', '--push'])).status).toBe(0)
  expect(remote.git('show', '--format=%s', '--name-only', 'main')).toBe(
    'chore(release): v1.5.0\n\nCHANGELOG.md\npackage.json',
  )
  expect(remote.git('cat-file', 'tag', 'v1.5.0')).toMatch(new RegExp(`${repo.head()}[^]*add a timer`))
  expect(repo.git('status', '--porcelain')).toBe('A  draft.js')
  expect(await gitwiseJson(repo, ['release', '--yes'])).toMatchObject({ released: false, files: [] })
})

test('the plan says what is surprising about the version', async () => {
  const repo = project({ 'a.js': '1\n' }, { tags: ['v0.4.0'], message: 'feat!: drop the timer' })
  expect((await gitwise(repo, ['release', '--dry-run'])).stdout).toContain('releases the first 1.0.0')
})

test('it names a package whose only change hides behind a prefix', async () => {
  const files = {
    '.gitwise.yml': 'release: { packages: auto }\n',
    'package.json': manifest('tools', '1.0.0', { private: true, workspaces: ['p/*'] }),
    'p/kiln/package.json': manifest('kiln', '1.4.0'),
  }
  const repo = project(files, { tags: ['kiln@1.4.0'], message: '[Backport] feat: b', changed: 'p/kiln/a.js' })
  expect((await gitwise(repo, ['release', '--yes'])).stdout).toMatch(/`kiln`: .*would call for 1.5.0/)
})

test('a placeholder stays, and with no file to write the tag goes on the head', async () => {
  const repo = project({ 'package.json': manifest('oven', '0.0.0-development') })
  const head = repo.head()
  await gitwise(repo, ['release', '--yes'])
  expect([repo.head(), repo.git('describe')]).toEqual([head, 'v1.5.0'])
})

test('members that share the version take it, and private manifests with another keep theirs', async () => {
  const repo = project({
    'package.json': manifest('tools', '1.0.0', { private: true, workspaces: ['p/*'] }),
    'p/kiln/package.json': manifest('kiln', '1.4.0'),
    'p/site/package.json': manifest('site', '0.1.0'),
  })
  expect(await written(repo)).toEqual({ 'p/kiln/package.json': manifest('kiln', '1.5.0') })
})

describe('everything stays as it was', () => {
  const listing = '{ release: { files: [about.py] } }'
  const crate = name => `[package]\nname = "${name}"\nversion.workspace = true`
  test.each([
    [
      /uncommitted changes in `package.json`/,
      OVEN,
      repo => repo.write({ 'package.json': manifest('oven', '1.5.0') }),
    ],
    [/`package.json` is malformed/, { 'package.json': '{ "version": ' }],
    [/`package-lock.json` is malformed/, { ...OVEN, 'package-lock.json': '<<<<<<< HEAD' }],
    [/matches no committed file/, { '.gitwise.yml': listing }],
    [/says `gitwise:version`/, { '.gitwise.yml': listing, 'about.py': 'V = "1.4.0"' }],
    [/outside the repository/, { '.gitwise.yml': 'release: { changelog: ../CHANGELOG.md }' }],
    [/hooks refused/, OVEN, repo => hook(repo, 'pre-commit', 'exit 1')],
    [
      /your uncommitted work in `draft.js`/,
      OVEN,
      repo => hook(repo.write({ 'draft.js': '1' }), 'pre-commit', 'git add -A'),
    ],
    [/push to `origin` failed/, { ...OVEN, '.gitwise.yml': 'release: { changelog: docs/NEWS.md }' }],
    [
      /inherit one version/,
      {
        '.gitwise.yml': 'release: { packages: { kiln: { path: ., tag-prefix: v }, dial: { path: dial } } }',
        'Cargo.toml': `${crate('kiln')}\n[workspace]\nmembers = ["dial"]\npackage.version = "1.4.0"`,
        'dial/Cargo.toml': crate('dial'),
      },
    ],
  ])('%s', async (cause, files, prepare = () => {}) => {
    const repo = project(files)
    repo.git('remote', 'add', 'origin', join(repo.path, 'nowhere'))
    prepare(repo)
    const before = stateOf(repo)
    const { status, stderr } = await gitwise(repo, ['release', '--yes', '--push'])
    expect({ status, stderr }).toEqual({ status: 3, stderr: expect.stringMatching(cause) })
    expect(stateOf(repo)).toEqual(before)
  })

  test('where a release is held back', async () => {
    const { stdout } = await gitwise(project(OVEN, { tags: [] }), ['release', '--yes'])
    expect(stdout).toMatch(/held back[^]*Nothing was changed/)
  })
})

test.each([
  ['preset: area', 'oven!: drop gas', 'release: v2.0.0'],
  ['preset: gitmoji', '✨ Add a timer', '🔖 Release v1.5.0'],
  [
    '{ preset: conventional, types: [feat, fix, build], scopes: [oven] }',
    'fix: stop',
    'build: release v1.4.1',
  ],
])('the commit follows %s', async (config, message, header) => {
  const repo = project({ ...OVEN, '.gitwise.yml': config }, { message })
  expect((await gitwiseJson(repo, ['release', '--dry-run'])).message).toBe(header)
})

test('the commit of many packages passes the lint, and releases no other', async () => {
  const names = ['kiln', 'dial', 'fan', 'door', 'lamp']
  const files = Object.fromEntries(
    names.map(name => [
      `p/${name}/package.json`,
      manifest(name, '1.0.0', { dependencies: { kiln: '1.0.0' } }),
    ]),
  )
  const release = { packages: 'auto', groups: [names.slice(0, 4)], rules: [{ bump: 'patch' }] }
  const repo = project(
    { ...files, 'package.json': '{ "workspaces": ["p/*"] }', '.gitwise.yml': JSON.stringify({ release }) },
    { tags: names.map(name => `${name}@1.0.0`), changed: 'p/kiln/a.js' },
  )
  const { message, files: changed } = await gitwiseJson(repo, ['release', '--yes'])
  expect([message.split('\n')[0], changed.length]).toEqual(['chore(release): 4 packages', 5])
  expect((await gitwise(repo, ['lint', '--last'])).status).toBe(0)
  expect((await gitwiseJson(repo, ['release', '--dry-run'])).releases).toEqual([])
})

describe("another tool's files", () => {
  const cz = version =>
    `[tool.commitizen]\nversion = "${version}"\ntag_format = "v$version"\nversion_files = ["*.py:^V"]`
  test.each([
    [
      {
        'release-please-config.json': JSON.stringify({
          packages: {
            '.': {
              'release-type': 'simple',
              'extra-files': ['a.go', { type: 'yaml', path: 'a.yml', jsonpath: '$.a.v' }],
            },
          },
        }),
        '.release-please-manifest.json': '{ ".": "1.4.0" }',
        'version.txt': '1.4.0\n',
        'a.go': '"1.4.0" // x-release-please-version',
        'a.yml': 'a: { v: 1.4.0 }',
      },
      {
        '.release-please-manifest.json': '{ ".": "1.5.0" }',
        'CHANGELOG.md': 'notes',
        'version.txt': '1.5.0\n',
        'a.go': '"1.5.0" // x-release-please-version',
        'a.yml': 'a: { v: 1.5.0 }',
      },
    ],
    [
      { '.cz.toml': cz('1.4.0'), 'a.py': 'V = "1.4.0"\nW = "1.4.0"' },
      { '.cz.toml': cz('1.5.0'), 'a.py': 'V = "1.5.0"\nW = "1.4.0"' },
    ],
    [
      {
        'pyproject.toml': '[tool.semantic_release]\nversion_variables = ["a.py:V", "a.py:TAG:tf"]',
        'a.py': 'V = "1.4.0"\nOLD_V = "1.4.0"\nTAG = "v1.4.0"',
      },
      { 'CHANGELOG.md': 'notes', 'a.py': 'V = "1.5.0"\nOLD_V = "1.4.0"\nTAG = "v1.5.0"' },
    ],
    [
      {
        '.releaserc': '{ "plugins": [["@semantic-release/changelog", { "changelogFile": "docs/NEWS.md" }]] }',
      },
      { 'docs/NEWS.md': 'notes', 'package.json': manifest('oven', '1.5.0') },
    ],
    [
      {
        'lerna.json': '{ "version": "1.4.0", "packages": ["p/*"] }',
        'p/kiln/package.json': manifest('kiln', '1.2.0'),
        'p/kiln/CHANGELOG.md': '',
        'p/fan/package.json': manifest('fan', '1.4.0'),
        'p/dial/package.json': manifest('dial', '1.4.0', { dependencies: { kiln: '^1.2.0' } }),
      },
      {
        'CHANGELOG.md': 'notes',
        'lerna.json': '{ "version": "1.5.0", "packages": ["p/*"] }',
        'p/kiln/package.json': manifest('kiln', '1.5.0'),
        'p/kiln/CHANGELOG.md': 'notes',
        'p/dial/package.json': manifest('dial', '1.5.0', { dependencies: { kiln: '^1.5.0' } }),
      },
    ],
  ])('%#', async (files, expected) => {
    expect(await written(project({ ...OVEN, ...files }, { changed: 'p/kiln/a.js' }))).toEqual(expected)
  })
})
