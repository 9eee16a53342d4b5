import { isMergeHeader } from '../message/generated.js'
import { typedBehindPrefix } from '../message/header.js'
import { parseMessage } from '../message/parse.js'
import { readForgeHeader, titleInHeader } from '../message/pull-number.js'
import { declaredBump } from '../message/types.js'
import type { Commit, Message } from '../model/commit.js'
import type { Grammar } from '../model/config.js'
import type { Bump } from '../model/release.js'
import type { Edits } from '../model/workspace.js'
import { highest } from './bump.js'
import { releaseAsValues } from './release-as.js'
import { revertClaimOf, type RevertClaim } from './revert-claim.js'
import { listedMessages } from './squash.js'

/** What a commit's message means for the version. A history has very many, so the parsed message is not kept. */
export interface ReleaseCommit {
  /** Null for the title of an open pull request, where that stands in for its commits. */
  hash: string | null
  /** The commit as it was read. */
  source: Commit
  header: string
  type: string | null
  scope: string | null
  breaking: boolean
  /** The bump that its own header and footers declare. */
  bump: Bump
  reverts: RevertClaim | null
  /** The value of its last `Release-As` trailer. */
  releaseAs: string | null
  /** For a merge that a forge made: the pull request's title and description. `bump` is null without a known type. */
  pullTitle: { text: string; header: string; bump: Bump | null } | null
  /** For a squash whose header has no known type: the typed messages that its body lists. */
  squashed: { messages: string[]; bump: Bump; releaseAs: string | null } | null
  /** For a typed header behind a prefix that is not configured: that prefix, and what the header would declare. */
  prefixed: { prefix: string; type: string | null; scope: string | null; bump: Bump } | null
  /** The files that it touches. They are read only where there are packages to tell apart. */
  paths: readonly string[] | null
  edits?: Edits
}

/** Whether a message says what it releases. A header under `area` has no type, and says so by `!` or a footer. */
const declares = ({ type, fits, breaking }: Message, { types, form }: Grammar): boolean =>
  types.has(type ?? '') || (form !== 'conventional' && type === null && fits && breaking)

function prefixedOf({ header, generated }: Message, grammar: Grammar): ReleaseCommit['prefixed'] {
  const parts = generated === null ? typedBehindPrefix(header, grammar) : null
  if (!parts) return null
  const bump = parts.marked ? 'major' : (parts.bump ?? grammar.types.get(parts.type ?? '')?.bump ?? 'none')
  return { prefix: parts.prefix, type: parts.type, scope: parts.scope, bump }
}

/** Most forges put the title below the header. Azure DevOps and Bitbucket Server put it in the header. */
function pullMessageOf({ header, lines }: Message, grammar: Grammar): Message {
  const inHeader = titleInHeader(header)
  const texts = [...(inHeader === undefined ? [] : [inHeader]), ...lines.map(({ text }) => text)]
  return parseMessage(texts.join('\n'), grammar)
}

function squashedOf(message: Message, grammar: Grammar): ReleaseCommit['squashed'] {
  const listed = listedMessages(message).map(text => parseMessage(text, grammar))
  const typed = listed.filter(each => declares(each, grammar) || each.breakingNotes.length > 0)
  if (typed.length === 0) return null
  return {
    messages: typed.map(({ text }) => text),
    bump: highest(typed.map(each => declaredBump(each, grammar.types))),
    releaseAs: listed.flatMap(releaseAsValues).at(-1) ?? null,
  }
}

export function releaseCommitOf(source: Commit, grammar: Grammar): ReleaseCommit {
  const message = parseMessage(source.text, grammar, source)
  const { types } = grammar
  const { header, type, scope } = message
  const hasMergeHeader = isMergeHeader(header, source.parents.length)
  const pull = hasMergeHeader ? pullMessageOf(message, grammar) : null
  const titleBump = pull && declares(pull, grammar) ? declaredBump(pull, types) : null
  // Where a forge squashed under a header of its own, the pull request's text is the message.
  const isPlain = source.parents.length < 2
  const own = pull && isPlain && readForgeHeader(header)?.squashes ? pull : message
  const mayBeSquash = isPlain && !types.has(own.type ?? '') && own.generated === null
  return {
    hash: source.hash,
    source,
    header,
    type,
    scope,
    breaking: message.breaking,
    bump: declaredBump(message, types),
    reverts: revertClaimOf(own, hasMergeHeader && own !== pull),
    releaseAs: releaseAsValues(message).at(-1) ?? null,
    pullTitle: pull && { text: pull.text, header: pull.header, bump: titleBump },
    squashed: mayBeSquash ? squashedOf(own, grammar) : null,
    prefixed: types.has(type ?? '') ? null : prefixedOf(message, grammar),
    paths: null,
  }
}
