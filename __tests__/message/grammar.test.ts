import { expect, test } from '@jest/globals'
import { CommitParser } from 'conventional-commits-parser'
import fc from 'fast-check'
import { resolveConfig } from '../../src/config/resolve.js'
import { formatHeader, parseHeader, typedBehindPrefix } from '../../src/message/header.js'
import { parseMessage } from '../../src/message/parse.js'
import { repairHeader } from '../../src/message/repair.js'
import { declaredBump } from '../../src/message/types.js'
import { lintMessage } from '../../src/tasks/check/message.js'
import { matchHeaderPattern } from '../../src/util/pattern.js'

const TICKETED = String.raw`^([A-Z]+-\d+) \| (\w+)(?:\((.+)\))?: (.+)$`
const GROUPS = ['ticket', 'type', 'scope', 'subject']
const SETTINGS = {
  usual: {},
  prefix: { header: { prefix: String.raw`\[SHOP-\d+\] ` } },
  strict: { preset: 'conventional', header: { prefix: String.raw`\[SHOP-\d+\] ` } },
  plain: { preset: 'plain', header: { prefix: String.raw`ZOO-\d+: ` } },
  area: { preset: 'area' },
  gitmoji: { preset: 'gitmoji' },
  pattern: {
    header: { pattern: String.raw`^\[(?<type>[a-z]+)(?:/(?<scope>\w+))?(?<breaking>!)?\] (?<subject>.+)$` },
  },
  commitlint: {
    preset: 'conventional',
    commitlint: { 'header-pattern': TICKETED, 'header-correspondence': GROUPS },
  },
}
const configOf = name => resolveConfig([{ origin: 'test', settings: SETTINGS[name] }])

test.each([
  ['prefix', '[SHOP-1] feat(cart)!: count in cents', true, 'major', 'cart'],
  ['prefix', 'fix: round totals', true, 'patch', null],
  ['prefix', '[SHOP-1] rounded totals', false, 'none', null],
  ['prefix', '[SHOP-1] Revert "feat: add coupons"', true, 'patch', null],
  ['strict', '[SHOP-1] feat: add coupons', true, 'minor', null],
  ['plain', 'ZOO-12: Add a probe', true, 'none', null],
  ['area', 'ipn, ipn/local: add a probe', true, 'none', 'ipn, ipn/local'],
  ['area', 'fix: round totals', true, 'none', 'fix'],
  ['area', 'net/http!: drop the cache', true, 'major', 'net/http'],
  ['area', 'net: ipv4!: drop the cache', true, 'major', 'net'],
  ['area', 'add -p: keep the mode', true, 'none', 'add -p'],
  ['area', 'Fix the cart: round totals', false, 'none', null],
  ['gitmoji', '⚡️ Cache the prices', true, 'patch', null],
  ['gitmoji', '⬆ Raise ruff', true, 'patch', null],
  ['gitmoji', ':sparkles: (cart): Add coupons', true, 'minor', 'cart'],
  ['gitmoji', '✨💥 Count in seconds', true, 'major', null],
  ['gitmoji', '🧑‍💻 Shorten the set-up', true, 'none', null],
  ['gitmoji', '🦊 Draw a fox', true, 'none', null],
  ['gitmoji', '✨ docs(cart): describe coupons', true, 'none', 'cart'],
  ['gitmoji', 'feat: add coupons', false, 'minor', null],
  ['pattern', '[feat/cart!] count in cents', true, 'major', 'cart'],
  ['pattern', '[fix] print wow!: twice', true, 'patch', null],
  ['pattern', 'fix!: drop the dial', false, 'major', null],
  ['commitlint', 'OV-1 | feat(dial): add a timer', true, 'minor', 'dial'],
  ['commitlint', 'OV-1 | feat!: drop the dial', false, 'major', null],
])('under %s, %s', async (name, header, valid, bump, scope) => {
  const report = await lintMessage(configOf(name), header, { depth: 'verdict' })
  expect({ valid: report.valid, ...report.commits[0] }).toMatchObject({ valid, bump, scope })
})

test.each([
  ['prefix', '[SHOP-3] Fix: Added totals.', '[SHOP-3] fix: add totals'],
  ['prefix', '[SHOP-3] round totals', '[SHOP-3] fix(cart): round totals'],
  ['plain', 'ZOO-3: added a probe.', 'ZOO-3: Add a probe'],
  ['area', 'net: ipv4: Added a flag.', 'net: ipv4: add a flag'],
  ['area', 'Round totals', 'cart: round totals'],
  ['gitmoji', ':bug: fixed the fan.', ':bug: Fix the fan'],
  ['gitmoji', 'feat: add coupons', '✨ feat: add coupons'],
  ['pattern', '[feature] Added a timer', '[feat] add a timer'],
  ['pattern', 'feat(dial)!: add a timer', '[feat/dial!] add a timer'],
  ['commitlint', 'OV-1 | Fix(dial): round totals.', 'OV-1 | fix(dial): round totals'],
  ['commitlint', 'Round totals', 'Round totals'],
  ['usual', '[Backport 1.x] feat!: stop at once (#4)', 'feat!: stop at once [Backport 1.x] (#4)'],
  ['usual', 'SHOP-1: feat: add coupons', 'feat: add coupons (SHOP-1)'],
  ['usual', 'backport of feat: add coupons', 'backport of feat: add coupons'],
])('under %s, %s is repaired', (name, header, repaired) => {
  const guess = { type: 'fix', scope: 'cart', confidence: 'high' }
  expect(repairHeader(header, configOf(name), guess)).toBe(repaired)
})

test.each([
  ['usual', '[Backport] feat!: stop', '[Backport] '],
  ['usual', 'SHOP-1: fix: round', 'SHOP-1: '],
  ['usual', 'OV-1 | fix: round', 'OV-1 | '],
  ['usual', '✨ feat: add', '✨ '],
  ['usual', 'Add a quick fix: round', undefined],
  ['usual', 'docs: feat: explain', undefined],
  ['prefix', '[SHOP-1] feat: add', undefined],
  ['prefix', '[SHOP-1] [Backport] feat: add', '[SHOP-1] [Backport] '],
  ['area', '[1.x] net!: drop', '[1.x] '],
  ['area', '[1.x] fix: round', undefined],
  ['gitmoji', '[1.x] ✨ Add', '[1.x] '],
])('under %s, the unknown prefix of %s is %s', (name, header, prefix) => {
  expect(typedBehindPrefix(header, configOf(name).grammar)?.prefix).toBe(prefix)
})

test.each(['usual', 'gitmoji', 'pattern'])('under %s, a written header releases what its parts say', name => {
  const { grammar, types } = configOf(name)
  const parts = fc.record({
    type: fc.constantFrom(...types.keys()),
    scope: fc.constantFrom(null, 'cart'),
    marked: fc.boolean(),
    subject: fc.constantFrom('round totals', 'keep (some) text: here', 'say [hi]'),
  })
  fc.assert(
    fc.property(parts, given => {
      const read = parseMessage(formatHeader(given, grammar), grammar)
      expect(read).toMatchObject({ fits: true, scope: given.scope, subject: given.subject })
      expect(declaredBump(read, types)).toBe(given.marked ? 'major' : types.get(given.type).bump)
    }),
  )
})

test("a commitlint pattern divides a header as commitlint's parser does", () => {
  const library = new CommitParser({ headerPattern: new RegExp(TICKETED), headerCorrespondence: GROUPS })
  const { grammar } = configOf('commitlint')
  const piece = fc.constantFrom('feat', 'Fix', '(', ')', '(a)', ': ', ':', ' ', 'x', '!', 'é', '|')
  const some = fc.array(piece, { maxLength: 3 }).map(pieces => pieces.join(''))
  fc.assert(
    fc.property(fc.constantFrom('feat', 'Fix', ''), some, some, (word, middle, end) => {
      const header = `OV-1 | ${word}${middle}: ${end}z`
      const { type, scope, subject } = library.parse(header)
      expect(parseHeader(header, grammar)).toMatchObject(
        type ? { fits: true, writtenType: type, scope: scope ?? null, subject } : { fits: false },
      )
    }),
  )
})

test('a pattern that backtracks badly gets its answer, or is refused at the limit', () => {
  const text = 'a'.repeat(300)
  expect(matchHeaderPattern('^(a+)+b', text)).toBeNull()
  expect(matchHeaderPattern('^.*.*.*.*.*.*.*b', text)).toBeNull()
  expect(() => matchHeaderPattern(String.raw`^(a+)+\1b`, text)).toThrow('past the limit')
})
