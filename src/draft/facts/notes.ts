import { withoutComments } from '../../languages/code.js'
import { baseVerb } from '../../message/verbs.js'
import { exactWord } from '../../util/regex.js'
import type { Fact, Phrase } from './fact.js'
import { type FileWithText, linesOf, readable } from './lines.js'

// Authors often say in the diff what their change does: in the changelog, or in a comment above the new code.

const WORDS = { fewest: 3, most: 12 }
/** A comment that opens with one of these tells a step of the code, or is a note to the reader. */
const STEP = exactWord(`
  note see return get set check call create build find look try loop iterate parse read write run start copy
  compute print test let fix update add remove import define initialize output`)
const CHANGELOG_ITEM = /^\s{0,3}[-*] +(\S.*)/
/** Links, roles and numbers that point to an issue or a person. */
const REFERENCE = /:(?:issue|pr|ghsa|user):`[^`]*`|\(?\[[^\]]*\]\([^)]*\)\)?|\(#\d+\)/g
/** A comment in a larger change speaks of one part of it. */
const SMALL_CHANGE = 30

/** The first clause of a text, if it is a command of a subject's length. */
function asPhrase(text: string, isAnyMood: boolean): Phrase | undefined {
  const [clause = ''] = text.split(
    /[.:;!](?: |$)|,? (?:because|since|so|as|otherwise|which) | \(| [-–—]+ /,
    1,
  )
  const [first = '', ...rest] = clause
    .replace(/^(?:don't|never) /i, 'do not ')
    .trim()
    .split(/\s+/)
  const word = first.toLowerCase()
  const verb = word === 'do' && rest[0] === 'not' ? word : baseVerb(word)
  const isWhole =
    clause.split('`').length % 2 === 1 && !/\b(?:this|these|it|them|here|we|above|below)\b/i.test(clause)
  const fits = rest.length >= WORDS.fewest - 1 && rest.length < WORDS.most && isWhole
  return verb !== undefined && fits && (isAnyMood || verb === word)
    ? { verb, thing: rest.join(' ') }
    : undefined
}

/** The one entry that a changelog or a changeset gained. */
export function changelogFacts({ hunks, path }: FileWithText): Fact[] {
  const added = linesOf(hunks, 'added')
  const isChangeset = path.startsWith('.changeset/')
  const starts = isChangeset
    ? [added.lastIndexOf('---') + 1]
    : added.flatMap((line, at) => (CHANGELOG_ITEM.test(line) ? at : []))
  if (starts.length !== 1 || linesOf(hunks, 'removed').some(line => CHANGELOG_ITEM.test(line))) return []
  const text = added
    .slice(starts[0])
    .join(' ')
    .replace(REFERENCE, '')
    .replace(/:\w+:(?=`)|(?<=`)[`~]/g, '')
  const phrase = asPhrase(text.replace(/^\s*[-*]? */, '').replace(/\s+/g, ' '), true)
  return phrase ? [{ ...phrase, weight: 9, isSummary: true, isForAll: true }] : []
}

/** The new comments that open the new lines of a small change with a command, such as "skip stub modules". */
export function intentFacts({ path, hunks, added: size }: FileWithText): Fact[] {
  if (size > SMALL_CHANGE) return []
  const old = new Set(linesOf(hunks, 'removed').map(line => line.trim()))
  return hunks.flatMap(hunk => {
    const lines = readable(hunk.added).filter(line => line.trim() !== '')
    const end = withoutComments(path, lines).findIndex(line => line.trim() !== '')
    const comment = lines.slice(0, Math.max(0, end)).map(line => line.trim())
    if (comment.some(line => old.has(line))) return []
    const phrase = asPhrase(
      comment
        .map(line => line.replace(/^[/#*\s]+|\*\/$/g, ''))
        .join(' ')
        .trim(),
      false,
    )
    return phrase && !STEP.test(phrase.verb) ? [{ ...phrase, weight: 5.5, isSummary: true }] : []
  })
}
