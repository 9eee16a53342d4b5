import { withoutPullNumber } from '../../message/pull-number.js'
import { capitalisedWord, endsWithFullStop, startsInLowerCase } from '../../message/subject.js'
import { wrongMood } from '../../message/verbs.js'
import { anyWord, exactWord } from '../../util/regex.js'
import { quote } from '../../util/text.js'
import { defineRule, type CommitContext, type Faults } from '../rule.js'
import { withCorrectedHeader } from './suggestion.js'

/** A malformed header gets one finding, from `header-format`, whose fix covers the subject too. */
function subjectCheck(
  fault: (subject: string, isPlain: boolean) => string | false | undefined,
): (context: CommitContext) => Faults {
  return context => {
    const isPlain = context.config.preset === 'plain'
    const message = (context.message.type === null) === isPlain && fault(context.message.subject, isPlain)
    return message && withCorrectedHeader(message, context)
  }
}

export const subjectCase = defineRule({
  name: 'subject-case',
  part: 'subject',
  style: ({ when }) => ({ subjectCase: when !== 'always' }),
  reason:
    'The subject goes on from the type, so it starts in lower case. Names and acronyms keep their capitals.',
  cure: 'Start the subject in lower case. Under `plain`, start it with a capital.',
  examples: { bad: 'fix: Round totals', good: 'fix: URL-encode file names' },
  check: subjectCheck((subject, isPlain) => {
    if (isPlain) return startsInLowerCase(subject) && 'Start the header with a capital letter.'
    const word = capitalisedWord(subject)
    return word && `Start the subject in lower case: ${quote(word.toLowerCase())}, not ${quote(word)}.`
  }),
})

export const subjectFullStop = defineRule({
  name: 'subject-full-stop',
  part: 'subject',
  style: ({ when }) => ({ noFullStop: when !== 'always' }),
  reason: 'A subject is a title, and tools append to it.',
  cure: 'Remove the full stop.',
  examples: { bad: 'fix: round totals.', good: 'fix: round totals' },
  check: subjectCheck(
    subject => endsWithFullStop(subject) && 'The subject ends with a full stop. Remove it.',
  ),
})

export const subjectImperative = defineRule({
  name: 'subject-imperative',
  part: 'subject',
  style: () => ({ imperative: true }),
  reason: "A subject says what applying the commit does, as git's own messages do.",
  cure: 'Use the plain form of the verb: "add", not "added", "adds" or "adding".',
  examples: { bad: 'feat: added coupons', good: 'feat: add coupons' },
  check: subjectCheck(subject => {
    const wrong = wrongMood(subject)
    return wrong && `Write the verb as a command: ${quote(wrong.base)}, not ${quote(wrong.word)}.`
  }),
})

const EMPTY_VERB = anyWord(`
  updat chang improv tweak adjust modif fix address edit add refactor clean work mak mad appl resolv`)
const EMPTY_WORD = exactWord(`
  ${EMPTY_VERB}(?:e|es|ed|s|ing|y|ies|ied|ments?|ements?|ications?)? stuff things? something everything code
  files? bugs? bugfix(?:es)? issues? problems? errors? misc miscellaneous cleanups? progress oops asdf foo tmp
  temp review comments feedback pr a an the some few more minor small little quick various several other
  another general new it this that and of on up again`)
/** "Update comments" names what changed. "Address review comments" does not. */
const NAMES_SOMETHING = /^(?!.*\b(?:review|pr|address\w*)\b).*\b(?:comments|feedback)\b/

function isVague(subject: string): boolean {
  if (subject === '' || subject.length > 60) return false
  const text = withoutPullNumber(subject).toLowerCase()
  return (
    text.split(/[\s.,!?&-]+/).every(word => word === '' || EMPTY_WORD.test(word)) &&
    !NAMES_SOMETHING.test(text)
  )
}

export const subjectVague = defineRule({
  name: 'subject-vague',
  part: 'subject',
  reason: 'A subject that would fit any commit tells the reader of a log nothing.',
  cure: 'Name what changed, or what now works.',
  examples: { bad: 'fix: fix some bugs', good: 'fix: round totals to whole cents' },
  check: ({ message: { subject } }) =>
    isVague(subject) && `${quote(subject)} would fit any commit. Name what changed, or what now works.`,
})
