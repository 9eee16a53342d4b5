import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { countCommits, listCommits, listHashes, readCommits } from '../../src/git/commits.js'
import { folder, TestRepository } from '../support/repository.js'

describe('selecting commits', () => {
  const made = TestRepository.create()
  const [first, second, third] = made.history([
    { message: 'feat: one', files: { 'a[1].txt': 'a\n' }, tag: 'v1.0.0' },
    { message: 'fix: two\nwrapped\n\nBody.', files: { 'a1.txt': 'b\n' } },
    { message: '', files: { 'c.txt': 'c\n' } },
  ])

  test.each([
    [{}, [third, second, first]],
    [{ tips: [] }, []],
    [{ exclude: [first] }, [third, second]],
    [{ excludeRefs: ['tags'] }, [third, second]],
    [{ excludeRefs: ['branches'] }, []],
    [{ tips: [first, third], tipsOnly: true }, [first, third]],
    [{ paths: ['a[1].txt'] }, [first]],
    [{ paths: ['line\nbreak', 'c.txt'] }, [third]],
    [{ since: 1.7e12 + 30_000 }, [third, second]],
    [{ most: 1 }, [third]],
  ])('%j', async (limits, expected) => {
    const [repository, selection] = [await made.open(), { tips: [third], ...limits }]
    expect(await listHashes(repository, selection)).toEqual(expected)
    expect((await listCommits(repository, selection)).map(({ hash }) => hash)).toEqual(expected)
    expect(await countCommits(repository, selection)).toBe(expected.length)
  })

  test('gives the message, the tree and both dates', async () => {
    expect(await readCommits(await made.open(), { tips: [second], tipsOnly: true })).toEqual([
      {
        hash: second,
        parents: [first],
        author: { name: 'Test', email: 'test@example.com' },
        text: 'fix: two\nwrapped\n\nBody.',
        tree: made.git('rev-parse', `${second}^{tree}`),
        date: expect.stringMatching(/^2023-11-14T22:14:20/),
        committedAt: 1.7e12 + 60_000,
      },
    ])
  })
})

test("the project's mailmap applies, and none of the user's settings", async () => {
  const made = TestRepository.create()
  const tip = made.commit('fix: café', { '.mailmap': 'Proper <test@example.com>\n' })
  const personal = join(folder(), 'mailmap')
  writeFileSync(personal, 'Personal <test@example.com>\n')
  made.git('notes', 'add', '-m', 'a note')
  for (const [name, value] of Object.entries({
    'mailmap.file': personal,
    'i18n.logOutputEncoding': 'UTF-16',
    'log.showSignature': 'true',
    'color.ui': 'always',
  }))
    made.git('config', name, value)
  expect(await listCommits(await made.open(), { tips: [tip] })).toMatchObject([
    { hash: tip, author: 'Proper', header: 'fix: café' },
  ])
})
