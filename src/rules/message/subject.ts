import { subareasOf } from '../../message/area.js'
import { withoutPullNumber } from '../../message/pull-number.js'
import { capitalisedWord, endsWithFullStop, startsInLowerCase, wantsCapital } from '../../message/subject.js'
import { wrongMood } from '../../message/verbs.js'
import { anyWord, exactWord } from '../../util/regex.js'
import { quote } from '../../util/text.js'
import { defineRule, option, type CommitContext, type Faults } from '../rule.js'
import { withCorrectedHeader } from './suggestion.js'

/** A malformed header gets one finding, from `header-format`, whose fix covers the subject too. */
function subjectCheck(
  fault: (subject: string, context: CommitContext) => string | false | undefined,
): (context: CommitContext) => Faults {
  return context => {
    const { fits, subject, type } = context.message
    const { form } = context.config.grammar
    // A revert's subject quotes another header.
    if (!fits || (form !== 'conventional' && /^Re(?:vert|apply) "/.test(subject))) return []
    const message = fault(
      form === 'area' && !type ? subject.slice(subareasOf(subject).length) : subject,
      context,
    )
    return message && withCorrectedHeader(message, context)
  }
}

export const subjectCase = defineRule({
  name: 'subject-case',
  part: 'subject',
  options: {
    start: option.choice(
      ['usual', 'lower', 'capital'],
      'The first letter. `usual` is a capital under `plain` and after an emoji, and else lower case.',
    ),
  },
  style: ({ when, start }) => ({
    subjectCase: when !== 'always',
    ...(start !== 'usual' && { capitalSubject: start === 'capital' }),
  }),
  reason:
    'The subject goes on from the type, so it starts in lower case. Names and acronyms keep their capitals.',
  cure: 'Start the subject in lower case. Under `plain` and `gitmoji`, start it with a capital.',
  examples: { bad: 'fix: Round totals', good: 'fix: URL-encode file names' },
  check: subjectCheck((subject, { message, config }) => {
    const part = subject === message.header ? 'header' : 'subject'
    if (wantsCapital(message, config))
      return startsInLowerCase(subject) && `Start the ${part} with a capital letter.`
    const word = capitalisedWord(subject)
    return word && `Start the ${part} in lower case: ${quote(word.toLowerCase())}, not ${quote(word)}.`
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
  ${EMPTY_VERB}(?:e|es|ed|s|ing|y|ies|ied|ments?|ements?|ications?)? do did done stuff things? something everything code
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
