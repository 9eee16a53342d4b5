import { expect, test } from '@jest/globals'
import { readHabits } from '../../../src/tasks/write/habits.js'
import { draftMessages } from '../../../src/tasks/write/suggest.js'
import { resolveConfig } from '../../../src/config/resolve.js'
import { readStagedChange } from '../../../src/git/diff.js'
import { TestRepository } from '../../support/repository.js'

async function suggest(made, { settings = undefined, head = made.head(), ...options } = {}) {
  const repository = await made.open()
  const config = settings
    ? resolveConfig([{ origin: 'a file', settings }], '.gitwise.yml')
    : resolveConfig([])
  const change = await readStagedChange(repository, head, null)
  return draftMessages({ repository, config, change, project: null, branch: null, head, ...options })
}

const COUPON = { 'src/cart/coupon.js': `export function applyCoupon() {\n${'  step()\n'.repeat(20)}}\n` }

test('reads headers and paths, whatever the log is configured to show', async () => {
  const made = TestRepository.create()
  const hashes = made.history([
    { message: 'feat(cart): add the cart\n\nA body.', files: { 'src/é b.js': 1, 'a.md': 1 } },
    'Empty',
    'Revert "Empty"',
    { message: 'release: v1.0.0', files: { 'a.md': 2 } },
  ])
  made.git('config', 'log.showRoot', 'false')
  made.git('config', 'color.ui', 'always')
  expect((await readHabits(await made.open(), hashes.at(-1))).commits).toEqual([
    { header: 'release: v1.0.0', type: 'release', scope: null, isRelease: true, paths: ['a.md'] },
    { header: 'Empty', type: null, scope: null, isRelease: false, paths: [] },
    {
      header: 'feat(cart): add the cart',
      type: 'feat',
      scope: 'cart',
      isRelease: false,
      paths: ['a.md', 'src/é b.js'],
    },
  ])
})

test('drafts a first commit, and names the missing reason until one is given', async () => {
  const made = TestRepository.create().stage(COUPON)
  const drafts = await suggest(made, { head: null })
  expect(drafts).toHaveLength(3)
  expect(drafts[0]).toMatchObject({ message: 'feat(cart): add applyCoupon', tier: 1 })
  expect(drafts[0].missing).toContain('why')
  for (const options of [{ why: 'Shops could not run a sale without editing each price.' }, { tier: 3 }])
    expect((await suggest(made, { head: null, ...options }))[0].missing).not.toContain('why')
})

test('names the method from the staged text, not from the work tree', async () => {
  const source = (name, value) => `class Cart {\n  ${name}() {\n    return this.${value}\n  }\n}\n`
  const made = TestRepository.create()
  made.history([{ message: 'feat: add the cart', files: { 'cart.js': source('total', 'net') } }])
  made.stage({ 'cart.js': source('total', 'gross') }).write({ 'cart.js': source('other', 'gross') })
  const messages = (await suggest(made, { hint: 'fix the total' })).map(({ message }) => message)
  expect(messages).toContain('fix: use gross instead of net in total')
})

test('writes no prefix where history has none, unless the config or the author asks for one', async () => {
  const made = TestRepository.create()
  made.history(['Add the cart', 'Round totals', 'Describe the cart'])
  made.stage(COUPON)
  expect((await suggest(made))[0].message).toBe('Add applyCoupon')
  for (const options of [{ settings: {} }, { type: 'feat' }])
    expect((await suggest(made, options))[0].message).toBe('feat(cart): add applyCoupon')
})

test('signs off where the config demands it', async () => {
  const settings = { rules: { 'signed-off-by': { level: 'error' } } }
  const [best] = await suggest(TestRepository.create().stage(COUPON), { head: null, settings })
  expect(best.message).toMatch(/\n\nSigned-off-by: Test <test@example.com>$/)
})
