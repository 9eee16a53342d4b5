import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { UnicodePattern, unicode, unicodeWith } from '../../src/util/unicode.js'

const ASCII = String.fromCharCode(...Array(128).keys())

test.each(['L', 'LC', 'Lu', 'Ll', 'N', 'M', 'sc=Latin', 'sc=Han', 'Emoji_Presentation', 'P'])(
  'the property %s means the same in ASCII text, alone and in a class',
  name => {
    const property = `\\p{${name}}`
    for (const source of [property, `[${property}_-]`, `[^${property}!]`, `\\[?${property}+\\]?`])
      expect(new UnicodePattern(source, 'gu').match(ASCII)).toEqual(ASCII.match(new RegExp(source, 'gu')))
  },
)

test('a pattern agrees with its literal on texts of any script, in any order', () => {
  const word = unicodeWith('g')`\p{Lu}?[\p{Ll}\p{M}\p{N}]+`
  const literal = /\p{Lu}?[\p{Ll}\p{M}\p{N}]+/gu
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: 'grapheme' })), text => {
      expect(word.match(text)).toEqual(text.match(literal))
      expect(word.replace(text, '<$&>')).toBe(text.replace(literal, '<$&>'))
    }),
  )
})

test('ASCII text does not need the tables of Unicode', () => {
  const capital = unicode`^\p{Lu}`
  expect([capital.for('Round').source, capital.test('Ärger'), capital.test('ärger')]).toEqual([
    '^[A-Z]',
    true,
    false,
  ])
})
