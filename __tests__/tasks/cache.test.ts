import { expect, jest, test } from '@jest/globals'
import { chmodSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { rememberedLayers } from '../../src/tasks/remembered-config.js'
import { Cache } from '../../src/tasks/cache.js'
import { folder } from '../support/repository.js'

const [key, value] = [Buffer.from('key'), Buffer.from('value')]
const open = (home, owner = 'one') => Cache.open({ XDG_CACHE_HOME: home }, folder(), owner)
const entries = home => readdirSync(join(home, 'gitwise')).map(name => join(home, 'gitwise', name))

test('gives a value back for the same owner and key alone', () => {
  const home = folder()
  open(home).write('name', key, value)
  expect(open(home).read('name', key)).toEqual(value)
  expect(open(home).read('name', Buffer.from('kez'))).toBeUndefined()
  expect(open(home, 'two').read('name', key)).toBeUndefined()
})

test('misses an entry that is cut or changed at any byte', () => {
  const home = folder()
  const cache = open(home)
  cache.write('name', key, value)
  const [path] = entries(home)
  const whole = readFileSync(path)
  for (const at of whole.keys())
    for (const damaged of [whole.subarray(0, at), whole.map((byte, i) => (i === at ? byte ^ 1 : byte))]) {
      writeFileSync(path, damaged)
      expect(cache.read('name', key)).toBeUndefined()
    }
})

test('drops old entries when it writes', () => {
  const home = folder()
  open(home).write('old', key, value)
  utimesSync(entries(home)[0], 0, 0)
  open(home).write('new', key, value)
  expect(entries(home)).toHaveLength(1)
})

test('is not opened in a work tree, under a file, or where others can write', () => {
  const [tree, shared] = [folder(), folder()]
  mkdirSync(join(tree, '.git'))
  expect(open(join(tree, '.cache'))).toBeUndefined()
  writeFileSync(join(shared, 'file'), '')
  expect(open(join(shared, 'file'))).toBeUndefined()
  expect(open(shared)).toBeDefined()
  chmodSync(join(shared, 'gitwise'), 0o777)
  expect(open(shared) === undefined).toBe(process.platform !== 'win32')
})

test('a config is read again once a file that was looked for appears or changes', async () => {
  const [cache, files] = [open(folder()), { far: 'one' }]
  const source = { read: async path => files[path] ?? null }
  const find = jest.fn(async ({ read }) => [{ origin: (await read('near')) ?? (await read('far')) }])
  const origin = async () => (await rememberedLayers(cache, 'here', source, find))[0].origin
  expect([await origin(), await origin()]).toEqual(['one', 'one'])
  expect(find).toHaveBeenCalledTimes(1)
  files.far = 'two'
  expect(await origin()).toBe('two')
  files.near = 'three'
  expect(await origin()).toBe('three')
})

test.each([
  ['the packages', async source => source.packages()],
  ['another repository', async source => source.readRemote()],
  ['a value that JSON loses', async () => [{ settings: { max: Infinity } }]],
])('a config with %s is not kept', async (_, find) => {
  const home = folder()
  await rememberedLayers(open(home), 'here', { packages: async () => [], readRemote: async () => [] }, find)
  expect(entries(home)).toEqual([])
})
