import fc from 'fast-check'
import { linesWithoutLayout } from '../../src/languages/layout.js'

const essence = (path, text) => linesWithoutLayout(path, text).filter(Boolean)
/** Whether indenting the line `x` is only layout, when it stands between these two texts. */
const isLayout = (path, above, below = '') =>
  essence(path, `${above}\nx\n${below}`).join() === essence(path, `${above}\nx \n${below}`).join()

test.each([
  ['a.js', 'const tick = "`"\nconst text = `', '`'],
  ['a.js', '// a ` tick\nconst text = `', '`'],
  ['a.js', 'const tick = /`/\nconst text = `', '`'],
  ['a.js', 'const text = `\\`', '`'],
  ['a.js', 'const text = `${list.map(item => `', '`)}`'],
  ['a.js', 'const text = `${"}" + `', '`}`'],
  ['a.js', "const text = 'a\\", "'"],
  ['a.jsx', 'return <pre title="', '"/>'],
  ['a.js', 'show( // the view\n  <pre>', '</pre>)'],
  ['a.py', 'quotes = \'"""\'\ntext = """', '"""'],
  ['a.py', 'text = """\\"""', '"""'],
  ['a.py', 'text = f"""{"""', '"""}"""'],
  ['a.go', "tick := '`'\ntext := `", '`'],
  ['a.go', 'one := `\\`\ntwo := `', '`'],
  ['a.rs', 'let quote = \'"\';\nlet text = "', '";'],
  ['a.rs', 'let text = r#"a"', '"#;'],
  ['a.rs', '/* /* */ " */ let text = "', '";'],
  ['a.cpp', 'auto text = R"(a"', ')";'],
  ['a.c', '#define TEXT \\'],
  ['a.cs', 'var text = @"a""', '";'],
  ['a.java', 'var text = """', '""";'],
  ['a.kt', 'val text = """', '"""'],
  ['a.sh', 'cat <<END', 'END'],
  ['a.rb', 'text = <<~END', 'END'],
  ['a.php', '$text = <<<END', 'END;'],
  ['a.yml', 'text: |'],
  ['expected.txt', 'a'],
])('in %s, white space after %j may be content', (path, above, below = '') =>
  expect(isLayout(path, above, below)).toBe(false),
)

test.each([
  ['a.js', 'const tick = "`" // it\'s\nconst text = `a\n${b("c")}`\nhalf = a / 2'],
  ['a.ts', 'let list: Array<string> = a < b ? [] : /"/.exec(c)'],
  ['a.py', '"""It\'s\nlong."""\nhalf = a // 2  # "'],
  ['a.go', 'text := `\n"`'],
  ['a.rs', '#[test]\nfn f<\'a>(a: &\'a str) { g(r#"\n""#, \'"\') }'],
  ['a.c', "#include <a.h>\n/* it's\n*/"],
  ['a.css', '#a { content: "{" }'],
])('in %s, white space after %j is layout', (path, above) => expect(isLayout(path, above)).toBe(true))

test('a byte that is a space only in Latin-1 is content', () =>
  expect(essence('a.js', 'voil\xc3\xa0\n')).not.toEqual(essence('a.js', 'voil\xc3\n')))

test('programs that are the same without layout compute the same', () => {
  const text = fc.array(fc.constantFrom('a', ' ', '`', '"', "'", '\n', '/*', '//', '${', '}', '\\'), {
    maxLength: 5,
  })
  const item = fc.tuple(text, fc.nat(4)).map(([pieces, form]) => {
    const [raw, line] = [pieces.join(''), pieces.join('').replace(/[\n\\/*]/g, '')]
    const template = `\`${raw.replace(/[`\\$]/g, '\\$&')}\``
    return [JSON.stringify(raw), template, `\`\${${template}}\``, `/a${line}/.source`, `1 // ${line}\n`][form]
  })
  fc.assert(
    fc.property(fc.array(item, { minLength: 1, maxLength: 5 }), items => {
      const program = `return [\n${items.join(',\n')}]\n`
      for (let at = 0; at < program.length; at++) {
        const spaced = `${program.slice(0, at)} ${program.slice(at)}`
        if (essence('a.js', spaced).join('\n') === essence('a.js', program).join('\n'))
          expect(new Function(spaced)()).toEqual(new Function(program)())
      }
    }),
  )
})
