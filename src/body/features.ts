import type { Message } from '../model/commit.js'
import type { Evidence } from './evidence.js'
import { hasLink } from './prose.js'
import { countOf, ENGLISH, is, Kind } from './words.js'

const HEADER_KINDS = [
  'negation',
  'auxiliary',
  'fault',
  'need',
  'upkeep',
  'number',
  'code',
  'path',
  'puff',
] as const
const BODY_KINDS = ['negation', 'past', 'fault', 'need', 'cue', 'upkeep', 'edit'] as const
const PURPOSE =
  /\b(?:because|since|so that|due to|to (?:avoid|prevent|allow|make|reduce|ensure|support|fix|match)|for (?:better|\w+ity|consistency))\b/i

/**
 * What the model of `body.why` goes by. Single words come only from the vocabulary, so that no name of a
 * person or a project can become a feature.
 */
export function whyFeatures(
  message: Message,
  { header, words, facts, parts }: Evidence,
): Map<string, number> {
  const features = new Map<string, number>()
  const add = (name: string, amount: number): void => {
    if (amount > 0) features.set(name, Math.log2(1 + amount))
  }
  add('link', Number(hasLink(message.text)))
  add('header:length', header.length / 4)
  add('header:purpose', Number(PURPOSE.test(message.header)))
  add(
    'header:fix',
    Number(message.type === 'fix' || header.some(({ stem }) => stem === 'fix' || stem === 'correct')),
  )
  for (const kind of HEADER_KINDS) add(`header:${kind}`, Math.min(1, countOf(header, Kind[kind])))
  for (const word of header) if (is(word, ENGLISH)) features.set(`word:${word.stem}`, 1)
  if (facts === 0) return features
  add('body:facts', facts / 4)
  add('body:why', parts.why / 2)
  add('body:what', parts.what / 4)
  add('body:impact', parts.impact / 4)
  // Cue words count only as far as there are facts for them to be about.
  for (const kind of BODY_KINDS) add(`body:${kind}`, Math.min(countOf(words, Kind[kind]), facts / 2))
  return features
}
