import { describe, expect, test } from '@jest/globals'
import { compareTrees } from '../../support/api.js'

const manifest = fields => ({ 'package.json': JSON.stringify({ name: 'shop', ...fields }) })
const symbolsOf = ({ changes }) =>
  changes
    .filter(({ breaking }) => breaking)
    .map(({ symbol }) => symbol)
    .join(' ')

/** The symbols that break when the files of a package change. A text stands for its entry file. */
async function broken(entry, before, after, fields = { main: entry }) {
  const tree = files => ({ ...manifest(fields), ...(typeof files === 'string' ? { [entry]: files } : files) })
  const compared = await compareTrees(tree(before), { ...tree(before), ...tree(after) })
  expect(compared.gaps).toEqual([])
  return symbolsOf(compared)
}

describe('TypeScript', () => {
  test.each([
    ['export function a(x: string) {}', 'export function a(x: string, y: number) {}', 'a'],
    ['export function a(x: string) {}', 'export function a(y: string, z = 1, ...w: 1[]) {}', ''],
    ['export function a(x?: string) {}', 'export function a(x: string) {}', 'a'],
    ['export function a(x: string | undefined) {}', 'export function a(x?: string) {}', ''],
    ['export function a(x: string | Date) {}', 'export function a(x: Date) {}', 'a'],
    ['export function a(x: 1[]) {}', 'export function a(x: Iterable<number>) {}', ''],
    ['export function a(x: string) {}', 'export function a<T extends string>(x: T) {}', ''],
    ['export function a(): string {}', 'export async function a(): Promise<string> {}', 'a'],
    ['export function a(): void {}', 'export function a(): boolean {}', ''],
    ['export function a(): { x: 1; y: 1 } {}', 'export function a(): { x: 1 } {}', 'a'],
    ['export function a(f: (x: 1) => void) {}', 'export function a(f: (x: 1, y: 2) => void) {}', ''],
    ['export function a(f: (x: 1, y: 2) => void) {}', 'export function a(f: (x: 1) => void) {}', 'a'],
    [
      'export function a(x: 1): 1\nexport function a(x: 2): 2\nexport function a(x) {}',
      'export function a(x: 1): 1 {}',
      'a',
    ],
    ['export function a(x: 1) {}', 'export const a = (x: 1) => {}', ''],
    ['export function a(x: string) {}', 'type Id = string\nexport function a(x: Id) {}', ''],
    [
      "import { A } from 'a'\nexport function a(x: A) {}",
      "import { B } from 'b'\nexport function a(x: B) {}",
      '',
    ],
    [
      'interface O { x?: 1 }\nexport function a(o: O) {}',
      'interface O { x: 1 }\nexport function a(o: O) {}',
      'a',
    ],
    ['export class A { x() {} y() {} }', 'export class A { private x() {} }', 'A.x A.y'],
    ['export class A { x() {} }', 'class B { x() {} }\nexport class A extends B {}', ''],
    [
      'export class A { x(v: string) {} }',
      'class B<T> { x(v: T) {} }\nexport class A extends B<string> {}',
      '',
    ],
    ['export class A extends Error { x = 1; name = "A" }', 'export class A extends Error {}', 'A.x'],
    ['export class A { x() {} }', "import { B } from 'b'\nexport class A extends B {}", ''],
    [
      'export class B { x() {} }\nexport class A extends B {}',
      'export class B { x() {} }\nexport class A {}',
      'A',
    ],
    ['export class A {}', 'export class A { constructor(x: 1) {} }', 'A.constructor'],
    ['export class A { x: 1 }', 'export class A { constructor(public x: 1 = 1) {} }', ''],
    ['export class A { x: 1 }', 'export class A { get x(): 1 {} set x(v: 1) {} }', ''],
    ['export class A { x: 1 }', 'export class A { get x(): 1 {} }', 'A.x'],
    ['export class A {}', 'export abstract class A {}', 'A'],
    ['export abstract class A {}', 'export abstract class A { abstract x(): void; y() {} }', 'A.x'],
    ['export class A {}', 'class A {}\nexport type { A }', 'A'],
    ['export class A { _x() {} #y = 1; /** @internal */ z() {} }', 'export class A {}', ''],
    ['/** @experimental */\n// eslint-disable-next-line\nexport const a = 1', 'export {}', ''],
    ['export interface A {}', 'export interface A { x: 1; y?: 1 }', 'A.x'],
    [
      'export interface A {}\nexport function a(): A {}',
      'export interface A { x: 1 }\nexport function a(): A {}',
      '',
    ],
    [
      'export interface A { x: 1 }\nexport function a(o: A) {}',
      'export interface A { x: 1 | 2 }\nexport function a(o: A) {}',
      '',
    ],
    [
      'export interface A { x: 1 }\nexport function a(): A {}',
      'export interface A { x?: 1 }\nexport function a(): A {}',
      'A.x',
    ],
    [
      'export interface A { f(): void }\nexport function a(o: A) {}',
      'export interface A { f(x: 1): void }\nexport function a(o: A) {}',
      '',
    ],
    [
      'export interface A { x: 1; y: 1 }',
      "interface B { x: 1; z: 1 }\nexport type A = Omit<B, 'z'> & { y: 1 }",
      '',
    ],
    ['export interface A { x: 1 }', 'export interface B { x: 1 }\nexport type A = B', ''],
    ['export interface A { x: 1 }', 'export type A = string', 'A'],
    ["export type A = 'x' | 'y'", "export type A = 'x'", 'A'],
    ["export type A = 'x'", "export type A = 'x' | 'y'", ''],
    ['export type A<T> = T[]', 'export type A<T extends object> = T[]', 'A'],
    ['export const a = 1, b = 1', "export const a = 2, b = '1'", 'b'],
    ["export const a: 'x' | 'y' = 'x'", "export const a = 'y'", ''],
    ['export enum A { X, Y }', 'export enum A { W, X }', 'A.Y'],
    ['export const a = { x: 1, y() {} } as const', 'export const a = { x: 2 } as const', 'a.y'],
    ['export namespace A { export const x = 1; const y = 1 }', 'export namespace A {}', 'A.x'],
    ['export default function run() {}', 'export default function start() {}', ''],
    ['export default function run() {}', 'export function run() {}', 'run'],
  ])('%j to %j breaks %j', async (before, after, symbols) => {
    expect(await broken('index.ts', before, after)).toBe(symbols)
  })
})

describe('JavaScript', () => {
  test.each([
    ['export function a(x) {}', 'export function a(x, y) { return y.z }', 'a'],
    ['export function a(x) {}', 'export function a(x, y) { return y?.z }', ''],
    ['export function a(x, y) {}', 'export function a(x) {}', 'a'],
    ['export function a(x, y) {}', 'export function a() { f(arguments[1]) }', ''],
    ['export class A { x = 1 }', 'export class A { constructor() { this.x = 1 } }', ''],
    ['module.exports = { a, b: x }', 'module.exports = { a }', 'b'],
    ['exports.a = 1\nmodule.exports.b = 2', 'Object.assign(exports, { a: 1 })', 'b'],
    ['const all = { a() {}, b() {} }\nmodule.exports = all', 'module.exports = { a() {} }', 'b'],
    ['function f() {}\nf.a = 1\nmodule.exports = f', 'module.exports = function () {}', 'a'],
    [
      'module.exports = f\nmodule.exports.a = 1\nfunction f() {}',
      'module.exports = f\nf.a = 1\nfunction f() {}',
      '',
    ],
    ['module.exports = class A { x() {} }', 'module.exports = class A {}', 'A.x'],
    [
      'function A() {}\nA.prototype.x = A.prototype.y = f\nexports.A = A',
      'function A() {}\nA.prototype.y = f\nexports.A = A',
      'A.x',
    ],
    ['function A() {}\nA.prototype.x = function () {}\nexports.A = A', 'exports.A = class { x() {} }', ''],
    [
      'function A() {}\nA.prototype.x = function () {}\nmodule.exports = A',
      'module.exports = class A { x() {} }',
      '',
    ],
    ['exports.a = 1', 'export const a = 1', ''],
  ])('%j to %j breaks %j', async (before, after, symbols) => {
    expect(await broken('index.js', before, after)).toBe(symbols)
  })
})

describe('re-exports', () => {
  const [A, B] = ['export function a() {}', 'export function b() {}']

  test.each([
    ["export * from './x.js'", 'a'],
    ["export { a as c } from './x'", 'c'],
    ["import { a } from '@/x'\nexport { a }", 'a'],
    ["export * as all from './x'", 'all.a'],
    ["module.exports = { ...require('./x') }", 'a'],
    ["module.exports = require('./x')", 'a'],
    ["export { b } from './x'", ''],
  ])('behind %j, a changed function breaks %j', async (index, symbols) => {
    const before = { 'src/index.ts': index, 'src/x.ts': `${A}\n${B}` }
    expect(await broken('src/index.ts', before, { 'src/x.ts': `export function a(x: 1) {}\n${B}` })).toBe(
      symbols,
    )
  })

  test('a removal points at the line that exported the name', async () => {
    const tree = index => ({ ...manifest({}), 'index.js': index, 'x.js': A })
    const { changes } = await compareTrees(tree("\nexport { a } from './x.js'"), tree(''))
    expect(changes).toMatchObject([{ symbol: 'a', file: 'index.js', line: 2 }])
  })

  test('a name may move, also through modules that export each other', async () => {
    const after = { 'index.js': "export * from './x.js'", 'x.js': `export * from './index.js'\n${A}` }
    expect(await broken('index.js', A, after)).toBe('')
  })

  test('a name may move to another package of the repository', async () => {
    const core = { 'core/package.json': '{ "name": "core", "main": "a.js" }', 'core/a.js': A }
    expect(await broken('index.js', A, { ...core, 'index.js': "export * from 'core'" })).toBe('')
  })

  test.each([
    ["export * from 'elsewhere'", 'names `elsewhere`, which cannot be followed'],
    ["export { a } from './generated.js'", 'names `./generated.js`, which cannot be followed'],
    ['for (const name of names) exports[name] = 1', 'has exports that only running it would show'],
    ['export function (', 'does not parse'],
    [`export const b = ${'['.repeat(50_000)}${']'.repeat(50_000)}`, 'is nested too deeply'],
  ])('what cannot be read is a gap and no break (%#)', async (after, problem) => {
    const { breaks, gaps } = await compareTrees(
      { ...manifest({}), 'index.js': A },
      { ...manifest({}), 'index.js': after },
    )
    expect({ breaks, gaps }).toEqual({ breaks: [], gaps: [{ file: 'index.js', problem }] })
  })
})

describe('entry points', () => {
  test.each([
    [{ main: './dist/index.cjs' }, 'src/index.ts', 'a'],
    [{ main: 'dist/shop.umd.js' }, 'src/index.ts', 'a'],
    [{ exports: { './x': { types: './dist/esm/x/index.d.ts' } } }, 'src/x/index.tsx', 'a'],
    [{ exports: { './*': './dist/*.js' } }, 'src/x.ts', 'a'],
    [{ exports: { './*': './dist/*.js', './x': null } }, 'src/x.ts', ''],
    [{ types: 'types/index.d.ts' }, 'types/index.d.ts', 'a'],
    [{}, 'index.js', 'a'],
    [{ main: 'src/index.js', private: true }, 'src/index.js', ''],
    [{ exports: { './internal': './src/x.js' } }, 'src/x.js', ''],
    [{ bin: 'index.js', main: 'index.js' }, 'index.js', ''],
  ])('under %j, %s loses %j', async (fields, path, symbols) => {
    expect(await broken(path, 'export const a = 1', 'export {}', fields)).toBe(symbols)
  })

  test.each([
    [{ exports: { '.': './a.js', './x': './x.js' } }, { exports: './a.js' }, './x'],
    [{ exports: { './x': './x.js' } }, { exports: { './*': './*.js', '.': './a.js' } }, ''],
    [{ exports: { './x': './x.js' } }, { exports: { './x': { default: './x.js' } } }, ''],
    [{ exports: { './x': './x.js' } }, { main: 'a.js' }, ''],
    [{ main: 'a.js' }, { main: 'a.js', type: 'module' }, 'shop'],
  ])('a manifest from %j to %j breaks %j', async (before, after, symbols) => {
    const files = { 'a.js': '', 'x.js': '' }
    expect(
      symbolsOf(await compareTrees({ ...files, ...manifest(before) }, { ...files, ...manifest(after) })),
    ).toBe(symbols)
  })

  test('declarations beside the code say what is public', async () => {
    const before = {
      'index.js': 'exports.a = exports.b = 1',
      'index.d.ts': "declare module 'shop' { export const a: 1 }",
    }
    expect(await broken('index.js', before, 'exports.a = 1')).toBe('')
    expect(await broken('index.js', before, 'exports.b = 1')).toBe('a')
    expect(await broken('index.js', before, { 'index.d.ts': 'export declare const a: string' })).toBe('a')
  })

  test.each([
    ['packages/a', 'a'],
    ['examples/a', ''],
  ])('a package in %s loses %j', async (folder, symbols) => {
    const tree = text => ({
      [`${folder}/package.json`]: '{ "main": "lib/a.js" }',
      [`${folder}/src/a.ts`]: text,
    })
    expect(symbolsOf(await compareTrees(tree('export const a = 1'), tree('')))).toBe(symbols)
  })
})
