import { expect, test } from '@jest/globals'
import { groupRelated } from '../../../src/analysis/diff/related.js'
import { changed } from '../../support/changes.js'

async function groups(files, history = []) {
  const { change, project } = await changed({ files })
  return groupRelated(change, project, history).map(group =>
    group.files
      .map(({ path }) => path)
      .sort()
      .join(' '),
  )
}

const CART = { 'src/cart/coupon.js': 'export function applyCoupon(cart) {\n  return cart.total\n}\n' }
const MAIL = { 'src/mail/send.js': 'export function deliver(letter) {\n  return letter.address\n}\n' }

test('two changes come apart, each with its tests, docs and call sites', async () => {
  const files = {
    ...CART,
    ...MAIL,
    'src/checkout/pay.js': 'pay(applyCoupon(basket))\n',
    'docs/guide.md': 'Call `applyCoupon` first.\n',
    'test/send.test.js': 'check()\n',
  }
  expect(await groups(files)).toEqual([
    'docs/guide.md src/cart/coupon.js src/checkout/pay.js',
    'src/mail/send.js test/send.test.js',
  ])
})

test('files that often changed together stay together, and one shared commit proves nothing', async () => {
  const both = Object.keys({ ...CART, ...MAIL })
  expect(await groups({ ...CART, ...MAIL }, [both])).toHaveLength(2)
  expect(await groups({ ...CART, ...MAIL }, [both, both, both])).toHaveLength(1)
})

test.each([
  ['a release', { 'package.json': '{ "version": "1.0.0" }\n', 'CHANGELOG.md': '# News\n' }],
  ['a manifest with its lockfile', { 'package.json': '{}\n', 'yarn.lock': 'a\n' }],
  ['a sweep', Object.fromEntries([...'abcdefghij'].map(name => [`${name}/${name}.go`, `${name}\n`]))],
])('%s stays whole', async (_, files) => {
  expect(await groups(files)).toHaveLength(1)
})
