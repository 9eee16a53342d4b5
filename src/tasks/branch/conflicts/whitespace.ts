import { extensionOf } from '../../../languages/syntax.js'

/** Languages in which layout means nothing outside strings. In any other, such as YAML or Make, it may. */
const FREE_FORM =
  /^(?:[cm]?[jt]s|[jt]sx|json[c5]?|java|kts?|c|h|cc|cpp|hpp|cs|go|rs|dart|proto|s?css|less|txt)$/
const INDENTED = /^pyi?$/
/** These let an ordinary string run over several lines. */
const LONG_QUOTES = /^(?:rs|cs|cc|cpp|hpp)$/
/** From the first to the last sign that may belong to a string, a pattern, a macro or markup. */
const DELICATE = /["'`/#<>\\]/

const isOdd = (text: string, mark: string): boolean => text.split(mark).length % 2 === 0

function squeeze(text: string, extension: string): string {
  const single = text.replace(/[ \t]+/g, ' ')
  // In a selector or in prose, a space before a bracket counts. Between two operators it does anywhere.
  if (/ss$|^txt$/.test(extension)) return single
  return single.replace(/ ?([,;(){}[\]]) ?/g, '$1').replace(/(?<=\w) (?=[=:+*-])|(?<=[=:+*-]) (?=\w|$)/g, '')
}

function essenceOfLine(whole: string, extension: string): string {
  const line = whole.trim()
  if (line.endsWith('\\')) return whole
  const indent =
    INDENTED.test(extension) && line !== '' ? whole.slice(0, whole.length - whole.trimStart().length) : ''
  const first = line.search(DELICATE)
  if (first < 0) return indent + squeeze(line, extension)
  let last = line.length
  while (!DELICATE.test(line.charAt(last - 1))) last--
  const [before, middle, after] = [line.slice(0, first), line.slice(first, last), line.slice(last)]
  return middle.startsWith('#')
    ? indent + line
    : indent + squeeze(before, extension) + middle + squeeze(after, extension)
}

/** Whether two pieces of a file certainly mean the same. `before` is the text of the file above them. */
export function differOnlyInLayout(path: string, before: string, a: string, b: string): boolean {
  const extension = extensionOf(path)
  if (!FREE_FORM.test(extension) && !INDENTED.test(extension)) return false
  const marks = ['`', '"""', "'''", ...(LONG_QUOTES.test(extension) ? ['"'] : [])]
  const spansLines = (mark: string): boolean =>
    isOdd(before, mark) || `${a}\n${b}`.split('\n').some(line => isOdd(line, mark))
  if (marks.some(spansLines) || /\\\r?\n$/.test(before.slice(-3))) return false
  const essence = (text: string): string =>
    text
      .split('\n')
      .map(line => essenceOfLine(line, extension))
      .filter(Boolean)
      .join('\n')
  return essence(a) === essence(b)
}

export function differOnlyInWhitespace(a: string, b: string): boolean {
  return a.replace(/[ \t\r\n]+/g, '') === b.replace(/[ \t\r\n]+/g, '')
}
