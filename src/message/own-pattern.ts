import type { Header, HeaderParts } from '../model/commit.js'
import type { HeaderPattern } from '../model/config.js'
import { matchHeaderPattern } from '../util/pattern.js'
import { tokensOf } from '../util/regex.js'
import { bareHeader } from './conventional.js'

// A header under a pattern of the project's own.

function match(header: string, { source, groups }: HeaderPattern): Header | undefined {
  const found = matchHeaderPattern(source, header)
  if (!found) return undefined
  const group = (name: string): string | null =>
    (found.groups?.[name] ?? (groups.includes(name) ? found[groups.indexOf(name) + 1] : '')) || null
  const [writtenType, subject] = [group('type'), group('subject') ?? header]
  const opening = subject === header ? header.slice(0, header.indexOf(':') + 1) : before(header, subject)
  return {
    ...bareHeader(subject),
    type: writtenType?.toLowerCase() ?? null,
    writtenType,
    scope: group('scope'),
    marked: group('breaking') !== null || opening.includes('!:'),
    fits: true,
    matched: header,
  }
}

const before = (header: string, subject: string): string => header.slice(0, header.lastIndexOf(subject))

export function parseByPattern(header: string, pattern: HeaderPattern): Header {
  const parts = match(header, pattern)
  if (parts) return parts
  // A pattern that has no place for the `!` fails the header, and must not lose the breaking change.
  const unmarked = header.includes('!:') ? match(header.replace('!:', ':'), pattern) : undefined
  const isInOpening = unmarked && header.indexOf('!:') < before(header, unmarked.subject).length
  return isInOpening ? { ...unmarked, marked: true, fits: false, matched: header } : bareHeader(header)
}

interface Written {
  /** Null where the pattern asks for text that the parts do not hold, such as a ticket. */
  text: string | null
  hasPart: boolean
}

function literalOf(atom: string): string | null {
  if (atom === '^' || atom === '$' || atom === '\\b') return ''
  if (atom === '\\s') return ' '
  return /^(?:\\(\W)|\[\\?(\W)\]|([^.]))$/.exec(atom)?.slice(1).join('') ?? null
}

/** Walks the pattern and writes its fixed text around the values. It leaves out what is optional and has no value. */
function spell({ source, groups }: HeaderPattern, values: Readonly<Record<string, string>>): string | null {
  const tokens = tokensOf(source)
  let count = 0
  function sequence(): Written & { repetition: string } {
    let [text, hasPart, isFirstBranch]: [string | null, boolean, boolean] = ['', false, true]
    for (let next = tokens.next(); !next.done; next = tokens.next()) {
      const [, opening, atom = '', own = ''] = next.value
      if (atom === ')') return { text, hasPart, repetition: own }
      if (atom === '|') isFirstBranch = false
      const part = opening ? group(opening) : { text: literalOf(atom), hasPart: false, repetition: own }
      const isOptional = /^(?:[?*]|\{0)/.test(part.repetition) && part.text !== ' '
      if (!isFirstBranch || (isOptional && !part.hasPart)) continue
      text = text === null || part.text === null ? null : text + part.text
      hasPart ||= part.hasPart
    }
    return { text, hasPart, repetition: '' }
  }
  function group(opening: string): Written & { repetition: string } {
    const position = /^\((?:\?<\w|$)/.test(opening) ? groups[count++] : undefined
    const value = values[/<(\w+)>/.exec(opening)?.[1] ?? position ?? '']
    const inner = sequence()
    if (/[=!]$/.test(opening)) return { ...inner, text: '' }
    if (value === undefined) return inner
    // What marks a breaking change is the pattern's own text, such as `!` or `BREAKING`.
    return { ...inner, text: value === '!' ? inner.text || value : value, hasPart: value !== '' }
  }
  return sequence().text
}

/** The header that the parts were read from, with those that have changed replaced. */
function edit(header: string, parts: HeaderParts, pattern: HeaderPattern): string {
  const old = parseByPattern(header, pattern)
  let opening = before(header, old.subject)
  const closing = header.slice(opening.length + old.subject.length)
  for (const [from, to] of [
    [old.scope, parts.scope],
    [old.writtenType, parts.type],
  ])
    if (from && to)
      opening = before(opening, from) + to + opening.slice(opening.lastIndexOf(from) + from.length)
  if (parts.marked && !old.marked) opening = opening.replace(/:(?=\s*$)/, '!:')
  return opening + parts.subject + closing
}

/** Undefined where no header can be made of these parts that the pattern reads back. */
export function formatByPattern(parts: HeaderParts, pattern: HeaderPattern): string | undefined {
  const { type, scope, marked, subject, matched } = parts
  const spelt = spell(pattern, { type: type ?? '', scope: scope ?? '', subject, breaking: marked ? '!' : '' })
  const candidates = [matched && edit(matched, parts, pattern), spelt, spelt?.replace(':', '!:')]
  const faithful = candidates.flatMap(header => {
    const read = header ? parseByPattern(header, pattern) : undefined
    const isSame = read?.subject === subject && read.marked === marked && (read.writtenType ?? type) === type
    return header && isSame && read.matched ? [{ header, scope: read.scope }] : []
  })
  return (faithful.find(each => each.scope === (scope || null)) ?? faithful[0])?.header
}

/** The pattern as a finding shows it, as in `[type] subject`. */
export function outlineOf(pattern: HeaderPattern): string | null {
  return spell(pattern, { type: 'type', scope: 'scope', subject: 'subject', breaking: '' })
}
