import { stem, wordList } from '../../util/words.js'
import { anyWord, regex } from '../../util/regex.js'
import { unicode, unicodeWith } from '../../util/unicode.js'
import { memoizeText } from '../../util/values.js'
import { BROAD, EVERYDAY, PRAISE, VAGUE } from './vocabulary/filler.js'
import * as grammar from './vocabulary/grammar.js'
import { ACTIONS, EDITS, FAULTS, NEEDS, TECHNICAL, UPKEEP } from './vocabulary/meaning.js'

/** What a word can be, as bits. One word is often several of these. */
export const Kind = {
  /** A word of grammar, such as an article, a pronoun or a preposition. */
  glue: 1 << 0,
  determiner: 1 << 1,
  auxiliary: 1 << 2,
  negation: 1 << 3,
  past: 1 << 4,
  /** Introduces an explanation, as "because" does. */
  cue: 1 << 5,
  foreign: 1 << 6,
  placeholder: 1 << 7,
  /** A verb for changing code, such as "rename". */
  edit: 1 << 8,
  action: 1 << 9,
  fault: 1 << 10,
  need: 1 << 11,
  /** Names routine work, such as a release or a typo. */
  upkeep: 1 << 12,
  technical: 1 << 13,
  /** Would fit any commit. */
  vague: 1 << 14,
  /** Praises a change without describing it. */
  praise: 1 << 15,
  code: 1 << 16,
  path: 1 << 17,
  number: 1 << 18,
  gibberish: 1 << 19,
  /** Names something, but only loosely. */
  broad: 1 << 20,
  everyday: 1 << 21,
} as const

/** Any word of the English lists. */
export const ENGLISH =
  Kind.glue |
  Kind.past |
  Kind.edit |
  Kind.action |
  Kind.fault |
  Kind.need |
  Kind.upkeep |
  Kind.technical |
  Kind.vague |
  Kind.broad |
  Kind.everyday |
  Kind.praise

export interface Word {
  /** In lower case. */
  text: string
  stem: string
  kinds: number
}

export function is(word: Word | undefined, kinds: number): boolean {
  return word !== undefined && (word.kinds & kinds) !== 0
}

export function countOf(words: readonly Word[], kinds: number): number {
  let count = 0
  for (const word of words) if (word.kinds & kinds) count++
  return count
}

function tableOf(keyOf: (text: string) => string, lists: [string, number][]): Map<string, number> {
  const table = new Map<string, number>()
  for (const [list, kinds] of lists)
    for (const key of wordList(list).map(keyOf)) table.set(key, (table.get(key) ?? 0) | kinds)
  return table
}

const BY_TEXT = tableOf(
  text => text,
  [
    [grammar.DETERMINERS, Kind.glue | Kind.determiner],
    [grammar.AUXILIARIES, Kind.glue | Kind.auxiliary],
    [grammar.NEGATIONS, Kind.glue | Kind.negation],
    [grammar.OTHER_GLUE, Kind.glue],
    [grammar.PAST, Kind.past],
    [grammar.FOREIGN, Kind.foreign],
    [grammar.PLACEHOLDERS, Kind.placeholder],
  ],
)

const BY_STEM = tableOf(stem, [
  [grammar.CUES, Kind.cue],
  [EDITS, Kind.edit],
  [ACTIONS, Kind.action],
  [FAULTS, Kind.fault],
  [NEEDS, Kind.need],
  [UPKEEP, Kind.upkeep],
  [TECHNICAL, Kind.technical],
  [VAGUE, Kind.vague],
  [BROAD, Kind.broad],
  [EVERYDAY, Kind.everyday],
  [PRAISE, Kind.praise],
])

const TOKEN = unicodeWith(
  'g',
)`\x60[^\x60]{1,120}\x60|(?:--)?[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*(?:(?:[./'’]|::)[\p{L}\p{N}_]+)*\(?`
const EXTENSION = anyWord(`
  [cm]?[jt]sx? py rb go rs java kt swift cs [ch](?:pp)? php vue s?css html md json ya?ml toml sql sh`)
const PATH = regex`\/.*[/.]|\.${EXTENSION}\`?$`
const CODE = /^`|^--|[a-z][A-Z]|[_.(]|::/
const CONSONANT = '[b-df-hj-np-tv-xz]'
const KEYBOARD_RUN = anyWord(`
  asd[fa] sdf dfg fgh ghj hjk jkl lkj kjh qwe rtyu uiop zxc xcv cvb vbn фыв йцук ячсм олдж`)
const GIBBERISH = unicode`^${CONSONANT}{5,}$|${CONSONANT}{7}|(\p{L})\1\1|${KEYBOARD_RUN}`
const LETTERS_AMONG_DIGITS = /^(?![a-z]\d+[a-z]$)(?:[a-z]+\d+[a-z]+[a-z\d]*|\d+[a-z]+\d[a-z\d]*)$/
/** Endings of words that mostly judge or abstract, and seldom name a thing. */
const ABSTRACT = /^[a-z]{3,}(?:ly|ness|able|ity|ful|ous|ive|ier|iest)$/
const CONTRACTED = new Map(Object.entries({ ca: 'can', wo: 'will' }))
const LONGEST_WORD = 60

function guessedKind(token: string): number {
  if (token === token.toUpperCase()) return 0
  return GIBBERISH.test(token.toLowerCase()) ? Kind.gibberish : ABSTRACT.test(token) ? Kind.broad : 0
}

function describe(token: string): Word {
  const lower = token.toLowerCase()
  if (LETTERS_AMONG_DIGITS.test(token)) return { text: lower, stem: lower, kinds: Kind.gibberish }
  if (/^\d/.test(token)) return { text: lower, stem: lower, kinds: Kind.number }
  if (PATH.test(token)) return { text: lower, stem: lower, kinds: Kind.path }
  if (CODE.test(token)) return { text: lower, stem: lower.replace(/[`()]/g, ''), kinds: Kind.code }
  const negated = /^(.+)n['’]t$/.exec(lower)?.[1]
  const text = negated ? (CONTRACTED.get(negated) ?? negated) : lower.replace(/['’](?:s|re|ve|ll|d|m)$/, '')
  const key = stem(text)
  const written = BY_TEXT.get(text) ?? 0
  // "Us" is no form of "use", nor "not" of "note".
  const kinds =
    written |
    ((BY_STEM.get(key) ?? 0) & (written & Kind.glue ? Kind.cue : -1)) |
    (negated ? Kind.negation : 0)
  return { text, stem: key, kinds: kinds || guessedKind(token) }
}

const knownWord = memoizeText(describe)

/** Scripts without spaces come as whole phrases, which are seen once. */
const wordOf = (token: string): Word =>
  token.length > LONGEST_WORD
    ? { text: token, stem: token, kinds: /^[!-~]/.test(token) ? Kind.code : 0 }
    : knownWord(token)

export function wordsOf(text: string): Word[] {
  return TOKEN.match(text)?.map(wordOf) ?? []
}
