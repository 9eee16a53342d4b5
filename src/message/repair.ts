import type { Config } from '../model/config.js'
import type { Detected } from '../model/report.js'
import { nearest } from '../util/nearest.js'
import { capitalise } from '../util/text.js'
import { ISSUE_KEY } from './issue.js'
import { formatHeader, parseHeader, parseMessage, type HeaderParts } from './parse.js'
import { capitalisedWord, endsWithFullStop, inImperative, lowerStart, startsInLowerCase } from './subject.js'
import { isOverlong, wrapLine } from './wrap.js'

type Parts = HeaderParts

const TYPE_ALIASES = new Map(
  Object.entries({
    feat: 'feature features feats',
    fix: 'bug bugfix hotfix fixes fixed',
    docs: 'doc documentation',
    test: 'tests testing',
    perf: 'performance',
    refactor: 'refactoring refactored refact',
    chore: 'chores',
    style: 'styles',
    security: 'sec',
  }).flatMap(([type, aliases]) => aliases.split(' ').map(alias => [alias, type] as const)),
)
/** Words that are a letter away from a type and mean something else. */
const NOT_A_SLIP =
  /^(?:core|text|rest|best|next|store|beat|heat|meat|seat|peer|dogs|dock|docker|guild|styled|reverb)$/
const LOOSE_HEADER =
  /^\[?([A-Za-z]+)\]? ?(!?)(?: ?[([]([^()[\]]{0,100})[)\]])? ?(!?)(\s{0,9}[:：;]+!?\s*| - | +)(\S.*)$/s
const LONGEST_REPAIRED = 2000

/** The allowed type that `word` is, in any letter case or by a well-known other name. */
function namedType(word: string, { allowedTypes }: Config): string | undefined {
  const type = word.toLowerCase()
  return [type, TYPE_ALIASES.get(type)].find(name => name !== undefined && allowedTypes.includes(name))
}

/** Whether the header opens with a type that needs no guess, however it is punctuated. */
export function declaresType(header: string, config: Config): boolean {
  const word = parseHeader(header).type ?? LOOSE_HEADER.exec(header.trim())?.[1] ?? ''
  return namedType(word, config) !== undefined
}

/** The allowed type that `written` is a slip or another name for. */
export function intendedType(written: string, config: Config): string | undefined {
  const type = written.toLowerCase()
  const known = namedType(type, config)
  if (known !== undefined || NOT_A_SLIP.test(type)) return known
  const close = nearest(type, config.allowedTypes)
  // Among short words, one letter's difference is no evidence: `cli` is not `ci`.
  return close &&
    (type.length > 3 || (close.length === 3 && close.split('').every(letter => type.includes(letter))))
    ? close
    : undefined
}

/** The parts of a header that is conventional but for its punctuation. */
export function nearlyConventional(header: string, config: Config): Parts | undefined {
  const [, word = '', early, scope, late, separator = '', subject = ''] =
    LOOSE_HEADER.exec(header.trim()) ?? []
  const type = word === '' ? undefined : intendedType(word, config)
  // "fix the cart" is a sentence. "feat add coupons" and "fix(cart) round totals" lack their colon.
  const isPrefix =
    separator.trim() !== '' ||
    scope !== undefined ||
    header.startsWith('[') ||
    /^(?:feat|chore|perf)$/i.test(word)
  if (type === undefined || !isPrefix || /^[:：;!\s]*$/.test(subject)) return undefined
  return { type, scope: scope?.trim() || null, marked: `${early}${late}${separator}`.includes('!'), subject }
}

const TICKETS = new RegExp(ISSUE_KEY, 'g')

/** The parts of a header, with its type in the author's letter case. A ticket before the colon is no type. */
export function writtenParts(header: string): Parts {
  const parts = parseHeader(header)
  const isTicket = !parts.marked && ISSUE_KEY.test(parts.writtenType ?? '')
  return isTicket
    ? { type: null, scope: null, marked: false, subject: header }
    : { ...parts, type: parts.writtenType }
}

/** `changed` with each ticket of `original` in the capitals that a tracker needs to link it. */
export function withTicketsOf(original: string, changed: string): string {
  const tickets: string[] = original.match(TICKETS) ?? []
  return changed.replace(/\b[a-z][a-z\d]{1,9}-\d+\b/gi, word =>
    tickets.includes(word.toUpperCase()) && !original.includes(word) ? word.toUpperCase() : word,
  )
}

function repairSubject(given: string, config: Config): string {
  let subject = given
  if (config.style.noFullStop && endsWithFullStop(subject)) subject = subject.slice(0, -1)
  if (config.style.imperative) subject = inImperative(subject)
  if (!config.style.subjectCase) return subject
  if (config.preset === 'plain') return startsInLowerCase(subject) ? capitalise(subject) : subject
  // commitlint makes no exception for names.
  const isCapitalised =
    config.preset === 'conventional' ? /^\p{Lu}\p{Ll}*(?: |$)/u.test(subject) : capitalisedWord(subject)
  return isCapitalised ? lowerStart(subject) : subject
}

function repairPrefix(header: string, config: Config, guess: Detected | null): Parts {
  const written = writtenParts(header.trim())
  const parts = written.type === null ? (nearlyConventional(header, config) ?? written) : written
  const guessed =
    guess && config.allowedTypes.includes(guess.type) && /[\p{L}\p{N}]/u.test(header) && !header.endsWith(':')
      ? guess
      : null
  if (parts.type === null) {
    const isAllowed = config.scopes.size === 0 || config.scopes.has(guessed?.scope ?? '')
    return guessed ? { ...parts, type: guessed.type, scope: isAllowed ? guessed.scope : null } : parts
  }
  const lower = parts.type.toLowerCase()
  const isKnown = config.types.has(lower)
  // In `WIP: feat: add coupons` the real header follows a label.
  const inner = guess && !isKnown ? parseHeader(parts.subject) : null
  if (inner?.type && config.allowedTypes.includes(inner.type))
    return { ...inner, marked: inner.marked || parts.marked }
  let type = config.style.lowerCaseType ? lower : parts.type
  if (config.style.allowedType && !config.allowedTypes.includes(lower))
    type = (isKnown ? undefined : intendedType(lower, config)) ?? guessed?.type ?? type
  const scope = [...config.scopes.keys()].find(name => name.toLowerCase() === parts.scope?.toLowerCase())
  const isListed = parts.scope !== null && config.scopes.has(parts.scope)
  return { ...parts, type, scope: isListed ? parts.scope : (scope ?? parts.scope) }
}

function repairOnce(header: string, config: Config, guess: Detected | null): string {
  if (config.preset === 'plain') {
    // Dropping a prefix would drop the release that it declares, so that counts as a guess.
    const { type, subject } = parseHeader(header)
    return type !== null && !guess ? header : repairSubject(subject.trim(), config)
  }
  const parts = repairPrefix(header, config, guess)
  if (parts.type === null) return header
  // A revert finds its commit by the header that it quotes.
  const isQuotation =
    parts.type === 'revert' && (parts.subject.startsWith('"') || parseHeader(parts.subject).type !== null)
  return formatHeader(isQuotation ? parts : { ...parts, subject: repairSubject(parts.subject, config) })
}

/** The header with everything put right that has one right answer. With a `guess`, a missing type is too. */
export function repairHeader(header: string, config: Config, guess: Detected | null = null): string {
  if (header.length > LONGEST_REPAIRED) return header
  // One repair can bring another fault to light.
  let [before, after] = ['', header]
  for (let round = 0; after !== before && round < 10; round++)
    [before, after] = [after, withTicketsOf(after, repairOnce(after, config, guess))]
  const losesTicket = header.match(TICKETS)?.some(ticket => !after.includes(ticket))
  return losesTicket ? header : after
}

/** The whole message repaired. A generated one is left alone. */
export function repairMessage(text: string, config: Config, guess: Detected | null = null): string {
  const { header, lines, generated, text: whole } = parseMessage(text)
  if (generated || whole === '') return whole
  const { bodyWidth, blankLine } = config.style
  const body = lines.flatMap(line =>
    bodyWidth !== undefined && isOverlong(line, bodyWidth) ? wrapLine(line.text, bodyWidth) : line.text,
  )
  const blank = body[0]?.trim() && blankLine ? [''] : []
  return [repairHeader(header, config, guess), ...blank, ...body].join('\n')
}
