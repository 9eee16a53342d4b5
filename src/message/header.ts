import type { Header, HeaderParts } from '../model/commit.js'
import type { Grammar } from '../model/config.js'
import { matchHeaderPattern } from '../util/pattern.js'
import { formatArea, parseArea } from './area.js'
import { formatConventional, parseConventional } from './conventional.js'
import { formatGitmoji, parseGitmoji } from './gitmoji.js'
import { formatByPattern, parseByPattern } from './own-pattern.js'
import { BUILT_IN_TYPES } from './types.js'

export type { Header, HeaderParts }

/** Conventional Commits with nothing added. */
export const CONVENTIONAL: Grammar = {
  form: 'conventional',
  prefix: null,
  pattern: null,
  types: BUILT_IN_TYPES,
}

/** A conventional header that misses the project's form fails the lint, and keeps its meaning. */
function orConventional(own: Header, header: string, { types }: Grammar): Header {
  if (own.type !== null || own.emoji) return own
  const typed = parseConventional(header)
  const isMeant = typed.type !== null && (!own.fits || types.has(typed.type))
  return isMeant ? { ...typed, fits: own.fits } : own
}

function parseForm(header: string, grammar: Grammar): Header {
  const { form, pattern, types } = grammar
  if (pattern) return orConventional(parseByPattern(header, pattern), header, grammar)
  if (form === 'area') return parseArea(header)
  if (form === 'gitmoji') {
    const own = parseGitmoji(header, word => types.has(word))
    return orConventional(own, header, grammar)
  }
  const parts = parseConventional(header)
  if (form === 'plain') parts.fits = parts.type === null
  return parts
}

/** Reads a header as the project writes them. It never fails: see `fits`. */
export function parseHeader(header: string, grammar: Grammar = CONVENTIONAL): Header {
  const whole = parseForm(header, grammar)
  // A wide prefix, such as any word and a colon, must not swallow a type.
  if (grammar.prefix === null || (whole.writtenType && grammar.types.has(whole.type ?? ''))) return whole
  const found = matchHeaderPattern(`^(?:${grammar.prefix})`, header)?.[0] ?? ''
  const rest = header.slice(found.length).trimStart()
  if (found === '' || rest === '') return whole
  const parts = parseForm(rest, grammar)
  return whole.fits && !parts.fits && grammar.pattern
    ? whole
    : { ...parts, prefix: header.slice(0, -rest.length) }
}

function formatForm(parts: HeaderParts, { form, pattern }: Grammar): string {
  if (pattern) return formatByPattern(parts, pattern) ?? formatConventional(parts)
  if (form === 'area') return formatArea(parts)
  return form === 'gitmoji' ? formatGitmoji(parts) : formatConventional(parts)
}

/**
 * Writes a header as the project does: `area` leaves the type out, and `gitmoji` makes it an emoji.
 * To change one part of a header, spread the parsed one, so that its prefix and its emoji stay.
 */
export function formatHeader(parts: HeaderParts, grammar: Grammar = CONVENTIONAL): string {
  return (parts.prefix ?? '') + formatForm(parts, grammar)
}

/** A word of a prefix is a tag in brackets, a label with a colon, a ticket, capitals or symbols. Prose is none. */
const PREFIX_WORD =
  /^(?:\[[^\]]{0,80}\]:?|\([^)]{0,80}\):?|[^\s:]{1,40}:(?= )|:\w+:|(?:[^\sa-z]+|\S*\d\S*)(?= )|[^\0-\x7f]+) */
const MOST_PREFIX_WORDS = 4

/**
 * The header behind a prefix that the config does not know, as in `[Backport] feat!: …`. As it stands, such a
 * header declares nothing. The result's `prefix` is all that stands before it.
 */
export function typedBehindPrefix(header: string, grammar: Grammar): Header | null {
  if (grammar.form !== 'gitmoji' && !grammar.pattern && !header.includes(': ')) return null
  const declares = ({ type, marked, fits }: Header): boolean =>
    grammar.types.has(type ?? '') || (marked && fits && type === null)
  const whole = parseHeader(header, grammar)
  if (declares(whole)) return null
  let rest = header.slice(whole.prefix.length)
  for (let words = 0; words < MOST_PREFIX_WORDS; words++) {
    const word = PREFIX_WORD.exec(rest.slice(0, 200))?.[0]
    if (word === undefined) break
    rest = rest.slice(word.length)
    const parts = parseForm(rest, grammar)
    if (declares(parts)) return { ...parts, prefix: header.slice(0, -rest.length) }
  }
  return null
}

/** The header that a line of a squash's body lists, as in `* fix: round totals`. */
export function listedHeader(line: string): string | undefined {
  return /^[*-] (.+)$/.exec(line.trimEnd())?.[1]
}
