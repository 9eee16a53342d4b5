import { isMergeHeader } from '../message/generated.js'
import { listedHeader, parseHeader, parseMessage } from '../message/parse.js'
import { titleInHeader } from '../message/pull-number.js'
import { quotedHeader } from '../message/revert.js'
import { declaredBump } from '../message/types.js'
import type { Commit, Message } from '../model/commit.js'
import type { Config } from '../model/config.js'
import type { Bump } from '../model/release.js'
import { highest } from './bump.js'
import { releaseAsValues } from './release-as.js'

/** What a revert says it undoes. */
export interface Undoing {
  hashes: string[]
  header: string | null
  /** Whether a closing `(#123)` in `header` may be the revert's own, as it is where no quotes part the two. */
  isUnquoted: boolean
  /** Whether a forge cut the title short, so that `header` is only the start. */
  isCut: boolean
  /** Whether the commit is also a change of its own, such as a `fix:` that reverts something. */
  alsoChanges: boolean
}

/** What the version needs to know of a commit. There may be a great many of these, so it is small. */
export interface Entry {
  /** Null for a pull request's title that stands in for its commits. */
  hash: string | null
  /** The message, to be parsed again for the few commits that are shown. */
  commit: Commit
  header: string
  type: string | null
  bump: Bump
  undoes: Undoing | null
  /** The value of its last `Release-As` trailer. */
  releaseAs: string | null
  /** The title that a generated merge carries, conventional or not. A forge's revert button quotes it. */
  title: string | null
  /** The conventional title that a generated merge carries, with its description. */
  carried: { text: string; header: string; bump: Bump } | null
  /** The typed lines of a squash whose own header has no type. */
  squashed: { headers: string[]; bump: Bump } | null
  /** The files that it touches, where there are packages to tell apart. */
  paths: readonly string[] | null
}

const HASHES = String.raw`((?:[0-9a-f]{7,64}\b(?:,? and |, ?| )?){1,50})`
/** Git's own sentence, to its end. Under `revert.reference` a subject and a date follow the hash. */
const REVERTS_COMMIT = new RegExp(
  String.raw`^This reverts (?:merge )?commits? ${HASHES}(?:\.|, reversing|$|\(.*, \d{4}-\d\d-\d\d\))`,
  'i',
)
/** A commit that says it is a revert may name its target more freely. */
const NAMES_COMMIT = new RegExp(
  String.raw`(?:^|[.!] )(?:This (?:commit )?)?reverts:? (?:(?:merge )?commits? )?${HASHES}`,
  'i',
)
const HASH = /\b[0-9a-f]{7,64}\b/gi

function undoing(message: Message, hasMergeHeader: boolean): Undoing | null {
  const { generated, type, subject, text } = message
  const isRevert = generated === 'revert' || type === 'revert'
  const isOwnText = !hasMergeHeader && (generated === null || generated === 'merge')
  if (!isRevert && (!isOwnText || !text.includes('This reverts'))) return null
  const { lines, trailers } = message
  const own = lines.filter(({ kind }) => kind === 'text').map(line => line.text.trim())
  // A hash may have been wrapped onto the next line.
  const named = own.flatMap((line, at) => {
    const sentence = /commits?$/.test(line) ? `${line} ${own[at + 1] ?? ''}` : line
    return (isRevert ? NAMES_COMMIT : REVERTS_COMMIT).exec(sentence)?.[1]?.match(HASH) ?? []
  })
  // A squash's body lists reverts that happened inside it.
  if (!isRevert)
    return named.length > 0 && !own.some(line => /^[*-] Re(?:vert|apply)/i.test(line))
      ? {
          hashes: named.map(hash => hash.toLowerCase()),
          header: null,
          isUnquoted: false,
          isCut: false,
          alsoChanges: type !== null,
        }
      : null
  const referred = trailers
    .filter(({ key }) => /^refs?$/i.test(key))
    .flatMap(({ value }) => value.split(/[\s,]+/).filter(word => /^[0-9a-f]{7,64}$/i.test(word)))
  const quoted = quotedHeader(message)
  const hashes = (named.length > 0 ? named : referred).map(hash => hash.toLowerCase())
  return {
    hashes,
    header: quoted?.header ?? subject,
    isUnquoted: quoted === null,
    isCut: quoted?.isCut ?? false,
    alsoChanges: false,
  }
}

/** Most forges put the title below the header. Azure DevOps and Bitbucket Server put it in the header. */
function carriedMessage({ header, lines }: Message): Message {
  const inHeader = titleInHeader(header)
  return parseMessage(
    [...(inHeader === undefined ? [] : [inHeader]), ...lines.map(line => line.text)].join('\n'),
  )
}

function squashedLines({ lines }: Message, types: Config['types']): Entry['squashed'] {
  const typed = lines.flatMap(({ text, kind }) => {
    const header = kind === 'text' ? listedHeader(text) : undefined
    const { type, marked } = parseHeader(header ?? '')
    const setting = types.get(type ?? '')
    return header && setting ? [{ header, bump: marked ? ('major' as const) : setting.bump }] : []
  })
  return typed.length === 0
    ? null
    : { headers: typed.map(({ header }) => header), bump: highest(typed.map(({ bump }) => bump)) }
}

export function entryOf(commit: Commit, types: Config['types']): Entry {
  const message = parseMessage(commit.text, commit)
  const { header, type, generated } = message
  const isTyped = type !== null && types.has(type)
  const hasMergeHeader = isMergeHeader(header, commit.parents.length)
  const title = hasMergeHeader ? carriedMessage(message) : null
  return {
    hash: commit.hash,
    commit,
    header,
    type,
    bump: declaredBump(message, types),
    undoes: undoing(message, hasMergeHeader),
    releaseAs: releaseAsValues(message).at(-1) ?? null,
    title: title?.header ?? null,
    carried:
      title?.type && types.has(title.type)
        ? { text: title.text, header: title.header, bump: declaredBump(title, types) }
        : null,
    squashed:
      !isTyped && generated === null && commit.parents.length < 2 ? squashedLines(message, types) : null,
    paths: null,
  }
}
