import { sum } from '../../util/values.js'
import { isOffTopic } from './off-topic.js'
import { countOf, ENGLISH, is, Kind, type Word } from './words.js'

const NO_FACT =
  Kind.glue | Kind.vague | Kind.praise | Kind.edit | Kind.cue | Kind.path | Kind.placeholder | Kind.gibberish
const TERM = Kind.code | Kind.number | Kind.technical
const SENTENCE_FRAME = Kind.determiner | Kind.auxiliary
const MOST_NUMBERS = 3

function clamp(share: number): number {
  return Math.max(0, Math.min(1, share))
}

function isMostlyCues(words: readonly Word[]): boolean {
  const cues = countOf(words, Kind.cue)
  return cues >= 4 && cues >= words.length / 4 && cues > 3 * countOf(words, SENTENCE_FRAME)
}

/** A heap of words that is no sentence: nothing joins them, or they are mostly words of explanation. */
function isKeywordHeap(words: readonly Word[]): boolean {
  if (isMostlyCues(words)) return true
  const plain = words.length - countOf(words, Kind.code | Kind.number | Kind.path)
  if (plain < 10 || countOf(words, SENTENCE_FRAME) > 0) return false
  const connectives = words.filter(word => is(word, Kind.glue) && !is(word, Kind.cue)).length
  return connectives < plain / (countOf(words, Kind.cue) < 2 ? 14 : 8)
}

/** How much of a fact a word is, the first time that it is said. */
function worthOf(word: Word): number {
  if (is(word, NO_FACT) || (word.text.length < 2 && !is(word, Kind.number))) return 0
  return is(word, Kind.everyday) ? 0.25 : is(word, Kind.broad) ? 0.85 : 1
}

/** How surely a word shows that the text is about this commit, and would not fit any other. */
function specificity(word: Word): number {
  return worthOf(word) === 0 || is(word, Kind.everyday) ? 0 : is(word, Kind.broad) ? 0.5 : 1
}

/** How far a sentence is to be believed, 0 to 1. Praise casts doubt on the few plain words around it. */
export function sentenceCredibility(text: string, words: readonly Word[], said: ReadonlySet<string>): number {
  if (isKeywordHeap(words) || isOffTopic(text)) return 0
  const praise = countOf(words, Kind.praise)
  if (praise === 0) return 1
  const specific = sum(words, word => specificity(word) / (said.has(word.stem) ? 2 : 1))
  // One such word may be chance.
  return clamp((1.6 * (specific - praise + 0.5)) / (specific + praise))
}

/** Counts the words that name something and have not been said yet, and notes them in `said`. */
export function newFacts(words: readonly Word[], said: Set<string>): number {
  let facts = 0
  let numbers = 0
  let supporting = 0
  for (const word of words) {
    if (is(word, Kind.glue | Kind.praise | Kind.path)) continue
    if (is(word, Kind.number) && ++numbers > MOST_NUMBERS) continue
    const worth = said.has(word.stem) ? 0 : worthOf(word)
    said.add(word.stem)
    facts += worth
    supporting += 1 - worth
  }
  // A common or repeated word says something too, but only beside a new one.
  return facts + Math.min(facts / 2, supporting / 3)
}

/**
 * How far the body as a whole is to be believed, 0 to 1. It falls where most words would fit any commit,
 * where nothing joins them, and where a long text touches neither its subject nor software.
 */
export function bodyCredibility(words: readonly Word[], header: readonly Word[]): number {
  if (words.length > 4 && countOf(words, ENGLISH | Kind.code) === 0) return 0
  if (isMostlyCues(words)) return 0
  const topic = new Set(header.filter(word => !is(word, Kind.glue | Kind.vague)).map(({ stem }) => stem))
  const relevant = words.filter(word => topic.has(word.stem) || is(word, TERM | Kind.fault)).length
  const onTopic = Math.max(0.3, clamp(1.5 + 0.6 * relevant - words.length / 30))
  const joined = words.length < 10 || countOf(words, Kind.glue) > 0.08 * words.length ? 1 : 0.3

  const meaningful = words.length - countOf(words, Kind.glue | Kind.path) - countOf(words, Kind.everyday) / 2
  const specificShare = (1 + sum(words, specificity)) / (1 + meaningful)
  // Filler has no names, numbers or technical terms. A text without any needs a larger share of specific
  // words, and so does a text with praise.
  const hasTerm = words.some(word => is(word, TERM) && specificity(word) === 1 && !topic.has(word.stem))
  // Each identifier or path makes filler less likely still.
  const names = Math.min(2, countOf(words, Kind.code | Kind.path))
  const floor =
    (hasTerm ? 0.32 : 0.36) - 0.1 * names + Math.min(0.1, (2 * countOf(words, Kind.praise)) / words.length)
  const emptyShare = countOf(words, Kind.vague | Kind.praise) / Math.max(1, meaningful)
  return onTopic * joined * clamp(Math.max((specificShare - floor) / 0.22, 1 - 5 * emptyShare))
}
