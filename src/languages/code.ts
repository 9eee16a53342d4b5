import type { FileChange, Hunk } from '../model/change.js'
import { escapePattern } from '../util/regex.js'
import { memoize } from '../util/values.js'
import type { Comments } from './language.js'
import { languageOf, commentsOf } from './registry.js'

/** A longer line is minified or data, and is taken as it is. */
const LONGEST_LINE = 2000
const STRING = /(?<!\\)(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`)/g
/** The inside of a block comment, as in ` * text`. A dereference or a CSS selector is not. */
const STARRED = /^\s*\*(?:$|\/|\s(?!\{))/

/** Finds the next string or start of a comment. A marker glued to a word, as in a URL or `$#`, is neither. */
const tokensOf = memoize(({ line, blocks }: Comments) => {
  const markers = [
    ...blocks.map(([open]) =>
      /^["'=]/.test(open) ? `${open}(?<=^\\s{0,40}r?${open})` : escapePattern(open),
    ),
    ...line.map(marker => `(?<![^\\s;,)}{])${marker}${marker === '#' ? '(?![![{])' : ''}`),
  ]
  return new RegExp(`(${markers.join('|')})|${STRING.source}`, 'g')
})

/** The end marker of the block comment that a run of lines starts inside, if it shows that it does. */
function openAtStart(lines: readonly string[], { blocks }: Comments): string | undefined {
  return blocks.find(([open, close]) => {
    if (open.endsWith(close)) return false
    const first = lines.find(line => line.includes(close) || line.includes(open))
    return first !== undefined && !first.includes(open) && first.trimEnd().endsWith(close) && close !== ']]'
  })?.[1]
}

/** Consecutive lines of a file with their comments taken out. The lines keep their places. */
export function withoutComments(path: string, lines: readonly string[]): readonly string[] {
  const comments = commentsOf(path)
  if (!comments) return lines
  const tokens = tokensOf(comments)
  const hasStars = comments.blocks[0]?.[0] === '/*'
  let close = openAtStart(lines, comments)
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
      close = comments.blocks.find(([open]) => open === marker)?.[1]
      if (close === undefined) return code.trimEnd()
      at = tokens.lastIndex
    }
  })
}

/** The line with each string emptied. */
export function withoutStrings(line: string): string {
  return line.length > LONGEST_LINE ? line : line.replace(STRING, '""')
}

const SPACE = new RegExp(`(${STRING.source})|\\s+`, 'g')
const OPTIONAL_PUNCTUATION = /("[^"]*")|;|,(?=[)\]}]|$)|\((\w+)\)(?==>)/g

/** The lines as one, without what a formatter may change: spaces, the kind of quotes and optional punctuation. */
function withoutLayout(lines: readonly string[]): string {
  const tight = (line: string): string =>
    line.replace(SPACE, (_, string?: string) => (string ? `"${string.slice(1, -1)}"` : ''))
  return lines
    .map(line => (line.length > LONGEST_LINE ? line : tight(line)))
    .join('')
    .replace(OPTIONAL_PUNCTUATION, '$1$2')
}

function indentOf(lines: readonly string[]): number | undefined {
  return lines.find(line => line.trim() !== '')?.search(/\S/)
}

const MAY_HAVE_COMMENT = /\/\/|--|-\}|\{-|[#%*]|;.|"""|'''/

/** The commonest edit, told cheaply: one line for another, neither with a comment, and a letter or digit differs. */
function changesWord({ added, removed }: Hunk): boolean {
  const [before = '', after = ''] = [removed[0], added[0]]
  if (added.length !== 1 || removed.length !== 1) return false
  let at = 0
  while (at < before.length && before[at] === after[at]) at++
  return (
    /^\w\w$/.test(before.charAt(at) + after.charAt(at)) &&
    !MAY_HAVE_COMMENT.test(before) &&
    !MAY_HAVE_COMMENT.test(after)
  )
}

/** Whether each hunk reads the same before and after, layout aside. It stops at the first that does not. */
function keepsCode(file: FileChange, read: (lines: readonly string[]) => readonly string[]): boolean {
  if (file.binary || file.cut || file.hunks.length === 0) return false
  return file.hunks.every(hunk => {
    if (changesWord(hunk)) return false
    const [before, after] = [read(hunk.removed), read(hunk.added)]
    if (withoutLayout(before) !== withoutLayout(after)) return false
    return !languageOf(file.path)?.indentationMatters || indentOf(before) === indentOf(after)
  })
}

/** Whether nothing but comments and layout changed. */
export const isCosmetic = memoize((file: FileChange): boolean =>
  keepsCode(file, lines => withoutComments(file.path, lines)),
)

/** Whether only spaces and line breaks changed, or what else a formatter changes. */
export const isFormatOnly = memoize(
  (file: FileChange): boolean =>
    file.status !== 'added' &&
    file.status !== 'deleted' &&
    isCosmetic(file) &&
    keepsCode(file, lines => lines),
)

/** Whether comments changed and the code around them did not. */
export function isCommentsOnly(file: FileChange): boolean {
  return commentsOf(file.path) !== undefined && isCosmetic(file) && !isFormatOnly(file)
}
