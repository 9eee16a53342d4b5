import { topicWords } from '../../analysis/diff/topics.js'
import { listedHeader, parseHeader } from '../../message/parse.js'
import type { Message } from '../../model/commit.js'
import { anyOf, anyWord, regexWith } from '../../util/regex.js'

/** A piece of work that a message names. */
export interface Job {
  text: string
  /** What it is about, without its verb. */
  topics: string[]
  /** An `aside` is in the body too, where the author says that it was done in passing. */
  place: 'subject' | 'body' | 'aside'
  /** Whether its verb is one for finishing another job, as in "add the parser and remove the old pattern". */
  finishes: boolean
}

const ENDING = '(?:e?[sd])?'
const REPAIRING = anyWord('fix correct repair stop')
const STARTING = anyWord(
  'add bump upgrade refactor rewrite rework implement introduce speed write restyle redesign cache',
)
const FINISHING = anyWord(`
  update remove drop delete rename change switch adjust document enable disable migrate replace move raise lower run
  improve support tweak clean tidy`)
const VERB = `(?:${REPAIRING}|${STARTING}|${FINISHING})${ENDING}`
const NEXT_CLAUSE = regexWith('i')`(?:[,;] (?:and |also |plus )?| (?:and|&|\+|plus) (?:also )?)(?=${VERB} )`
const OPENING_VERB = regexWith('i')`^${VERB} `
const FINISHES = regexWith('i')`^${FINISHING}${ENDING} `
const IN_PASSING = anyOf(
  /unrelated(?:ly)?|drive-by|in passing/,
  /while (?:I was |we were |we're |I'm )?(?:at it|here|there)/,
)
/** A mere "also" mostly goes on with the same job, unless it turns to a repair. */
const ASIDE = regexWith(
  'i',
)`^(?:[-*] )?(?:(${IN_PASSING})[,:]? (?:also )?(?=${VERB} )|also,? (?=${REPAIRING}${ENDING} ))`
/** Work that points back at other work, or that tests or documents it, is a part of it. */
const DEPENDENT =
  /\b(?:it|its|them|their|this|these|same|similar|related|accordingly|tests?|coverage|documentation)\b/i
/** "Fixes the crash" and "fix #12" tell what comes of the clause before them. */
const OUTCOME = /^(?:(?:fixes|improves|stops|speeds) |fix #\d)/i
/** So does the second half of "escape the name, fix the crash", where nothing else makes the subject a list. */
const CHANGE_AND_OUTCOME = /^[^,;]+, fix (?!.* and )[^,;]+$/i
const LONGEST = 300
const MOST_LINES = 200

function jobOf(text: string, place: Job['place']): Job {
  return { text, topics: topicWords(text.replace(OPENING_VERB, '')), place, finishes: FINISHES.test(text) }
}

function clausesOf(subject: string): string[] {
  // In "check and fix the headers", the lone verb is no job.
  const clauses = subject.split(NEXT_CLAUSE).filter(text => !/^(?:\S+: )?\S+$/.test(text))
  return clauses.length < 2 || CHANGE_AND_OUTCOME.test(subject) ? [subject] : clauses
}

/** The features and fixes that the body lists. Those under stars are a squash's working steps. */
function listedHeaders(lines: readonly string[]): Job[] {
  return lines.filter(Boolean).flatMap(line => {
    const { writtenType, subject } = parseHeader(listedHeader(line) ?? line)
    return !line.startsWith('*') && /^(?:feat|fix|perf)$/.test(writtenType ?? '')
      ? jobOf(subject, 'body')
      : []
  })
}

function asides(lines: readonly string[]): Job[] {
  return lines
    .join('\n')
    .trim()
    .split(/(?<=\.)\s+|\n(?=[-*\n])\n*/)
    .flatMap(sentence => {
      const [opening, inPassing] = ASIDE.exec(sentence) ?? []
      return opening ? jobOf(sentence.slice(opening.length), inPassing ? 'aside' : 'body') : []
    })
}

/**
 * The jobs that a message sets side by side, starting with the subject's first. A message with one job lists none.
 * Plain bullets are the steps of one job.
 */
export function listedJobs({ subject, lines }: Message): Job[] {
  const own = lines
    .slice(0, MOST_LINES)
    .map(({ kind, text }) => (kind === 'text' ? text.slice(0, LONGEST) : ''))
  const [opening = '', ...clauses] = clausesOf(subject.slice(0, LONGEST))
  const next = clauses.map(text => jobOf(text, 'subject'))
  const others = own.length === 0 ? next : [...next, ...listedHeaders(own), ...asides(own)]
  if (others.length === 0) return []
  const first = jobOf(opening, 'subject')
  const isSeparate = ({ text, topics }: Job): boolean =>
    !DEPENDENT.test(text) && !OUTCOME.test(text) && !topics.some(topic => first.topics.includes(topic))
  const separate = others.filter(isSeparate)
  return separate.length === 0 ? [] : [{ ...first, finishes: false }, ...separate]
}
