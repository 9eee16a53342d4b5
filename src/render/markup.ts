import type { ForgeLinks } from '../util/remote.js'
import { codeSpan, printable, shortHash } from '../util/text.js'
import { unicodeWith } from '../util/unicode.js'
import { mask } from './mask.js'

interface Piece {
  text: string
  isCode: boolean
  isAddress?: boolean
}

const isPadded = (code: string): boolean => code.startsWith(' ') && code.endsWith(' ') && code.trim() !== ''

/** Splits a line into code spans and the text between them. As in Markdown, a span ends at the next equal run of backticks. */
function splitSpans(line: string): Piece[] {
  const runs = [...line.matchAll(/`+/g)]
  const closers = new Map<number, number>()
  const nextOfLength = new Map<number, number>()
  for (const [at, run] of [...runs.entries()].reverse()) {
    closers.set(at, nextOfLength.get(run[0].length) ?? -1)
    nextOfLength.set(run[0].length, at)
  }
  const pieces: Piece[] = []
  let from = 0
  for (const [at, opener] of runs.entries()) {
    const closer = runs[closers.get(at) ?? -1]
    if (opener.index < from || !closer) continue
    const code = line.slice(opener.index + opener[0].length, closer.index)
    pieces.push(
      { text: line.slice(from, opener.index), isCode: false },
      { text: isPadded(code) ? code.slice(1, -1) : code, isCode: true },
    )
    from = closer.index + closer[0].length
  }
  return [...pieces, { text: line.slice(from), isCode: false }]
}

/** An underscore inside a word cannot start emphasis. */
const OUTER_UNDERSCORE = unicodeWith('g')`(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])`

function escapeText(text: string): string {
  return OUTER_UNDERSCORE.replace(text.replace(/[\\`*[\]<>|~&$]/g, '\\$&'), '\\$&')
}

/** An `@name` or `@org/team`, which a forge would notify. */
const MENTION = /((?<![A-Za-z0-9])@[A-Za-z0-9](?:[\w@/.-]*\w)?)/
/** A web address, without the punctuation that follows it. Its host has no `@`, which could disguise it. */
const ADDRESS = /(https?:\/\/[\w.:-]+[/?#](?:[\w.~:/?#@!$&*+,;=%-]{0,2000}[\w/=#$&+%@-])?)/

function splitWords(text: string): Piece[] {
  return text.split(ADDRESS).flatMap((part, at): Piece[] => {
    if (at % 2 === 1) return [{ text: part, isCode: false, isAddress: true }]
    return part.split(MENTION).map((words, place) => ({ text: words, isCode: place % 2 === 1 }))
  })
}

function asMarkdown({ text, isCode, isAddress }: Piece): string {
  if (isCode) return codeSpan(text)
  const escaped = escapeText(text)
  // A backslash would become part of an address. In angle brackets it needs none.
  return isAddress && (escaped !== text || text.includes('@')) ? `<${text}>` : escaped
}

/**
 * Escapes one line for Markdown. Its code spans and web addresses are kept, and each mention is put in a span so
 * that nobody is notified.
 */
export function inline(text: string): string {
  const pieces = splitSpans(printable(mask(text))).flatMap(piece =>
    piece.isCode ? [piece] : splitWords(piece.text),
  )
  // Two spans side by side would run their backticks together.
  const merged: Piece[] = []
  for (const piece of pieces.filter(({ text: part }) => part !== '')) {
    const last = merged.at(-1)
    if (last?.isCode && piece.isCode) last.text += piece.text
    else merged.push(piece)
  }
  return merged
    .map(asMarkdown)
    .join('')
    .trimStart()
    .replace(/^[-+#=]/, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2')
}

/** A fenced block that nothing in `text` can close. */
export function codeBlock(text: string, language = ''): string {
  const longest = (text.match(/`{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return [
    fence + language,
    ...mask(text)
      .split('\n')
      .map(line => printable(line.replaceAll('\t', '  '))),
    fence,
  ].join('\n')
}

export function indent(text: string, by = '  '): string {
  return text
    .split('\n')
    .map(line => (line === '' ? line : by + line))
    .join('\n')
}

/** Text that is already escaped, as a link if it has an address. */
export function link(text: string, address: string | null | undefined): string {
  return address ? `[${text}](${address})` : text
}

/** A commit's short hash, as a link where the repository has an address. */
export function commitLink(hash: string, links: ForgeLinks | null): string {
  return link(shortHash(hash), links?.commit(hash))
}

/** A tag or path, encoded for a link's address. Parentheses are encoded too, because one would end a Markdown link. */
export function urlPart(name: string): string {
  return encodeURIComponent(printable(mask(name)))
    .replace(/[()]/g, bracket => (bracket === '(' ? '%28' : '%29'))
    .replaceAll('%2F', '/')
}

export function escapeXml(text: string): string {
  return mask(text)
    .split('\n')
    .map(printable)
    .join('\n')
    .replace(/[&<>"'\n]/g, character => `&#${character.charCodeAt(0)};`)
}
