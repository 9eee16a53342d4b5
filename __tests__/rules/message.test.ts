import { describe, expect, test } from '@jest/globals'
import { cleanEdited } from '../../src/message/cleanup.js'
import { resolveConfig } from '../../src/config/resolve.js'
import { lintMessage } from '../../src/tasks/check/message.js'
import { readCases } from '../support/cases.js'
import { fired } from '../support/cli.js'

const lint = (text, settings = {}) => lintMessage(resolveConfig([{ origin: 'test', settings }]), text)
const findingOf = async (rule, text, settings) =>
  (await lint(text, settings)).commits[0].findings.find(finding => finding.rule === rule)

test.each(readCases('messages'))('$id: $why', async ({ id, message, finds = [], spares = [], ...wanted }) => {
  const report = await lint(id.startsWith('editmsg-') ? cleanEdited(message) : message)
  const stated = Object.entries(wanted).filter(([key]) => key !== 'source' && key !== 'why')
  expect({ ...report.commits[0], valid: report.valid }).toMatchObject(Object.fromEntries(stated))
  expect(fired(report)).toEqual(expect.arrayContaining(finds))
  expect(fired(report).filter(rule => spares.includes(rule))).toEqual([])
})

const TABLE = {
  'subject-case': {
    finds: [
      'fix: Round totals',
      'feat: Weekly digest',
      'fix: FIX THE CART',
      'fix: Исправить сумму',
      'fix: Set the limit',
    ],
    spares: [
      'fix: Safari drops the cookie',
      'fix: GET requests time out',
      'fix: Map is not cloned',
      'fix: Steuer am Ende runden',
      'fix: README typo',
    ],
  },
  'subject-imperative': {
    finds: [
      'feat: adds coupons',
      'fix: fixing totals',
      'fix: correctly handled the case',
      'docs: rewrote the guide',
      'fix: simplifies totals',
      'fix: dropped support',
    ],
    spares: [
      'fix: removed files are still served',
      'docs: updates to the guide',
      'fix: cached value goes stale',
      'test: tests for the cart',
      'fix: opening the menu crashes',
      'feat: nested routes',
    ],
  },
  'subject-full-stop': {
    finds: ['fix: 修正总价。'],
    spares: ['docs: list png, jpg, etc.', 'docs: explain git add .'],
  },
  'subject-vague': {
    finds: ['fix: stuff', 'chore: minor changes (#4)', 'fix: address review comments', 'fix: ...'],
    spares: ['docs: fix a typo', 'docs: add comments', 'chore: update deps', 'fix: 修正总价'],
  },
  wip: {
    finds: ['WIP', 'wip: coupons', '[WIP] feat: coupons', 'feat: coupons (wip)', 'feat: do not merge'],
    spares: ['feat: wipe the cache', 'feat: show WIP limits', 'feat: save a draft: then send it'],
  },
  'breaking-format': {
    finds: [
      'feat: a\n\nBREAKING: use b',
      'feat: a\n\n**BREAKING CHANGE:** use b',
      'feat: a\n\n## Breaking changes\n\nUse b.',
      'feat: a\n\nBREAKING_CHANGE: use b',
      'feat!(api): a',
      'feat: BREAKING CHANGE: a',
      'fix: a\n\nBREAKING CHANGE: none',
    ],
    spares: [
      'fix: a\n\nBreaking change: none',
      'fix: a\n\n## Breaking changes\n\n<!-- If any -->\n\n## Tests',
      'fix: a\n\nBreaking the loop early is safe.',
      'fix: a\n\nThat would have been a\nbreaking change: so it stays.',
      'feat!: a\n\nBreaking change: use b',
    ],
  },
  'body-max-line-length': {
    finds: [`fix: a\n\n${'这一行很长，'.repeat(30)}`, `fix: a\n\n${'word '.repeat(30)}https://example.com`],
    spares: [
      `fix: a\n\n    ${'code '.repeat(30)}`,
      `fix: a\n\n| ${'cell | '.repeat(30)}`,
      `fix: a\n\n- ${'a/b'.repeat(50)}`,
      `fix: a\n\nSee https://example.com/${'a'.repeat(100)} for more.`,
    ],
  },
  'release-as': {
    finds: ['chore: a\n\nRelease-As: 2.0.0-rc.1', 'chore: a\n\nRelease-As: next'],
    spares: ['docs: a\n\n```\nRelease-As: X.Y.Z\n```'],
  },
}

describe.each(Object.entries(TABLE))('%s', (rule, { finds, spares }) => {
  test.each(finds)('finds %j', async text => expect(fired(await lint(text))).toContain(rule))
  test.each(spares)('spares %j', async text => expect(fired(await lint(text))).not.toContain(rule))
})

test.each([
  ['Feat(cart):Added coupons.', 'no space after it', 'feat(cart): add coupons'],
  ['feat!(api): remove v1', 'before the scope', 'feat(api)!: remove v1'],
  ['fix (cart) : round totals', 'between the type and the scope', 'fix(cart): round totals'],
  ['fix(): round totals', 'no scope', 'fix: round totals'],
  ['test(cart) cover totals', 'not followed by a colon', 'test(cart): cover totals'],
  ['[docs] describe totals', 'not followed by a colon', 'docs: describe totals'],
  ['fix：修正总价', 'full-width', 'fix: 修正总价'],
  [' fix: round totals', 'starts with a space', 'fix: round totals'],
])('%j is told what is wrong and gets the header to paste', async (text, said, fix) => {
  expect(await findingOf('header-format', text)).toEqual({
    rule: 'header-format',
    level: 'error',
    message: expect.stringContaining(said),
    fix,
  })
})

test('a missing type is a guess, and a misspelt one is not', async () => {
  expect(await findingOf('header-format', 'Fixed the crash on logout')).toMatchObject({
    fix: 'fix: fix the crash on logout',
    unsafe: true,
  })
  expect(await findingOf('type-enum', 'fxi: round totals')).toEqual(
    expect.not.objectContaining({ unsafe: true }),
  )
  expect((await findingOf('type-enum', 'fxi: round totals')).fix).toBe('fix: round totals')
  for (const text of ['cli: add a flag', 'core: add a hook'])
    expect((await findingOf('type-enum', text)).unsafe).toBe(true)
})

test('each of several scopes must be allowed, and a near one is offered', async () => {
  const settings = { scopes: ['cart', 'search', '@shop/api'] }
  for (const scope of ['cart, search', 'cart/search', '@shop/api,cart'])
    expect(await findingOf('scope-enum', `fix(${scope}): round totals`, settings)).toBeUndefined()
  expect(await findingOf('scope-enum', 'fix(cart,serch): round totals', settings)).toMatchObject({
    fix: 'fix(cart,search): round totals',
    unsafe: true,
  })
  expect((await findingOf('scope-enum', 'fix(Cart): round totals', settings)).fix).toBe(
    'fix(cart): round totals',
  )
})

test('`tiered` limits the header by tier', async () => {
  const subject = 'describe the rounding of totals on every invoice'
  expect((await findingOf('header-max-length', `feat: ${subject}`, { preset: 'tiered' })).message).toContain(
    'the limit is 50',
  )
  expect(await findingOf('header-max-length', `docs: ${subject}`, { preset: 'tiered' })).toBeUndefined()
})

test('`plain` wants a capitalised verb and no prefix', async () => {
  const plain = { preset: 'plain' }
  expect(fired(await lint('Add a search box', plain))).toEqual([])
  expect((await findingOf('subject-case', 'added a search box.', plain)).fix).toBe('Add a search box')
  expect(await findingOf('header-format', 'feat: add a search box', plain)).toMatchObject({
    fix: 'Add a search box',
    unsafe: true,
  })
})

test('a pattern from the config that backtracks badly still gets its answer, or is refused', async () => {
  const text = `${'a'.repeat(60)}!`
  expect((await lint(text, { ignore: { headers: ['^(a+)+$'] } })).commits[0].skipped).toBe(false)
  await expect(lint(text, { ignore: { headers: ['^(a+)+\\1$'] } })).rejects.toThrow('ran past the limit')
})

test('lone carriage returns are named as the cause', async () => {
  const { message } = await findingOf('header-format', 'fix: round totals\r\rHalf cents were lost.')
  expect(message).toContain('carriage return')
})

test('a scope is allowed however its accents are encoded', async () => {
  expect(await findingOf('scope-enum', 'fix(cafe\u0301): round totals', { scopes: ['café'] })).toBeUndefined()
})
