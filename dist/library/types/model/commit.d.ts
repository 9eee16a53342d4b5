import type { Bump } from './release.js';
export interface Author {
    name: string;
    email: string;
}
/** A stored commit, or a message that is judged alone (no hash, parents or author). */
export interface Commit {
    hash: string | null;
    parents: readonly string[];
    author: Author | null;
    /** The message as it was given, secrets included. */
    text: string;
    /** Whether the message was longer than the limit and has lost its end. */
    cut?: boolean;
}
export interface StoredCommit extends Commit {
    hash: string;
}
export interface CommitDetails extends StoredCommit {
    tree: string;
    /** When it was written, in ISO 8601 and the author's time zone. */
    date: string;
    /** When it was committed, in milliseconds since 1970. */
    committedAt: number;
}
/** A commit as a list shows it. */
export interface CommitSummary extends Pick<CommitDetails, 'hash' | 'parents' | 'date'> {
    author: string;
    email: string;
    header: string;
}
/**
 * What a line below the header is. Only `text` and `trailer` lines speak for the commit: `code` is
 * fenced, `comment` is inside an HTML comment, and `pasted` is another project's release notes.
 */
export type LineKind = 'blank' | 'text' | 'trailer' | 'code' | 'quote' | 'comment' | 'pasted';
export interface BodyLine {
    text: string;
    kind: LineKind;
}
export interface Trailer {
    key: string;
    value: string;
}
/** Who or what wrote a message that no person composed. */
export type Generated = 'merge' | 'revert' | 'initial' | 'release' | 'autosquash';
/** The first line of a message, as the project's grammar reads it. */
export interface Header {
    /** What `header.prefix` matched, with the space after it. */
    prefix: string;
    /** In lower case. Null where the header declares none. An emoji stands for the nearest type. */
    type: string | null;
    /** The type in the author's letter case, where it is written as a word. */
    writtenType: string | null;
    /** Under `area`, the area. */
    scope: string | null;
    /** What follows the other parts. */
    subject: string;
    /** Whether the header has a `!`, or the convention's own mark of a breaking change. */
    marked: boolean;
    /** Whether it has the form that the project asks for. */
    fits: boolean;
    /** Under `gitmoji`: the emoji as written, and its bump where that is not its type's. */
    emoji?: string;
    bump?: Bump;
    /** Under a pattern of the project's own: the text that it was read from. */
    matched?: string;
}
/** What a header is written from. */
export type HeaderParts = Pick<Header, 'type' | 'scope' | 'subject' | 'marked'> & Partial<Header>;
export interface Message extends Header {
    /** The whole message, with LF line ends and without a byte order mark or blank lines around it. */
    text: string;
    header: string;
    breaking: boolean;
    /** The text of each `BREAKING CHANGE:` footer. Its lines are also among `lines`, as text. */
    breakingNotes: string[];
    /** Every line below the header, starting with the blank one. */
    lines: BodyLine[];
    trailers: Trailer[];
    generated: Generated | null;
    /** Whether a bot wrote it, the project's own or a well-known one. */
    readonly fromBot: boolean;
    /** Whether that bot updates dependencies, and so pastes other projects' notes. */
    readonly fromDependencyBot: boolean;
}
export type Tier = 1 | 2 | 3;
