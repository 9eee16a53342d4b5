import { expect, test } from '@jest/globals'
import { trialMerge } from '../../src/git/trial-merge.js'
import { TestRepository } from '../support/repository.js'

const text = (first, last) => `${first}\n1\n2\n3\n4\n${last}\n`
const file = (content, mode = '100644') => `M ${mode} inline a\ndata ${content.length}\n${content}\n`
const submodule = digit => `M 160000 ${digit.repeat(40)} a\n`
const BASE = file(text('a', 'z'))

test.each([
  ['the same edit', BASE, file(text('b', 'z')), file(text('b', 'z')), 'nothing'],
  ['the same edit among others', BASE, file(text('b', 'z')), file(text('b', 'y')), 'nothing'],
  ['the same edit in another place', BASE, file(text('b', 'z')), file(text('a', 'b')), 'change'],
  ['an edit to an untouched file', BASE, file(text('b', 'z')), '', 'change'],
  ['another edit of the line', BASE, file(text('b', 'z')), file(text('b ', 'z')), 'conflict'],
  ['a new file', '', BASE, '', 'change'],
  ['two new files', '', BASE, file('other\n'), 'conflict'],
  ['a deletion', BASE, 'D a\n', '', 'change'],
  ['the deletion of an edited file', BASE, 'D a\n', file(text('b', 'z')), 'conflict'],
  ['an edit to a deleted file', BASE, file(text('b', 'z')), 'D a\n', 'conflict'],
  ['a new mode', BASE, file(text('a', 'z'), '100755'), file(text('b', 'z')), 'change'],
  ['two binary files', file('\0a'), file('\0b'), file('\0c'), 'conflict'],
  ['two submodule commits', submodule('1'), submodule('2'), submodule('3'), 'conflict'],
])('%s', async (_, base, tip, onto, effect) => {
  const repo = TestRepository.create()
  const input = Object.entries({ base, tip, onto }).map(([name, change]) => {
    const parent = name === 'base' ? '' : 'from refs/heads/base\n'
    return `commit refs/heads/${name}\ncommitter T <t@example.com> 1 +0000\ndata 0\n${parent}${change}\n`
  })
  repo.gitWith({ input: input.join('') }, 'fast-import', '--quiet')
  expect(await trialMerge(await repo.open(), { base: 'base', tip: 'tip', onto: 'onto' })).toBe(effect)
})
