import { countOf, is, Kind, type Word } from './words.js'

const NO_FACT =
  Kind.glue | Kind.vague | Kind.puff | Kind.edit | Kind.cue | Kind.path | Kind.placeholder | Kind.mash
const MOST_NUMBERS = 3

/** A template's instructions, a pointer to somewhere else, or news of the author's day. */
const NOT_ABOUT_THE_CHANGE = new RegExp(
  [
    String.raw`^(?:please |briefly |todo:? |tbd:? )*(?:describe|explain|summari[sz]e|outline|mention|tell us|fill (?:in|out)|enter (?:a|the|your))\b`,
    String.raw`^please (?:include|provide|list|add|delete|check|review|read|make sure|let|note any|link)|^(?:provide|include|give|write|add|insert) an? (?:brief|short|clear|detailed|summary|description)`,
    String.raw`^(?:list|note) any\b|\bgo(?:es)? here\b|\byour (?:changes?|pull request|pr|commit|approach|description)\b|clear and concise|\bto be (?:written|filled)|\bfill (?:this|it) in\b`,
    String.raw`^(?:please |just )?(?:see|refer to|ask|ping|contact|talk to|thanks|thank you|sorry|apologies)\b|^(?:as |per |like )(?:we )?(?:discussed|agreed|requested|per|described|mentioned|explained|decided|our)\b`,
    String.raw`\b(?:details|context|background|explanation|reasons?|reasoning|rationale|story|information|everything|discussion|write-up)\b.{0,50}\b(?:in|on|at) (?:the |our |my |that )?(?:\w+ ){0,2}(?:ticket|issue|tracker|wiki|doc|document|thread|pull request|pr|slack|jira|confluence|notion|chat|e-?mail|notes|channel)\b`,
    String.raw`\b(?:read|check|look at) the (?:diff|code|ticket|issue|pr)\b|speaks? for (?:itself|themselves)|self.explanatory`,
    String.raw`\b(?:all|the|existing|unit) tests (?:still )?(?:pass|are (?:green|passing))\b|^(?:manually )?(?:tested|verified|reviewed|approved)\b|\bon my machine\b|\bci is green|\bready (?:for review|to merge)|\blet me know\b`,
    String.raw`\b(?:this|the) (?:commit )?(?:body|message|text|sentence|paragraph|description|line)\b.{0,60}\b(?:long enough|longer|minimum|linter|pad|padding|filler)\b|\b(?:satisfy|please|appease|pass) the (?:commit )?(?:linter|length|minimum|word count)|\b(?:minimum|required) (?:body )?(?:length|word count) (?:for|of) (?:the|a) (?:commit|body)|quick brown fox`,
  ].join('|'),
  'i',
)

/** A heap of words that is no sentence: nothing joins them, or they are mostly words of explanation. */
function isStuffing(words: readonly Word[]): boolean {
  const plain = words.length - countOf(words, Kind.code | Kind.number | Kind.path)
  const cues = countOf(words, Kind.cue)
  const frame = countOf(words, Kind.determiner | Kind.auxiliary)
  if (cues >= 4 && cues >= 0.25 * plain && cues > 3 * frame) return true
  return (
    plain >= 10 &&
    frame === 0 &&
    words.filter(word => is(word, Kind.glue) && !is(word, Kind.cue)).length < plain / 14
  )
}

function isFact(word: Word): boolean {
  return !is(word, NO_FACT) && (word.text.length > 1 || is(word, Kind.number))
}

/** How far a sentence is to be believed, 0 to 1. Praise casts doubt on the few plain words around it. */
export function credibility(text: string, words: readonly Word[], isKnown: (word: Word) => boolean): number {
  if (isStuffing(words) || NOT_ABOUT_THE_CHANGE.test(text)) return 0
  const puff = countOf(words, Kind.puff)
  if (puff === 0) return 1
  const facts = words.filter(word => isFact(word) && !isKnown(word)).length
  return Math.max(0, Math.min(1, (1.6 * (facts - puff)) / (facts + puff)))
}

/** Counts the words that name something and have not been said yet, and notes them in `said`. */
export function newFacts(words: readonly Word[], said: Set<string>): number {
  let facts = 0
  let numbers = 0
  for (const word of words) {
    if (!isFact(word) || said.has(word.stem) || (is(word, Kind.number) && ++numbers > MOST_NUMBERS)) continue
    said.add(word.stem)
    facts++
  }
  return facts
}

/** The share of the words with a meaning that would not fit just any commit. */
export function concreteness(words: readonly Word[]): number {
  return words.filter(isFact).length / Math.max(1, words.length - countOf(words, Kind.glue | Kind.path))
}
