import type { Message } from '../../model/commit.js'
import { anyOf, regexWith } from '../../util/regex.js'
import type { Evidence } from './evidence.js'
import { hasLink } from './prose.js'
import { countOf, ENGLISH, is, Kind } from './words.js'
import model from './why.model.json' with { type: 'json' }

function named(place: string, kinds: readonly (keyof typeof Kind)[]): { name: string; kind: number }[] {
  return kinds.map(kind => ({ name: `${place}:${kind}`, kind: Kind[kind] }))
}

const COMMON_KINDS = ['negation', 'fault', 'need', 'upkeep'] as const
const HEADER_KINDS = named('header', [...COMMON_KINDS, 'auxiliary', 'number', 'code', 'path'])
const BODY_KINDS = named('body', [...COMMON_KINDS, 'past', 'cue', 'edit'])
const PURPOSE = regexWith('i')`\b${anyOf(
  /because|since|so that|due to/,
  /to (?:avoid|prevent|allow|make|reduce|ensure|support|fix|match)/,
  /for (?:better|\w+ity|consistency)/,
)}\b`

/**
 * The input of the model behind `body.why`. Single words come only from the vocabulary, so that no name of a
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
  const saysFix = header.some(({ stem }) => stem === 'fix' || stem === 'correct')
  add('header:fix', Number(message.type === 'fix' || saysFix))
  const headerKinds = header.reduce((kinds, word) => kinds | word.kinds, 0)
  for (const { name, kind } of HEADER_KINDS) if (headerKinds & kind) features.set(name, 1)
  for (const word of header) if (is(word, ENGLISH)) features.set(`word:${word.stem}`, 1)
  if (facts === 0) return features
  add('body:facts', facts / 4)
  add('body:why', parts.why / 2)
  add('body:what', parts.what / 4)
  add('body:impact', parts.impact / 4)
  // Cue words count only as far as there are facts for them to be about.
  for (const { name, kind } of BODY_KINDS) add(name, Math.min(countOf(words, kind), facts / 2))
  return features
}

const WEIGHTS: ReadonlyMap<string, number> = new Map(Object.entries(model.weights))

/** The chance, 0 to 1, that a reader learns why from a message with these features. */
export function chanceOfWhy(features: ReadonlyMap<string, number>): number {
  let odds = model.bias
  features.forEach((value, name) => (odds += value * (WEIGHTS.get(name) ?? 0)))
  return 1 / (1 + Math.exp(-odds))
}
