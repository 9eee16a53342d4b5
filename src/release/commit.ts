import { isMergeHeader } from '../message/generated.js'
import { listedHeader, parseHeader, parseMessage } from '../message/parse.js'
import { titleInHeader } from '../message/pull-number.js'
import { declaredBump } from '../message/types.js'
import type { Commit, Message } from '../model/commit.js'
import type { Config } from '../model/config.js'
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
  /** The bump that its own header and footers declare. */
  bump: Bump
  reverts: RevertClaim | null
  /** The value of its last `Release-As` trailer. */
  releaseAs: string | null
  /** For a merge that a forge made: the pull request's title and description. `bump` is null without a known type. */
  pullTitle: { text: string; header: string; bump: Bump | null } | null
  /** For a squash whose header has no known type: the typed headers that its body lists. */
  squashed: { headers: string[]; bump: Bump } | null
  /** The files that it touches. They are read only where there are packages to tell apart. */
  paths: readonly string[] | null
}

/** Most forges put the title below the header. Azure DevOps and Bitbucket Server put it in the header. */
function pullTitleOf({ header, lines }: Message, types: Config['types']): ReleaseCommit['pullTitle'] {
  const inHeader = titleInHeader(header)
  const title = parseMessage(
    [...(inHeader === undefined ? [] : [inHeader]), ...lines.map(({ text }) => text)].join('\n'),
  )
  const bump = types.has(title.type ?? '') ? declaredBump(title, types) : null
  return { text: bump === null ? '' : title.text, header: title.header, bump }
}

function squashedHeaders({ lines }: Message, types: Config['types']): ReleaseCommit['squashed'] {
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

export function releaseCommitOf(source: Commit, types: Config['types']): ReleaseCommit {
  const message = parseMessage(source.text, source)
  const { header, type, generated } = message
  const hasMergeHeader = isMergeHeader(header, source.parents.length)
  const mayBeSquash = !types.has(type ?? '') && generated === null && source.parents.length < 2
  return {
    hash: source.hash,
    source,
    header,
    type,
    bump: declaredBump(message, types),
    reverts: revertClaimOf(message, hasMergeHeader),
    releaseAs: releaseAsValues(message).at(-1) ?? null,
    pullTitle: hasMergeHeader ? pullTitleOf(message, types) : null,
    squashed: mayBeSquash ? squashedHeaders(message, types) : null,
    paths: null,
  }
}
