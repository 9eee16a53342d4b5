import { isMergeHeader } from '../message/generated.js'
import { typedBehindPrefix } from '../message/header.js'
import { listedHeader, parseMessage } from '../message/parse.js'
import { titleInHeader } from '../message/pull-number.js'
import { declaredBump } from '../message/types.js'
import type { Commit, Message } from '../model/commit.js'
import type { Grammar } from '../model/config.js'
import type { Bump } from '../model/release.js'
import { highest } from './bump.js'
import { releaseAsValues } from './release-as.js'
import { revertClaimOf, type RevertClaim } from './revert-claim.js'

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
  /** For a squash whose header has no known type: the typed headers that its body lists. */
  squashed: { headers: string[]; bump: Bump } | null
  /** For a typed header behind a prefix that is not configured: that prefix, and what the header would declare. */
  prefixed: { prefix: string; type: string | null; scope: string | null; bump: Bump } | null
  /** The files that it touches. They are read only where there are packages to tell apart. */
  paths: readonly string[] | null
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
function pullTitleOf({ header, lines }: Message, grammar: Grammar): ReleaseCommit['pullTitle'] {
  const inHeader = titleInHeader(header)
  const title = parseMessage(
    [...(inHeader === undefined ? [] : [inHeader]), ...lines.map(({ text }) => text)].join('\n'),
    grammar,
  )
  const { types } = grammar
  const bump = declares(title, grammar) ? declaredBump(title, types) : null
  return { text: bump === null ? '' : title.text, header: title.header, bump }
}

function squashedHeaders({ lines }: Message, grammar: Grammar): ReleaseCommit['squashed'] {
  const typed = lines.flatMap(({ text, kind }) => {
    const header = kind === 'text' ? listedHeader(text) : undefined
    const listed = header && parseMessage(header, grammar)
    return listed && declares(listed, grammar) ? [{ header, bump: declaredBump(listed, grammar.types) }] : []
  })
  return typed.length === 0
    ? null
    : { headers: typed.map(({ header }) => header), bump: highest(typed.map(({ bump }) => bump)) }
}

export function releaseCommitOf(source: Commit, grammar: Grammar): ReleaseCommit {
  const message = parseMessage(source.text, grammar, source)
  const { types } = grammar
  const { header, type, scope, generated } = message
  const hasMergeHeader = isMergeHeader(header, source.parents.length)
  const mayBeSquash = !types.has(type ?? '') && generated === null && source.parents.length < 2
  return {
    hash: source.hash,
    source,
    header,
    type,
    scope,
    breaking: message.breaking,
    bump: declaredBump(message, types),
    reverts: revertClaimOf(message, hasMergeHeader),
    releaseAs: releaseAsValues(message).at(-1) ?? null,
    pullTitle: hasMergeHeader ? pullTitleOf(message, grammar) : null,
    squashed: mayBeSquash ? squashedHeaders(message, grammar) : null,
    prefixed: types.has(type ?? '') ? null : prefixedOf(message, grammar),
    paths: null,
  }
}
