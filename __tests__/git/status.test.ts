import { expect, test } from '@jest/globals'
import { readStatus } from '../../src/git/status.js'
import { TestRepository } from '../support/repository.js'

function withFiles(files) {
  const repo = TestRepository.create()
  repo.history([{ message: 'chore: begin', files }])
  return repo
}
const hiddenIn = async repo => (await readStatus(await repo.open())).hidden

test('finds the edits that git status hides, and only those', async () => {
  const repo = withFiles({ 'é a': 'a\n', gone: 'a\n', skipped: 'a\n', same: 'a\n', crlf: 'a\n' })
  repo.git('config', 'core.autocrlf', 'true')
  repo.git('update-index', '--assume-unchanged', 'é a', 'gone', 'same', 'crlf')
  repo.git('update-index', '--skip-worktree', 'skipped')
  repo.write({ 'é a': 'b\n', gone: null, skipped: 'b\n', same: 'a\n', crlf: 'a\r\n' })
  const flags = repo.git('ls-files', '-v')
  expect(await hiddenIn(repo)).toEqual([
    { path: 'gone', flag: 'assume-unchanged' },
    { path: 'skipped', flag: 'skip-worktree' },
    { path: 'é a', flag: 'assume-unchanged' },
  ])
  expect(repo.git('ls-files', '-v')).toBe(flags)
})

test('a file that a sparse checkout leaves out is no edit', async () => {
  const repo = withFiles({ 'in/a': 'a\n', 'out/b': 'b\n' })
  repo.write({ '.git/info/sparse-checkout': '/in/\n' }).git('config', 'core.sparseCheckout', 'true')
  repo.git('read-tree', '-mu', 'HEAD')
  expect(repo.git('ls-files', '-t')).toContain('S out/b')
  expect(await hiddenIn(repo)).toEqual([])
})
