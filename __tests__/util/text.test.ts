import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { decodeText } from '../../src/util/decode.js'
import { listing, quote, shorten, visibleLength } from '../../src/util/text.js'

test('length counts what a reader sees, also across the pieces that a long text is read in', () => {
  const characters = fc.array(fc.constantFrom('a', 'e\u0301', '漢', '👍🏽', '👩‍👩‍👧', '🇨🇭'), {
    maxLength: 400,
    size: 'max',
  })
  fc.assert(fc.property(characters, some => visibleLength(some.join('')) === some.length))
})

test('shortening never parts a character', () => {
  expect([shorten('👩‍👩‍👧'.repeat(3), 3), shorten('👩‍👩‍👧'.repeat(4), 3), shorten('abcdef', 4)]).toEqual([
    '👩‍👩‍👧'.repeat(3),
    `${'👩‍👩‍👧'.repeat(2)}…`,
    'abc…',
  ])
})

test('a quotation is one harmless line in a span that it cannot close', () => {
  expect([quote('a\n\u001b[2J\u202e'), quote('a ``b`'), quote('')]).toEqual([
    '`a \ufffd[2J\ufffd`',
    '``` a ``b` ```',
    '`  `',
  ])
})

test('a listing counts what it leaves out', () => {
  expect([
    listing(['a']),
    listing(['a', 'b'], { last: 'or' }),
    listing(['a', 'b', 'c', 'd'], { most: 2 }),
  ]).toEqual(['a', 'a or b', 'a, b and 2 more'])
})

test('one bad byte does not make UTF-8 another encoding', () => {
  expect(decodeText(Buffer.concat([Buffer.from('café'), Buffer.from([0xff])]))).toBe('café\ufffd')
})
