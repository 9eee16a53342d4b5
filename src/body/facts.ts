import { sum } from '../util/values.js'
import { countOf, ENGLISH, is, Kind, type Word } from './words.js'

const NO_FACT =
  Kind.glue | Kind.vague | Kind.puff | Kind.edit | Kind.cue | Kind.path | Kind.placeholder | Kind.mash
const TERM = Kind.code | Kind.number | Kind.technical
const MOST_NUMBERS = 3

/** A template's instructions, a pointer to somewhere else, or news of the author's day. */
const NOT_ABOUT_THE_CHANGE = new RegExp(
  [
    String.raw`^(?:please |briefly |todo:? |tbd:? )*(?:describe|explain|summari[sz]e|outline|mention|tell us|fill (?:in|out)|enter (?:a|the|your))\b`,
    String.raw`^please (?:include|provide|list|add|delete|check|review|read|make sure|let|note any|link)|^(?:provide|include|give|write|add|insert) an? (?:brief|short|clear|detailed|summary|description)`,
    String.raw`^(?:list|note) any\b|\bgo(?:es)? here\b|\byour (?:changes?|pull request|pr|commit|approach|description)\b|clear and concise|\bto be (?:written|filled)|\bfill (?:this|it) in\b`,
    String.raw`^(?:please |just )?(?:see|refer to|ask|ping|contact|talk to|thanks|thank you|sorry|apologies)\b|^requested by\b|^(?:as |per |like )(?:we )?(?:discussed|agreed|requested|per|described|mentioned|explained|decided|our)\b`,
    String.raw`\b(?:details|context|background|explanation|reasons?|reasoning|rationale|story|information|everything|discussion|write-up)\b.{0,50}\b(?:in|on|at) (?:the |our |my |that )?(?:\w+ ){0,2}(?:ticket|issue|tracker|wiki|doc|document|thread|pull request|pr|adr|rfc|spec|slack|jira|confluence|notion|chat|e-?mail|notes|channel)\b`,
    String.raw`\b(?:read|check|look at) the (?:diff|code|ticket|issue|pr)\b|\b(?:explains?|covers?|describes?|has) (?:what happened|why|the (?:motivation|reason|rationale|details|background))|speaks? for (?:itself|themselves)|self.explanatory`,
    String.raw`\b(?:all|the|existing|unit) tests (?:still )?(?:pass|are (?:green|passing))\b|^(?:manually )?(?:tested|verified|reviewed|approved)\b|\bon my machine\b|\bci is green|\bready (?:for review|to merge)|\blet me know\b`,
    String.raw`\b(?:this|the) (?:commit )?(?:body|message|text|sentence|paragraph|description|line)\b.{0,60}\b(?:long enough|longer|minimum|linter|pad|padding|filler)\b|\b(?:satisfy|please|appease|pass) the (?:commit )?(?:linter|length|minimum|word count)|\b(?:minimum|required) (?:body )?(?:length|word count) (?:for|of) (?:the|a) (?:commit|body)|\bthis (?:commit message|body)\b|\blong enough to (?:pass|get)|\breplace this (?:text|line|with)|quick brown fox|\bhereby\b|all rights reserved|\blicensed under\b`,
  ].join('|'),
  'i',
)

function clamp(share: number): number {
  return Math.max(0, Math.min(1, share))
}

/** A heap of words that is no sentence: nothing joins them, or they are mostly words of explanation. */
function isStuffing(text: string, words: readonly Word[]): boolean {
  const plain = words.length - countOf(words, Kind.code | Kind.number | Kind.path)
  const cues = countOf(words, Kind.cue)
  const frame = countOf(words, Kind.determiner | Kind.auxiliary)
  if (cues >= 4 && cues >= 0.25 * plain && cues > 3 * frame) return true
  if (plain < 10 || frame > 0) return false
  const joints = words.filter(word => is(word, Kind.glue) && !is(word, Kind.cue)).length
  return joints < plain / (/^[A-Z].*\.$/.test(text) ? 14 : 8)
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
export function credibility(text: string, words: readonly Word[], said: ReadonlySet<string>): number {
  if (isStuffing(text, words) || NOT_ABOUT_THE_CHANGE.test(text)) return 0
  const puff = countOf(words, Kind.puff)
  if (puff === 0) return 1
  const specific = sum(words, word => specificity(word) / (said.has(word.stem) ? 2 : 1))
  return clamp((1.6 * (specific - puff)) / (specific + puff))
}

/** Counts the words that name something and have not been said yet, and notes them in `said`. */
export function newFacts(words: readonly Word[], said: Set<string>): number {
  let facts = 0
  let numbers = 0
  let supporting = 0
  for (const word of words) {
    if (is(word, Kind.glue | Kind.puff | Kind.path)) continue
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
export function trustIn(words: readonly Word[], header: readonly Word[]): number {
  if (words.length > 4 && countOf(words, ENGLISH | Kind.code) === 0) return 0
  const topic = new Set(header.filter(word => !is(word, Kind.glue | Kind.vague)).map(({ stem }) => stem))
  const anchors = words.filter(word => topic.has(word.stem) || is(word, TERM | Kind.fault)).length
  const onTopic = Math.max(0.3, clamp(1.5 + 0.6 * anchors - words.length / 30))
  const joined = words.length < 10 || countOf(words, Kind.glue) > 0.08 * words.length ? 1 : 0.3

  const meaningful = words.length - countOf(words, Kind.glue | Kind.path) - countOf(words, Kind.everyday) / 2
  const specificShare = (1 + sum(words, specificity)) / (1 + meaningful)
  // Filler has no names, numbers or terms of the trade, so a text without any has more to prove, as has
  // one with praise.
  const hasTerm = words.some(word => is(word, TERM) && specificity(word) === 1 && !topic.has(word.stem))
  const floor = (hasTerm ? 0.32 : 0.36) + Math.min(0.1, (2 * countOf(words, Kind.puff)) / words.length)
  return onTopic * joined * clamp((specificShare - floor) / 0.22)
}
