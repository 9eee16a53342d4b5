import { expect, test } from '@jest/globals'
import { readWorkspace } from '../../src/workspace/project.js'

const read = (texts, folders = []) => readWorkspace({ texts: new Map(Object.entries(texts)) }, folders)
const line = ({ name, path, version, isPrivate, dependencies }) =>
  [
    name,
    path || '.',
    version,
    isPrivate && 'private',
    ...dependencies.map(({ kind, name, range }) => `${kind}:${name}:${range}`),
  ]
    .filter(Boolean)
    .join(' ')
const lines = async (texts, folders = []) => (await read(texts, folders)).packages.map(line)

test('npm: dependencies on siblings, and folders that no workspace lists', async () => {
  const texts = {
    'lerna.json': '{ "packages": ["libs/*"] }',
    'libs/a/package.json':
      '{ "name": "a", "version": "1.0.0", "peerDependencies": { "c": "^2", "left": "1" } }',
    'libs/b/package.json':
      '{ "private": true, "devDependencies": { "old": "workspace:a@*", "a": "npm:z@1" } }',
    'c/package.json': '{ "name": "c" }',
  }
  expect(await lines(texts)).toEqual(['a libs/a 1.0.0', 'b libs/b private dev:a:workspace:a@*'])
  expect(await lines(texts, ['c'])).toContain('a libs/a 1.0.0 peer:c:^2')
})

test('Cargo: globs, exclusions, inherited keys and members by path', async () => {
  expect(
    await lines({
      'Cargo.toml':
        '[workspace]\nmembers = ["crates/*"]\nexclude = ["crates/old"]\npackage = { version = "2.0.0", publish = false }\n' +
        '[workspace.dependencies]\nheat = { package = "kiln", path = "crates/kiln", version = "1" }',
      'crates/kiln/Cargo.toml': '[package]\nname = "kiln"\nversion = "1.0.0"\n[dependencies]\ndial = "1"',
      'crates/dial/Cargo.toml':
        '[package]\nname = "dial"\nversion.workspace = true\npublish.workspace = true\n' +
        '[target.unix.dependencies]\nheat.workspace = true\n[dev-dependencies]\nrig = { path = "../../rig" }',
      'crates/old/Cargo.toml': '[package]\nname = "old"',
      'rig/Cargo.toml': '[package]\nname = "rig"\npublish = []',
      'fuzz/Cargo.toml': 'not read',
    }),
  ).toEqual([
    'dial crates/dial 2.0.0 private runtime:kiln:1 dev:rig:',
    'kiln crates/kiln 1.0.0',
    'rig rig private',
  ])
})

test('Go: every module, with its requirements', async () => {
  expect(
    await lines({
      'go.mod': '// The oven\r\nmodule "x.io/oven" // v1\r\n',
      'a/go.mod': 'module x.io/oven/a\nrequire (\n\tx.io/oven v1.2.0 // indirect\n\ty.io/z v1.0.0\n)',
      'tools/go.mod': 'module tools\nrequire x.io/oven/a v0.1.0',
      'docs/go.mod': '',
    }),
  ).toEqual([
    'x.io/oven .',
    'x.io/oven/a a runtime:x.io/oven:v1.2.0',
    'tools tools private runtime:x.io/oven/a:v0.1.0',
  ])
})

test.each([
  '[tool.uv.workspace]\nmembers = ["*/*"]\nexclude = ["old/*"]',
  '[tool.rye.workspace]\nmembers = ["libs/*"]',
  '[tool.hatch.envs.default]\nworkspace.members = ["libs/a", { path = "libs/b" }]',
  '[tool.poetry.dependencies]\na = { path = "libs/a" }\n[tool.poetry.group.x.dependencies]\nb = { path = "./libs/b/" }',
  '[tool.pdm.dev-dependencies]\nx = ["-e file:///${PROJECT_ROOT}/libs/a#egg=a", "-e b @ file:///${PROJECT_ROOT}/libs/b"]',
])('Python: %s', async root => {
  expect(
    await lines({
      'pyproject.toml': root,
      'libs/a/pyproject.toml': '[tool.poetry]\nname = "my-kiln"\nversion = "1.0.0"',
      'libs/b/pyproject.toml':
        '[project]\nname = "b"\nclassifiers = ["Private :: Do Not Upload"]\ndependencies = ["My_Kiln[gas] >=1; os_name == \'nt\'"]',
      'old/c/pyproject.toml': '[project]\nname = "c"',
    }),
  ).toEqual(['my-kiln libs/a 1.0.0', 'b libs/b private runtime:my-kiln:>=1'])
})

test('a malformed manifest is a gap, unless nothing needs it', async () => {
  const { gaps } = await read({
    'package.json': '{ "workspaces": ["a"] }',
    'a/package.json': '{',
    'fixture/package.json': '{',
    'Cargo.toml': '[workspace',
    'b/go.mod': 'go 1.22',
    'b/testdata/go.mod': 'go 1.22',
  })
  expect(gaps.map(gap => gap.split(' ')[0])).toEqual(['`Cargo.toml`', '`a/package.json`', '`b/go.mod`'])
})
