import type { Header, HeaderParts } from '../model/commit.js'
import { bareHeader } from './conventional.js'
import { BREAKING_TOKEN } from './lines.js'
import { baseVerb } from './verbs.js'
import { unicode } from '../util/unicode.js'

const LONGEST_AREA = 200
const MOST_WORDS = 4
const AREA_START = unicode`^[\p{L}\p{N}_.{@*/]`
/** Narrower areas may follow the first, as in `net: ipv4: drop the cache`. */
const SUBAREAS = /^(?:[^\s:]{1,60}: ){1,5}(?=\S)/

/** An area may have several words, as `perf tools` and `add -p` have. "Fix the cart" is a sentence. */
function isArea(name: string): boolean {
  const [first = '', ...others] = name.split(' ')
  if (!AREA_START.test(first) || name.includes(':') || others.length >= MOST_WORDS) return false
  return others.every(word => word.startsWith('-')) || baseVerb(first.toLowerCase()) === undefined
}

export const subareasOf = (subject: string): string => SUBAREAS.exec(subject)?.[0] ?? ''

/** Reads `net/http: subject`. The area, or the list of them, is the scope. */
export function parseArea(header: string): Header {
  const colon = header.indexOf(': ')
  if (colon < 1 || colon > LONGEST_AREA || BREAKING_TOKEN.test(header)) return bareHeader(header)
  const scope = header.slice(0, colon).replace(/!$/, '')
  const subject = header.slice(colon + 2).trimStart()
  const marked = scope.length < colon || subareasOf(subject).includes('!: ')
  const fits = subject !== '' && scope === scope.trim() && scope.split(/, ?| [&+] /).every(isArea)
  return fits ? { ...bareHeader(subject), scope, marked, fits } : bareHeader(header)
}

export function formatArea({ scope, marked, subject }: HeaderParts): string {
  const mark = marked && !subareasOf(subject).includes('!: ') ? '!' : ''
  return scope ? `${scope}${mark}: ${subject}` : subject
}
