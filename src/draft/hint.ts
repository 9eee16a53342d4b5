import { parseMessage } from '../message/parse.js'
import { intendedType } from '../message/repair.js'
import { endsWithFullStop, inImperative, lowerStart } from '../message/subject.js'
import { baseVerb } from '../message/verbs.js'
import type { Change } from '../model/change.js'
import type { Config } from '../model/config.js'
import { capitalise } from '../util/text.js'
import { topicWords } from '../analysis/diff/topics.js'

/** What the author said of the change, in their own words. */
export interface Hint {
  type: string | undefined
  scope: string | undefined
  marked: boolean
  subject: string
  /** What followed "because", and any further lines. */
  paragraphs: string[]
}

const VERB_OF_TYPE = new Map([
  ['feat', 'add'],
  ['fix', 'correct'],
  ['docs', 'document'],
  ['test', 'cover'],
])
const LONGEST_TOPIC = 3

export function asSentence(text: string): string {
  // A name from code keeps its case.
  const sentence = /^\p{Ll}+[ ,]/u.test(text) ? capitalise(text) : text
  return /[\p{L}\p{N}`]$/u.test(sentence) && !/:\/\/\S{0,300}$/.test(sentence.slice(-310))
    ? `${sentence}.`
    : sentence
}

export function readHint(given: string, config: Config): Hint | null {
  const message = parseMessage(given.trim(), config.grammar)
  const type = message.type === null ? undefined : intendedType(message.type, config)
  const hasArea = config.preset === 'area' && message.fits
  const [said = '', ...reason] = (type || hasArea ? message.subject : message.header).split(
    /,? because (?!of )/,
  )
  const subject = inImperative(endsWithFullStop(said) ? said.slice(0, -1) : said)
  if (subject === '') return null
  const body = message.lines
    .map(({ text }) => text)
    .join('\n')
    .trim()
  return {
    type,
    scope: type || hasArea ? (message.scope ?? undefined) : undefined,
    marked: (type !== undefined || hasArea) && message.marked,
    subject: baseVerb(subject.split(' ', 1).join().toLowerCase()) ? lowerStart(subject) : subject,
    paragraphs: [asSentence(reason.join(' because ')), body].filter(text => text !== ''),
  }
}

/** A bare topic, such as "cart rounding", gets the verb of the type. It starts with a name from the paths. */
export function hintedSubject({ subject }: Hint, type: string, { files }: Change): string {
  const words = subject.toLowerCase().split(' ')
  const [topic] = topicWords(words[0] ?? '')
  const isTopic =
    words.length <= LONGEST_TOPIC &&
    !words.some((word, at) => (at === 0 || word.endsWith('s')) && baseVerb(word)) &&
    files.some(({ path }) => topic !== undefined && topicWords(path).includes(topic))
  return isTopic ? `${VERB_OF_TYPE.get(type) ?? 'update'} ${subject}` : subject
}
