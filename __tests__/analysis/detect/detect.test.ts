import { describe, expect, test } from '@jest/globals'
import { detect } from '../../../src/analysis/detect/index.js'
import { parseMessage } from '../../../src/message/parse.js'
import { changed } from '../../support/changes.js'

async function detected(message, given = undefined, scopes = {}) {
  const { change, project } = given ? await changed(given) : { change: null, project: null }
  return detect({
    message: parseMessage(message),
    change,
    project,
    config: { scopes: new Map(Object.entries(scopes)) },
  })
}

const edit = (path, before, after) => ({ before: { [path]: before }, files: { [path]: after } })
const CART = 'export function total(cart) {\n  const sum = add(cart.items)\n  return sum\n}\n'
const cart = (from, to) => edit('src/cart/total.js', CART, CART.replace(from, to))
const SMALL = cart('add(cart.items)', 'add(cart.items, cart.tax)')

describe('the type', () => {
  test.each([
    ['feat', 'add support for coupons', { files: { 'src/coupon.js': 40, 'test/coupon.test.js': 30 } }],
    ['fix', 'prevent a crash on an empty cart', cart('  const', '  if (!cart) return 0\n  const')],
    ['refactor', 'remove an unused variable', cart('  const sum = add(cart.items)\n', '')],
    ['test', 'wait for the server', edit('test/login.test.js', 'start()\n', 'await start()\n')],
    ['docs', 'proxies', { files: { 'docs/proxy.md': 20 } }],
    ['docs', 'explain the total', cart('export', '// In cents.\nexport')],
    ['ci', 'run on Windows', edit('.github/workflows/ci.yml', 'os: linux\n', 'os: windows\n')],
    ['ci', 'retry uploads', edit('deploy/pipeline.yml', 'retry: 1\n', 'retry: 3\n')],
    ['build', 'bump semver', { files: { 'package.json': '{}\n', 'yarn.lock': 300, 'dist/index.js': 90 } }],
    ['build', 'make sure that dist exists', edit('scripts/prepare.js', 'copy()\n', 'mkdir()\ncopy()\n')],
    ['perf', 'speed up the total', SMALL],
    ['perf', 'reduce peak memory of the total', SMALL],
    ['security', 'prevent XSS in item names', SMALL],
    ['security', 'check the tax (CVE-2031-1234)', SMALL],
    ['style', 'fix the indentation', cart('  return', '    return')],
    ['style', 'run prettier', SMALL],
    ['chore', 'ignore coverage', edit('.gitignore', 'dist\n', 'dist\ncoverage\n')],
    ['revert', 'Revert "feat: add tax"', SMALL],
    ['revert', 'revert the tax', SMALL],
    ['revert', 'drop the tax\n\nThis reverts commit 0123456789abcdef.', SMALL],
  ])('is %s for "%s"', async (type, message, given) => {
    expect((await detected(message, given)).type).toBe(type)
  })

  test.each([
    ['style', 'fix the wrong precedence', cart('return sum', 'return (sum)')],
    ['style', 'format the total', edit('a.js', 'open()\nlock()\nread()\n', 'lock()\nread()\nopen()\n')],
    ['perf', 'explain how to speed up builds', { files: { 'docs/speed.md': 20 } }],
    ['security', 'add a CSRF token option', SMALL],
  ])('is not %s for "%s"', async (type, message, given) => {
    expect((await detected(message, given)).type).not.toBe(type)
  })

  test('does not depend on the declared type', async () => {
    const all = await Promise.all(
      ['feat', 'docs', 'fix'].map(type => detected(`${type}: count the tax`, SMALL)),
    )
    expect(all).toEqual(Array(3).fill(await detected('count the tax', SMALL)))
  })

  test.each([
    ['fix', 'Fixed a crash when the cart is empty'],
    ['feat', 'Add support for coupons'],
    ['docs', 'Update the readme'],
    ['style', 'Reformat'],
  ])(
    'is %s by the wording alone of "%s", never surely, and not for an empty commit',
    async (type, message) => {
      expect(await detected(message, { files: {} })).toBeNull()
      expect(await detected(message)).toEqual({
        type,
        scope: null,
        confidence: expect.not.stringMatching('high'),
      })
    },
  )

  test('is sure where the diff and the wording agree, and unsure where neither says much', async () => {
    expect((await detected('document proxies', { files: { 'docs/proxy.md': 20 } })).confidence).toBe('high')
    expect((await detected('tax', SMALL)).confidence).not.toBe('high')
  })

  test('is found for thousands of files, and for words that objects have', async () => {
    const files = Object.fromEntries(Array.from({ length: 2000 }, (_, n) => [`docs/page${n}.md`, 1]))
    expect((await detected('constructor __proto__ toString', { files })).type).toBe('docs')
  })
})

describe('the scope', () => {
  const WORKSPACE = {
    'package.json': '{ "workspaces": ["packages/*"] }',
    'packages/web/package.json': '{ "name": "@shop/storefront" }',
    'packages/api/package.json': '{ "name": "api" }',
  }
  const NESTED = { api: ['src/api/**', '!src/api/old/**'], auth: ['src/api/auth'] }

  test.each([
    ['cart', ['src/cart/total.js', 'test/money/total.test.js', 'README.md'], {}],
    ['billing', ['src/main/java/com/acme/billing/Invoice.java'], {}],
    ['web', ['packages/web/src/menu/open.js', 'packages/web/src/logo.js'], {}],
    ['storefront', ['packages/web/src/menu/open.js'], { storefront: [], api: [] }],
    ['Cart', ['src/cart/total.js'], { Cart: [] }],
    ['api', ['src/api/users.js'], NESTED],
    ['auth', ['src/api/auth/login.js'], NESTED],
    [null, ['src/api/old/users.js'], { rest: NESTED.api }],
    [null, ['src/cart/total.js'], { api: [] }],
    [null, ['src/cart/total.js', 'src/search/query.js'], {}],
    [null, ['packages/web/a.js', 'packages/api/a.js'], {}],
    [null, ['src/index.js'], {}],
    [null, ['.github/workflows/ci.yml'], {}],
    [null, ['src/(shop)/page.js'], {}],
    [null, ['yarn.lock'], {}],
  ])('is %s for %j with %j', async (scope, paths, scopes) => {
    const files = Object.fromEntries(paths.map(path => [path, 3]))
    expect((await detected('change it', { before: WORKSPACE, files }, scopes)).scope).toBe(scope)
  })
})
