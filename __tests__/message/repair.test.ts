import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { parseMessage } from '../../src/message/parse.js'
import { repairMessage } from '../../src/message/repair.js'
import { resolveConfig } from '../../src/config/resolve.js'
import { lintMessage } from '../../src/tasks/check/message.js'
import { messageText, runs } from '../support/arbitraries.js'
import { fired } from '../support/cli.js'

const configFor = settings => resolveConfig([{ origin: 'test', settings }])
const WORDS = [
  'totals',
  'are',
  'rounded',
  'once',
  '#12',
  '-',
  '>',
  'BREAKING CHANGE:',
  'Release-As:',
  '9.0.0',
  'Fixes',
  '```',
  '👍🏽',
]

/** Messages with every fault that has one right answer. */
const slips = fc
  .tuple(
    fc.constantFrom('feat', 'Feat', 'FIX', 'feature', 'fxi', 'doc'),
    fc.constantFrom('', '(cart)', ' (cart)', '()', '(cart)!', '!(cart)'),
    fc.constantFrom(': ', ':', ' : ', '：'),
    fc.constantFrom(
      'add coupons',
      'Added coupons',
      'Fixes the total',
      'always rounded the total',
      'URL-encode names',
    ),
    fc.constantFrom('', '.', '...'),
    fc.constantFrom('\n', '\n\n', '\r\n\r\n'),
    fc
      .array(fc.constantFrom(...WORDS), { maxLength: 40, size: 'max' })
      .map(words => `The ${words.join(' and ')}`),
  )
  .map(parts => parts.join(''))

describe.each(['recommended', 'tiered', 'plain', 'conventional'])('under %s', preset => {
  const config = configFor({ preset })

  test('repairing twice changes nothing more', () => {
    const guess = fc.constantFrom(null, { type: 'fix', scope: 'cart', confidence: 'low' })
    fc.assert(
      fc.property(fc.oneof(slips, messageText), guess, (text, detected) => {
        const once = repairMessage(text, config, detected)
        expect(repairMessage(once, config, detected)).toBe(once)
      }),
      runs(400),
    )
  })

  test('wrapping keeps every word, and makes no footer or trailer', () => {
    fc.assert(
      fc.property(slips, text => {
        const said = ({ lines, breakingNotes, trailers }) => [
          lines.flatMap(line => line.text.split(' ')).filter(Boolean),
          breakingNotes,
          trailers,
        ]
        expect(said(parseMessage(repairMessage(text, config)))).toEqual(said(parseMessage(text)))
      }),
      runs(400),
    )
  })
})

test.each(['recommended', 'tiered'])(
  'under %s a repaired message passes the rules that it broke',
  async preset => {
    const config = configFor({ preset })
    const repairable =
      /^(?:header-format|type-(?:enum|case)|subject-(?:case|full-stop|imperative)|body-(?:leading-blank|max-line-length))$/
    await fc.assert(
      fc.asyncProperty(slips, async text => {
        expect(
          fired(await lintMessage(config, repairMessage(text, config))).filter(rule => repairable.test(rule)),
        ).toEqual([])
      }),
      runs(400),
    )
  },
)

test('a list item wraps under its own text, and code stays as it is', () => {
  const config = configFor({ rules: { 'body-max-line-length': { max: 20 } } })
  const code = '```\none two three four five six\n```'
  expect(repairMessage(`fix: a\n\n- one two three four five six\n${code}`, config)).toBe(
    `fix: a\n\n- one two three four\n  five six\n${code}`,
  )
})

test('a rule that is off or turned around repairs nothing', () => {
  const rules = {
    'subject-case': { when: 'always', value: 'sentence-case' },
    'subject-full-stop': { level: 'off' },
    'type-case': { value: 'upper-case' },
  }
  expect(repairMessage('FIX: Round totals.', configFor({ preset: 'conventional', rules }))).toBe(
    'FIX: Round totals.',
  )
})

test('a label before the real header is dropped only as a guess', () => {
  const guess = { type: 'fix', scope: null, confidence: 'low' }
  expect(repairMessage('WIP: feat(cart): add coupons', configFor({}), guess)).toBe('feat(cart): add coupons')
  expect(repairMessage('wip: feat(cart): add coupons', configFor({}))).toBe('wip: feat(cart): add coupons')
})
