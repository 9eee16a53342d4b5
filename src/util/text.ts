import { redact } from './secrets/scan.js'

const PLAIN_ASCII = /^[ -~]*$/
/** The segmenter slows down on long strings, so it gets them in pieces. */
const SEGMENT_PIECE = 512
let segmenter: Intl.Segmenter | undefined

/** The characters that a reader sees, one by one. */
function* graphemes(text: string): Generator<string> {
  segmenter ??= new Intl.Segmenter()
  for (let at = 0; at < text.length;) {
    const found = Array.from(segmenter.segment(text.slice(at, at + SEGMENT_PIECE)), ({ segment }) => segment)
    // The last two may be halves of something that goes on in the next piece.
    if (at + SEGMENT_PIECE < text.length && found.length > 2) found.length -= 2
    for (const segment of found) {
      at += segment.length
      yield segment
    }
  }
}

export function visibleLength(text: string): number {
  return PLAIN_ASCII.test(text) ? text.length : Array.from(graphemes(text)).length
}

/**
 * At most `max` visible characters, the last of which is an ellipsis where something was cut. Text that is cut is
 * masked first, because nothing could recognise the start of a secret afterwards.
 */
export function shorten(text: string, max: number): string {
  if (text.length <= max) return text
  const start = text.slice(0, max * 16)
  if (start === text && visibleLength(text) <= max) return text
  const masked = redact(start)
  const characters = PLAIN_ASCII.test(masked) ? masked.split('') : Array.from(graphemes(masked))
  return `${characters.slice(0, max - 1).join('')}…`
}

const UNPRINTABLE =
  // eslint-disable-next-line no-control-regex -- these are what it looks for
  /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]/gu

/** One line that cannot steer a terminal or reorder the text around it. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, character => (/\s/.test(character) ? ' ' : '\ufffd'))
}

/** A Markdown code span, fenced by more backticks than the text holds in a row. */
export function codeSpan(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  const fence = '`'.repeat(longestRun + 1)
  const padding = longestRun > 0 || text === '' ? ' ' : ''
  return `${fence}${padding}${text}${padding}${fence}`
}

/** Users' text as it stands in a sentence of ours: short, on one line, and in a code span. */
export function quote(text: string, max = 80): string {
  return codeSpan(printable(shorten(text, max)))
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? noun : nouns}`
}

/** "a, b and c", or "a, b, c and 4 more" past `most`. */
export function listing(items: readonly string[], { most = Infinity, last = 'and' } = {}): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1) ?? ''}`
}

/** A listing of users' texts, each of them quoted. */
export function quotedList(texts: readonly string[], options?: Parameters<typeof listing>[1]): string {
  const quoted = texts.map(text => quote(text))
  return listing(quoted, options)
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

export function shortHash(hash: string): string {
  return hash.slice(0, 7)
}

/** A list as people type it into an input or flag: separated by commas or lines. */
export function splitList(text: string): string[] {
  return text
    .split(/[,\n]/)
    .map(item => item.trim())
    .filter(Boolean)
}

/** A copy that does not keep alive the larger string that `text` was sliced from. */
export function detach(text: string): string {
  return Buffer.from(text).toString()
}
