import { expect, test } from '@jest/globals'
import { presetOfHistory } from '../../src/draft/convention.js'
import { draftsOf, edit, headerOf } from './support.js'

const RETRY = { files: { 'net/http/retry.go': 'package http\n\nfunc Retry() {}\n' }, type: 'feat' }
const thrice = (...commit) => [commit, commit, commit]
const PREFIXED = { header: { prefix: '\\[SHOP-[0-9]+\\] ' } }
const BUMP = edit('package.json', '  "vite": "1.0.0"\n', '  "vite": "1.1.0"\n')
const TOTAL = 'export function total(cart) {\n  return sum(cart)\n}\n'

test.each([
  ['net/http: add Retry', { settings: { preset: 'area' }, history: thrice('cmd/vet: x', 'cmd/vet/a.go') }],
  ['http: add Retry', { settings: { preset: 'area' }, history: thrice('http: x', 'net/http/a.go') }],
  ['✨ Add Retry', { settings: { preset: 'gitmoji' }, scope: '' }],
  [
    ':sparkles: Add Retry',
    { settings: { preset: 'gitmoji' }, scope: '', history: thrice(':sparkles: Add x', 'net/a.go') },
  ],
  [
    '⬆️ Bump vite from 1.0.0 to 1.1.0',
    { ...BUMP, type: 'build', scope: '', settings: { preset: 'gitmoji' } },
  ],
  ['[SHOP-7] feat: add Retry', { settings: PREFIXED, scope: '', branch: 'SHOP-7-retry' }],
  ['feat: add Retry', { settings: PREFIXED, scope: '', history: thrice('[SHOP-1] fix: x', 'a.go') }],
  [
    'feat: SHOP-9 add Retry',
    {
      settings: { header: { pattern: '^(?<type>[a-z]+): [A-Z]+-[0-9]+ (?<subject>.+)$' } },
      branch: 'SHOP-9-retry',
    },
  ],
  ['[feat] add Retry', { settings: { header: { pattern: '^\\[(?<type>[a-z]+)\\] (?<subject>.+)$' } } }],
  [
    'feat: Add Retry',
    {
      settings: { rules: { 'subject-case': { level: 'off' } } },
      scope: '',
      history: thrice('fix: Add x', 'a.go'),
    },
  ],
])('drafts %s', async (header, given) => {
  expect(headerOf((await draftsOf({ ...RETRY, ...given }))[0])).toBe(header)
})

test.each([
  ['net/http: close it', 'area'],
  ['🐛 Close it', 'gitmoji'],
  ['Close it', 'plain'],
  ['fix: close it', null],
])('a history of %j has the preset %s', (header, preset) => {
  expect(presetOfHistory({ commits: thrice(header).map(() => ({ header })) })).toBe(preset)
})

test.each([
  [
    'fix: round totals to cents',
    { 'CHANGES.rst': '-   Rounded totals to cents. :issue:`12`\n' },
    'cart)\n}',
    'cart, 2)\n}',
  ],
  [
    'fix: skip carts without items',
    {},
    '  return',
    '  // Skip carts without items, because they have no currency.\n  if (!cart.n) return 0\n  return',
  ],
  ['fix: add the digits parameter to total', {}, 'total(cart)', 'total(cart, digits)'],
])('takes %j from the diff', async (header, more, from, to) => {
  const { before, files } = edit('src/total.js', TOTAL, TOTAL.replace(from, to))
  const [best] = await draftsOf({ before, files: { ...files, ...more }, type: 'fix', scope: '' })
  expect(best).toMatchObject({ message: header, vague: false })
})

test("a dependency's version in a table of its own is no release", async () => {
  const table = version => `[package]\nname = "a"\n[dependencies.gix]\nversion = "${version}"\n`
  expect(headerOf((await draftsOf(edit('Cargo.toml', table('1.0.0'), table('1.1.0'))))[0])).not.toContain(
    'release',
  )
})

test('a draft that only names a place is marked', async () => {
  const change = edit('src/total.js', TOTAL, TOTAL.replace('sum(cart)', '-sum(cart)'))
  expect((await draftsOf({ ...change, type: 'fix', scope: '' }))[0]).toMatchObject({
    message: 'fix: correct total',
    vague: true,
  })
})
