import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { isCommentsOnly, isFormatOnly, withoutComments } from '../../src/languages/code.js'
import { fileChange } from '../support/changes.js'

describe('withoutComments', () => {
  test.each([
    ['a.ts', 'run() // why', 'run()'],
    ['a.ts', 'get("http://a // b") /* c */ + 1', 'get("http://a // b")  + 1'],
    ['a.ts', '/**\n * Text.\n */\nrun()', '\n\n\nrun()'],
    ['a.ts', 'the end of it */\nrun()', '\nrun()'],
    ['a.c', '*count = 1;\n#include <a.h>', '*count = 1;\n#include <a.h>'],
    ['a.css', '* { margin: 0 }', '* { margin: 0 }'],
    ['a.py', '    """Text\n    more"""\n    x = 1  # why', '\n\n    x = 1'],
    ['a.sh', '#!/bin/sh\necho $# # count', '#!/bin/sh\necho $#'],
    ['a.php', '#[Route]\n# why', '#[Route]\n'],
    ['a.rb', '=begin\ntext\n=end\nrun', '\n\n\nrun'],
    ['a.sql', 'select 1 -- why', 'select 1'],
    ['a.html', '<p><!-- why --></p>', '<p></p>'],
    ['Dockerfile', '# why', ''],
    ['a.md', '# Title', '# Title'],
  ])('reads %s: %j', (path, text, code) => {
    expect(withoutComments(path, text.split('\n')).join('\n')).toBe(code)
  })

  test('keeps the place of every line and adds nothing', () => {
    const line = fc.string({
      unit: fc.constantFrom('/*', '*/', '//', '#', '"', "'", '"""', '\\', ' ', 'a', '<!--', '-->'),
    })
    fc.assert(
      fc.property(
        fc.constantFrom('a.js', 'a.py', 'a.vue', 'a.lua', 'a.ex'),
        fc.array(line),
        (path, lines) => {
          const code = withoutComments(path, lines)
          expect(code.map((text, at) => text.length <= lines[at].length)).toEqual(lines.map(() => true))
        },
      ),
    )
  })
})

describe('what an edit changes', () => {
  const editOf = file => (isCommentsOnly(file) ? 'comments' : isFormatOnly(file) ? 'format' : 'code')

  test.each([
    ['comments', 'a.go', '// Old.\nrun()', '// New,\n// and longer.\nrun()'],
    ['comments', 'a.js', 'run()', 'run() // why'],
    ['comments', 'a.py', 'def f():\n    return 1', 'def f():\n    """One."""\n    return 1'],
    ['format', 'a.js', 'run(a,"b",(x)=>x);', "run(\n  a,\n  'b',\n  x => x,\n)"],
    ['format', 'a.py', 'x=1', 'x = 1'],
    ['code', 'a.js', 'x = a + b * c', 'x = (a + b) * c'],
    ['code', 'a.js', 'join(" ")', 'join("")'],
    ['code', 'a.js', 'open()\ncheck()\nsend()', 'check()\nsend()\nopen()'],
    ['code', 'a.js', 'run()', '// run()'],
    ['code', 'a.py', 'if a:\n    b()\n    c()', 'if a:\n    b()\nc()'],
    ['code', 'a.js', `x = "${'a'.repeat(3000)}"`, `x = "${'b'.repeat(3000)}"`],
    ['code', 'a.js', null, ''],
  ])('%s in %s (%#)', (edit, path, before, after) => {
    expect(editOf(fileChange(path, before, after))).toBe(edit)
  })

  test('says nothing of a file whose lines were not all read', () => {
    expect(editOf(fileChange('a.js', '// a', '// b', { cut: true }))).toBe('code')
  })
})
