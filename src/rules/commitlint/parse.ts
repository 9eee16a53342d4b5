import { CommitParser } from 'conventional-commits-parser'
import type { CommitlintSettings } from '../../model/config.js'
import type { CommitContext } from '../rule.js'
import { compileHeaderPattern, matchHeaderPattern } from '../../util/pattern.js'
import { escapePattern } from '../../util/regex.js'
import { memoize } from '../../util/values.js'

/** A message as commitlint divides it. A part that is missing is empty. */
export interface Parts {
  header: string
  type: string
  scope: string
  subject: string
  body: string
  footer: string
  /** Every line, the header first. */
  lines: readonly string[]
}

export type Part = Exclude<keyof Parts, 'lines'>

type HeaderParts = Pick<Parts, 'type' | 'scope' | 'subject'>

// A `!` is tried first, so that brackets in the subject do not extend the scope of a marked header.
const ASCII_HEADER = /^(\w*)(?:\((.*(?=\)!: )|.*)\))?!?: (.*)$/
/** What that pattern finds in most headers, without its search from the end. */
const SIMPLE_HEADER = /^(\w+)(?:\(([^)\r\u2028\u2029]*)\))?!?: ([^)\r\u2028\u2029]*)$/
const NO_HEADER_PARTS: HeaderParts = { type: '', scope: '', subject: '' }
/** The library takes quadratic time on a line full of references. */
const LONGEST_REFERENCE_LINE = 1000

/** A pattern for any of these very texts. Without any, it never matches. */
export const anyText = (texts: readonly string[]): string => texts.map(escapePattern).join('|') || '(?!)'

/** The pattern with a type in any script, where it opens with the usual ASCII one. */
function widened({ source, unicode }: RegExp): RegExp | undefined {
  const opening = String.raw`^(\w*)`
  if (unicode || !source.startsWith(opening)) return undefined
  try {
    return new RegExp(String.raw`^([\p{L}\p{M}\p{N}_]*)` + source.slice(opening.length), 'u')
  } catch {
    return undefined
  }
}

function headerReader(settings: CommitlintSettings): (header: string) => HeaderParts {
  const { 'header-pattern': custom, 'header-correspondence': names = ['type', 'scope', 'subject'] } = settings
  const pattern = custom === undefined ? ASCII_HEADER : compileHeaderPattern(custom)
  const exec = (by: RegExp, header: string): RegExpExecArray | null =>
    custom === undefined ? by.exec(header) : matchHeaderPattern(by === pattern ? custom : by.source, header)
  const widenedOnce = memoize(widened)
  const group = (name: string): ((match: RegExpExecArray) => string) => {
    const at = names.indexOf(name) + 1
    return match => (at > 0 && (match.groups ? match.groups[name] : match[at])) || ''
  }
  const [type, scope, subject] = [group('type'), group('scope'), group('subject')]
  const partsIn = (match: RegExpExecArray | null): HeaderParts =>
    match ? { type: type(match), scope: scope(match), subject: subject(match) } : NO_HEADER_PARTS
  const read = (header: string): HeaderParts => {
    const parts = partsIn(exec(pattern, header))
    const wider = !parts.type && /[^\0-\x7f]/.test(header) && widenedOnce(pattern)
    const retried = wider ? partsIn(exec(wider, header)) : parts
    return retried.type ? retried : parts
  }
  if (custom !== undefined) return read
  return header => {
    const simple = SIMPLE_HEADER.exec(header)
    if (simple) return partsIn(simple)
    // The usual pattern cannot match across a line separator, and would be slow to find that out.
    return /[\r\u2028\u2029]/.test(header) ? NO_HEADER_PARTS : read(header)
  }
}

/** What opens the footer: a note such as `BREAKING CHANGE:`, or a token as in `Refs: x` and `Closes #1`. */
function footerOpening(settings: CommitlintSettings): RegExp {
  const notes = anyText(settings['note-keywords'] ?? ['BREAKING CHANGE', 'BREAKING-CHANGE'])
  const prefixes = anyText(settings['issue-prefixes'] ?? ['#'])
  return new RegExp(
    String.raw`^(?:(?:\*\s+)?(?:${notes}):|(?:BREAKING CHANGE|[\w-]+)(?::\s+|\s+(?:${prefixes})).)`,
    'i',
  )
}

const grammarOf = memoize((settings: CommitlintSettings) => ({
  readHeader: headerReader(settings),
  footerOpening: footerOpening(settings),
}))

/** The lines from `start` up to `end`, without the empty ones around them. */
function joinBlock(lines: readonly string[], start: number, end: number): string {
  while (start < end && !lines[start]) start++
  while (start < end && !lines[end - 1]) end--
  return start < end ? lines.slice(start, end).join('\n') : ''
}

// This follows conventional-commits-parser, which is several times slower and recurses once for each note.
function divide(text: string, settings: CommitlintSettings): Parts {
  const grammar = grammarOf(settings)
  const lines = text.includes('\n') ? text.split(text.includes('\r') ? /\r?\n/ : '\n') : [text]
  const own = text.includes('gpg:') ? lines.filter(line => !/^\s*gpg:/.test(line)) : lines
  const header = own[0] ?? ''
  let footerAt = 1
  while (footerAt < own.length && !grammar.footerOpening.test(own[footerAt] ?? '')) footerAt++
  const { type, scope, subject } = grammar.readHeader(header)
  const body = joinBlock(own, 1, footerAt)
  const footer = joinBlock(own, footerAt, own.length)
  return { header, type, scope, subject, body, footer, lines }
}

type Source = Pick<CommitContext, 'commit' | 'message' | 'config'>

/** The header's parts where gitwise's own settings say how to read it, which commitlint's parser cannot know. */
function ownParts(
  message: Source['message'],
  { grammar, commitlint }: Source['config'],
): HeaderParts | undefined {
  const { prefix, emoji, fits, writtenType, type, scope, subject } = message
  const hasOwnPattern = grammar.pattern !== null && grammar.pattern.source !== commitlint['header-pattern']
  if (!prefix && !emoji && !hasOwnPattern && grammar.form !== 'area') return undefined
  return fits ? { type: writtenType ?? type ?? '', scope: scope ?? '', subject } : NO_HEADER_PARTS
}

// Rules run commit by commit, so one entry saves every repeated parse and keeps no old message alive.
let latest: { message: Source['message']; settings: CommitlintSettings; parts: Parts } | undefined

export function partsOf({ commit, message, config }: Source): Parts {
  if (latest?.message !== message || latest.settings !== config.commitlint) {
    // White space at the very end counts for commitlint, and only the commit still has it.
    const tail = commit.text.slice(commit.text.trimEnd().length)
    const isHeaderAlone = message.text === message.header && /^\n*$/.test(tail)
    const parts = divide(isHeaderAlone ? message.text : message.text + tail, config.commitlint)
    const own = ownParts(message, config)
    latest = { message, settings: config.commitlint, parts: own ? { ...parts, ...own } : parts }
  }
  return latest.parts
}

const referenceParser = memoize(
  ({ 'issue-prefixes': issuePrefixes = ['#'], 'reference-actions': referenceActions }: CommitlintSettings) =>
    new CommitParser({
      issuePrefixes,
      ...(referenceActions && { referenceActions }),
      fieldPattern: undefined,
      revertPattern: undefined,
    }),
)

/** The first issue that the message refers to, as it is written. */
export function firstReference({ lines }: Parts, settings: CommitlintSettings): string | undefined {
  const prefix = new RegExp(anyText(settings['issue-prefixes'] ?? ['#']), 'i')
  for (const [at, line] of lines.entries()) {
    if (!prefix.test(line)) continue
    const text = line.slice(0, LONGEST_REFERENCE_LINE)
    const [found] = referenceParser(settings).parse(at === 0 ? text : `header\n${text}`).references
    if (found) return found.prefix + found.issue
  }
  return undefined
}
