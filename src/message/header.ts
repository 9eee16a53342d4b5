import { CommitParser } from 'conventional-commits-parser'
import type { Message } from '../model/commit.js'
import { BREAKING_TOKEN } from './lines.js'

// The library's own pattern misses `!`, and scopes with commas or letters beyond ASCII. It gets the
// header alone, because it would take a footer in a code fence or in lower case for a real one.
const headerParser = new CommitParser({
  headerPattern: /^([A-Za-z][\w-]*)(?:\(((?=\s*[^\s()])[^()]+)\))?(!)?$/,
  headerCorrespondence: ['type', 'scope', 'mark'],
})

export type Header = Pick<Message, 'type' | 'writtenType' | 'scope' | 'subject' | 'marked'>
type Prefix = Omit<Header, 'subject'>

const LONGEST_PREFIX = 500
const MOST_REMEMBERED = 5000
/** A history has few distinct prefixes, however long it is. */
const prefixes = new Map<string, Prefix | null>()

function parsePrefix(text: string): Prefix | null {
  let prefix = prefixes.get(text)
  if (prefix !== undefined) return prefix
  const { type, scope, mark } = headerParser.parse(text)
  prefix = type
    ? { type: type.toLowerCase(), writtenType: type, scope: scope?.trim() ?? null, marked: Boolean(mark) }
    : null
  if (prefixes.size < MOST_REMEMBERED) prefixes.set(text, prefix)
  return prefix
}

export function parseHeader(header: string): Header {
  // A scope may hold a colon.
  const colon = header.indexOf(': ')
  const bracket = header.indexOf('(')
  const end = bracket >= 0 && bracket < colon ? header.indexOf(': ', header.indexOf(')')) : colon
  const subject = header.slice(end + 2).trimStart()
  const mayBeTyped =
    end > 0 &&
    end <= LONGEST_PREFIX &&
    subject !== '' &&
    /^[A-Za-z]/.test(header) &&
    !BREAKING_TOKEN.test(header)
  const prefix = mayBeTyped ? parsePrefix(header.slice(0, end)) : null
  if (!prefix) return { type: null, writtenType: null, scope: null, subject: header, marked: false }
  const { type, writtenType, scope, marked } = prefix
  return { type, writtenType, scope, subject, marked }
}

export function formatHeader({ type, scope, marked, subject }: Omit<Header, 'writtenType'>): string {
  return type === null ? subject : `${type}${scope ? `(${scope})` : ''}${marked ? '!' : ''}: ${subject}`
}

/** The header that a line of a squash's body lists, as in `* fix: round totals`. */
export function listedHeader(line: string): string | undefined {
  return /^[*-] (.+)$/.exec(line.trimEnd())?.[1]
}
