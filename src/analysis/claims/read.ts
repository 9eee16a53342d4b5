import { withoutPullNumbers } from '../../message/pull-number.js'
import { baseVerb } from '../../message/verbs.js'
import type { BodyLine } from '../../model/commit.js'
import { anyOf, anyWord, regex, regexWith } from '../../util/regex.js'
import { sentencesOf } from '../body-score/prose.js'
import { CODE_NAME } from './diff-text.js'
import { DOCS, MODIFIERS, PATH, TESTS, type Work, workIn } from './objects.js'

/** Work that a body says its commit does. */
export interface Claim extends Work {
  /** The words that say so. */
  text: string
}

/** A body without any of these claims nothing that can be checked, and is not taken apart. */
const MAY_CLAIM = /test|doc|readme|changelog|\w\.[a-z]|[`_]|--/i
const mayClaim = (text: string): boolean => MAY_CLAIM.test(text) || CODE_NAME.test(text)

const OTHER = anyWord('next separate subsequent upcoming previous earlier another last parent')
const COMMIT = /commit|change|patch|pr|cl|pull request/
/** The words are about another time, another commit or the reader. */
const NOT_THIS_WORK = regexWith('i')`\b${anyOf(
  anyWord('todo later follow-?ups? separately previously already originally ago upstream elsewhere your?'),
  regex`${OTHER} (?:${COMMIT}|step|release)s?`,
  /(?:in the|for) future|future work|revert\w*|(?=[a-f]*\d)[\da-f]{7,40}/,
)}\b`
/** What is left of "in #12" once links are taken out of a sentence. */
const ENDS_IN_LINK = / in(?: \.)?$/
/** The verbs that follow these tell what could be done or what others do. */
const SUPPOSES = regexWith(
  'i',
)`\b${anyWord('will would should could can may might must if when that which who lets?')}\b`
const LEAD = regexWith('i')`^(?:${anyOf(
  regex`(?:this|the) ${COMMIT}`,
  /this|(?:we|i)(?:'ve)?|have|also|and|additionally|finally|while (?:here|at it)/,
)},? )*`
const SPEAKS_FOR_ITSELF = regexWith('i')`^(?:I|I've|this ${COMMIT}) `
const NEXT_CLAUSE = /[,;] (?:and )?| and /
const MOST_CLAUSES = 20

const WORK = regex`${MODIFIERS}(?:${TESTS}|${DOCS})`
const HAS_BEEN = /(?:(?:is|are|was|were|ha(?:s|ve) been) )?(?:also )?/
/** Other ways to state work, each with its wording as an order. */
const REWORDINGS: readonly [RegExp, string][] = [
  [regexWith('i')`^(${WORK}) ${HAS_BEEN}(added|updated)\b(?! (?:in|by|with)\b).*`, '$2 $1'],
  [regexWith('i')`^(?:an? )?new (${WORK}) (?:cover|check|verif|ensure).*`, 'add $1'],
  [regex`^${PATH}: (?=[a-zA-Z]+ ).*`, 'update $1'],
]
/** A comma or "and" inside one object, as in "unit and integration tests" or "a helper, `toCents`". */
const JOINED =
  /(?<=\b(?:unit|integration|e2e)),? and (?=\S+ tests)|(?<=\b(?:helper|function|method|class)), (?=`)/g

function claimsIn(sentence: string): Claim[] {
  const claims: Claim[] = []
  let verb: string | undefined
  for (const [at, text] of sentence
    .replace(LEAD, '')
    .replace(JOINED, ' ')
    .split(NEXT_CLAUSE, MOST_CLAUSES)
    .entries()) {
    const clause = REWORDINGS.reduce((all, [form, order]) => all.replace(form, order), text.replace(LEAD, ''))
    const [first = ''] = clause.split(' ', 1)
    const own = first.endsWith('ing') || first === clause ? undefined : baseVerb(first.toLowerCase())
    // A sentence that does not open with what was done is background.
    const isDone = verb !== undefined || at === 0 || SPEAKS_FOR_ITSELF.test(text)
    // In "add tests and docs", the verb carries over.
    const isListed = !own && /^(?:the )?\S+$/.test(clause)
    verb = isListed ? verb : isDone ? own : undefined
    if (verb === undefined) continue
    for (const work of workIn(verb, isListed ? clause : clause.slice(first.length + 1)))
      claims.push({ ...work, text: isListed || at === 0 ? sentence : text })
    if (SUPPOSES.test(clause)) verb = undefined
  }
  return claims
}

/** What a subject says that its commit adds. */
export const additionsIn = (subject: string): Work[] =>
  mayClaim(subject) ? claimsIn(withoutPullNumbers(subject)).filter(({ creates }) => creates) : []

const CHECKBOX = /^\s*[-*+] \[[ xX]?\]/
const IN_LIST = /^(?:$|\s|[-*+•] |\d+[.)] )/
const TITLE = /^#.*|^.*:\**$|^[\w *-]{1,30}:/
const NOT_DONE = /\b(?:will|should|could|not|remaining|left|future|out of scope|to do|reproduce|steps)\b/i

/** Without checklists, which are ticked as a formality, and lists under a line such as "Next steps:". */
function withoutOtherLists(lines: readonly BodyLine[]): BodyLine[] {
  let isOther = false
  return lines.map(line => {
    const { text } = line
    if (!IN_LIST.test(text)) {
      const title = TITLE.exec(text)?.[0] ?? ''
      isOther = NOT_DONE.test(title) || NOT_THIS_WORK.test(title)
    }
    return isOther || CHECKBOX.test(text) ? { text, kind: 'quote' } : line
  })
}

/** What a body says that its commit does to tests, docs, files and names in code. */
export function claimsOf(lines: readonly BodyLine[]): Claim[] {
  if (!lines.some(({ kind, text }) => kind === 'text' && mayClaim(text))) return []
  return sentencesOf(withoutOtherLists(lines), 'migration').flatMap(({ text, section, step }) => {
    // One step of a squash may undo another.
    const claims = step || section === 'breaking' || !mayClaim(text) ? [] : claimsIn(text)
    return claims.length > 0 && (NOT_THIS_WORK.test(text) || ENDS_IN_LINK.test(text)) ? [] : claims
  })
}
