import type { BodyLine } from '../model/commit.js'
import { visibleLength } from '../util/text.js'

const LINK = /[a-z]{2,10}:\/\/\S+/gi
const BULLET = /^ {0,3}(?:[-*+]|\d{1,3}[.)]) +|^ */
/** Indented code, a table's row or a link's definition. */
const VERBATIM = /^(?: {4}|\t)(?!\s*[-*+] )|^\s*\||^\[[^\]]{1,100}\]: /
/** At the start of a line these would become a footer, a comment, a quote, a fence or a list. */
const CHANGES_MEANING =
  /^(?:breaking|[#>|<*+-]|`{3}|~{3}|[\w-]+:$|\d+[.)]$|(?:close|fixe?|resolve|ref)[sd]?$)/i

/** Whether a line is prose that runs past `max` and has somewhere to break. Links count for nothing. */
export function isOverlong({ text, kind }: BodyLine, max: number): boolean {
  if (kind !== 'text' || text.length <= max || VERBATIM.test(text)) return false
  const prose = (text.includes('://') ? text.replace(LINK, '') : text).trimEnd()
  return visibleLength(prose) > max && pieces(text.replace(BULLET, '').trimEnd()).length > 1
}

/** Pieces that stay whole, each with the spaces before it. */
function pieces(text: string): string[] {
  const found: string[] = []
  for (const [piece] of text.matchAll(/ *(?:[^ 。，、]+[。，、]*|[。，、]+)/g))
    found.push(CHANGES_MEANING.test(piece.trimStart()) ? (found.pop() ?? '') + piece : piece)
  return found
}

/** One line as several of at most `max` characters, where its words allow. A list item keeps its indent. */
export function wrapLine(text: string, max: number): string[] {
  const bullet = BULLET.exec(text)?.[0] ?? ''
  const indent = ' '.repeat(Math.min(bullet.length, 3))
  const [first = '', ...rest] = pieces(text.slice(bullet.length).trimEnd())
  const lines: string[] = []
  let line = bullet + first
  let length = visibleLength(line)
  for (const piece of rest) {
    length += visibleLength(piece)
    if (length <= max) line += piece
    else {
      lines.push(line.trimEnd())
      line = indent + piece.trimStart()
      length = visibleLength(line)
    }
  }
  return [...lines, line]
}
