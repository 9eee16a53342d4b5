import { describe, expect, test } from '@jest/globals'
import { describeProject, describesProject } from '../../src/workspace/project.js'

const projectOf = texts => describeProject(Object.keys(texts), new Map(Object.entries(texts)))
const members = async texts => (await projectOf(texts)).packages.map(({ name, path }) => `${name}@${path}`)
const PACKAGES = {
  'libs/a/package.json': '{ "name": "@shop/a" }',
  'libs/b/package.json': '{}',
  'other/package.json': '{}',
}

describe('the packages of a project', () => {
  test.each([
    [
      { 'package.json': '{ "name": "shop", "workspaces": ["./libs/*/"] }' },
      ['shop@', '@shop/a@libs/a', 'b@libs/b'],
    ],
    [
      { 'package.json': '{ "name": "shop", "workspaces": { "packages": ["libs/a", 3, ""] } }' },
      ['shop@', '@shop/a@libs/a'],
    ],
    [{ 'pnpm-workspace.yaml': 'packages:\n  - libs/*\n  - "!libs/a"\n' }, ['b@libs/b']],
    [{ 'package.json': '{ "name": "shop" }' }, ['shop@']],
    [{ 'package.json': '{ broken', 'pnpm-workspace.yaml': 'packages: [' }, []],
    [{ 'package.json': '[]' }, []],
  ])('%j', async (root, expected) => {
    expect(await members({ ...PACKAGES, ...root })).toEqual(expected)
  })

  test('come from its own manifests, not from installed ones', () => {
    const paths = [
      'package.json',
      'a/package.json',
      'a/.gitattributes',
      'node_modules/a/package.json',
      'a.json',
    ]
    expect(paths.filter(describesProject)).toEqual(paths.slice(0, 3))
  })
})

test('files are generated where the nearest and latest attribute says so', async () => {
  const { isMarkedGenerated } = await projectOf({
    'api/.gitattributes': 'own.gen.ts -linguist-generated\n',
    '.gitattributes':
      '# *.js linguist-generated\n*.gen.ts text linguist-generated=true\r\n/libs/** linguist-vendored\nlibs/ours.c linguist-vendored=false\n',
  })
  const paths = ['api/a.gen.ts', 'libs/z/a.c', 'api/own.gen.ts', 'libs/ours.c', 'a.js', 'x/libs/a.c']
  expect(paths.filter(isMarkedGenerated)).toEqual(paths.slice(0, 2))
})

test('a hidden folder is a member only where a glob names it', async () => {
  const texts = workspaces => ({
    'package.json': JSON.stringify({ name: 'shop', workspaces }),
    'libs/.new/package.json': '{}',
  })
  expect(await members(texts(['libs/*']))).toEqual(['shop@'])
  expect(await members(texts(['libs/.new']))).toEqual(['shop@', '.new@libs/.new'])
})

test('attributes follow git: no braces, no folders for their files, and any number of lines', async () => {
  const patterns = [
    '{a,b}.js',
    '"a b.js"',
    'gen',
    'out/**',
    ...Array.from({ length: 2000 }, (_, n) => `*f${n}x*`),
  ]
  const { isMarkedGenerated } = await projectOf({
    '[id]/.gitattributes': patterns.map(pattern => `${pattern} linguist-generated`).join('\n'),
  })
  const paths = [
    '[id]/a b.js',
    '[id]/{a,b}.js',
    '[id]/out/a/b',
    '[id]/z/f1999x.c',
    '[id]/a.js',
    '[id]/gen/a',
    '[id]/out',
    'i/gen',
  ]
  expect(paths.filter(isMarkedGenerated)).toEqual(paths.slice(0, 4))
})
