import { capitalise } from '../../util/text.js'

/** What stands in quotes may be a name, and keeps its own case. */
const QUOTED = String.raw`\x60.*?\x60|".*?"|(?<![\p{L}\p{M}\p{N}])'.{0,300}?'(?![\p{L}\p{M}\p{N}])`

// Words are told apart as lodash does it, since that decides commitlint's verdicts: only ASCII letters have
// a case, other scripts run on in either, and numbers and pictures are words of their own.
const SEPARATOR = String.raw`[\0-/:-@[-\x60{-\xbf\xd7\xf7\u1680\u180e\u2000-\u206f\u3000\ufeff]`
const PICTURE = String.raw`[\u2700-\u27bf\u{10000}-\u{10ffff}]`
const CASELESS = String.raw`(?:(?!${SEPARATOR}|${PICTURE})[^\0-\x7f])`
const PICTURE_STYLE = String.raw`[\ufe0e\ufe0f]?[\u{1f3fb}-\u{1f3ff}]?`
const WORD = [
  `[A-Z]?[a-z]+(?=${SEPARATOR}|[A-Z]|$)`,
  `(?:[A-Z]|${CASELESS})+(?=${SEPARATOR}|[A-Z](?:[a-z]|${CASELESS})|$)`,
  `[A-Z]?(?:[a-z]|${CASELESS})+`,
  '[A-Z]+',
  String.raw`\d*(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])`,
  String.raw`\d*(?:1ST|2ND|3RD|[04-9]TH)(?![A-Z\d])`,
  String.raw`\d+`,
  String.raw`(?:[\u{1f1e6}-\u{1f1ff}]{2}|${PICTURE})${PICTURE_STYLE}(?:\u200d[^]${PICTURE_STYLE})*`,
].join('|')

let quoted: RegExp | undefined
let word: RegExp | undefined

function words(text: string): string[] {
  // The word cases allow no accents. Any ASCII letter in place of an accented one shows that.
  const plain = text
    .replace(/[\xc0-\xd6\xd8-\xf6\xf8-\u017f]/g, 'x')
    .replace(/['\u2019]|[\u0300-\u036f]|[\u20d0-\u20ff]|[\ufe20-\ufe2f]/g, '')
  return plain.match((word ??= new RegExp(WORD, 'gu'))) ?? []
}

const lower = (text: string): string => text.toLowerCase()
const upper = (text: string): string => text.toUpperCase()
const camel = (text: string): string =>
  words(text)
    .map((part, at) => (at === 0 ? lower(part) : capitalise(lower(part))))
    .join('')

const CONVERTERS = {
  'lower-case': lower,
  'upper-case': upper,
  'sentence-case': capitalise,
  'start-case': (text: string) => words(text).map(capitalise).join(' '),
  'camel-case': camel,
  'pascal-case': (text: string) => capitalise(camel(text)),
  'kebab-case': (text: string) => words(text).map(lower).join('-'),
  'snake-case': (text: string) => words(text).map(lower).join('_'),
}

export type Case = keyof typeof CONVERTERS

export const CASES = Object.keys(CONVERTERS) as readonly Case[]

/** The case with this name, which may lack its hyphen, as in `lowercase`. */
export function caseNamed(name: string): Case | undefined {
  const hyphenated = lower(name).replace(/-?case$/, '-case')
  return CASES.find(known => known === hyphenated)
}

export const toCase = (text: string, name: Case): string => CONVERTERS[name](text)

const isSmallLetter = (code: number): boolean => code >= 97 && code <= 122
const CAPITALISED: readonly Case[] = ['upper-case', 'sentence-case', 'start-case', 'pascal-case']

/** Text without words, or that opens with a number, is in every case. */
export function isInCase(text: string, name: Case): boolean {
  if (isSmallLetter(text.charCodeAt(0)) && CAPITALISED.includes(name)) return false
  if (name === 'lower-case' && text === text.toLowerCase()) return true
  const own = (/['"`]/.test(text) ? text.replace((quoted ??= new RegExp(QUOTED, 'gu')), '') : text).trim()
  const converted = toCase(own, name)
  return converted === own || /^(?:\d|$)/.test(converted)
}
