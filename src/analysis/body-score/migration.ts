import type { Clause } from './clauses.js'
import type { Sentence } from './prose.js'

const ORDER =
  /(?:^\W*|[,;:] |\b(?:and|or|please|can) )(?:use|call|pass|set|replace|rename|switch|run|import|install|wrap|read|change|update|upgrade|migrate|move|add|convert|pin|stay|follow|prefer|specify|provide|supply|configure|put|parse|regenerate|re-?run|reinstall|opt|enable|disable|turn (?:on|off)|await|ask|tell|send)\b/i
const DUTY = /\b(?:must|should|needs? to|ha(?:ve|s) to|to (?:migrate|upgrade))\b/i
const SUCCESSOR =
  /\b(?:instead|in (?:place|favou?r) of|(?:replaced|superseded) (?:by|with)|renamed|moved to|becomes?|is now (?:called|named|required)|now requires?|to (?:keep|restore|get|opt)|(?:or|and) (?:later|newer|above|higher)|minimum|the same (?:\w+ )?(?:as|object|result|value|data|thing)|equivalent|replaces|takes its place)\b|is now `|->|→/i
const READER = /\b(?:migrat|upgrad|callers|you|must|should|existing)/i
/** In a footer, "removed the option" and "the option is removed" only report. */
const REPORT = /^\W*(?:(?:remove|drop)(?! (?:it|them|your|any)\b)|\w+ed\b)|\b(?:is|are|was|were|been)\b/i
const NO_ADVICE =
  /\b(?:accordingly|as (?:needed|necessary|appropriate)|no migration (?:guide|path))\b|\b(?:follow|read) (?:the |our )?(?:\w+ )?(?:guide|docs|documentation|instructions|changelog)\W*$/i

/** Whether the clause tells the users of a breaking change what to do, or what takes the place of what is gone. */
export function tellsHowToMigrate({ role, text }: Clause, sentence: Sentence): boolean {
  if (NO_ADVICE.test(sentence.text)) return false
  if (sentence.section === 'migration') return true
  if (sentence.section === 'breaking')
    return (
      (role === 'edit' && !REPORT.test(text)) || ORDER.test(text) || DUTY.test(text) || SUCCESSOR.test(text)
    )
  // Elsewhere an order may be the author's own account of the edit.
  return DUTY.test(text) || (ORDER.test(text) && (READER.test(sentence.text) || SUCCESSOR.test(text)))
}
