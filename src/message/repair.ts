import type { Config, Grammar } from '../model/config.js'
import type { Detected } from '../model/report.js'
import { nearest } from '../util/nearest.js'
import { capitalise } from '../util/text.js'
import { unicode } from '../util/unicode.js'
import { subareasOf } from './area.js'
import { parseConventional } from './conventional.js'
import { typedBehindPrefix } from './header.js'
import { ISSUE_KEY } from './issue.js'
import { formatHeader, parseHeader, parseMessage, type HeaderParts } from './parse.js'
import { withoutPullNumbers } from './pull-number.js'
import {
  capitalisedWord,
  endsWithFullStop,
  inImperative,
  lowerStart,
  startsInLowerCase,
  wantsCapital,
} from './subject.js'
import { isOverlong, wrapLine } from './wrap.js'

const CAPITALISED_START = unicode`^\p{Lu}\p{Ll}*(?: |$)`
const LETTER_OR_DIGIT = unicode`[\p{L}\p{N}]`
const LOOSE_COLON = unicode`^([\w./-]+!?) ?[:：] ?(?=\p{L})`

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
function declaresType(header: string, config: Config): boolean {
  const { type, prefix } = parseHeader(header, config.grammar)
  const word = type ?? LOOSE_HEADER.exec(header.slice(prefix.length).trim())?.[1] ?? ''
  return namedType(word, config) !== undefined
}

/** Whether a repair only makes readable the type that the author gave, so that its release is no guess. */
export function bringsOutType(before: string, after: string, config: Config): boolean {
  const { header, type } = parseMessage(before, config.grammar)
  return type !== parseMessage(after, config.grammar).type && declaresType(header, config)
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
export function writtenParts(header: string, grammar: Grammar): Parts {
  const parts = parseHeader(header, grammar)
  const { prefix, type, writtenType, marked } = parts
  const isTicket = !marked && ISSUE_KEY.test(writtenType ?? '')
  return isTicket
    ? { prefix, type: null, scope: null, marked: false, subject: header.slice(prefix.length) }
    : { ...parts, type: writtenType ?? type }
}

/** `changed` with each ticket of `original` in the capitals that a tracker needs to link it. */
export function withTicketsOf(original: string, changed: string): string {
  const tickets: string[] = original.match(TICKETS) ?? []
  return changed.replace(/\b[a-z][a-z\d]{1,9}-\d+\b/gi, word =>
    tickets.includes(word.toUpperCase()) && !original.includes(word) ? word.toUpperCase() : word,
  )
}

function repairWording(given: string, parts: Parts, config: Config): string {
  let subject = given
  if (config.style.noFullStop && endsWithFullStop(subject)) subject = subject.slice(0, -1)
  if (config.style.imperative) subject = inImperative(subject)
  if (!config.style.subjectCase) return subject
  if (wantsCapital(parts, config)) return startsInLowerCase(subject) ? capitalise(subject) : subject
  // commitlint makes no exception for names.
  const isCapitalised =
    config.preset === 'conventional' ? CAPITALISED_START.test(subject) : capitalisedWord(subject)
  return isCapitalised ? lowerStart(subject) : subject
}

function withRepairedSubject(parts: Parts, config: Config): string {
  const { grammar } = config
  const { type, subject } = parts
  // A revert finds its commit by the header that it quotes.
  const isQuotation =
    /^(?:Revert|Reapply) "/.test(subject) ||
    (type === 'revert' && (subject.startsWith('"') || parseHeader(subject, grammar).type !== null))
  if (isQuotation) return formatHeader(parts, grammar)
  const subareas = grammar.form === 'area' ? subareasOf(subject) : ''
  const wording = repairWording(subject.slice(subareas.length), parts, config)
  return formatHeader({ ...parts, subject: subareas + wording }, grammar)
}

/** Whether something like a type stands further on in the header, so that another would be its second. */
function holdsType(header: string, config: Config): boolean {
  const labels = header.matchAll(/\b([A-Za-z]+)(?:\([^()]{0,100}\))?!? ?: /g)
  return [...labels].some(([, word = '']) => namedType(word, config) !== undefined)
}

/** The detected type and scope, where the config allows them and the header has words to go with them. */
function usableGuess(header: string, config: Config, guess: Detected | null): Detected | null {
  if (!guess || !LETTER_OR_DIGIT.test(header) || header.endsWith(':')) return null
  const isAllowed = config.scopes.size === 0 || config.scopes.has(guess.scope ?? '')
  return isAllowed ? guess : { ...guess, scope: null }
}

function repairType(written: Parts, config: Config, guess: Detected | null): Parts {
  const loose = written.type === null ? nearlyConventional(written.subject, config) : undefined
  const parts = loose ? { ...loose, prefix: written.prefix ?? '' } : written
  const guessed = guess && config.allowedTypes.includes(guess.type) ? guess : null
  if (parts.type === null)
    return guessed && !holdsType(parts.subject, config)
      ? { ...parts, type: guessed.type, scope: guessed.scope }
      : parts
  const lower = parts.type.toLowerCase()
  const isKnown = config.types.has(lower)
  // In `WIP: feat: add coupons` the real header follows a label.
  const inner = guess && !isKnown ? parseConventional(parts.subject) : null
  if (inner?.type && config.allowedTypes.includes(inner.type))
    return { ...inner, prefix: parts.prefix ?? '', marked: inner.marked || parts.marked }
  let type = config.style.lowerCaseType ? lower : parts.type
  if (config.style.allowedType && !config.allowedTypes.includes(lower))
    type =
      (isKnown ? undefined : intendedType(lower, config)) ??
      (guessed && !holdsType(parts.subject, config) ? guessed.type : type)
  const scope = [...config.scopes.keys()].find(name => name.toLowerCase() === parts.scope?.toLowerCase())
  const isListed = parts.scope !== null && config.scopes.has(parts.scope)
  return { ...parts, type, scope: isListed ? parts.scope : (scope ?? parts.scope) }
}

/** `[Backport] feat: add x` as `feat: add x [Backport]`, which keeps both the type and the label. */
function withPrefixLast(header: string, known: string, whole: string): string {
  const label = whole.slice(known.length).replace(/[\s|-]+$|(?<!^:\w+):\s*$/, '')
  const rest = header.slice(whole.length)
  const words = withoutPullNumbers(rest)
  return `${known}${words} ${/^[\w#]/.test(label) ? `(${label})` : label}${rest.slice(words.length)}`
}

function repairArea(header: string, parts: Parts, config: Config, guess: Detected | null): string {
  if (parts.fits) return withRepairedSubject(parts, config)
  const spaced = LOOSE_COLON.replace(header, '$1: ')
  if (spaced !== header) return spaced
  const isSentence = !parts.subject.includes(': ')
  return guess?.scope && isSentence ? formatHeader({ ...parts, scope: guess.scope }, config.grammar) : header
}

function repairOnce(header: string, config: Config, detected: Detected | null): string {
  const { grammar } = config
  const form = grammar.pattern ? 'conventional' : grammar.form
  const guess = usableGuess(header, config, detected)
  const written = writtenParts(header.trim(), grammar)
  if (form === 'plain') {
    // Dropping a type would drop the release that it declares, so that counts as a guess.
    const parts = parseHeader(header, grammar)
    if (parts.type !== null && !detected) return header
    return withRepairedSubject({ ...parts, type: null, subject: parts.subject.trim() }, config)
  }
  const behind = written.type === null ? typedBehindPrefix(header.trim(), grammar) : null
  if (behind) return guess ? withPrefixLast(header.trim(), written.prefix ?? '', behind.prefix) : header
  if (form === 'area') return repairArea(header, written, config, guess)
  if (written.fits && !written.writtenType) return withRepairedSubject(written, config)
  const parts = repairType(written, config, guess)
  if (parts.type === null) return header
  const repaired = withRepairedSubject(parts, config)
  // A pattern may ask for more than a repair can know, such as a ticket.
  return written.type === null && grammar.pattern && !parseHeader(repaired, grammar).fits ? header : repaired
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
  const { header, lines, generated, text: whole } = parseMessage(text, config.grammar)
  if (generated || whole === '') return whole
  const { bodyWidth, blankLine } = config.style
  const body = lines.flatMap(line =>
    bodyWidth !== undefined && isOverlong(line, bodyWidth) ? wrapLine(line.text, bodyWidth) : line.text,
  )
  const blank = body[0]?.trim() && blankLine ? [''] : []
  return [repairHeader(header, config, guess), ...blank, ...body].join('\n')
}
