export interface Author {
  name: string
  email: string
}

/** A stored commit, or a message that is judged alone (no hash, parents or author). */
export interface Commit {
  hash: string | null
  parents: readonly string[]
  author: Author | null
  /** The message as it was given, secrets included. */
  text: string
  /** Whether the message was longer than the limit and has lost its end. */
  cut?: boolean
}

export interface StoredCommit extends Commit {
  hash: string
}

export interface CommitDetails extends StoredCommit {
  tree: string
  /** When it was written, in ISO 8601 and the author's time zone. */
  date: string
  /** When it was committed, in milliseconds since 1970. */
  committedAt: number
}

/** A commit as a list shows it. */
export interface CommitSummary extends Pick<CommitDetails, 'hash' | 'parents' | 'date'> {
  author: string
  email: string
  header: string
}

/**
 * What a line below the header is. Only `text` and `trailer` lines speak for the commit: `code` is
 * fenced, `comment` is inside an HTML comment, and `pasted` is another project's release notes.
 */
export type LineKind = 'blank' | 'text' | 'trailer' | 'code' | 'quote' | 'comment' | 'pasted'

export interface BodyLine {
  text: string
  kind: LineKind
}

export interface Trailer {
  key: string
  value: string
}

/** Who or what wrote a message that no person composed. */
export type Generated = 'merge' | 'revert' | 'initial' | 'release' | 'autosquash'

export interface Message {
  /** The whole message, with LF line ends and without a byte order mark or blank lines around it. */
  text: string
  header: string
  /** In lower case. Null where the header is not conventional. */
  type: string | null
  /** The type in the author's letter case. */
  writtenType: string | null
  scope: string | null
  /** What follows the colon, or the whole header where there is no type. */
  subject: string
  /** Whether the header has a `!`. */
  marked: boolean
  breaking: boolean
  /** The text of each `BREAKING CHANGE:` footer. Its lines are also among `lines`, as text. */
  breakingNotes: string[]
  /** Every line below the header, starting with the blank one. */
  lines: BodyLine[]
  trailers: Trailer[]
  generated: Generated | null
  /** Whether a dependency bot wrote it. */
  readonly fromBot: boolean
}

export type Tier = 1 | 2 | 3
