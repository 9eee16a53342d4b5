import { definitionOn, endOfDefinition } from '../../src/languages/definitions.js'

test.each([
  ['a.js', 'export const total = 0', 'value'],
  ['a.js', 'export const total = async (a) => a', 'function'],
  ['a.js', '  const total = 0', 'variable'],
  ['a.js', 'module.exports.total = 1', 'variable'],
  ['a.ts', '  async total(a: number): number {', 'function'],
  ['a.ts', '  total<T>(a: T) {', 'function'],
  ['a.ts', 'export const enum total {', 'type'],
  ['a.py', '    def total(self):\r', 'function'],
  ['a.py', 'total = 3', 'variable'],
  ['a.go', 'func (c *Cart) total() int {', 'function'],
  ['a.rs', 'pub(crate) const fn total() {', 'function'],
  ['a.rs', 'pub static total: u8 = 1;', 'variable'],
  ['a.c', '#define total 3', 'value'],
  ['A.java', '  public List<A> total(int a) throws E {', 'function'],
  ['a.rb', 'module total', 'type'],
  ['script', 'function total {', 'function'],
])('in %s, %j defines a %s', (path, line, sort) =>
  expect(definitionOn(path, line)).toMatchObject({ name: 'total', sort }),
)

test.each([
  'import { total } from "x"',
  '  type total,',
  '  type total as sum,',
  '  total(3)',
  '  total = 3',
  '  if (total) {',
  'const total = require("x")',
  '// the function total',
])('%j defines nothing', line => expect(definitionOn('a.ts', line)).toBeUndefined())

test.each([
  ['function a(\n  b,\n) {\n\n  c\n}\nnext', 6],
  ['def a():\n  b\n\ndef c():', 2],
  ['const a = 1\nconst b = 2', 1],
  ['void a()\n{\n  b;\n}\n{', 4],
])('finds the end of %j', (text, last) => expect(endOfDefinition(text.split('\n'), 1)).toBe(last))
