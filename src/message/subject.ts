import type { HeaderParts } from '../model/commit.js'
import type { Config } from '../model/config.js'
import { exactWord } from '../util/regex.js'
import { capitalise } from '../util/text.js'
import { unicode } from '../util/unicode.js'
import { baseVerb, wrongMood } from './verbs.js'

const CAPITALISED_START = unicode`^(\p{Lu}[\p{L}'’]{0,40})(?:-\p{Ll}+)*[,:]?(?: (.{0,40})|$)`
const LOWER_CASE_START = unicode`^\p{Ll}[\p{Ll}'’-]*[,:]?(?: |$)`
const LATIN_START = unicode`^\p{sc=Latin}`
const SMALL_LETTER = unicode`\p{Ll}`
const COMMON_WORD = exactWord(`
  an? the this no not don['’]t never always only also now more less some all new old better faster minor small
  basic first initial simple proper wrong bad broken invalid incorrect unused empty extra final main multiple
  various other when if for in on with without after before errors? bugs? typos? crash issues? users? files?
  code docs readme pages? types? options? config dependenc(?:y|ies) version memory login email dark custom auto
  [a-z]{3,}(?:ly|ing|ed|tions?|ments?|ance|able|ity)`)
/** Names that look like ordinary words. */
const NAME = /^(?:spring|string|fastly|bundler|stream|set|map|request|process|document|buffer)$/

/** The first word, where it has a capital that no name accounts for. Acronyms and names from code keep theirs. */
export function capitalisedWord(subject: string): string | undefined {
  const [, word, rest = ''] = CAPITALISED_START.match(subject) ?? []
  if (word === undefined) return undefined
  const lower = word.toLowerCase()
  const isVerb = baseVerb(lower) !== undefined
  // "GET requests" starts with a name. "FIX THE CART" shouts.
  if (word !== capitalise(lower))
    return isVerb && !SMALL_LETTER.test(subject) && word.length > 2 && rest !== '' ? word : undefined
  if (!LATIN_START.test(word)) return word
  const isName =
    NAME.test(lower) &&
    (!isVerb || /^(?:is|was|has|does|should|and|type|class|objects?|constructor)\b/.test(rest))
  return !isName && (isVerb || COMMON_WORD.test(lower)) ? word : undefined
}

/** A subject that opens the sentence has a capital. One that goes on from a type or an area has none. */
export function wantsCapital({ writtenType }: HeaderParts, { style, grammar }: Config): boolean {
  return style.capitalSubject ?? (grammar.form === 'plain' || (grammar.form === 'gitmoji' && !writtenType))
}

export function lowerStart(subject: string): string {
  return SMALL_LETTER.test(subject)
    ? subject.charAt(0).toLowerCase() + subject.slice(1)
    : subject.toLowerCase()
}

/** Whether a subject opens with an ordinary word in lower case, not with a name such as `iOS` or `index.js`. */
export function startsInLowerCase(subject: string): boolean {
  return LOWER_CASE_START.test(subject) && !/^(?:npm|pnpm|git|eslint|webpack) /.test(subject)
}

/** An ellipsis or an abbreviation's dot is not a full stop, and neither is the dot in `git add .`. */
export function endsWithFullStop(subject: string): boolean {
  return (
    /[^.\s。][.。]$/.test(subject.slice(-2)) && !/\b(?:etc|e\.g|i\.e|vs|inc|ltd)\.$/i.test(subject.slice(-6))
  )
}

export function inImperative(subject: string): string {
  const wrong = wrongMood(subject)
  if (!wrong) return subject
  const { word, at, base } = wrong
  return (
    subject.slice(0, at) + (/^[A-Z]/.test(word) ? capitalise(base) : base) + subject.slice(at + word.length)
  )
}
