import { join } from 'node:path'
import { beforeAll, expect, test } from '@jest/globals'
import { historyPage } from '../../../src/render/commands/history.js'
import { gitwise, gitwiseJson } from '../../support/cli.js'
import { filler, TestRepository } from '../../support/repository.js'

const round = digits =>
  `export function round(total) {\n  const cents = total * 100\n  return fix(cents, ${digits})\n}\n`
const rest = filler('cart.js', 20)
let repo, hashes

beforeAll(() => {
  repo = TestRepository.create()
  hashes = repo.history([
    {
      message: 'feat: add the cart\n\nShoppers could only buy one thing at a time.',
      files: { 'old/cart.js': rest, 'cart.test.js': '1' },
      tag: 'v1.0.0',
    },
    {
      message: 'feat: round totals',
      files: { 'old/cart.js': round(1) + rest, 'cart.test.js': '2' },
      tag: 'v1.1.0-rc.1',
    },
    {
      message: 'refactor: move the folder',
      files: { 'old/cart.js': null, 'src/cart.js': round(1) + rest },
      tag: 'v1.1.0',
    },
    {
      message: 'refactor: extract money',
      files: { 'src/cart.js': rest, 'src/money.js': round(1) },
      tag: 'v1.10.0',
    },
    { message: 'fix: keep two digits', files: { 'src/money.js': round(2) } },
  ])
})
const hashesOf = ({ commits }) => commits.map(({ hash }) => hash)

test('follows a file across a rename, with its reason, releases, people and companions', async () => {
  const found = await gitwiseJson(join(repo.path, 'src'), ['history', 'cart.js'])
  expect(found.commits.map(({ release, prerelease }) => [release, prerelease])).toEqual([
    ['v1.0.0', null],
    ['v1.1.0', 'v1.1.0-rc.1'],
    ['v1.1.0', null],
    ['v1.10.0', null],
  ])
  expect(found).toMatchObject({
    people: [{ name: 'Test', commits: 4, share: 100 }],
    changesWith: [{ path: 'cart.test.js', commits: 2 }],
  })
  expect((await gitwise(repo, ['history', 'src/cart.js'])).stdout).toMatch(
    /only buy one thing[^]*moved from old\/cart.js/,
  )
})

test('says where a file that is gone went', async () =>
  expect((await gitwise(repo, ['history', 'old/cart.js'])).stdout).toContain('moved it to `src/cart.js`'))

test('follows a folder that moved', async () =>
  expect(hashesOf(await gitwiseJson(repo, ['history', 'src']))).toEqual(hashes))

test('follows a function from file to file, and a mere text by its occurrences', async () => {
  const found = await gitwiseJson(repo, ['history', '--symbol', 'round'])
  expect(found).toMatchObject({ path: 'src/money.js', line: 1 })
  expect(hashesOf(found)).toEqual([hashes[1], hashes[3], hashes[4]])
  expect(hashesOf(await gitwiseJson(repo, ['history', '--symbol', 'cents, 2']))).toEqual([hashes[4]])
})

test.each([
  [['money.js'], 'Did you mean `src/money.js`?'],
  [['../elsewhere'], 'outside'],
  [['--symbol', 'nowhere'], 'spelling'],
  [[], 'Name what to follow'],
])('refuses %j', async (args, cure) =>
  expect(await gitwise(repo, ['history', ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cure),
  }),
)

test("does not depend on the user's git settings", async () => {
  const queries = [['src/cart.js'], ['src'], ['--symbol', 'round'], ['--symbol', 'cents, 2']]
  const ask = () => Promise.all(queries.map(args => gitwiseJson(repo, ['history', ...args])))
  const settings = Object.entries({
    'i18n.logOutputEncoding': 'UTF-16',
    'blame.ignoreRevsFile': 'missing',
    'diff.orderFile': 'missing',
    'diff.noprefix': 'true',
    'diff.renames': 'false',
    'log.showRoot': 'false',
    'log.follow': 'true',
    'color.ui': 'always',
    'grep.column': 'true',
  })
  const before = await ask()
  for (const [name, value] of settings) repo.git('config', name, value)
  expect(await ask()).toEqual(before)
})

test('shows only the key commits unless all are asked for', () => {
  const event = (day, more) => ({
    hash: `${day}`,
    header: `step ${day}`,
    author: 'A',
    date: `2026-01-0${day}`,
    path: 'a.js',
    status: 'M',
    added: 1,
    deleted: 0,
    release: null,
    prerelease: null,
    reason: null,
    key: true,
    ...more,
  })
  const timeline = {
    commits: [
      event(1, { status: 'C', from: 'b.js' }),
      event(2, { key: false }),
      event(3, { status: 'D', prerelease: 'v2.0.0-rc.1' }),
      event(4),
    ],
    hasReleases: true,
    people: [{ name: 'A', commits: 4, share: null, last: '2026-01-04', active: false }],
    changesWith: [],
  }
  const shown = all =>
    JSON.stringify(historyPage({ symbol: 'total', path: 'a.js', line: 3, ...timeline }, all).blocks)
  expect(shown(false)).toMatch(
    /a.js:3.*4 in no stable release.*copy of `b.js`.*3 commits that shaped.*rc.1.*deleted.*brought back.*over a year/,
  )
  expect([false, true].map(all => shown(all).includes('step 2'))).toEqual([false, true])
})
