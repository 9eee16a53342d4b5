import { expect, test } from '@jest/globals'
import { scopeMismatch } from '../../../src/rules/diff/scope-mismatch.js'
import { problemsOf } from '../../support/changes.js'

const before = {
  'package.json': '{ "workspaces": ["packages/*", "playground/*"] }',
  'packages/api/package.json': '{ "name": "@shop/server" }',
  'packages/web/package.json': '{ "name": "@shop/web" }',
  'packages/types/package.json': '{}',
  'playground/hmr/package.json': '{}',
  'crates/parser/Cargo.toml': '',
  'crates/lexer/Cargo.toml': '',
  'src/billing/a.js': 1,
}
const judge = (scope, paths, scopes = {}) =>
  problemsOf(scopeMismatch, {
    message: `fix(${scope}): do it`,
    before,
    scopes,
    files: Object.fromEntries(paths.map(path => [path, 3])),
  })

test.each([
  ['api', ['packages/web/a.js', 'yarn.lock', 'README.md'], 'fix(web): do it'],
  ['@shop/server', ['packages/web/a.js'], 'fix(web): do it'],
  ['billing', ['src/search/a.js'], 'fix(search): do it'],
  ['parser', ['crates/lexer/src/lib.rs'], 'fix(lexer): do it'],
  ['api', ['packages/web/a.js', 'crates/lexer/a.rs'], undefined],
])('%s does not cover %j', async (scope, paths, fix) => {
  const problems = await judge(scope, paths)
  expect(problems.map(problem => problem.fix)).toEqual([fix])
})

test.each([
  ['its own package among others', 'api', ['packages/api/a.js', 'packages/web/a.js']],
  ['one of two named packages', 'api, web', ['packages/web/a.js']],
  ['a concern without a folder', 'a11y', ['packages/web/a.js']],
  ['a folder of that name in another package', 'api', ['packages/web/src/api/client.js']],
  ['a kind of work', 'types', ['packages/web/a.ts']],
  ['a feature that a playground is named after', 'hmr', ['packages/web/a.js']],
  ['a feature whose code is in a shared layer', 'billing', ['src/db/a.js']],
  ['a feature that reaches into several others', 'billing', ['src/search/a.js', 'src/mail/a.js']],
  ['files outside every package', 'api', ['deploy/run.sh']],
])('spares %s', async (_, scope, paths) => {
  expect(await judge(scope, paths)).toEqual([])
})

test('goes by the configured paths, and shows them', async () => {
  const scopes = { cart: ['src/cart/**'], mail: ['src/mail'], deps: [] }
  const [{ message, fix }] = await judge('cart', ['src/mail/cart.js'], scopes)
  expect([message, fix]).toEqual([
    expect.stringMatching(/`src\/cart\/\*\*`.*`src\/mail`/),
    'fix(mail): do it',
  ])
  expect(await judge('cart', ['src/cart/a.js'], scopes)).toEqual([])
})
