import { beforeAll, describe, expect, test } from '@jest/globals'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { folder, TestRepository } from '../support/repository.js'

const COUPON = { 'src/cart/coupon.js': `export function applyCoupon() {\n${'  step()\n'.repeat(20)}}\n` }

function shop(history = ['feat(cart): add the cart']) {
  const made = TestRepository.create()
  made.history(history.map((message, n) => ({ message, files: { 'src/cart/cart.js': n + 1 } })))
  return made
}

describe('with a staged feature', () => {
  let made
  beforeAll(() => {
    made = shop().stage(COUPON)
    made.git('switch', '-q', '-c', 'feat/42-coupons')
  })

  test('gives three drafts that lint accepts, and changes nothing', async () => {
    const before = made.git('status', '--porcelain')
    const { suggestions, findings } = await gitwiseJson(made, ['suggest'])
    expect(suggestions[0]).toMatchObject({
      message: 'feat(cart): add applyCoupon\n\nRefs: #42',
      type: 'feat',
      scope: 'cart',
      tier: 1,
    })
    expect(new Set(suggestions.map(({ message }) => message)).size).toBe(3)
    for (const { message } of suggestions)
      expect((await gitwise(made, ['lint', '-m', message])).status).toBe(0)
    expect(findings.map(({ rule }) => rule)).toEqual(['body-quality'])
    expect(made.git('status', '--porcelain')).toBe(before)
  })

  test('shows the drafts and what is missing', async () => {
    const { stdout } = await gitwise(made, ['suggest'])
    expect(stdout).toMatch(
      /^1\. feat\(cart\): add applyCoupon .*\n\n {3}Refs: #42\n\n2\. .*\n\n3\. .*\n\nA body should say why.*--why.*\n$/,
    )
    expect((await gitwise(made, ['suggest', '--format', 'markdown'])).stdout).toMatch(
      /```\n {3}feat\(cart\): add applyCoupon\n/,
    )
  })

  test("prints only the best message when quiet, in the author's words", async () => {
    const flags = [
      '--type',
      'Fix',
      '--scope',
      '',
      '--tier',
      '2',
      '--style',
      'concise',
      '--why',
      'codes were ignored',
    ]
    const { stdout } = await gitwise(made, ['suggest', '--quiet', 'apply', 'coupons', ...flags])
    expect(stdout).toBe('fix: apply coupons\n\nCodes were ignored.\n\nRefs: #42\n')
  })

  test.each([
    [['--type', 'feet'], /--type.*feat/],
    [['--tier', '4'], /--tier.*1, 2 or 3/],
    [['--style', 'long'], /--style.*concise/],
    [['--scope', 'a)b'], /--scope.*brackets/],
  ])('refuses %j', async (flags, reason) => {
    expect(await gitwise(made, ['suggest', ...flags])).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(reason),
    })
  })
})

test("keeps to the config's scopes and to the tiered structure", async () => {
  const made = shop().stage(COUPON).write({ '.gitwise.yml': 'preset: tiered\nscopes: [Cart, search]\n' })
  const why =
    'Shops could not run a sale without editing each price by hand. Customers can now enter a code at checkout, so the discount applies before tax.'
  const { suggestions, findings } = await gitwiseJson(made, ['suggest', '--why', why])
  expect(suggestions[0]).toMatchObject({ scope: 'Cart', missing: [] })
  expect(findings.map(({ rule }) => rule)).toEqual(['protected-branch'])
  expect((await gitwiseJson(made, ['suggest', '--scope', 'cart'])).suggestions[0].scope).toBe('Cart')
  expect((await gitwise(made, ['suggest', '--scope', 'serach'])).stderr).toMatch(/search/)
})

test('reports what must not be committed', async () => {
  const made = shop().stage({
    'src/cart/cart.js': `${'<'.repeat(7)} HEAD\na\n=======\nb\n${'>'.repeat(7)} topic\n`,
  })
  expect((await gitwise(made, ['suggest'])).stdout).toMatch(/error: .*cart\.js.*\[conflict-marker\]/)
})

test('says how to have a history without prefixes accepted', async () => {
  const { stdout, stderr } = await gitwise(shop(['Add a', 'Add b', 'Add c']).stage(COUPON), ['suggest'])
  expect(stdout).toMatch(/^1\. Add applyCoupon/)
  expect(stderr).toContain('preset: plain')
})

test.each([
  ['nothing is staged', () => shop().write(COUPON), /git add/],
  ['there is no repository', folder, /not in a git repository/],
  ['there is no work tree', () => TestRepository.create('--bare'), /work tree/],
  [
    'a merge is under way',
    () => (made => made.write({ '.git/MERGE_HEAD': made.head() }))(shop()),
    /git merge --continue/,
  ],
])('exits 3 where %s', async (_, make, cure) => {
  expect(await gitwise(make(), ['suggest'])).toEqual({
    status: 3,
    stdout: '',
    stderr: expect.stringMatching(cure),
  })
})
