import type { FileChange } from '../model/change.js'
import { memoize } from '../util/values.js'
import { type Syntax, syntaxOf } from './syntax.js'

/** A longer line is minified or data, and is taken as it is. */
const LONGEST_LINE = 2000
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`/g
/** The inside of a block comment, as in ` * text`. A dereference or a CSS selector is not. */
const STARRED = /^\s*\*(?:$|\/|\s(?!\{))/

const escaped = (text: string): string => text.replace(/[*[\]{}]/g, '\\$&')

/** Finds the next string or start of a comment. A marker glued to a word, as in a URL or `$#`, is neither. */
const tokensOf = memoize(({ line, blocks }: Syntax) => {
  const markers = [
    ...blocks.map(([open]) => (/^["'=]/.test(open) ? `(?<=^\\s{0,40}r?)${open}` : escaped(open))),
    ...line.map(marker => `(?<![^\\s;,)}{])${marker}${marker === '#' ? '(?![![{])' : ''}`),
  ]
  return new RegExp(`(${markers.join('|')})|${STRING.source}`, 'g')
})

/** The end marker of the block comment that a run of lines starts inside, if it shows that it does. */
function openAtStart(lines: readonly string[], { blocks }: Syntax): string | undefined {
  return blocks.find(([open, close]) => {
    if (open.endsWith(close)) return false
    const first = lines.find(line => line.includes(close) || line.includes(open))
    return first !== undefined && !first.includes(open) && first.trimEnd().endsWith(close) && close !== ']]'
  })?.[1]
}

/** Consecutive lines of a file with their comments taken out. The lines keep their places. */
export function withoutComments(path: string, lines: readonly string[]): readonly string[] {
  const syntax = syntaxOf(path)
  if (!syntax) return lines
  const tokens = tokensOf(syntax)
  const hasStars = syntax.blocks[0]?.[0] === '/*'
  let close = openAtStart(lines, syntax)
  return lines.map(line => {
    if (line.length > LONGEST_LINE) return line
    if (close === undefined && hasStars && STARRED.test(line)) return ''
    let code = ''
    for (let at = 0; ;) {
      if (close !== undefined) {
        const end = line.indexOf(close, at)
        if (end < 0) return code.trimEnd()
        at = end + close.length
        close = undefined
      }
      tokens.lastIndex = at
      let token = tokens.exec(line)
      while (token && token[1] === undefined) token = tokens.exec(line)
      code += line.slice(at, token?.index)
      const marker = token?.[1]
      close = syntax.blocks.find(([open]) => open === marker)?.[1]
      if (close === undefined) return code.trimEnd()
      at = tokens.lastIndex
    }
  })
}

/** Whether the line, taken alone, is a comment and nothing else. */
export function isComment(path: string, line: string): boolean {
  return line.trim() !== '' && withoutComments(path, [line])[0]?.trim() === ''
}

/** The line with each string emptied. */
export function withoutStrings(line: string): string {
  return line.length > LONGEST_LINE ? line : line.replace(STRING, '""')
}

const LAYOUT = new RegExp(`(${STRING.source})|[\\s;,()]+`, 'g')

/** The line without what a formatter may change: spaces, the kind of quotes, commas, semicolons and parentheses. */
export function withoutLayout(line: string): string {
  if (line.length > LONGEST_LINE) return line
  return line.replace(LAYOUT, (_, string?: string) => (string ? `"${string.slice(1, -1)}"` : ''))
}

/** Whether the removed and the added lines read the same through `read`. It stops at the first difference. */
function readsTheSame(file: FileChange, read: (lines: readonly string[]) => string): boolean {
  if (file.binary || file.cut || file.hunks.length === 0) return false
  let before = ''
  let after = ''
  for (const { added, removed } of file.hunks) {
    before += read(removed)
    after += read(added)
    const common = Math.min(before.length, after.length)
    if (before.slice(0, common) !== after.slice(0, common)) return false
    before = before.slice(common)
    after = after.slice(common)
  }
  return before === after
}

const flattened = (lines: readonly string[]): string => lines.map(withoutLayout).join('')
const isEdit = ({ status }: FileChange): boolean => status === 'modified' || status === 'renamed'

/** Whether only spaces and line breaks changed, or what else a formatter changes. */
export const isFormatOnly = memoize(
  (file: FileChange): boolean => isEdit(file) && readsTheSame(file, flattened),
)

/** Whether comments changed and the code around them did not. */
export const isCommentsOnly = memoize((file: FileChange): boolean => {
  const code = (lines: readonly string[]): string =>
    withoutComments(file.path, lines)
      .map(line => (line.trim() === '' ? '' : `${line}\n`))
      .join('')
  return syntaxOf(file.path) !== undefined && readsTheSame(file, code) && !isFormatOnly(file)
})

/** Whether nothing but comments and layout changed. */
export function isCosmetic(file: FileChange): boolean {
  return readsTheSame(file, lines => flattened(withoutComments(file.path, lines)))
}
