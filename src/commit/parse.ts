import { CommitParser } from 'conventional-commits-parser'
import type { BodyLine, Commit, Message } from '../model/commit.js'
import { isDependencyBot } from './bots.js'
import { generatedKind } from './generated.js'
import { BREAKING_TOKEN, readBody } from './lines.js'

// The library's own pattern misses `!`, and scopes with commas or letters beyond ASCII. It gets the
// header alone, because it would take a footer in a code fence or in lower case for a real one.
const headerParser = new CommitParser({
  headerPattern: /^([A-Za-z][\w-]*)(?:\(((?=\s*[^\s()])[^()]+)\))?(!)?: \s*(\S.*)$/s,
  headerCorrespondence: ['type', 'scope', 'mark', 'subject'],
  // References are read elsewhere. With no prefix at all, the library's search takes quadratic time.
  issuePrefixes: [/(?!)/],
  referenceActions: [/(?!)/],
  revertPattern: undefined,
})

export type Header = Pick<Message, 'type' | 'writtenType' | 'scope' | 'subject' | 'marked'>

export function parseHeader(header: string): Header {
  const { type, scope, mark, subject } =
    header.includes(': ') && !BREAKING_TOKEN.test(header)
      ? headerParser.parse(header)
      : ({} as Record<string, undefined>)
  if (!type || !subject) return { type: null, writtenType: null, scope: null, subject: header, marked: false }
  return {
    type: type.toLowerCase(),
    writtenType: type,
    scope: scope?.trim() ?? null,
    subject,
    marked: Boolean(mark),
  }
}

export function formatHeader({ type, scope, marked, subject }: Omit<Header, 'writtenType'>): string {
  return type === null ? subject : `${type}${scope ? `(${scope})` : ''}${marked ? '!' : ''}: ${subject}`
}

/** Each footer runs to the next footer, trailer or horizontal rule, so that it keeps its examples. */
function breakingNotes(lines: readonly BodyLine[]): string[] {
  const notes: string[][] = []
  let open: string[] | null = null
  for (const { text, kind } of lines) {
    if (kind === 'text' && BREAKING_TOKEN.test(text)) notes.push((open = [text.replace(BREAKING_TOKEN, '')]))
    else if (
      kind === 'trailer' ||
      kind === 'pasted' ||
      (kind === 'text' && /^(?:-{3,}$|\* [a-z]+(?:\([^()]*\))?!?: )/.test(text))
    )
      open = null
    else if (kind !== 'comment') open?.push(text)
  }
  return notes.map(note => note.join('\n').trim())
}

/** LF line ends, and no byte order mark or blank lines around the message. */
export function normalise(text: string): string {
  const unix = text.includes('\r') ? text.replace(/(?<!\r)\r+\n/g, '\n') : text
  const body = unix.startsWith('\ufeff') ? unix.slice(1) : unix
  const firstInk = body.length - body.trimStart().length
  return body.slice(body.lastIndexOf('\n', firstInk) + 1).trimEnd()
}

/** Reads any text as a commit message. It never throws. `origin` is the commit that has the message. */
export function parseMessage(given: string, origin?: Pick<Commit, 'hash' | 'parents' | 'author'>): Message {
  const text = normalise(given)
  const [firstLine = '', ...rest] = text.split('\n')
  const header = firstLine.trimEnd()
  const { type, writtenType, scope, subject, marked } = parseHeader(header)
  const { lines, trailers } =
    rest.length > 0 ? readBody(rest, isDependencyBot(text, origin?.author)) : { lines: [], trailers: [] }
  const notes = text.includes('BREAKING') ? breakingNotes(lines) : []
  return {
    text,
    header,
    type,
    writtenType,
    scope,
    subject,
    marked,
    breaking: marked || notes.length > 0,
    breakingNotes: notes,
    lines,
    trailers,
    generated: generatedKind(header, origin?.hash ? origin.parents.length : null),
  }
}

/** A message that is not a stored commit: one being written, or a pull request's title. */
export function looseCommit(text: string): Commit {
  return { hash: null, parents: [], author: null, text }
}
