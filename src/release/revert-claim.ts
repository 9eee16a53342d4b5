import { quotedHeader } from '../message/revert.js'
import type { Message } from '../model/commit.js'

/** What a message says that its commit reverts. */
export interface RevertClaim {
  /** Full or abbreviated, in lower case. */
  hashes: string[]
  /** The header of the reverted commit, where the message gives it. */
  header: string | null
  /** Whether `header` stood without quotes, so that a closing `(#123)` may be the revert's own number. */
  isUnquoted: boolean
  /** Whether a forge cut the title short, so that `header` is only the start. */
  isCut: boolean
  /** Whether the commit is also a change of its own, such as a `fix:` that reverts something. */
  alsoChanges: boolean
}

const HASH = /\b[0-9a-f]{7,64}\b/gi
const HASHES = String.raw`((?:[0-9a-f]{7,64}\b(?:,? and |, ?| )?){1,50})`
/** With git's setting `revert.reference`, a subject and a date follow the hash. */
const SENTENCE_END = String.raw`(?:\.|, reversing|$|\(.*, \d{4}-\d\d-\d\d\))`
const GITS_SENTENCE = new RegExp(`^This reverts (?:merge )?commits? ${HASHES}${SENTENCE_END}`, 'i')
const ANY_SENTENCE = new RegExp(
  `(?:^|[.!] )(?:This (?:commit )?)?reverts:? (?:(?:merge )?commits? )?${HASHES}`,
  'i',
)

function proseLines({ lines }: Message): string[] {
  return lines.filter(({ kind }) => kind === 'text').map(({ text }) => text.trim())
}

function hashesNamedBy(sentence: RegExp, lines: readonly string[]): string[] {
  return lines.flatMap((line, at) => {
    // A hash may have been wrapped onto the next line.
    const unwrapped = /commits?$/.test(line) ? `${line} ${lines[at + 1] ?? ''}` : line
    return sentence.exec(unwrapped)?.[1]?.toLowerCase().match(HASH) ?? []
  })
}

/** A commit whose header says that it is a revert may name its target in any wording, or in a `Refs` trailer. */
function claimOfRevert(message: Message): RevertClaim {
  const named = hashesNamedBy(ANY_SENTENCE, proseLines(message))
  const referred = message.trailers
    .filter(({ key }) => /^refs?$/i.test(key))
    .flatMap(({ value }) => value.toLowerCase().split(/[\s,]+/))
    .filter(word => /^[0-9a-f]{7,64}$/.test(word))
  const quoted = quotedHeader(message)
  return {
    hashes: named.length > 0 ? named : referred,
    header: quoted?.header ?? message.subject,
    isUnquoted: quoted === null,
    isCut: quoted?.isCut ?? false,
    alsoChanges: false,
  }
}

/** Any other commit reverts only by git's own sentence. */
function claimInBody(message: Message): RevertClaim | null {
  const lines = proseLines(message)
  const hashes = hashesNamedBy(GITS_SENTENCE, lines)
  // A squash lists the reverts that happened inside its branch, and those undo nothing here.
  const isSquash = lines.some(line => /^[*-] Re(?:vert|apply)/i.test(line))
  if (hashes.length === 0 || isSquash) return null
  return { hashes, header: null, isUnquoted: false, isCut: false, alsoChanges: message.type !== null }
}

/** Below a merge's generated header stands a pull request's description, which claims nothing for the merge. */
export function revertClaimOf(message: Message, hasMergeHeader: boolean): RevertClaim | null {
  const { generated, type, text } = message
  if (generated === 'revert' || type === 'revert') return claimOfRevert(message)
  const isOwnText = !hasMergeHeader && (generated === null || generated === 'merge')
  return isOwnText && text.includes('This reverts') ? claimInBody(message) : null
}
