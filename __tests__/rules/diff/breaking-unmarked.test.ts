import { describe, expect, test } from '@jest/globals'
import { breakingUnmarked } from '../../../src/rules/diff/breaking-unmarked.js'
import { problemsOf } from '../../support/changes.js'

const manifest = fields => ({ 'package.json': JSON.stringify({ name: 'shop', ...fields }, null, 2) })
const LIBRARY = manifest({ main: 'src/index.js' })
const action = (...lines) => ['name: Label', ...lines, 'runs:', '  using: node24'].join('\n')

/** The names that the finding shows, after `path` changes from `before` to `after` in `project`. */
async function removed(project, path, before, after, others = {}) {
  const commit = { before: { ...project, [path]: before }, files: { [path]: after, ...others } }
  const problems = await problemsOf(breakingUnmarked, { message: 'refactor: tidy', ...commit })
  return problems.flatMap(({ message }) => message.split(' from `')[0].match(/(?<=`)[^` ]+(?=`)/g)).join(' ')
}

describe('the finding', () => {
  const commit = {
    before: { ...LIBRARY, 'src/index.js': 'export const a = 1\nexport const b = 2' },
    files: { 'src/index.js': 'export const a = 1' },
  }

  test('has the place and the marked header', async () => {
    expect(await problemsOf(breakingUnmarked, { message: 'fix(api): drop b', ...commit })).toMatchObject([
      { file: 'src/index.js', fix: 'fix(api)!: drop b', unsafe: true },
    ])
  })

  test('has no header to offer without a type', async () => {
    expect(
      (await problemsOf(breakingUnmarked, { message: 'Drop b', ...commit })).map(({ fix }) => fix),
    ).toEqual([undefined])
  })

  test.each(['fix!: drop b', 'fix: drop b\n\nBREAKING CHANGE: use a', 'revert: add b'])(
    'is not made for %j',
    async message => {
      expect(await problemsOf(breakingUnmarked, { message, ...commit })).toEqual([])
    },
  )
})

describe('JavaScript', () => {
  test.each([
    ['export async function a() {}', 'async function a() {}', 'a'],
    ['export class A {}', 'export class B {}', 'A'],
    ["export { a, x as b } from './x'", "export { a, x } from './x'", 'b'],
    ["export {\n  a,\n  type B,\n} from './x'", "export {\n  a,\n} from './x'", 'B'],
    ['export function a(\n  x,\n) {}', 'export function b(\n  x,\n) {}', 'a'],
    ['export default run', '', 'default'],
    ["export * from './x'", '', './x'],
    ['module.exports = { a, b: x }', 'module.exports = { a }', 'b'],
    ['module.exports = {\n  a,\n  b: {\n    c: 1,\n  },\n}', 'module.exports = {\n  a,\n}', 'b'],
    ['exports.a = 1', '', 'a'],
    ['export function a() {}', 'export const a = () => {}', ''],
    ['export function a() {}', 'function b() {}\nexport { b as a }', ''],
    ['export { a, b }', 'export {\n  b,\n  a,\n}', ''],
    ['export function a() {}', "export * from './a'", ''],
    ["export type { A } from './a'", "export type * as A from 'a'", ''],
    ['exports.a = 1', 'export const a = 1', ''],
    ["import {\n  a,\n  b,\n} from './x'", "import {\n  a,\n} from './x'", ''],
    ['// export const a = 1\nexport const _b = 1', '', ''],
    ['/** @internal */\nexport const a = 1', '', ''],
    ['export function a(x: 1): 1\nexport function a(x) {\n}', 'export function a(x) {\n}', ''],
  ])('%j to %j loses %j', async (before, after, names) => {
    expect(await removed(LIBRARY, 'src/index.ts', before, after)).toBe(names)
  })

  test.each([
    [{ main: './dist/index.cjs' }, 'src/index.ts', 'a'],
    [{ exports: { './x': { types: './dist/esm/x/index.d.ts' } } }, 'src/x/index.tsx', 'a'],
    [{ types: 'types/index.d.ts' }, 'types/index.d.ts', 'a'],
    [{}, 'index.js', 'a'],
    [{ main: 'src/index.js', private: true }, 'src/index.js', ''],
    [{ main: 'src/index.js' }, 'src/util/index.js', ''],
    [{ exports: { './internal': './src/x.js' } }, 'src/x.js', ''],
    [{ bin: 'index.js' }, 'index.js', ''],
  ])('under %j, %s loses %j', async (fields, path, names) => {
    expect(await removed(manifest(fields), path, 'export const a = 1', '')).toBe(names)
  })

  test('a member of a private workspace is public by its own manifest', async () => {
    const project = {
      ...manifest({ private: true, workspaces: ['libs/*'] }),
      'libs/a/package.json': '{ "main": "lib/a.js" }',
    }
    expect(await removed(project, 'libs/a/src/a.ts', 'export const a = 1', '')).toBe('a')
  })

  test('a module that the entry file passes on whole is public too', async () => {
    const project = { ...LIBRARY, 'src/index.js': "export * from './a.js'\nexport { x } from './b.js'" }
    expect(await removed(project, 'src/a.js', 'export const a = 1', '')).toBe('a')
    expect(await removed(project, 'src/b.js', 'export const b = 1', '')).toBe('')
  })

  test('a moved name stays only if the entry file can still pass it on', async () => {
    const moved = { 'src/b.js': 'export const a = 1' }
    expect(
      await removed({ ...LIBRARY, 'src/b.js': '' }, 'src/index.js', 'export const a = 1', '', moved),
    ).toBe('')
    expect(await removed(LIBRARY, 'src/index.js', 'export const a = 1', '', moved)).toBe('a')
  })

  test.each([
    [{ exports: { '.': './a.js', './x': './x.js' } }, { exports: { '.': './a.js' } }, './x'],
    [{ exports: { './x': './x.js' } }, { exports: { './*': './*.js' } }, ''],
    [{ exports: { './x': './x.js' } }, { exports: { './x': { import: './x.js' } } }, ''],
    [{ exports: { './x': './x.js' } }, {}, ''],
    [{ bin: { a: 'bin/a.js', b: 'bin/b.js' } }, { bin: { a: 'bin/a.js' } }, 'b'],
    [{ private: true, exports: { './x': './x.js' } }, { private: true, exports: {} }, ''],
  ])('a manifest from %j to %j loses %j', async (before, after, names) => {
    expect(
      await removed({}, 'package.json', manifest(before)['package.json'], manifest(after)['package.json']),
    ).toBe(names)
  })
})

describe('other ecosystems', () => {
  const [PYTHON, GO, RUST] = [{ 'pyproject.toml': '' }, { 'go.mod': '' }, { 'Cargo.toml': '' }]

  test.each([
    [PYTHON, 'src/shop/__init__.py', 'from .a import A, b', 'from .a import A', 'b'],
    [
      PYTHON,
      'shop/__init__.py',
      'from shop.a import (\n    A,\n    b,\n)',
      'from shop.a import (\n    A,\n)',
      'b',
    ],
    [PYTHON, 'shop/tax.py', '__all__ = [\n    "a",\n    "b",\n]', '__all__ = [\n    "a",\n]', 'b'],
    [PYTHON, 'shop/__init__.py', 'def a():\n    pass', 'from .a import a', ''],
    [PYTHON, 'shop/__init__.py', 'from os import path', '', ''],
    [PYTHON, 'shop/__init__.py', 'from .a import b', 'from .a import *', ''],
    [PYTHON, 'shop/_tax.py', '__all__ = ["a", "b"]', '__all__ = ["a"]', ''],
    [PYTHON, 'shop/tax.py', '__all__ = ["a"]\ndef b():\n    pass', '', ''],
    [{}, 'shop/__init__.py', 'from .a import b', '', ''],
    [
      GO,
      'price.go',
      'func Parse() {}\nfunc (p *Price) Round() {}\nfunc (p price) Add() {}\nfunc pad() {}',
      '',
      'Parse Round',
    ],
    [GO, 'price.go', 'const Max = 1', 'const (\n\tMax = 1\n)', ''],
    [GO, 'internal/price.go', 'func Parse() {}', '', ''],
    [{ ...GO, 'main.go': '' }, 'store/price.go', 'func Parse() {}', '', ''],
    [RUST, 'src/lib.rs', 'pub fn a() {}\npub mod b;', 'pub(crate) fn a() {}', 'a b'],
    [RUST, 'src/lib.rs', 'pub use crate::x::{A, B};', 'pub use crate::x::A;', 'B'],
    [RUST, 'src/lib.rs', 'pub fn a() {}', 'mod x;\npub use x::a;', ''],
    [{ ...RUST, 'src/main.rs': '' }, 'src/lib.rs', 'pub fn a() {}', '', ''],
    [{ 'Cargo.toml': 'publish = false' }, 'src/lib.rs', 'pub fn a() {}', '', ''],
  ])('%j: %s (%#)', async (project, path, before, after, names) => {
    expect(await removed(project, path, before, after)).toBe(names)
  })

  test('a Go function may move within its package', async () => {
    expect(await removed(GO, 'a.go', 'func Parse() {}', null, { 'b.go': 'func Parse() {}' })).toBe('')
  })
})

describe('options', () => {
  const COMMAND = manifest({ bin: 'dist/cli.js' })

  test.each([
    [COMMAND, 'src/cli.ts', ".option('-o, --out <file>', 'Where')", '', '--out'],
    [COMMAND, 'src/cli.ts', ".option('dry-run', { type: 'boolean' })", '', '--dry-run'],
    [
      {},
      'shop/cli.py',
      'parser.add_argument(\n    "-o", "--out")',
      'parser.add_argument(\n    "-o", "--output")',
      '--out',
    ],
    [{}, 'cmd/shop/main.go', 'cmd.Flags().StringVarP(&out, "out", "o", "", "Where")', '', '--out'],
    [
      COMMAND,
      'cli.js',
      "parseArgs({ options: {\n  json: { type: 'boolean' },",
      'parseArgs({ options: {',
      '--json',
    ],
    [COMMAND, 'bin/shop.js', "if (args.includes('--json')) json()", '', '--json'],
    [{}, 'src/main.rs', '#[arg(long = "out")]', '', '--out'],
    [COMMAND, 'src/cli.ts', ".option('--out', 'Where')", ".option('--output, --out', 'To where')", ''],
    [{}, 'src/main.rs', '.long("dry-run")', '    dry_run: bool,', ''],
    [COMMAND, 'scripts/seed.js', ".option('--out')", '', ''],
    [LIBRARY, 'src/cli.js', ".option('--out')", '', ''],
    [
      {},
      'action.yml',
      action('inputs:', '  a:', '    default: 1', '  b:', '    default: 2'),
      action('inputs:', '  a:', '    default: 1'),
      'b',
    ],
    [
      {},
      'action.yml',
      action('outputs:', '    a:', '        value: 1'),
      action('outputs:', '    b:', '        value: 1'),
      'a',
    ],
    [
      {},
      'action.yml',
      action('inputs:', '  a:', '    description:', '      Text'),
      action('inputs:', '  a:', '    description: Text'),
      '',
    ],
    [{}, 'action.yml', action('inputs:', '  a:', '  b:'), action('inputs:', '  b:', '  A:'), ''],
    [{}, 'action.yml', `${action()}\n  steps:`, action(), ''],
    [{}, '.github/actions/x/action.yml', action('inputs:', '  a:'), action(), ''],
  ])('%#', async (project, path, before, after, names) => {
    expect(await removed(project, path, before, after)).toBe(names)
  })
})
