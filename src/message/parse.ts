import type { BodyLine, Commit, Generated, Message, Trailer } from '../model/commit.js'
import { isDependencyBot } from './bots.js'
import { generatedKind } from './generated.js'
import { parseHeader } from './header.js'
import { BREAKING_TOKEN, readBody } from './lines.js'

export { formatHeader, listedHeader, parseHeader, type Header } from './header.js'

/** GitHub lists each commit of a squash under a star. A capital, as in `* Note: …`, is the author's own list. */
const startsSquashedCommit = (line: string): boolean =>
  /^\* [a-z]/.test(line) && parseHeader(line.slice(2)).type !== null

/** A footer runs to the next footer, trailer or horizontal rule, so that it keeps its examples. */
const endsNote = ({ text, kind }: BodyLine): boolean =>
  kind === 'text'
    ? /^-{3,}$/.test(text) || startsSquashedCommit(text)
    : kind === 'trailer' || kind === 'pasted'

function breakingNotes(lines: readonly BodyLine[]): string[] {
  const notes: string[][] = []
  let open: string[] | null = null
  for (const line of lines) {
    const { text, kind } = line
    if (kind === 'text' && BREAKING_TOKEN.test(text)) notes.push((open = [text.replace(BREAKING_TOKEN, '')]))
    else if (endsNote(line)) open = null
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

type Origin = Pick<Commit, 'hash' | 'parents' | 'author'>

/** The body is read when something first asks for it. For most commits of a long range, nothing does. */
class ParsedMessage implements Message {
  readonly header: string
  readonly type: string | null
  readonly writtenType: string | null
  readonly scope: string | null
  readonly subject: string
  readonly marked: boolean
  readonly breaking: boolean
  readonly breakingNotes: string[]
  readonly generated: Generated | null
  private body: ReturnType<typeof readBody> | undefined

  constructor(
    readonly text: string,
    private readonly origin: Origin | undefined,
  ) {
    const end = text.indexOf('\n')
    this.header = end < 0 ? text : text.slice(0, end).trimEnd()
    const { type, writtenType, scope, subject, marked } = parseHeader(this.header)
    this.type = type
    this.writtenType = writtenType
    this.scope = scope
    this.subject = subject
    this.marked = marked
    this.breakingNotes = text.includes('BREAKING') ? breakingNotes(this.lines) : []
    this.breaking = marked || this.breakingNotes.length > 0
    this.generated = generatedKind(this.header, origin?.hash ? origin.parents.length : null, text)
  }

  get fromBot(): boolean {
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
      ? readBody(text.split('\n').slice(1), this.fromBot)
      : { lines: [], trailers: [] })
  }
}

/** Reads any text as a commit message. It never throws. `origin` is the commit that has the message. */
export function parseMessage(text: string, origin?: Origin): Message {
  return new ParsedMessage(normalise(text), origin)
}

/** A message that is not a stored commit: one being written, or a pull request's title. */
export function looseCommit(text: string): Commit {
  return { hash: null, parents: [], author: null, text }
}
