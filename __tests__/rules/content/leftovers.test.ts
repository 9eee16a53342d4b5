import { describe, expect, test } from '@jest/globals'
import { conflictMarker } from '../../../src/rules/content/conflict-marker.js'
import { debugCode } from '../../../src/rules/content/debug-code.js'
import { problemsOf } from '../../support/changes.js'

const lines = async (rule, path, text, before = {}) =>
  (await problemsOf(rule, { before, files: { [path]: text } })).map(({ line }) => line)

describe('conflict-marker', () => {
  const [OURS, THEIRS] = ['<'.repeat(7), '>'.repeat(7)]
  const conflict = `${OURS} HEAD\none\n=======\ntwo\n${THEIRS} topic`

  test.each([
    ['src/a.js', `zero\n${conflict}`, [2]],
    ['README.md', conflict, [1]],
    ['yarn.lock', conflict, [1]],
    ['src/a.js', `one\n${THEIRS} 1a2b3c4 (fix: round)`, [2]],
    ['src/a.js', `${OURS}\none\n${THEIRS}`, [1]],
    ['docs/merging.md', `\`\`\`\n${conflict}\n\`\`\``, []],
    ['docs/a.rst', 'Install\n=======', []],
    ['banner.txt', `${THEIRS}\n${OURS}<<<`, []],
    ['test/fixtures/a.txt', conflict, []],
    ['src/a.js', `const start = '${OURS} HEAD'`, []],
    ['src/a.js', `${OURS} gitwise:allow\n${THEIRS} topic`, []],
  ])('%s (%#)', async (path, text, expected) => {
    expect(await lines(conflictMarker, path, text)).toEqual(expected)
  })
})

describe('debug-code', () => {
  test.each([
    ['a.ts', 'if (a) debugger;'],
    ['a.js', "console.log('HERE', a)"],
    ['a.py', 'import pdb; pdb.set_trace()'],
    ['a.py', '    breakpoint()'],
    ['a.py', 'print(f"DEBUG: {a}")'],
    ['a.js', "console.log('total', total)"],
    ['a.rb', 'binding.pry'],
    ['a.rs', 'let a = dbg!(b);'],
    ['a.php', 'var_dump($a);'],
    ['a.go', 'fmt.Println("here 2")'],
    ['A.cs', 'Debugger.Break();'],
    ['a.test.js', "  it.only('adds', () => {"],
    ['a_spec.rb', "fit 'adds' do"],
  ])('reports %s: %s', async (path, text) => {
    expect(await lines(debugCode, path, `\n${text}`)).toEqual([2])
  })

  test.each([
    ['a.js', "console.log('Here is your receipt')"],
    ['a.js', "console.log('Debug mode is on')"],
    ['a.js', 'console.log(`Listening on ${port}`)'],
    ['a.js', "// debugger\nlog('debugger')\nthis.debugger.attach()\n/*\ndebugger\n*/"],
    ['a.js', 'debugger // gitwise:allow'],
    ['a.js', '// eslint-disable-next-line no-debugger\ndebugger'],
    ['a.py', 'def breakpoint():\n    layout.breakpoint()'],
    ['a.test.js', 'fit(model)'],
    ['a.test.js', "lint(`\n  it.only('a', run)\n`)"],
    ['a.test.js', "  it.only('a', run)\n`,"],
    ['docs/a.md', 'debugger'],
    ['test/fixtures/a.js', 'debugger'],
  ])('spares %s: %j', async (path, text) => {
    expect(await lines(debugCode, path, text)).toEqual([])
  })

  test('spares a line that was only indented, and the cases of a lint rule', async () => {
    expect(await lines(debugCode, 'a.js', '  debugger', { 'a.js': 'debugger' })).toEqual([])
    const start = "ruleTester.run('a', rule, {\n  code: `\n"
    expect(await lines(debugCode, 'a.test.js', `${start}    test.only('a')`, { 'a.test.js': start })).toEqual(
      [],
    )
  })
})
