import { quotedHeader } from '../message/revert.js'
import type { Message } from '../model/commit.js'
import { anyOf, anyWord, regexWith } from '../util/regex.js'
import { isGitsSquash } from './squash.js'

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
  /** The number of the reverted pull request, where the message gives it. */
  pull: number | null
  /** For a reverted merge: the parent that it went back to, as `git revert -m` names it. */
  mainline: string | null
  /** Whether it calls itself partial, so that what it names is still there. */
  isPartial: boolean
}

const HASH = /\b[0-9a-f]{7,64}\b/gi
const HASHES = String.raw`((?:[0-9a-f]{7,64}\b(?:,? and |, ?| )?){1,50})`
/** With git's setting `revert.reference`, a subject and a date follow the hash. */
const SENTENCE_END = String.raw`(?:\.|, reversing|$|\(.*, \d{4}-\d\d-\d\d\))`
const GITS_SENTENCE = new RegExp(`^This reverts (?:merge )?commits? ${HASHES}${SENTENCE_END}`, 'i')
/** Azure DevOps writes "Reverted commit", with the hash in backticks. */
const ANY_SENTENCE = new RegExp(
  `(?:^|[.!] )(?:This (?:commit )?)?(?:partially )?revert(?:s|ed):? (?:(?:merge )?commits? )?\`?${HASHES}`,
  'i',
)
const MAINLINE = /reversing\s+changes made to ([0-9a-f]{7,64})\b/i
const PULL_SENTENCE = /^Reverts (?:[\w.-]+\/[\w.-]+)?[#!](\d+)\.?$/

const PARTLY = anyOf(anyWord('partial(?:ly)? partly'), 'in part')
const PART_OF = `(?:only )?(?:a )?${anyWord('parts? portions? some half most')} of`
const LEAD_IN = anyWord('this it commit change PR is only just a')
/** "Partial" has to describe the revert itself, as it does not in "revert partial refunds". */
const PARTIAL = regexWith('im')`${anyOf(
  String.raw`(?:^|[.:;,(] ?)(?:${LEAD_IN} ){0,5}\(?${PARTLY}\)? revert`,
  String.raw`\brevert(?:s|ed)?:? (?:${PART_OF}|partially|partly|in part)\b`,
  String.raw`\brevert(?:s|ed)? (?:(?:commit )?[0-9a-f]{7,64}|"")[, ]+(?:but )?(?:only )?[([]?${PARTLY}\b`,
  String.raw`^revert ?[([]${PARTLY}[)\]]`,
  String.raw`^revert.* [([]${PARTLY}[)\]]`,
)}`
const PARTIAL_SENTENCE = regexWith('i')`^This (?:${PARTLY} reverts|reverts ${PART_OF}) commits? ${HASHES}`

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

/** What a revert says of how much it undoes. The header that it quotes is another commit's. */
function extentOf(
  { header }: Message,
  lines: readonly string[],
): Pick<RevertClaim, 'mainline' | 'isPartial'> {
  const text = [header, ...lines].map(line => line.replace(/".*"/, '""')).join('\n')
  return { mainline: MAINLINE.exec(text)?.[1]?.toLowerCase() ?? null, isPartial: PARTIAL.test(text) }
}

/** A commit whose header says that it is a revert may name its target in any wording, or in a `Refs` trailer. */
function claimOfRevert(message: Message): RevertClaim {
  const lines = proseLines(message)
  const named = hashesNamedBy(ANY_SENTENCE, lines)
  const pulls = lines.flatMap(line => PULL_SENTENCE.exec(line)?.[1] ?? [])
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
    pull: pulls.length === 1 ? Number(pulls[0]) : null,
    ...extentOf(message, lines),
  }
}

/** Any other commit reverts only by git's own sentence. */
function claimInBody(message: Message): RevertClaim | null {
  const lines = proseLines(message)
  const hashes = [GITS_SENTENCE, PARTIAL_SENTENCE].flatMap(sentence => hashesNamedBy(sentence, lines))
  // A squash lists the reverts that happened inside its branch, and those undo nothing here.
  const isSquash = isGitsSquash(message) || lines.some(line => /^[*-] Re(?:vert|apply)/i.test(line))
  if (hashes.length === 0 || isSquash) return null
  const unquoted = { header: null, isUnquoted: false, isCut: false, pull: null }
  return { hashes, ...unquoted, alsoChanges: message.type !== null, ...extentOf(message, lines) }
}

/** Below a merge's generated header stands a pull request's description, which claims nothing for the merge. */
export function revertClaimOf(message: Message, hasMergeHeader: boolean): RevertClaim | null {
  const { generated, type, text } = message
  if (generated === 'revert' || type === 'revert') return claimOfRevert(message)
  const isOwnText = !hasMergeHeader && (generated === null || generated === 'merge')
  return isOwnText && text.includes(' reverts ') ? claimInBody(message) : null
}
