import type { BodyLine, LineKind, Message, Trailer } from '../model/commit.js'
import { exactWord } from '../util/regex.js'
import { unicode } from '../util/unicode.js'

const NUMBER_IN_SENTENCE = unicode`^#\d+,? (?:\p{L}+ ){2}`
const FENCE = /^\s{0,12}(`{3,}|~{3,})(.*)$/s
const TRAILER = /^([A-Za-z][A-Za-z0-9-]{0,60})(?::[ \t]+|:$| (?=#\d))(.*)$/s
/** Keys that are trailers wherever they stand. Others must be hyphenated and in a closing block. */
const KNOWN_KEY = exactWord(
  `
  refs? references? close[sd]? fix(?:e[sd])? resolve[sd]? relate[sd] issues? ticket bug cc link milestone
  change-id release-as pr-url see-also [a-z-]+-by`,
  'i',
)
const REFERENCE_KEY = /^(?:fix(?:e[sd])?|resolve[sd]?|close[sd]?|issues?|bug|relate[sd])$/i
const REFERENCE_VALUE = /^\S*[#\d/]/
export const BREAKING_TOKEN = /^BREAKING[ -]CHANGES?:/

/** Whether an HTML comment is open at the end of the line. Markers inside code spans are examples. */
function leavesCommentOpen(line: string, wasOpen: boolean): boolean {
  let open = wasOpen
  let inSpan = false
  for (const [marker] of line.matchAll(/<!--|-->|`+/g)) {
    if (open) open = marker !== '-->'
    else if (marker.startsWith('`')) inSpan = !inSpan
    else open = marker === '<!--' && !inSpan
  }
  return open
}

const kindOfPlain = (start: string): LineKind => (!start ? 'blank' : start.startsWith('>') ? 'quote' : 'text')

/** A fence that is never closed would hide the footers, so it ends at a breaking one. */
function endOpenFence(lines: BodyLine[], opening: number): void {
  const footer = lines.findIndex(({ text }, at) => at > opening && BREAKING_TOKEN.test(text))
  for (const line of footer < 0 ? [] : lines.slice(footer)) line.kind = kindOfPlain(line.text.trimStart())
}

/** Marks fenced code, HTML comments and quotes. */
function markBlocks(texts: readonly string[]): BodyLine[] {
  const lastCommentEnd = texts.findLastIndex(text => text.includes('-->'))
  let fence = null as string | null
  let opening = 0
  let inComment = false
  const lines = texts.map((text, at): BodyLine => {
    const [, marker, rest = ''] = inComment ? [] : (FENCE.exec(text) ?? [])
    if (fence !== null) {
      if (marker?.startsWith(fence) && rest.trim() === '') fence = null
      else if (fence.startsWith('`') && !marker && text.trimEnd().endsWith(fence)) fence = null
      return { text, kind: 'code' }
    }
    // A row of tildes under a line is an underline, and backticks closed on their line are a span.
    const isUnderline = marker?.startsWith('~') && marker.length > 4 && rest === '' && texts[at - 1]?.trim()
    if (marker && !rest.includes(marker.charAt(0)) && !isUnderline) {
      fence = marker
      opening = at
      return { text, kind: 'code' }
    }
    const start = text.trimStart()
    const isComment = inComment || (start.startsWith('<!--') && at <= lastCommentEnd)
    if (inComment || text.includes('<!--'))
      inComment = at < lastCommentEnd && leavesCommentOpen(text, inComment)
    return { text, kind: isComment ? 'comment' : kindOfPlain(start) }
  })
  if (fence !== null) endOpenFence(lines, opening)
  return lines
}

const NOTES_SUMMARY = /<summary>\s*(?:release notes|change ?log|commits)\b/i
const NOTES_HEADING = /^#{1,4} (?:release notes|change ?log)\b/i
const END_OF_NOTES = /^#{1,4} Configuration\b/

/**
 * Marks HTML quotes, and the release notes of other projects that bots paste: any folded section or
 * section of notes in a bot's message, and a fold titled as release notes in anyone's.
 */
function markPasted(lines: BodyLine[], fromBot: boolean): void {
  const lastClosing = lines.findLastIndex(({ text }) => /<\/(?:details|blockquote)>/i.test(text))
  const hasFolds = lines.some(({ text }) => text.includes('<details'))
  let depth = 0
  let underHeading = false
  for (const [at, line] of lines.entries()) {
    if (line.kind === 'code' && depth === 0) continue
    if (fromBot && !hasFolds)
      underHeading = NOTES_HEADING.test(line.text) || (underHeading && !END_OF_NOTES.test(line.text))
    const start = line.text.trimStart()
    const isNotes =
      start.startsWith('<details') && (fromBot || NOTES_SUMMARY.test(start + (lines[at + 1]?.text ?? '')))
    // A bot's notes may have been cut short, so they need no closing tag.
    const opens = (isNotes || start.startsWith('<blockquote')) && (fromBot || at <= lastClosing)
    if (depth === 0 && !opens && !underHeading) continue
    for (const [, closing] of start.matchAll(/<(\/?)(?:details|blockquote)\b/gi))
      depth = Math.max(0, depth + (closing ? -1 : 1))
    if (line.kind !== 'blank' && !/^(?:Signed-off|Co-authored)-by: /i.test(line.text)) line.kind = 'pasted'
  }
}

function trailerOf(text: string): Trailer | undefined {
  const [, key, value] = (!BREAKING_TOKEN.test(text) && TRAILER.exec(text)) || []
  return key === undefined || value === undefined ? undefined : { key, value: value.trim() }
}

/** "Fixes: #12" is a trailer. "Fix: round once, at the end" is a sentence. */
function isKnown({ key, value }: Trailer): boolean {
  if (!KNOWN_KEY.test(key) || value === '') return false
  return !REFERENCE_KEY.test(key) || (REFERENCE_VALUE.test(value) && !NUMBER_IN_SENTENCE.test(value))
}

function markTrailers(lines: readonly BodyLine[]): Trailer[] {
  const trailers: Trailer[] = []
  let closing = true
  for (const line of lines.toReversed()) {
    if (line.kind !== 'text') continue
    const trailer = trailerOf(line.text)
    if (trailer && (isKnown(trailer) || (closing && trailer.key.includes('-') && trailer.value !== ''))) {
      line.kind = 'trailer'
      trailers.push(trailer)
    } else closing = false
  }
  return trailers.reverse()
}

/** Tells the author's own lines from those that quote, show or paste something. */
export function readBody(
  texts: readonly string[],
  fromBot: boolean,
): { lines: BodyLine[]; trailers: Trailer[] } {
  const lines = markBlocks(texts)
  if (fromBot || texts.some(text => text.includes('<details') || text.includes('<blockquote')))
    markPasted(lines, fromBot)
  return { lines, trailers: markTrailers(lines) }
}

/** The author's own lines, the header first: no code, quotes, template comments or pasted notes. */
export function ownLines({ header, lines }: Message): string[] {
  const own = lines.filter(({ kind }) => kind === 'text' || kind === 'trailer')
  return [header, ...own.map(({ text }) => text)]
}
