import type { Message } from '../model/commit.js'
import type { BodyPart } from '../model/report.js'
import { type Clause, clausesOf, tellsOfProblem } from './clauses.js'
import { credibility, newFacts, trustIn } from './facts.js'
import { foreignFacts, isForeign, isPlaceholder } from './language.js'
import { type Sentence, sentencesOf } from './prose.js'
import { countOf, Kind, type Word, wordsOf } from './words.js'

/** What a message says. Amounts are in facts: words that name something, each counted once. */
export interface Evidence {
  header: Word[]
  /** The words of the body's own sentences. */
  words: Word[]
  facts: number
  /** The facts that serve each part. One fact may serve several. */
  parts: Record<BodyPart, number>
  /** Whether it gives a measurement. */
  figure: boolean
  foreign: boolean
}

interface Claim extends Clause {
  sentence: Sentence
  facts: number
}

/** A `hint` may be a reason or may only describe. However many there are, they make no more than a short one. */
type Shares = Partial<Record<BodyPart | 'hint', number>>
const MOST_FROM_HINTS = 1.5
/** Under a fix, a plain statement is more often the cause than a description. */
const MOST_FROM_HINTS_IN_FIX = 2.1

const FACTS_IN_EXAMPLE = 3
const LONGEST_HEADER = 400
const FIGURE =
  /\d ?(?:%|×|x\b|[nµmu]?s\b|sec|min|h\b|hour|[kmgt]i?b\b|bytes|fps|rps|qps|ops|times|per ?cent)|\bfrom\b.{0,30}\d.{0,40}\bto\b|\d.{0,30}(?:->|→|=>|instead of|down from|rather than)|\d \w+(?: \w+)? (?:to|per|fewer|less)\b|\bO\(|\b(?:hal(?:f|ves?|ved)|twice as|a (?:third|quarter|tenth)|\w+fold|quadratic|(?:one|two|three|four|five|six|seven|eight|nine|ten|twelve|\w+teen|\w+ty|hundred) (?:times|(?:milli)?seconds?|minutes?|hours?|percent))\b/i
const ADVICE =
  /\b(?:instead|migrat\w+|upgrad\w+|must|should|needs? to|ha(?:ve|s) to|(?:replaced|superseded) (?:by|with)|renamed|moved to|in favou?r of|becomes?|is now (?:called|named|`)|to (?:keep|restore|get|opt)|(?:or|and) (?:later|newer|above|higher)|minimum)\b|->|→/i
const ORDER =
  /(?:^|[,;:] |\b(?:and|or|please|can) )(?:use|call|pass|set|replace|rename|switch|run|import|install|wrap|read|change|update|move|add|remove|delete|convert|pin|stay)\b/i
const NO_ADVICE = /\b(?:accordingly|as (?:needed|necessary|appropriate)|no migration (?:guide|path))\b/i
const REPAIR =
  /^\W*(?:this |it )?(?:fix|prevent|avoid|stop|resolve|guard|work around)|\b(?:that|when|where|instead of|rather than)\b/i

function isChange({ role }: Clause): boolean {
  return role === 'edit' || role === 'outcome'
}

/**
 * The parts that a clause serves. Order tells much where no cue word does: what is said before the
 * change is its background, and what is said after it is its effect.
 */
function sharesOf(claim: Claim, afterChange: boolean, beforeChange: boolean): Shares {
  const hasFault = countOf(claim.words, Kind.fault) > 0
  switch (claim.role) {
    case 'cause':
      return { why: 1.3, impact: afterChange ? 0.5 : 0.2 }
    case 'result':
      if (!afterChange) return { why: 1, impact: 0.6 }
      return { why: tellsOfProblem(claim) ? 1 : 0.7, impact: 1 }
    case 'edit':
      return { what: 1, hint: hasFault && REPAIR.test(claim.text) ? 0.4 : 0 }
    case 'outcome':
      if (!afterChange && beforeChange && claim.sentence.section === null && !claim.sentence.bullet)
        return { why: 0.3, what: 0.5, impact: 0.5 }
      return {
        what: 0.8,
        impact: 1,
        why: hasFault || /\b(?:no longer|without|instead of|can now)\b/i.test(claim.text) ? 0.35 : 0,
      }
    case 'problem':
      if (claim.sentence.section === 'breaking') return { what: 0.5, impact: 1, why: 0.2 }
      return afterChange
        ? {
            why: hasFault || countOf(claim.words, Kind.past | Kind.need) > 0 ? 0.8 : 0.3,
            what: 0.3,
            impact: 0.7,
          }
        : { why: 1, impact: 0.3 }
    case 'statement':
      if (afterChange) return { what: 0.6, impact: 0.7, hint: 0.1 }
      if (claim.sentence.bullet && countOf(claim.words, Kind.glue) < 3) return { what: 1 }
      return beforeChange ? { why: 0.7, impact: 0.2 } : { hint: 0.4, what: 0.6, impact: 0.3 }
  }
}

function advises({ role, text, sentence }: Claim): boolean {
  if (NO_ADVICE.test(sentence.text)) return false
  if (sentence.section === 'migration') return true
  if (sentence.section === 'breaking')
    return (
      (role === 'edit' && !/^\W*(?:(?:remove|drop)|\w+ed\b)|\b(?:is|are|was|were|been)\b/i.test(text)) ||
      ADVICE.test(text) ||
      ORDER.test(text.trim().replace(/^(?:remove|delete) /i, ''))
    )
  return role !== 'problem' || countOf(wordsOf(text), Kind.past) === 0
    ? /\b(?:migrat|upgrad|callers|you|your|must|should|needs? to|existing)/i.test(sentence.text) &&
        (ADVICE.test(text) || ORDER.test(text.trim()))
    : false
}

/** The first and last clause that tell of the change. Where none does, a second paragraph is taken to. */
function changeSpan(claims: readonly Claim[]): [number, number] {
  if (claims.some(isChange)) return [claims.findIndex(isChange), claims.findLastIndex(isChange)]
  const turn = claims.findIndex(
    ({ sentence }) => !sentence.bullet && sentence.block !== claims[0]?.sentence.block,
  )
  return [turn, turn]
}

function weigh(claims: readonly Claim[], { breaking, type }: Message): Record<BodyPart, number> {
  const parts = { why: 0, what: 0, impact: 0, migration: 0 }
  const [firstChange, lastChange] = changeSpan(claims)
  let hints = 0
  claims.forEach((claim, at) => {
    const shares = sharesOf(claim, firstChange >= 0 && at > firstChange, at < lastChange)
    const { section } = claim.sentence
    if (section === 'impact' || section === 'what' || (section === 'why' && claim.role !== 'edit'))
      shares[section] = 1
    parts.why += (shares.why ?? 0) * claim.facts
    hints += (shares.hint ?? 0) * claim.facts
    parts.what += (shares.what ?? 0) * claim.facts
    parts.impact += (shares.impact ?? 0) * claim.facts
    // Advice has to repeat the names that the text has already given.
    if (breaking && advises(claim)) parts.migration += Math.max(claim.facts, newFacts(claim.words, new Set()))
  })
  return {
    ...parts,
    why:
      parts.why +
      Math.min(hints, type === 'fix' && !claims.some(isChange) ? MOST_FROM_HINTS_IN_FIX : MOST_FROM_HINTS),
  }
}

export function evidenceOf(message: Message): Evidence {
  const header = wordsOf(`${message.scope ?? ''} ${message.subject}`.slice(0, LONGEST_HEADER))
  const said = new Set(header.map(({ stem }) => stem))
  const words: Word[] = []
  const claims: Claim[] = []
  let figure = false
  for (const sentence of sentencesOf(message.lines)) {
    const clauses = clausesOf(sentence)
    const own = clauses.flatMap(clause => clause.words)
    if (isPlaceholder(sentence.text, own)) continue
    for (const word of own) words.push(word)
    const trust = credibility(sentence.text, own, said)
    if (trust === 0) continue
    figure ||= FIGURE.test(sentence.text)
    for (const clause of clauses)
      claims.push({ ...clause, sentence, facts: trust * newFacts(clause.words, said) })
  }
  if (words.length > 0 && isForeign(words, header))
    return {
      header,
      words,
      facts: foreignFacts(words, header),
      parts: weigh([], message),
      figure,
      foreign: true,
    }
  const trust = words.length > 0 ? trustIn(words, header) : 0
  for (const claim of claims) claim.facts *= trust
  const facts = claims.reduce((total, claim) => total + claim.facts, 0)
  const parts = weigh(claims, message)
  // Code beside the account of a breaking change shows how to write it now.
  const example =
    message.breaking && message.lines.some(({ kind }) => kind === 'code')
      ? Math.min(facts, FACTS_IN_EXAMPLE)
      : 0
  parts.migration += example
  return { header, words, facts: facts + example, parts, figure, foreign: false }
}
