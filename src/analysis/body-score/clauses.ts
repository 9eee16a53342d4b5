import { anyOf, anyWord, exactWord, regexWith } from '../../util/regex.js'
import type { Sentence } from './prose.js'
import { countOf, is, Kind, type Word, wordsOf } from './words.js'

/**
 * What a clause does. `cause` and `result` hang on another clause by a word such as "because" or "so".
 * `edit` reports or orders a change, `outcome` tells how things are now, `problem` how they were or
 * what is wrong or wanted, and `statement` is anything else.
 */
export type Role = 'cause' | 'result' | 'edit' | 'outcome' | 'problem' | 'statement'

export interface Clause {
  text: string
  words: Word[]
  role: Role
}

const PURPOSE_VERB = anyOf(
  anyWord(`
    avoid prevent stop allow let keep reduce save cut protect ensure make match comply meet catch help enable
    guard satisfy free speed prepare support give spare fix eliminate limit detect reproduce confirm unblock
    shorten shrink preserve simplify verify restore share`),
  /work around/,
)
const CAUSE = anyOf(
  /because|since|due to|owing to|caused by|otherwise|in order to|given that|in case|as required by/,
  /(?<=, )as(?= )|as(?= (?:it|they|we|there|nothing) )/,
  `(?<!${anyWord('had has have used way need needs needed')} )to ${PURPOSE_VERB}`,
  /for (?:\w+ ){1,3}(?:who|whose|that)|in preparation for|ahead of/,
  /(?:useful|needed|handy) (?:for|when|by)/,
)
const HELPS = anyWord('let allow enable avoid prevent save spare help keep ensure unblock reduce')
const RESULT = anyOf(
  /so(?! far| many| much| on)|there(?:fore|by)|hence|thus|as a result/,
  `which ${anyWord(`
    means makes lets allows causes leads leaves keeps saves cuts avoids prevents stops removes reduces gives
    fixes helps enables forces halves`)}`,
  `(?:and ${HELPS}s|(?:will|would|should) (?:also )?${HELPS})`,
  /(?:this|that) (?:way|means|lets|allows|avoids|prevents|keeps|saves|cuts|stops|halves)/,
  `(?<=, )${anyWord(`
    allowing letting making causing leaving leading preventing avoiding saving cutting reducing keeping meaning
    resulting forcing breaking aligning matching ensuring enabling fixing giving shrinking eliminating`)}`,
)
const PAUSE = /[;:](?= )| [-–—]{1,2}(?= )|,(?= but | which | and now )/
const CLAUSE_START = regexWith('gi')`(?:^| )(?:(${CAUSE})|(${RESULT}))\b|${PAUSE}`

const PUNCTUATION = /^[ ,;:–—-]{1,4} |^ /

const LEAD_IN = exactWord(`
  also and but then finally first next additionally instead just only always never simply we i have has this
  it the in commit pr patch`)
const NOW = /(?<!until |right |by |for )now|no longer|any ?more/
const OUTCOME = regexWith('i')`\b(?:${NOW}|unchanged|(?:un|not )affected|as before)\b`
const PROBLEM = regexWith('i')`\b${anyOf(
  /used to|ha(?:ve|s|d) to|by hand|no way|too \w|so far|(?:until|right) now|at the moment/,
  /tim(?:es?|ing) out|out of (?:memory|date|sync)|end.of.life/,
  /(?:but|yet|(?:al)?though|despite|however|whereas|sometimes|often|rarely|occasionally|differs?)\b/,
)}`
const PERSON = anyWord(`
  user customer client admin operator developer engineer team analyst buyer seller shopper visitor author editor
  reader manager student teacher patient player accountant consultant agent owner member guest driver reviewer`)
/** What people do or put up with is the need behind a change, unless it says what they can do now. */
const PEOPLE = regexWith('i')`^(?:\w+ ){0,2}(?:people|everyone|staff|${PERSON}s) (?!can |will |get |see )`
const BENEFIT = regexWith('i')`^(?:it |this (?:change |commit )?)?(?:also )?(?:${HELPS}s|makes (?:it|sure))\b`
/** "This" alone points back at the change, or at the subject, and goes on to what comes of it. */
const CONSEQUENCE = regexWith('i')`^this (?:also )?${anyWord(`
  makes simplifies eliminates removes restores follows matches mirrors aligns speeds breaks gives`)}\b`
const COMPARATIVE = /\bmakes? .{0,80}\b(?:more|less|easier|simpler|faster|safer|possible)\b/i
const PRECEDES_VERB = exactWord(`
  it they we this that never always only still also both each often nothing nobody everyone`)
const BE = /^(?:is|are|be|been|being|gets?)$/

function isPastVerb(words: readonly Word[], at: number): boolean {
  const word = words[at]
  const before = words[at - 1]
  if (is(word, Kind.past) && is(word, Kind.glue)) return true
  if (!word || !before || !(is(word, Kind.past) || /[^e]ed$/.test(word.text))) return false
  // After "the" or "with" it is an adjective, and after "is" a passive.
  return is(before, Kind.glue)
    ? PRECEDES_VERB.test(before.text) && !BE.test(words[at - 2]?.text ?? '')
    : !BE.test(before.text)
}

function opensWithVerb(words: readonly Word[]): boolean {
  let at = 0
  while (LEAD_IN.test(words[at]?.text ?? '')) at++
  if (words[at]?.text === 'change' && words[at - 1]?.text === 'this') at++
  const [verb, next] = [words[at], words[at + 1]]
  if (!verb || is(verb, Kind.glue) || /^(?:the|in)$/.test(words[at - 1]?.text ?? '')) return false
  if (is(next, Kind.auxiliary) || next?.text === 'of') return false
  const isGerund = /[aeiouy].*ing$/.test(verb.text)
  if (is(verb, Kind.edit) && !isGerund) return !isPastVerb(words, at + 1) || !is(words[at + 2], Kind.glue)
  if ((words[0]?.text === 'it' || isPastVerb(words, at)) && !is(verb, Kind.edit)) return false
  if (isGerund && !is(verb, Kind.edit)) return false
  if (!is(verb, Kind.action | Kind.edit))
    return (
      at === 0 &&
      /^(?:the|an?|your|it|them)$/.test(next?.text ?? '') &&
      !/(?:s|ing|[^p]ly|day)$/.test(verb.text) &&
      !is(verb, Kind.past) &&
      !/^(?:half|twice|once)$/.test(verb.text)
    )
  // In "Cache entries expired early" the first word is no verb, as the verb that follows shows.
  for (let later = at + 1; later < words.length; later++) {
    if (
      is(words[later], Kind.auxiliary) ||
      words[later]?.text === 'now' ||
      (later > at + 1 && isPastVerb(words, later))
    )
      return false
    if (isPastVerb(words, later) && (verb.text.endsWith('s') || is(words[later + 1], Kind.glue))) return false
    if (!isGerund && !verb.text.endsWith('s') && is(words[later], Kind.glue)) break
    if (
      /^(?:that|when|if|where|who|whose|and)$/.test(words[later]?.text ?? '') ||
      (!isGerund && is(words[later], Kind.determiner))
    )
      break
  }
  return true
}

/** "A cursor field was added", "the loop has been moved". */
function isPassiveEdit(words: readonly Word[]): boolean {
  const at = words.findIndex(({ text }) => /^(?:was|were|been|is|are)$/.test(text))
  const verb = words[/^(?:also|then)$/.test(words[at + 1]?.text ?? '') ? at + 2 : at + 1]
  return (
    at >= 0 &&
    (is(verb, Kind.edit)
      ? !is(verb, Kind.fault) && !verb?.text.endsWith('ing')
      : /^(?:increased|raised|lowered|reduced|bumped)$/.test(verb?.text ?? '')) &&
    !words.some(
      (word, index) =>
        is(word, Kind.negation) ||
        (index < at && (isPastVerb(words, index) || /^(?:when|once|after|if|until)$/.test(word.text))) ||
        (index > at && /^(?:before|while|even|twice|upstream|only)$/.test(word.text)),
    )
  )
}

export function describesProblem({ text, words }: Omit<Clause, 'role'>): boolean {
  return (
    words.some((word, at) => is(word, Kind.fault | Kind.need | Kind.negation) || isPastVerb(words, at)) ||
    PROBLEM.test(text)
  )
}

/** An item such as "cursor field on SyncState" or "old worker deleted", which only names an edit. */
function isFragment(words: readonly Word[]): boolean {
  const signsOfSentence =
    Kind.auxiliary | Kind.negation | Kind.fault | Kind.need | Kind.past | Kind.determiner
  const verb = words.find((_, at) => isPastVerb(words, at))
  return (words.length < 7 || is(verb, Kind.edit)) && countOf(words, signsOfSentence) === 0
}

function roleOf(text: string, words: Word[], bullet: boolean): Role {
  if (BENEFIT.test(text) || CONSEQUENCE.test(text) || COMPARATIVE.test(text)) return 'result'
  if (opensWithVerb(words) || isPassiveEdit(words)) return 'edit'
  if (OUTCOME.test(text)) return 'outcome'
  if (bullet && isFragment(words)) return 'edit'
  return describesProblem({ text, words }) || PEOPLE.test(text) ? 'problem' : 'statement'
}

/** Splits a sentence into clauses, at words such as "because" and at strong punctuation. */
export function clausesOf({ text: sentence, bullet }: Sentence): Clause[] {
  const clauses: Clause[] = []
  let start = 0
  let joined: Role | null = null
  const cutAt = (end: number): void => {
    const text = sentence.slice(start, end).replace(PUNCTUATION, '')
    const words = wordsOf(text)
    if (words.length > 0)
      clauses.push({ text, words, role: joined ?? roleOf(text, words, bullet && start === 0) })
    start = end
  }
  CLAUSE_START.lastIndex = 0
  for (let joint; (joint = CLAUSE_START.exec(sentence));) {
    cutAt(joint.index)
    joined = joint[1] ? 'cause' : joint[2] ? 'result' : null
  }
  cutAt(sentence.length)
  return clauses
}
