import { expect, test } from '@jest/globals'
import { anyOf, anyWord, exactWord, fileNamed, inFolder, regex, regexWith } from '../../src/util/regex.js'

test('the alternatives of a part stay inside it', () => {
  const pattern = regex`^${/a|b/}\d${anyOf(/c/, 'd')}$`
  expect(['a1c', 'b2d', 'a', 'b2', 'd'].filter(text => pattern.test(text))).toEqual(['a1c', 'b2d'])
})

test('a word list may span lines, and its dots stand for themselves', () => {
  const pattern = regexWith('i')`^${anyWord('\n go.mod\n  tests? ')}$`
  expect(['GO.MOD', 'goxmod', 'test', ''].filter(text => pattern.test(text))).toEqual(['GO.MOD', 'test'])
})

test('words, file names and folders match only as a whole', () => {
  const paths = ['test', 'a/test', 'a/test/b', 'a/latest', 'a/latest/b']
  const matched = (pattern: RegExp) => paths.filter(path => pattern.test(path))
  expect(matched(exactWord('test spec'))).toEqual(['test'])
  expect(matched(fileNamed('test spec'))).toEqual(['test', 'a/test'])
  expect(matched(inFolder('test spec'))).toEqual(['a/test/b'])
})
