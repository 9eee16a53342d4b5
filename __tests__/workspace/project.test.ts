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
