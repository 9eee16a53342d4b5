import type { Message } from '../../model/commit.js'
import type { BodyPart } from '../../model/report.js'
import { sum } from '../../util/values.js'
import { clausesOf } from './clauses.js'
import { bodyCredibility, newFacts, sentenceCredibility } from './facts.js'
import { foreignFacts, isForeign, isPlaceholder } from './language.js'
import { type Claim, partsOf } from './parts.js'
import { type Sentence, sentencesOf } from './prose.js'
import { type Word, wordsOf } from './words.js'

/** What a message says. Amounts are in facts: words that name something, each counted once. */
export interface Evidence {
  header: readonly Word[]
  /** The words of the body's own sentences. */
  words: readonly Word[]
  facts: number
  parts: Readonly<Record<BodyPart, number>>
  /** Whether the body is in a language other than English. Its facts are then not divided into parts. */
  foreign: boolean
}

const NO_PARTS = { why: 0, what: 0, impact: 0, migration: 0 }
const FACTS_IN_EXAMPLE = 3
const LONGEST_HEADER = 400

function read(sentences: readonly Sentence[], header: readonly Word[]): { words: Word[]; claims: Claim[] } {
  const said = new Set(header.map(({ stem }) => stem))
  const words: Word[] = []
  const claims: Claim[] = []
  for (const sentence of sentences) {
    // A working step tells how the author got there. Only a reason that it gives explains the change.
    const clauses = clausesOf(sentence).filter(
      ({ role }) => !sentence.step || role === 'cause' || role === 'result',
    )
    const own: Word[] = []
    for (const clause of clauses) for (const word of clause.words) own.push(word)
    if (isPlaceholder(sentence.text, own)) continue
    for (const word of own) words.push(word)
    const trust = sentenceCredibility(sentence.text, own, said)
    if (trust > 0)
      for (const clause of clauses)
        claims.push({ clause, sentence, facts: trust * newFacts(clause.words, said) })
  }
  return { words, claims }
}

export function evidenceOf(message: Message): Evidence {
  const header = wordsOf(`${message.scope ?? ''} ${message.subject}`.slice(0, LONGEST_HEADER))
  const nothing = { header, words: [], facts: 0, parts: NO_PARTS, foreign: false }
  if (message.lines.length === 0) return nothing
  const { words, claims } = read(sentencesOf(message.lines), header)
  if (words.length === 0) return nothing
  if (isForeign(words, header))
    return { header, words, facts: foreignFacts(words, header), parts: NO_PARTS, foreign: true }

  const trust = bodyCredibility(words, header)
  for (const claim of claims) claim.facts *= trust
  const facts = sum(claims, claim => claim.facts)
  const parts = partsOf(claims, message)
  // In a breaking change, a code block is taken for an example of how to migrate.
  const hasExample = message.breaking && message.lines.some(({ kind }) => kind === 'code')
  const example = hasExample ? Math.min(facts, FACTS_IN_EXAMPLE) : 0
  parts.migration += example
  return { header, words, facts: facts + example, parts, foreign: false }
}
