import { describe, expect, test } from '@jest/globals'
import { bodyQuality } from '../../../src/rules/body/body-quality.js'
import { breakingExplained } from '../../../src/rules/body/breaking-explained.js'
import { parseMessage } from '../../../src/message/parse.js'
import { BUILT_IN_TYPES, tierOf } from '../../../src/message/types.js'
import { scored } from '../../analysis/body-score/support.js'
import { changed, fileChange, problemsOf } from '../../support/changes.js'

async function quality(message, { level = 'notice', ...given } = {}) {
  const { type, breaking } = parseMessage(message)
  const change = given.files ? (await changed(given)).change : null
  const context = {
    message,
    level,
    tier: tierOf(type, breaking, BUILT_IN_TYPES),
    body: scored(message, change),
  }
  return (await problemsOf(bodyQuality, { ...context, ...given })).map(problem => problem.message)
}

describe('body-quality', () => {
  const { bad, good } = bodyQuality.examples

  test('gives the score, what is missing and one question', async () => {
    expect(await quality(bad.message, { files: bad.files })).toEqual([
      'The body scores 0 of 100, and 60 passes. Missing: the reason, what changed and the impact. What went wrong, and what caused it?',
    ])
    expect(await quality(good.message, { files: good.files })).toEqual([])
  })

  test('a higher minimum still says what to do', async () => {
    const message =
      'fix(dns): retry\n\nThe resolver gave up after one SERVFAIL. Retry three times with backoff, so lookups survive a zone reload.'
    expect(await quality(message, { files: { 'a.js': 150 }, options: { min: 100 } })).toEqual([
      expect.stringMatching(/and 100 passes\. Say more about/),
    ])
  })

  test('without a diff it speaks only of a breaking change, or as an error', async () => {
    expect(await quality('feat: add coupons')).toEqual([])
    expect(await quality('feat!: add coupons')).toHaveLength(1)
    expect(await quality('feat: add coupons', { level: 'error' })).toHaveLength(1)
    expect(await quality('docs: add coupons', { level: 'error' })).toEqual([])
  })
})

describe('body-quality with structure', () => {
  const options = { structure: true, min: 0 }
  const files = { 'src/cart/total.js': 20, 'test/total.test.js': 10, 'package-lock.json': 50 }
  const REFACTOR = 'refactor(cart): share the rounding\n\nTwo copies had begun to drift.\n\n'
  const FIX =
    'fix(cart): round once\n\n- Each line was rounded alone, so totals drifted by cents\n- Round the sum\n\nReceipts now match the charge.\n\n'
  const list = (text, given = {}) => quality(REFACTOR + text, { files, options, ...given })

  test('tier 1 wants bullets, an impact sentence and the list', async () => {
    expect(await quality('fix(cart): round once', { files, options })).toEqual([
      expect.stringContaining('no bullets'),
      expect.stringContaining('no impact sentence'),
      'The body has no `Affected files/components:` list. Write: `Affected files/components: src/cart/total.js, test/total.test.js`',
    ])
    expect(
      await quality(`${FIX}Affected files/components:\n- src/cart/total.js\n- test/`, { files, options }),
    ).toEqual([])
  })

  test("the list's own bullets are not the body's", async () => {
    const message = 'fix: round once\n\nAffected files/components:\n\n- src/\n- test/'
    expect(await quality(message, { files, options })).toContainEqual(expect.stringContaining('no bullets'))
  })

  test('nothing is wanted where no body is', async () => {
    expect(await quality('fix(cart): round once', { files: { 'a.js': 3 }, options })).toEqual([])
  })

  test.each([
    'Files: src/cart/total.js, test/total.test.js',
    'Files: total.js and total.test.js.',
    'Files: `./src/cart/total.js` (rounding), test\\total.test.js',
    'Files: src/cart/total.js,\n  test/total.test.js, package-lock.json',
    'Files: src/cart/total.js test/total.test.js\nRefs: #4',
    'Files:\n- src/cart/total: the sum\n- test/total.test.js - new cases',
    '**Files:** src/**/*.js, test/*',
    'Files: cart, tests',
    'Files: Checkout page',
  ])('accepts %j', async text => {
    expect(await list(text)).toEqual([])
  })

  test('names what is listed in vain and what is left out', async () => {
    expect(await list('Files: src/cart/total.js, src/tax.js')).toEqual([
      'The `Files:` list names `src/tax.js`, which the commit does not change, and leaves out `test/total.test.js`. Write: `Files: src/cart/total.js, test/total.test.js`',
    ])
    expect(await list('Files:')).toEqual([expect.stringContaining('list is empty')])
  })

  test('a renamed file may go by its old name', async () => {
    const extra = [fileChange('lib/new.js', 1, 1, { oldPath: 'lib/old.js', status: 'renamed' })]
    expect(await list('Files: src/, test/, lib/old.js', { extra })).toEqual([])
  })

  test('many files are offered as folders, and what is offered is accepted', async () => {
    const many = Object.fromEntries([...Array(30).keys()].map(n => [`src/part${n % 2}/f${n}.js`, 1]))
    const given = { files: { ...many, 'my notes - old.txt': 1, Makefile: 1 } }
    const [, offered] = /Write: `(.*)`$/.exec((await list('', given))[0])
    expect(offered).toBe('Files: src/part0/, src/part1/, my notes - old.txt, Makefile')
    expect(await list(offered, given)).toEqual([])
  })

  test('without a diff the list only has to be there', async () => {
    const alone = { files: undefined, level: 'error' }
    expect(await list('Files: a.js', alone)).toEqual([])
    expect(await list('', alone)).toEqual([expect.stringContaining('Name there the files')])
  })
})

describe('breaking-explained', () => {
  const findings = async (message, author) =>
    (await problemsOf(breakingExplained, { message, author })).map(problem => problem.message)

  test.each([
    ['feat!: drop the port option', 'nothing explains it'],
    ['feat!: drop the port option\n\nDrop the port option.\n\nRefs: #4', 'nothing explains it'],
    ['feat!: drop the port option\n\n## Summary\n\nhttps://example.com/pull/4', 'nothing explains it'],
    ['feat!: drop the port option\n\nVarious improvements and fixes.', 'nothing explains it'],
    ['feat: drop the port option\n\nBREAKING CHANGE:', 'is empty'],
    ['feat: drop the port option\n\nBREAKING CHANGE: this is a breaking change.', 'does not say what breaks'],
    ['feat: drop the port option\n\nBREAKING CHANGE: TODO, see #12', 'does not say what breaks'],
    ['feat: drop the port option\n\nBREAKING CHANGE: N/A', 'remove the footer'],
  ])('finds %j', async (message, words) => {
    expect(await findings(message)).toEqual([expect.stringContaining(words)])
  })

  test.each([
    'feat: drop the port option',
    'feat!: drop the port option\n\nUse listenPort from now on.',
    'feat: drop Node 18\n\nBREAKING CHANGE: drop Node 18',
    'feat!: 設定を変更\n\nBREAKING CHANGE: ポート指定は廃止',
  ])('spares %j', async message => {
    expect(await findings(message)).toEqual([])
  })

  test('spares a dependency bot', async () => {
    expect(await findings('fix(deps)!: update a to v3', { name: 'renovate[bot]', email: '' })).toEqual([])
  })
})
