import { FOREIGN_FILLER } from './vocabulary/filler.js'
import { countOf, ENGLISH, is, Kind, type Word } from './words.js'
import { unicode } from '../../util/unicode.js'

const HAN = unicode`\p{sc=Han}`
const HIRAGANA = unicode`\p{sc=Hiragana}`
const NOT_LANGUAGE = Kind.code | Kind.path | Kind.number
const NOT_ASCII = /[^ -~]/
const UNSPACED = unicode`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`
const SYLLABIC = unicode`[\p{sc=Hangul}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Devanagari}]`
const DUMMY_TEXT =
  /ダミーテキスト|この文章はダミー|サンプルテキスト|占位(?:文本|文字)|[示范]例文[本字]|Blindtext/i

/** Mock Latin, "blah blah" or a hand run along the keyboard. */
export function isPlaceholder(text: string, words: readonly Word[]): boolean {
  const count = countOf(words, Kind.placeholder | Kind.gibberish)
  return (count >= 2 && count >= 0.3 * words.length) || DUMMY_TEXT.test(text)
}

/**
 * Whether these are the words of a language other than English. Made-up words are not: it takes another
 * script, accents, a language's common words, or a header that is written in the same words.
 */
export function isForeign(all: readonly Word[], header: readonly Word[]): boolean {
  const words = all.filter(word => !is(word, NOT_LANGUAGE))
  if (countOf(words, Kind.glue) > 0.3 * words.length) return false
  let foreign = 0
  for (const word of words) {
    if (is(word, Kind.foreign)) foreign++
    else if (NOT_ASCII.test(word.text)) foreign += UNSPACED.test(word.text) ? word.text.length / 2 : 1
  }
  const english = countOf(words, ENGLISH)
  if (
    foreign >= 2 &&
    foreign >= 0.1 * words.length &&
    foreign > countOf(words, Kind.glue) &&
    english < words.length / 2 + foreign
  )
    return true
  if (english > 0.12 * words.length) return false
  const starts = new Set(
    header.filter(({ kinds, text }) => kinds === 0 && text.length > 3).map(({ text }) => text.slice(0, 4)),
  )
  return countOf(header, ENGLISH) <= 1 && words.some(({ text }) => starts.has(text.slice(0, 4)))
}

/** How many of a script's characters carry as much as an English word with a meaning of its own. */
function charactersPerFact(character: string): number {
  return HAN.test(character) ? 2.6 : HIRAGANA.test(character) ? 10 : 6
}

function* piecesOf(words: readonly Word[]): Generator<[key: string, worth: number]> {
  for (const word of words) {
    const { text } = word
    if (UNSPACED.test(text))
      for (let at = 1; at < text.length; at++)
        yield [text.slice(at - 1, at + 1), 1 / charactersPerFact(text.charAt(at))]
    else if (
      FOREIGN_FILLER.test(text) ||
      is(word, Kind.foreign | Kind.path | Kind.glue | Kind.gibberish | Kind.vague | Kind.praise)
    )
      continue
    else if (text.length >= (SYLLABIC.test(text) ? 2 : 4)) yield [text.slice(0, 6), text.length > 7 ? 1.2 : 1]
    else if (text.length === 3 || NOT_ASCII.test(text)) yield [text, 0.5]
  }
}

/** About how many facts a text holds beyond its header, going by its distinct words or pairs of characters. */
export function foreignFacts(words: readonly Word[], header: readonly Word[]): number {
  const seen = new Set(Array.from(piecesOf(header), ([key]) => key))
  let facts = 0
  for (const [key, worth] of piecesOf(words)) {
    if (!seen.has(key) && !FOREIGN_FILLER.test(key)) facts += worth
    seen.add(key)
  }
  return facts
}
