import { expect, test } from '@jest/globals'
import { parseDefinitions } from '../../src/languages/parsed-definitions.js'

test.each([
  [
    'a.ts',
    '/*\nfunction old() {}\n*/\nexport class Cart {\n  #total(\n    tax: number,\n  ) {\n    return `\n}`\n  }\n}',
    ['type Cart 4-11', 'function total 5-10'],
  ],
  [
    'a.js',
    "const fs = require('fs')\nexports.page = () => {\n  const text = `\nfunction fake() {\n}`\n}\nconst MOST = 1",
    ['function page 2-6', 'variable text 3-5', 'value MOST 7-7'],
  ],
  [
    'a.py',
    'class Cart:\n    @cached\n    def _total(\n        self,\n    ):\n        return """\ndef fake():\n"""\n\nMOST = 1\n',
    ['type Cart 1-8', 'function _total 3-8', 'value MOST 10-10'],
  ],
  [
    'a.go',
    'package a\n/*\nfunc old() {}\n*/\ntype Cart struct{}\nfunc (c Cart) total(\n\ttax int,\n) string {\n\treturn `\n}\n`\n}\n',
    ['type Cart 5-5', 'function total 6-12'],
  ],
  [
    'a.rs',
    '/*\nfn old() {}\n*/\nstruct Cart;\nimpl Cart {\n    fn total<T>(tax: T)\n    where\n        T: Copy,\n    {\n        "\n}";\n    }\n}\n',
    ['type Cart 4-4', 'function total 6-12'],
  ],
  [
    'A.java',
    'class Cart {\n  /*\n  void old() {\n  */\n  @Override\n  String total(\n      int tax) {\n    return """\n}\n""";\n  }\n}\n',
    ['type Cart 1-12', 'function total 6-11'],
  ],
])('finds the definitions of %s and their lines', async (path, text, expected) => {
  const found = await parseDefinitions(path, text)
  expect(found.map(({ sort, name, first, last }) => `${sort} ${name} ${first}-${last}`)).toEqual(expected)
})

test.each([
  ['a.rb', 'def total\nend\n'],
  ['a.ts', 'function total( {'],
  ['a.py', 'def total(:'],
])('leaves %s to the line patterns', async (path, text) =>
  expect(await parseDefinitions(path, text)).toBeNull(),
)
