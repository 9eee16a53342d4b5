import { CommitParser } from 'conventional-commits-parser'
import type { Header } from '../model/commit.js'
import { memoizeText } from '../util/values.js'
import { BREAKING_TOKEN } from './lines.js'

// The library's own pattern misses `!`, and scopes with commas or letters beyond ASCII. It gets the
// header alone, because it would take a footer in a code fence or in lower case for a real one.
const headerParser = new CommitParser({
  headerPattern: /^([A-Za-z][\w-]*)(?:\(((?=\s*[^\s()])[^()]+)\))?(!)?$/,
  headerCorrespondence: ['type', 'scope', 'mark'],
})

/** What stands before the colon. */
type Opening = Pick<Header, 'type' | 'writtenType' | 'scope' | 'marked'>

const LONGEST_OPENING = 500

const parseOpening = memoizeText((text): Opening | null => {
  const { type, scope, mark } = headerParser.parse(text)
  return type
    ? { type: type.toLowerCase(), writtenType: type, scope: scope?.trim() ?? null, marked: Boolean(mark) }
    : null
})

/** A header that is all subject. */
export function bareHeader(subject: string): Header {
  return { prefix: '', type: null, writtenType: null, scope: null, subject, marked: false, fits: false }
}

/** Reads `type(scope)!: subject`. */
export function parseConventional(header: string): Header {
  // A scope may hold a colon.
  const colon = header.indexOf(': ')
  const bracket = header.indexOf('(')
  const end = bracket >= 0 && bracket < colon ? header.indexOf(': ', header.indexOf(')')) : colon
  const subject = header.slice(end + 2).trimStart()
  const mayBeTyped =
    end > 0 &&
    end <= LONGEST_OPENING &&
    subject !== '' &&
    /^[A-Za-z]/.test(header) &&
    !BREAKING_TOKEN.test(header)
  const opening = mayBeTyped ? parseOpening(header.slice(0, end)) : null
  if (!opening) return bareHeader(header)
  const { type, writtenType, scope, marked } = opening
  return { prefix: '', type, writtenType, scope, subject, marked, fits: true }
}

export function formatConventional({
  type,
  scope,
  marked,
  subject,
}: Pick<Header, 'type' | 'scope' | 'marked' | 'subject'>): string {
  return type === null ? subject : `${type}${scope ? `(${scope})` : ''}${marked ? '!' : ''}: ${subject}`
}
