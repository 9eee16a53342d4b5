import type { Colors } from 'picocolors/types.js'
import { codeBlock, inline } from './markup.js'
import { redact } from '../analysis/secrets/scan.js'
import { listing, printable, quote, visibleLength } from '../util/text.js'

/** A piece of a command's answer. A string is a paragraph, and an empty piece is left out. */
export type Block =
  | string
  | { heading: string }
  | { list: readonly string[] }
  | { code: readonly string[] }
  | { columns: readonly string[]; rows: readonly (readonly string[])[]; showColumns?: boolean }

function isEmpty(block: Block): boolean {
  if (typeof block === 'string') return block === ''
  if ('heading' in block) return false
  return ('list' in block ? block.list : 'code' in block ? block.code : block.rows).length === 0
}

/** These take two columns of a terminal. */
const WIDE = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}\p{Emoji_Presentation}]/gu
const widthOf = (text: string): number => visibleLength(text) + (text.match(WIDE)?.length ?? 0)

function aligned(rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map(row => row.map(printable))
  const widths = (cells[0] ?? []).map((_, at) =>
    cells.reduce((most, row) => Math.max(most, widthOf(row[at] ?? '')), 0),
  )
  const padded = (cell: string, at: number): string =>
    widths[at] ? cell + ' '.repeat(widths[at] - widthOf(cell) + 2) : ''
  return cells.map(row => `  ${row.map(padded).join('')}`.trimEnd())
}

function asText(block: Block, colours: Colors): string {
  if (typeof block === 'string') return printable(block)
  if ('heading' in block) return colours.bold(printable(block.heading))
  if ('list' in block) return block.list.map(item => `  - ${printable(item)}`).join('\n')
  if ('code' in block)
    return block.code.map(line => `    ${printable(line.replaceAll('\t', '  '))}`).join('\n')
  if (!block.showColumns) return aligned(block.rows).join('\n')
  const [head = '', ...rows] = aligned([block.columns, ...block.rows])
  return [colours.dim(head), ...rows].join('\n')
}

function asMarkdown(block: Block): string {
  if (typeof block === 'string') return inline(block)
  if ('heading' in block) return `### ${inline(block.heading)}`
  if ('list' in block) return block.list.map(item => `- ${inline(item)}`).join('\n')
  if ('code' in block) return codeBlock(block.code.join('\n'))
  const cells = (row: readonly string[]): string[] =>
    row.map(cell => inline(cell).replace(/(?<!\\)\|/g, '\\|'))
  return [cells(block.columns), block.columns.map(() => '---'), ...block.rows.map(cells)]
    .map(row => `| ${row.join(' | ')} |`)
    .join('\n')
}

/** One answer in each format. In text, a heading keeps what follows close, and so does a lead-in to a list. */
export function page(
  json: unknown,
  blocks: readonly Block[],
  colours: Colors,
): { json: unknown; text: string; markdown: string } {
  const shown = blocks.filter(block => !isEmpty(block))
  const gapBefore = (block: Block, before: Block | undefined): string => {
    if (before === undefined) return ''
    const isHeading = (each: Block): boolean => typeof each !== 'string' && 'heading' in each
    if (isHeading(block)) return '\n\n'
    return isHeading(before) || typeof before === 'string' || typeof block === 'string' ? '\n' : '\n\n'
  }
  return {
    json,
    text: shown.map((block, at) => gapBefore(block, shown[at - 1]) + asText(block, colours)).join(''),
    markdown: shown.map(asMarkdown).join('\n\n'),
  }
}

export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`
}

/** A command to paste, as it stands in a sentence. */
export function command(...words: string[]): string {
  return quote(redact(words.map(shellWord).join(' ')), 1000)
}

/** Paths or other names of the user's, as they stand in a sentence. */
export function names(items: readonly string[], most = 5): string {
  return listing(
    items.map(item => quote(item, 200)),
    { most },
  )
}
