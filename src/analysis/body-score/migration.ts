import { anyOf, anyWord, regexWith } from '../../util/regex.js'
import type { Clause } from './clauses.js'
import type { Sentence } from './prose.js'

const VERB = anyWord(`
  use call pass set replace rename switch run import install wrap read change update upgrade migrate move add
  convert pin stay follow prefer specify provide supply configure put parse regenerate re-?run reinstall opt
  enable disable await ask tell send`)
const INSTRUCTION = regexWith('i')`(?:^\W*|[,;:] |\b(?:and|or|please|can) )(?:${VERB}|turn (?:on|off))\b`
const OBLIGATION = /\b(?:must|should|needs? to|ha(?:ve|s) to|to (?:migrate|upgrade))\b/i
const REPLACED = anyOf(
  /instead|in (?:place|favou?r) of|(?:replaced|superseded) (?:by|with)|replaces|takes its place/,
  /renamed|moved to|becomes?|is now (?:called|named|required)|now requires?/,
  /to (?:keep|restore|get|opt)|(?:or|and) (?:later|newer|above|higher)|minimum/,
  /the same (?:\w+ )?(?:as|object|result|value|data|thing)|equivalent/,
)
const SUCCESSOR = regexWith('i')`\b${REPLACED}\b|is now \`|->|→`
const ADDRESSES_USERS = /\b(?:migrat|upgrad|callers|you|must|should|existing)/i
/** In a footer, "removed the option" and "the option is removed" only report. */
const REPORT = /^\W*(?:(?:remove|drop)(?! (?:it|them|your|any)\b)|\w+ed\b)|\b(?:is|are|was|were|been)\b/i
const UNSPECIFIC = /(?:accordingly|as (?:needed|necessary|appropriate)|no migration (?:guide|path))\b/
const SEE_THE_DOCS =
  /(?:follow|read) (?:the |our )?(?:\w+ )?(?:guide|docs|documentation|instructions|changelog)\W*$/
const NO_ADVICE = regexWith('i')`\b(?:${UNSPECIFIC}|${SEE_THE_DOCS})`

/** Whether the clause tells the users of a breaking change what to do, or what takes the place of what is gone. */
export function tellsHowToMigrate({ role, text }: Clause, sentence: Sentence): boolean {
  if (NO_ADVICE.test(sentence.text)) return false
  if (sentence.section === 'migration') return true
  if (sentence.section === 'breaking')
    return (
      (role === 'edit' && !REPORT.test(text)) ||
      INSTRUCTION.test(text) ||
      OBLIGATION.test(text) ||
      SUCCESSOR.test(text)
    )
  // Elsewhere an imperative may only describe the edit.
  return (
    OBLIGATION.test(text) ||
    (INSTRUCTION.test(text) && (ADDRESSES_USERS.test(sentence.text) || SUCCESSOR.test(text)))
  )
}
