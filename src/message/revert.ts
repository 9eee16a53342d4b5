import type { Message } from '../model/commit.js'
import { withoutPullNumbers } from './pull-number.js'

/** The header that a revert quotes. */
export interface Quotation {
  header: string
  /** Whether only the start of that header is known. */
  isCut: boolean
}

const OPENING = /^(Revert |Reapply )?"/
const ELLIPSIS_AT_END = /(?:…|\.{3})$/
const ELLIPSIS_AT_START = /^(?:…|\.{3})/

/** Reads `Revert "…"`, `Reapply "…"` or bare quotes. A title that a forge cut short has no closing quote. */
export function quotationIn(title: string): Quotation | null {
  const found = OPENING.exec(title)
  if (!found) return null
  const [opening, verb] = found
  const rest = withoutPullNumbers(title).slice(opening.length)
  const isCut = ELLIPSIS_AT_END.test(rest)
  if (!isCut && !rest.endsWith('"')) return null
  const quoted = isCut ? rest.replace(ELLIPSIS_AT_END, '') : rest.slice(0, -1)
  // Git words the revert of a revert as "Reapply".
  return { header: verb === 'Reapply ' ? `Revert "${quoted}${isCut ? '' : '"'}` : quoted, isCut }
}

/** The header that a revert's message quotes. GitHub moves the end of a long title to the top of the body. */
export function quotedHeader({ subject, lines }: Message): Quotation | null {
  const quotation = quotationIn(subject)
  if (!quotation?.isCut) return quotation
  const next = lines.find(({ kind }) => kind !== 'blank')?.text.trimEnd() ?? ''
  if (!ELLIPSIS_AT_START.test(next)) return quotation
  const start = withoutPullNumbers(subject).replace(ELLIPSIS_AT_END, '')
  return quotationIn(start + next.replace(ELLIPSIS_AT_START, '')) ?? quotation
}
