import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { faultsOf } from '../../src/tasks/write/header-faults.js'
import { fileChange } from '../support/changes.js'
import { configOf, draftsOf, edit, headerOf } from './support.js'
import { runs } from '../support/arbitraries.js'

const COUPON = { files: { 'src/cart/coupon.js': 'export function applyCoupon(cart) {\n  return cart\n}\n' } }
const TOTAL = 'src/cart/total.js'
const TWEAK = edit(TOTAL, 'function total() {\n  return sum\n}\n', 'function total() {\n  return -sum\n}\n')
const BUMP = edit('package.json', '  "semver": "7.5.0"\n', '  "semver": "7.6.0"\n')
const RELEASE = edit('package.json', '  "version": "1.0.0"\n', '  "version": "1.1.0"\n')
const times = (count, ...commit) => Array(count).fill(commit)
const best = async given => (await draftsOf(given))[0]
const header = async given => headerOf(await best(given))

describe('the type', () => {
  test('comes from the diff', async () => {
    expect(await best(COUPON)).toMatchObject({
      message: 'feat(cart): add applyCoupon',
      tier: 1,
      scope: 'cart',
    })
    expect((await best(BUMP)).type).toBe('build')
  })

  test('follows earlier commits on the same paths', async () => {
    const history = [...times(5, 'chore(deps): bump a', 'package.json'), ...times(20, 'fix: b', TOTAL)]
    expect(await header({ ...BUMP, history })).toBe('chore(deps): bump semver from 7.5.0 to 7.6.0')
  })

  test('follows a plain sign against habit', async () => {
    const history = times(20, 'fix: round', TOTAL)
    expect((await best({ ...edit(TOTAL, 'a( b )\n', 'a(b)\n'), history })).type).toBe('style')
    expect((await best({ ...edit(TOTAL, 'a()\n', '// Adds up.\na()\n'), history })).type).toBe('docs')
    expect((await best({ ...TWEAK, hint: 'speed up the total', history })).type).toBe('perf')
  })

  test("follows the branch's name for code only", async () => {
    expect((await best({ ...TWEAK, branch: 'refactor/sums' })).type).toBe('refactor')
    expect((await best({ files: { 'docs/a.md': 9 }, branch: 'feature/sums' })).type).toBe('docs')
    const moved = fileChange('src/sums.js', '', '', { status: 'renamed', oldPath: 'src/total.js' })
    expect((await best({ extra: [moved], branch: 'fix/rounding' })).type).toBe('refactor')
  })

  test('is an allowed one that releases as little as it can', async () => {
    expect((await best({ ...BUMP, settings: { types: ['feat', 'fix'] } })).type).toBe('fix')
    expect((await best({ ...BUMP, settings: { types: ['feat', 'fix', 'misc'] } })).type).toBe('misc')
  })
})

describe('the scope', () => {
  const DEEP = edit('src/shop/cart/total.js', 'a(1)\n', 'a(2)\n')
  const SPREAD = { files: { 'src/cart/a.js': 3, 'src/search/b.js': 3, 'src/mail/c.js': 3 } }
  test.each([
    [
      'configured paths first',
      { ...DEEP, branch: 'fix/cart', settings: { scopes: { money: ['**/total.js'] } } },
      'money',
    ],
    ['the branch before the folders', { ...DEEP, branch: 'fix/cart-rounding' }, 'cart'],
    ['no branch that the files belie', { ...DEEP, branch: 'fix/search-box' }, 'shop'],
    [
      'no branch for a page that has nothing to do with it',
      {
        files: { 'docs/install.md': 3 },
        branch: 'feat/cart',
        history: [['feat(cart): a', TOTAL, 'docs/cart.md']],
      },
      null,
    ],
    [
      "the branch's word where history has it beside these files",
      { ...TWEAK, branch: 'fix/money', history: [['feat(money): a', 'src/cart/tax.js']] },
      'money',
    ],
    ["history's spelling", { ...TWEAK, history: [['fix(Carts): a', 'README.md']] }, 'Carts'],
    ["history's name for these files", { ...TWEAK, history: times(3, 'fix(money): a', TOTAL) }, 'money'],
    ['none where history has none', { ...TWEAK, history: times(12, 'fix: a', 'b.js') }, null],
    ['none for a wide change', { ...SPREAD, history: times(3, 'feat(cart): a', 'src/cart/a.js') }, null],
    ['none that is not allowed', { ...TWEAK, settings: { scopes: ['api'] } }, null],
    [
      'one where the rules want one',
      {
        ...TWEAK,
        history: times(12, 'fix: a', 'b.js'),
        settings: { rules: { 'scope-empty': { level: 'error' } } },
      },
      'cart',
    ],
    ['the given one', { ...TWEAK, scope: 'sums' }, 'sums'],
  ])('takes %s', async (_, given, scope) => {
    expect((await best(given)).scope).toBe(scope)
  })
})

describe('a hint', () => {
  test.each([
    ['Fixed the sign of refunds.', 'fix(cart): fix the sign of refunds'],
    ['feature(sums)!: negate totals', 'feat(sums)!: negate totals'],
    ['fix: cart rounding', 'fix(cart): correct cart rounding'],
    [
      'fix: negate the sum because refunds were charged',
      'fix(cart): negate the sum\n\nRefunds were charged.',
    ],
    ['fix: negate the sum\n\nRefunds were charged.', 'fix(cart): negate the sum\n\nRefunds were charged.'],
  ])('%j becomes the best draft', async (hint, message) => {
    expect((await best({ ...TWEAK, hint })).message).toBe(message)
  })

  test('that is too long is kept whole in the body', async () => {
    const hint = 'prevent a refund from being charged a second time when the cart is opened again'
    const { message } = await best({
      ...TWEAK,
      hint,
      settings: { rules: { 'header-max-length': { max: 50 } } },
    })
    expect(message.split('\n')[0]).toBe('fix(cart): prevent a refund from being charged')
    expect(message.replaceAll('\n', ' ')).toContain(hint.slice(1))
  })
})

describe('the body', () => {
  const WIDE = { before: TWEAK.before, files: { ...TWEAK.files, ...COUPON.files }, type: 'feat' }
  const BULLETS = '- Add applyCoupon\n- Change total'

  test.each([
    [{ style: 'concise' }, ''],
    [{}, ''],
    [{ tier: 3 }, ''],
    [{ style: 'concise', why: 'shops asked for codes' }, '\n\nShops asked for codes.'],
    [{ style: 'concise', branch: 'feat/42-codes' }, '\n\nRefs: #42'],
    [{ style: 'concise', branch: 'SHOP-7-codes' }, '\n\nRefs: SHOP-7'],
    [{ style: 'concise', branch: 'release/2-0' }, ''],
    [{ style: 'verbose', tier: 2 }, `\n\n${BULLETS}\n\nFiles: ${TOTAL}, src/cart/coupon.js`],
    [
      { settings: { preset: 'tiered' } },
      `\n\n${BULLETS}\n\nAffected files/components:\n- ${TOTAL}\n- src/cart/coupon.js`,
    ],
  ])('with %j', async (options, body) => {
    expect((await best({ ...WIDE, ...options })).message).toBe(`feat(cart): add applyCoupon${body}`)
  })

  test('lists a public name that the subject leaves out, and no helper', async () => {
    const files = { 'src/cart/tax.js': 'export function addTax() {}\nfunction half() {}\n' }
    const { message } = await best({ files, hint: 'charge the tax', type: 'feat' })
    expect(message).toBe('feat(cart): charge the tax\n\n- Add addTax')
  })

  test('says that it leaves things out, and wraps', async () => {
    const files = Object.fromEntries(Array.from({ length: 70 }, (_, n) => [`src/part${n}.css`, 'a {}\n']))
    const { message } = await best({ files, style: 'verbose', why: 'each part is styled alone '.repeat(9) })
    expect(message).toMatch(/^\w+: add part0.css, part1.css, part2.css and more files\n[^]*\n- And 40 more\n/)
    expect(message.split('\n').filter(line => line.length > 72)).toEqual([])
  })
})

test('a release is named as the last one was', async () => {
  const history = [['release: v1.0.0 (#7)', 'package.json']]
  expect((await draftsOf({ ...RELEASE, history })).map(headerOf)).toEqual([
    'release: v1.1.0',
    'chore: release 1.1.0',
    'chore: bump the version to 1.1.0',
  ])
  expect(await header({ ...RELEASE, history, settings: { preset: 'conventional' } })).toBe(
    'chore: release 1.1.0',
  )
})

test('a release of several packages is named for the outermost', async () => {
  const inner = edit('packages/a/package.json', '  "version": "3.0.0"\n', '  "version": "3.1.0"\n')
  const given = {
    before: { ...inner.before, ...RELEASE.before },
    files: { ...inner.files, ...RELEASE.files },
  }
  expect(await header({ ...given, scope: '' })).toBe('chore: release 1.1.0')
})

test('the plain preset has no prefix', async () => {
  expect(await best({ ...COUPON, settings: { preset: 'plain' } })).toMatchObject({
    message: 'Add applyCoupon',
    type: 'feat',
    scope: null,
  })
})

test('a secret in the diff is not repeated', async () => {
  const token = `ghp_${'aB3dE5gH7jK9mN1pQ2sT4vW6yZ8bC0eF1hJ3'}`
  const drafts = await draftsOf({ files: { 'docs/a.md': `# ${token}\n` }, style: 'verbose' })
  expect(JSON.stringify(drafts)).not.toContain(token.slice(4, 20))
})

test('any change gets three different headers that the rules accept', async () => {
  const line = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 30 }),
    fc.stringMatching(/^(## |export function |it\('| {2}"?)[a-zA-Z ]{1,90}(\(\) \{|', f\)|"?: 12|\.)$/),
  )
  const text = fc.option(fc.array(line, { minLength: 1, maxLength: 5 }).map(lines => `${lines.join('\n')}\n`))
  const path = fc.constantFrom(
    'a.md',
    'src/cart/b.ts',
    'test/c.test.js',
    'package.json',
    'd.yml',
    `${'long'.repeat(30)}.js`,
  )
  const preset = fc.constantFrom('recommended', 'tiered', 'plain', 'conventional')
  const type = fc.constantFrom(undefined, 'docs', 'refactor')
  await fc.assert(
    fc.asyncProperty(path, text, text, preset, type, async (path, before, after, preset, type) => {
      fc.pre(before !== after)
      const headers = (await draftsOf({ ...edit(path, before, after), settings: { preset }, type })).map(
        headerOf,
      )
      expect(new Set(headers).size).toBe(3)
      expect(headers.filter(text => faultsOf(text, configOf({ preset })) > 0)).toEqual([])
    }),
    runs(150),
  )
})
