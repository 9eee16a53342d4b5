import { expect, test } from '@jest/globals'
import { anyOf, anyWord, regex, regexWith } from '../../src/util/regex.js'

test('the alternatives of a part stay inside it', () => {
  const pattern = regex`^${/a|b/}\d${anyOf(/c/, 'd')}$`
  expect(['a1c', 'b2d', 'a', 'b2', 'd'].filter(text => pattern.test(text))).toEqual(['a1c', 'b2d'])
})

test('a word list may span lines, and its dots stand for themselves', () => {
  const pattern = regexWith('i')`^${anyWord('\n go.mod\n  tests? ')}$`
  expect(['GO.MOD', 'goxmod', 'test', ''].filter(text => pattern.test(text))).toEqual(['GO.MOD', 'test'])
})
