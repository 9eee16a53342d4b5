// What a command shows is a page: `session.print({ json, blocks })`. The session turns it into JSON, text or
// Markdown, and masks, escapes and colours it. So pass users' text as it is, in `quote` inside a sentence.
//
//   blocks: [
//     { heading: 'Plan' },
//     [styled('green', '✔'), ` ${quote(branch)} is ready.`],
//     problems.length > 0 && 'Left to do:',
//     { list: problems },
//   ]

import type { Colors } from 'picocolors/types.js'
import { listing, printable, quote, visibleLength } from '../util/text.js'
import { unicodeWith } from '../util/unicode.js'
import { codeBlock, inline } from './markup.js'
import { mask } from './mask.js'

export type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'blue'

/** One line, whole or in pieces. A line end in it shows as a space, and styles show only on a terminal. */
export type Line = string | { style: Style; text: string } | readonly Line[]

export const styled = (style: Style, text: string): Line => ({ style, text })

/** A piece of a page. One that is empty, false, null or undefined is left out. */
export type Block =
  /** A paragraph. */
  | Line
  /** Sentences, each on a line of its own. */
  | { lines: readonly Line[] }
  | { heading: string }
  | { list: readonly Line[] }
  /** Lines that keep their layout, such as a message or a diff. Text indents them by `margin`, 4 unless given. */
  | { code: readonly Line[]; margin?: number }
  | { columns: readonly string[]; rows: readonly (readonly string[])[]; showColumns?: boolean }
  /** What is already written for the reader, such as release notes. It is masked, but not escaped. */
  | { document: string; markdown?: string }
  | false
  | null
  | undefined

export interface Page {
  json: unknown
  blocks: readonly Block[]
  /** Whether text has a blank line between all blocks. Otherwise a heading or a paragraph keeps the next one close. */
  spaced?: boolean
}

type Shown = Exclude<Block, false | null | undefined>

const isPieces = (block: Shown): block is readonly Line[] => Array.isArray(block)
const isLine = (block: Shown): block is Line =>
  typeof block === 'string' || isPieces(block) || 'style' in block
const isHeading = (block: Shown): boolean => !isLine(block) && 'heading' in block

function isShown(block: Block): block is Shown {
  if (!block) return false
  if (isLine(block)) return plain(block) !== ''
  if ('heading' in block) return true
  if ('document' in block) return block.document !== ''
  if ('rows' in block) return block.rows.length > 0
  return ('list' in block ? block.list : 'code' in block ? block.code : block.lines).length > 0
}

function plain(line: Line): string {
  return typeof line === 'string' ? line : isPieces(line) ? line.map(plain).join('') : line.text
}

export function coloured(line: Line, colours: Colors): string {
  if (typeof line === 'string') return printable(line.replaceAll('\t', '  '))
  if (isPieces(line)) return line.map(piece => coloured(piece, colours)).join('')
  return colours[line.style](coloured(line.text, colours))
}

/** Characters that take two columns of a terminal. */
const WIDE = unicodeWith('g')`[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}\p{Emoji_Presentation}]`
const widthOf = (text: string): number => visibleLength(text) + (WIDE.match(text)?.length ?? 0)

function aligned(rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map(row => row.map(printable))
  const widths = (cells[0] ?? []).map((_, at) =>
    cells.reduce((most, row) => Math.max(most, widthOf(row[at] ?? '')), 0),
  )
  const padded = (cell: string, at: number): string =>
    widths[at] ? cell + ' '.repeat(widths[at] - widthOf(cell) + 2) : ''
  return cells.map(row => `  ${row.map(padded).join('')}`.trimEnd())
}

function asText(block: Shown, colours: Colors): string {
  const each = (lines: readonly Line[], lead: string): string =>
    lines.map(line => (plain(line) === '' ? '' : lead + coloured(line, colours))).join('\n')
  if (isLine(block)) return coloured(block, colours)
  if ('lines' in block) return each(block.lines, '')
  if ('heading' in block) return colours.bold(printable(block.heading))
  if ('list' in block) return each(block.list, '  - ')
  if ('code' in block) return each(block.code, ' '.repeat(block.margin ?? 4))
  if ('document' in block) return block.document
  if (!block.showColumns) return aligned(block.rows).join('\n')
  const [head = '', ...rows] = aligned([block.columns, ...block.rows])
  return [colours.dim(head), ...rows].join('\n')
}

function asMarkdown(block: Shown): string {
  if (isLine(block)) return inline(plain(block))
  if ('lines' in block) return block.lines.map(asMarkdown).join('  \n')
  if ('heading' in block) return `### ${inline(block.heading)}`
  if ('list' in block) return block.list.map(item => `- ${asMarkdown(item)}`).join('\n')
  if ('code' in block) return codeBlock(block.code.map(line => plain(line).replaceAll('\n', ' ')).join('\n'))
  if ('document' in block) return block.markdown ?? block.document
  const cells = (row: readonly string[]): string[] =>
    row.map(cell => inline(cell).replace(/(?<!\\)\|/g, '\\|'))
  return [cells(block.columns), block.columns.map(() => '---'), ...block.rows.map(cells)]
    .map(row => `| ${row.join(' | ')} |`)
    .join('\n')
}

export function pageText({ blocks, spaced }: Omit<Page, 'json'>, colours: Colors): string {
  const shown = blocks.filter(isShown)
  const gapBefore = (block: Shown, before: Shown | undefined): string => {
    if (before === undefined) return ''
    if (spaced || isHeading(block)) return '\n\n'
    return isHeading(before) || isLine(before) || isLine(block) ? '\n' : '\n\n'
  }
  return mask(shown.map((block, at) => gapBefore(block, shown[at - 1]) + asText(block, colours)).join(''))
}

export function pageMarkdown({ blocks }: Omit<Page, 'json'>): string {
  return mask(blocks.filter(isShown).map(asMarkdown).join('\n\n'))
}

export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`
}

/** A command to paste, as it stands in a sentence. */
export function command(...words: string[]): string {
  return quote(words.map(shellWord).join(' '), 1000)
}

/** Paths or other names of the user's, as they stand in a sentence. */
export function names(items: readonly string[], most = 5): string {
  return listing(
    items.map(item => quote(item, 200)),
    { most },
  )
}
