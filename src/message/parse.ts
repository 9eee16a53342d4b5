import type { BodyLine, Commit, Generated, Message, Trailer } from '../model/commit.js'
import type { Grammar } from '../model/config.js'
import type { Bump } from '../model/release.js'
import { isDependencyBot, isFromBot } from './bots.js'
import { generatedKind } from './generated.js'
import { CONVENTIONAL, parseHeader } from './header.js'
import { BREAKING_TOKEN, readBody } from './lines.js'

export { formatHeader, listedHeader, parseHeader, type Header, type HeaderParts } from './header.js'

/** GitHub lists each commit of a squash under a star. A capital, as in `* Note: …`, is the author's own list. */
const startsSquashedCommit = (line: string, grammar: Grammar): boolean =>
  /^\* [^A-Z]/.test(line) && parseHeader(line.slice(2), grammar).type !== null

/** A footer runs to the next footer, trailer or horizontal rule, so that it keeps its examples. */
const endsNote = ({ text, kind }: BodyLine, grammar: Grammar): boolean =>
  kind === 'text'
    ? /^-{3,}$/.test(text) || startsSquashedCommit(text, grammar)
    : kind === 'trailer' || kind === 'pasted'

function breakingNotes(lines: readonly BodyLine[], grammar: Grammar): string[] {
  const notes: string[][] = []
  let open: string[] | null = null
  for (const line of lines) {
    const { text, kind } = line
    if (kind === 'text' && BREAKING_TOKEN.test(text)) notes.push((open = [text.replace(BREAKING_TOKEN, '')]))
    else if (endsNote(line, grammar)) open = null
    else if (kind !== 'comment') open?.push(text)
  }
  return notes.map(note => note.join('\n').trim())
}

/** LF line ends, and no byte order mark or blank lines around the message. */
export function normalise(text: string): string {
  const unix = text.includes('\r') ? text.replace(/(?<!\r)\r+\n/g, '\n') : text
  const first = unix.charCodeAt(0)
  const opensWithVisibleAscii = first > 32 && first < 127
  if (opensWithVisibleAscii) return unix.trimEnd()
  const body = unix.startsWith('\ufeff') ? unix.slice(1) : unix
  const firstInk = body.length - body.trimStart().length
  return body.slice(body.lastIndexOf('\n', firstInk) + 1).trimEnd()
}

type Origin = Pick<Commit, 'hash' | 'parents' | 'author'>

/** The body is read when something first asks for it. For most commits of a long range, nothing does. */
class ParsedMessage implements Message {
  readonly header: string
  readonly prefix: string
  readonly type: string | null
  readonly writtenType: string | null
  readonly scope: string | null
  readonly subject: string
  readonly marked: boolean
  readonly fits: boolean
  readonly emoji: string | undefined
  readonly bump: Bump | undefined
  readonly matched: string | undefined
  readonly breaking: boolean
  readonly breakingNotes: string[]
  private kind: Generated | null | undefined
  private body: ReturnType<typeof readBody> | undefined
  private isFromBot: boolean | undefined

  constructor(
    readonly text: string,
    grammar: Grammar,
    private readonly origin: Origin | undefined,
  ) {
    const end = text.indexOf('\n')
    this.header = end < 0 ? text : text.slice(0, end).trimEnd()
    const parts = parseHeader(this.header, grammar)
    this.prefix = parts.prefix
    this.type = parts.type
    this.writtenType = parts.writtenType
    this.scope = parts.scope
    this.subject = parts.subject
    this.marked = parts.marked
    this.fits = parts.fits
    this.emoji = parts.emoji
    this.bump = parts.bump
    this.matched = parts.matched
    this.breakingNotes = text.includes('BREAKING') ? breakingNotes(this.lines, grammar) : []
    this.breaking = parts.marked || this.breakingNotes.length > 0
  }

  get generated(): Generated | null {
    const { header, origin, text } = this
    if (this.kind === undefined)
      this.kind = generatedKind(header, origin?.hash ? origin.parents.length : null, text, this)
    return this.kind
  }

  get fromBot(): boolean {
    return (this.isFromBot ??= isFromBot(this.text, this.origin?.author))
  }

  get fromDependencyBot(): boolean {
    return isDependencyBot(this.text, this.origin?.author)
  }

  get lines(): BodyLine[] {
    return this.readBody().lines
  }

  get trailers(): Trailer[] {
    return this.readBody().trailers
  }

  private readBody(): ReturnType<typeof readBody> {
    const { text } = this
    return (this.body ??= text.includes('\n')
      ? readBody(text.split('\n').slice(1), this.fromDependencyBot)
      : { lines: [], trailers: [] })
  }
}

/** Reads any text as a commit message. It never throws. `origin` is the commit that has the message. */
export function parseMessage(text: string, grammar: Grammar = CONVENTIONAL, origin?: Origin): Message {
  return new ParsedMessage(normalise(text), grammar, origin)
}

/** A message that is not a stored commit: one being written, or a pull request's title. */
export function looseCommit(text: string): Commit {
  return { hash: null, parents: [], author: null, text }
}
