import { symlinkSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { readRange } from '../../src/git/commits.js'
import { readStagedChange, readWorkTreeChange, streamChanges } from '../../src/git/diff.js'
import { TestRepository } from '../support/repository.js'

const onPosix = process.platform === 'win32' ? test.skip : test

async function lastChange(made) {
  const repository = await made.open()
  const commits = await readRange(repository, { head: made.head(), exclude: [] }, 1)
  for await (const [, change] of streamChanges(repository, commits, null)) return change
}
const byPath = ({ files }) => Object.fromEntries(files.map(file => [file.path, file]))

describe('the change of a commit', () => {
  test('has lines with their numbers, renames, deletions and the sizes of binary files', async () => {
    const made = TestRepository.create()
    made.commit('one', { 'a.js': 'function f() {\n  one\n  two\n}\n', 'old.js': 30, 'gone.js': 'x\n' })
    made.git('mv', 'old.js', 'new ü.js')
    made.commit('two', {
      'a.js': 'function f() {\n  one\n-- 2\r\n++ 3\n}\n',
      'gone.js': null,
      'b.png': Buffer.alloc(500),
    })
    expect(byPath(await lastChange(made))).toMatchObject({
      'a.js': {
        added: 2,
        deleted: 1,
        hunks: [{ heading: 'function f() {', start: 3, added: ['-- 2', '++ 3'], removed: ['  two'] }],
      },
      'new ü.js': { status: 'renamed', oldPath: 'old.js', added: 0 },
      'gone.js': { status: 'deleted', deleted: 1 },
      'b.png': { status: 'added', binary: true, bytes: 500, kind: 'asset' },
    })
  })

  onPosix('keeps odd names and a file that became a link apart', async () => {
    const made = TestRepository.create()
    made.commit('one', { link: 'text\n' })
    made.write({ link: null })
    symlinkSync('z', join(made.path, 'link'))
    made.commit('two', { 'a"b\n.js': 'quoted\n', z: 'last\n' })
    const lines = (await lastChange(made)).files.map(({ path, hunks }) => [
      path,
      hunks.flatMap(hunk => hunk.added),
    ])
    expect(lines).toEqual([
      ['a"b\n.js', ['quoted']],
      ['link', ['z']],
      ['z', ['last']],
    ])
  })

  test('is read even where .gitattributes switches diffs off', async () => {
    const made = TestRepository.create()
    made.commit('one', { '.gitattributes': '*.js -diff\n', 'a.js': 'seen\n' })
    expect(byPath(await lastChange(made))['a.js']).toMatchObject({ binary: false, added: 1 })
  })

  test('is, for a merge, only the lines that no parent has', async () => {
    const made = TestRepository.create()
    made.commit('base', { a: '1\n2\n3\n' })
    made.git('switch', '-qc', 'topic')
    made.commit('theirs', { a: '1\ntheirs\n3\n', other: 'x\n' })
    made.git('switch', '-q', 'main')
    made.commit('ours', { a: '1\nours\n3\n' })
    expect(() => made.git('merge', 'topic')).toThrow()
    made.commit('merge', { a: '1\nnew\nours\ntheirs\nnewer\n3\n' })
    expect((await lastChange(made)).files).toMatchObject([
      {
        path: 'a',
        added: 2,
        hunks: [
          { start: 2, added: ['new'] },
          { start: 5, added: ['newer'] },
        ],
      },
    ])
  })
})

test('the index and the work tree are read apart, and a touched file is no change', async () => {
  const made = TestRepository.create()
  const head = made.commit('one', { a: 'a\n', b: 'b\n', c: 'c\n' })
  made.stage({ b: 'staged\n' }).write({ c: 'unstaged\n' })
  utimesSync(join(made.path, 'a'), 1, 1)
  const repository = await made.open()
  const added = ({ files }) => files.map(({ path, hunks }) => [path, hunks[0].added])
  expect(added(await readStagedChange(repository, head, null))).toEqual([['b', ['staged']]])
  expect(added(await readWorkTreeChange(repository, head, null))).toEqual([
    ['b', ['staged']],
    ['c', ['unstaged']],
  ])
})
