import { expect, test } from '@jest/globals'
import { mixedConcerns } from '../../../src/rules/diff/mixed-concerns.js'
import { problemsOf } from '../../support/changes.js'

const TWO = { 'src/coupons/apply.js': 30, 'src/auth/login.js': 30 }
const CI = { '.github/workflows/test.yml': 3 }
const MANY = { ...TWO, 'src/mail/send.js': 30, 'docs/backups.md': 20, ...CI }
const judge = (message, files) => problemsOf(mixedConcerns, { message, files })

test('names the groups', async () => {
  const [{ message }] = await judge('feat: add coupons and fix the login', {
    ...TWO,
    'test/coupons.js': 9,
    'src/a/index.js': 1,
    'index.js': 1,
  })
  expect(message).toContain('`coupons` (2 files), `auth` (`src/auth/login.js`)')
})

test.each([
  ['feat: add coupons\n\n- feat: take a coupon\n- fix: keep the page after login', TWO],
  ['feat: add coupons\n\nAlso stop the login from looping.', TWO],
  ['feat: add coupons\n\nWhile at it, run CI on macOS.', { 'src/coupons/a.js': 9, ...CI }],
  [
    'feat: add coupons, update CI and write the backup guide',
    { 'src/coupons/a.js': 9, 'docs/backups.md': 9, ...CI },
  ],
  ['feat: add coupons and fix warnings', TWO],
  ['chore: various fixes', { ...TWO, ...CI }],
  ['feat: add coupons', MANY],
])('finds several jobs in %j', async (message, files) => {
  expect(await judge(message, files)).toHaveLength(1)
})

test.each([
  ['a feature that spans folders', 'feat: add coupons', { ...TWO, 'docs/a.md': 5, 'package.json': '{}' }],
  ['the steps of one job', 'feat: add coupons\n\n- Add the coupon table\n- Update the login', TWO],
  ['the commits of a squash', 'feat: add coupons (#12)\n\n* feat: add coupons\n* fix: repair the login', TWO],
  ['a change and what it fixes', 'fix: escape coupons, fix the login', TWO],
  ['a job and what finishes it', 'feat: add coupons and remove the login discount', TWO],
  ['a job that points back', 'feat: add coupons\n\nAlso fix the same mistake in the login.', TWO],
  ['"unrelated" in an explanation', 'fix: expire coupons\n\nAn unrelated login could renew them.', TWO],
  ['a tiny second job', 'feat: add coupons and fix the login', { ...TWO, 'src/auth/login.js': 2 }],
  [
    'two verbs for one part',
    'feat: add coupons and update the docs',
    { 'src/coupons/a.js': 9, 'docs/a.md': 9 },
  ],
  [
    'parts that use each other',
    'feat: add coupons and update the login',
    { ...TWO, 'src/auth/login.js': "import '../coupons/apply.js'\n" },
  ],
  [
    'small edits everywhere for a new runtime',
    'feat: require Node 22',
    { 'lib/a1/x.js': 2, 'lib/git.js': 3, 'bin/run.js': 2, 'docs/x.md': 2, ...CI },
  ],
  [
    'chores without code',
    'chore: update CI, fix the readme and bump deps',
    { ...CI, 'README.md': 2, 'package.json': '{}' },
  ],
])('spares %s', async (_, message, files) => {
  expect(await judge(message, files)).toEqual([])
})
