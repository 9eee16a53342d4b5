import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { parse } from 'yaml'
import { looseCommit, parseMessage } from '../../../src/message/parse.js'
import { CASES, isInCase } from '../../../src/rules/commitlint/case.js'
import { isIgnoredByCommitlint } from '../../../src/rules/commitlint/ignored.js'
import { commitlintRules } from '../../../src/rules/commitlint/rules.js'
import { resolveConfig } from '../../../src/config/resolve.js'
import { optionValues } from '../../../src/rules/rule.js'
import { runs } from '../../support/arbitraries.js'

function check(name, text, options = {}, { commitlint = {}, scopes = [], suffix = '' } = {}) {
  const rule = commitlintRules.find(rule => rule.name === name)
  const settings = { preset: 'conventional', types: ['feat', 'fix'], commitlint, scopes }
  const config = resolveConfig([{ origin: 'test', settings }])
  const context = { commit: looseCommit(text), message: parseMessage(text), config, suffix }
  return rule.check(context, optionValues(rule, options))
}

const ALWAYS = { when: 'always' }
const NEVER = { when: 'never' }
const LONG = 'word '.repeat(21)

describe.each(commitlintRules.map(rule => [rule.name, rule]))('%s', (name, { examples, options }) => {
  const config = parse(examples.config ?? '{}')
  const run = (text, more = {}) => check(name, text, { ...config.rules?.[name], ...more }, config).length

  test('tells its examples apart, and the other way round under the other condition', () => {
    expect([run(examples.bad), run(examples.good)]).toEqual([1, 0])
    if (!options.when || name.endsWith('-enum')) return
    const other = { when: options.when.choices[1] }
    expect([run(examples.bad, other), run(examples.good, other)]).toEqual([0, 1])
  })
})

test.each([
  ['type-empty', '功能: 新增登录'],
  ['type-empty', '\ufefffix(a)(b)!: round'],
  ['type-empty', 'gpg: Good signature\nfix: round'],
  ['subject-case', 'fix: `Cart` is empty'],
  ['subject-case', 'fix: 2FA codes expire'],
  ['subject-case', 'fix: 修正 Cart'],
  ['subject-full-stop', 'fix: rename to More...'],
  ['subject-full-stop', 'fix:', ALWAYS],
  ['scope-case', 'fix(cart-page, search/by-name): round', { value: 'kebab-case' }],
  ['scope-case', 'fix(Cart): round', { value: [{ when: 'never', case: 'upper-case' }] }],
  ['scope-enum', 'fix(a, b/c): round', { value: ['a', 'b', 'c'] }],
  ['scope-enum', 'fix(a/b): round', { value: ['a/b'] }],
  ['scope-enum', 'fix(a+b): round', { value: ['a', 'b'], delimiters: ['+'] }],
  ['scope-enum', 'ci(deploy): retry', { value: ['a'], 'by-type': { ci: ['deploy'] } }],
  ['scope-enum', 'fix(a): round'],
  ['scope-enum', 'fix(a)!: rename sum(b): now total', { value: ['a'] }],
  ['scope-enum', 'fix(b): round', { ...NEVER, value: ['a'] }],
  ['type-enum', 'fix: round', { ...NEVER, value: ['wip'] }],
  ['body-max-line-length', `fix: a\n\n${LONG}https://example.com`],
  ['body-max-line-length', `fix: a\n\nRefs: #1\n${LONG}`],
  ['footer-max-line-length', `fix: a\n\nCo-authored-by: ${LONG}<a@example.com>`],
  ['signed-off-by', 'fix: a\n\nSigned-off-by: A\nRefs: #1\n\n(cherry picked from commit 1234567)\n# note'],
  ['trailer-exists', 'fix: a\n\nRefs : 1\n  and 2\n---\nmore', { value: 'Refs: 1' }],
  ['trailer-exists', 'fix: a\n\nprose\nSigned-off-by: A'],
  ['references-empty', 'fix: round shop/cart#12'],
])('%s passes %j', (name, text, options = {}) => {
  expect(check(name, text, options)).toEqual([])
})

test.each([
  ['type-empty', 'fix(a\u2028): round', {}, 'has no type', 'fix(a): round'],
  ['type-empty', 'fix(cart):Round totals.', {}, 'has no type', 'fix(cart): round totals'],
  ['type-case', 'FIX: Round totals.', {}, 'lower-case', 'fix: round totals'],
  ['type-enum', 'cli: add a flag', {}, 'not allowed'],
  ['header-trim', 'fix: round ', {}, 'ends with', 'fix: round'],
  ['type-enum', 'feet(feet): add', {}, '`feat` or `fix`', 'feat(feet): add'],
  ['type-enum', 'wip: add', { ...NEVER, value: ['wip'] }, 'forbidden'],
  ['type-case', 'FIX: round', {}, 'lower-case', 'fix: round'],
  ['scope-enum', 'fix(carts): round', { value: ['cart'] }, '`carts`', 'fix(cart): round'],
  ['scope-enum', 'fix(a,b): round', { ...NEVER, value: ['b'] }, '`b` is forbidden'],
  ['scope-empty', 'fix(): round', ALWAYS, 'empty brackets', 'fix: round'],
  ['subject-case', 'fix: Round the API totals', {}, 'sentence-case', 'fix: round the API totals'],
  ['subject-case', 'fix: API totals round', {}, 'backticks'],
  ['subject-case', 'fix: Исправить', {}, 'sentence-case', 'fix: исправить'],
  ['subject-case', 'fix: round', { ...ALWAYS, value: 'sentence-case' }, 'sentence-case', 'fix: Round'],
  ['subject-full-stop', 'fix: round.', {}, 'Remove', 'fix: round'],
  ['footer-max-line-length', `fix: a\n\nBREAKING CHANGE: a\n${LONG}\n${LONG}`, {}, '1 other line'],
  ['breaking-change-exclamation-mark', 'fix: a\n\nBREAKING-CHANGE: b', {}, 'has no `!`'],
  ['trailer-exists', 'fix: a\n\nprose\nRefs: 1', { value: 'Refs:' }, 'Add one'],
  ['references-empty', 'fix: a\n\nSee https://example.com/#12 and #general', {}, 'Refs: #12'],
])('%s fails %j', (name, text, options, words, ...[fix]) => {
  expect(check(name, text, options)).toEqual([{ message: expect.stringContaining(words), fix }])
})

test('the number that a squash merge appends counts towards the length', () => {
  expect(check('header-max-length', 'fix: round', { max: 12 }, { suffix: ' (#12)' })[0].message).toMatch(
    /16.*#12/,
  )
})

test('a case that does not exist is refused', () => {
  expect(() => check('type-case', 'fix: a', { value: 'loud' })).toThrow(/`loud`.*lower-case/)
})

test('parser settings decide what a type and a reference are', () => {
  const commitlint = {
    'header-pattern': String.raw`^\[(\p{L}+)\] (.*)$`,
    'header-correspondence': ['type', 'subject'],
    'issue-prefixes': ['SHOP-'],
  }
  const fails = (name, text) => check(name, text, {}, { commitlint }).length
  expect([
    fails('type-enum', '[fix] a'),
    fails('type-enum', '[ändern] a'),
    fails('type-empty', 'fix: a'),
  ]).toEqual([0, 1, 1])
  expect([fails('references-empty', '[fix] a SHOP-1'), fails('references-empty', '[fix] a #1')]).toEqual([
    0, 1,
  ])
})

test.each([
  ['cart-page', ['lower-case', 'kebab-case']],
  ['cart_page', ['lower-case', 'snake-case']],
  ['cartPage', ['camel-case']],
  ['CartPage', ['sentence-case', 'pascal-case']],
  ['Cart Page', ['sentence-case', 'start-case']],
  ['API', ['upper-case', 'sentence-case', 'start-case']],
  ['oauth2', ['lower-case', 'camel-case']],
  ['café', ['lower-case']],
  ['"Any Thing"', CASES],
])('%s is in %j', (text, cases) => {
  expect(CASES.filter(name => isInCase(text, name))).toEqual(cases)
})

test('no text makes a rule throw, and a fix cures its finding', () => {
  const piece = fc.constantFrom(
    'fix',
    'Feet',
    '(',
    ')',
    '!',
    ': ',
    ' ',
    '.',
    '\n',
    'É',
    '`',
    '#1',
    'BREAKING CHANGE',
    '😀',
  )
  const property = fc.property(fc.array(piece, { maxLength: 12 }), pieces => {
    for (const { name } of commitlintRules)
      for (const { fix } of check(name, pieces.join(''))) if (fix) expect(check(name, fix)).toEqual([])
  })
  fc.assert(property, runs(300))
})

test.each([
  ['Merge pull request #1 from a/b', true],
  ['Merge a into b', true],
  ['Merged PR 12: add search', true],
  ['revert the thumbnails', true],
  ['fixup! fix: round', true],
  ['chore(release): v1.2.3-rc.1 [skip ci]', true],
  ['release: v1.2.3', false],
  ['1.02.3', false],
  ['Initial commit', false],
  ['Merge sort for the list', false],
])('%s is ignored: %s', (header, ignored) => {
  const isIgnored = commitlint => isIgnoredByCommitlint(parseMessage(header), { commitlint })
  expect([isIgnored({}), isIgnored({ 'default-ignores': false })]).toEqual([ignored, false])
})
