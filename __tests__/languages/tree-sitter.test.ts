import { expect, test } from '@jest/globals'
import { loadParser } from '../../src/languages/tree-sitter/parse.js'

const firstType = root => root.firstNamedChild.type

test.each([
  ['go', 'package p', 'package_clause'],
  ['java', 'class A {}', 'class_declaration'],
  ['python', 'def f(): pass', 'function_definition'],
  ['rust', 'fn f() {}', 'function_item'],
])('parses %s', async (grammar, text, value) => {
  expect((await loadParser(grammar))(text, firstType)).toEqual({ value })
})

test.each([
  ['does not parse', 'def f(:'],
  ['does not parse', 'def ) class $ '.repeat(100_000)],
  ['is larger than 2 MiB', 'a = 1\n'.repeat(400_000)],
  ['is nested too deeply', `a = ${'('.repeat(5000)}1${')'.repeat(5000)}`],
  ['is nested too deeply', `a = ${'-'.repeat(30_000)}1`],
])('says that a text %s, and parses the next one (%#)', async (problem, text) => {
  const parse = await loadParser('python')
  const depth = node => (node ? 1 + depth(node.lastNamedChild) : 0)
  expect(parse(text, depth)).toEqual({ problem })
  expect(parse('import a', firstType)).toEqual({ value: 'import_statement' })
})
