import { readCommits } from '../../../git/commits.js'
import { readPlace, type Place } from '../../../git/place.js'
import { findCommit } from '../../../git/refs.js'
import type { Repository } from '../../../git/repository.js'
import { readPushRemote } from '../../../git/settings.js'
import { readPendingMerge } from '../../../git/staging.js'
import { cleanEdited } from '../../../message/cleanup.js'
import type { Config } from '../../../model/config.js'
import type { CommitPlan, PendingCommit, PushTarget } from '../../../model/write.js'
import { names } from '../../../render/page.js'
import { CannotError } from '../../../util/errors.js'
import { shortHash } from '../../../util/text.js'
import { publishedAmong, requireBranch, requireNoOperation, requireWorkTree } from '../../guards.js'
import { readContent } from './review.js'
import { readStaged, type NamedPaths } from './staged.js'

export interface CommitRequest {
  named?: NamedPaths
  amend?: boolean
  push?: boolean
  /** Whether the commit may conclude a merge that is under way. */
  mayMerge?: boolean
  /** Whether the author gives a message, so that an amended commit's own is not needed. */
  hasMessage?: boolean
}

/** All of a plan but the message. */
export type PreparedCommit = Omit<CommitPlan, 'commit'> & { pending: PendingCommit }

type Ancestry = Pick<CommitPlan, 'kind' | 'inherited'> & { parents: readonly string[] }

/** Refuses to replace a tagged commit, because the next version goes by the tags that the branch reaches. */
export function requireUntagged({ refs }: Place, hashes: readonly string[], cure: string): void {
  const replaced = new Set(hashes)
  const tags = [...refs.tags].filter(([, commit]) => replaced.has(commit)).map(([name]) => name)
  if (tags.length > 0)
    throw new CannotError(`This would take ${names(tags, 3)} out of the branch's history. ${cure}`)
}

async function amending(
  repository: Repository,
  place: Place,
  { hasMessage }: CommitRequest,
): Promise<Ancestry> {
  const [last] = await readCommits(repository, { tips: place.head === null ? [] : [place.head], most: 1 })
  if (!last) throw new CannotError('There is no commit to amend yet. Leave out `--amend`.')
  const { hash, parents, text, cut } = last
  const cure = 'Leave out `--amend` to make a new commit.'
  if ((await publishedAmong(repository, [hash])).length > 0)
    throw new CannotError(
      `${shortHash(hash)} is on a remote already, where others may have built on it. ${cure}`,
    )
  requireUntagged(place, [hash], cure)
  if (!hasMessage && (cut || text.includes('\ufffd')))
    throw new CannotError(
      `The message of ${shortHash(hash)} is too long or in no known encoding, and would be damaged. Give a new one with \`-m\`.`,
    )
  return { kind: 'amend', parents, inherited: text.trimEnd() }
}

async function merging(repository: Repository, head: string): Promise<Ancestry> {
  const { heads, message, marker } = await readPendingMerge(repository)
  return { kind: 'merge', parents: [head, ...heads], inherited: cleanEdited(message, { marker }) }
}

export async function pushTarget(repository: Repository, place: Place, branch: string): Promise<PushTarget> {
  const remote = (await readPushRemote(repository, branch)) ?? place.remote
  if (remote !== null) return { remote, branch }
  throw new CannotError(
    '--push: this repository has no remote. Add one with `git remote add origin URL`, or leave out `--push`.',
  )
}

/** Reads what would be committed, and refuses where the repository does not allow it. It changes nothing. */
export async function prepareCommit(
  repository: Repository,
  config: Config,
  request: CommitRequest = {},
): Promise<PreparedCommit> {
  requireWorkTree(repository)
  const place = await readPlace(repository)
  const { head, primaryBranch } = place
  const concludesMerge = place.operation === 'merge' && request.mayMerge && !request.amend && head !== null
  if (!concludesMerge) requireNoOperation(place)
  const branch = requireBranch(place)
  const staged = await readStaged(repository, request.named)
  const { parents, kind, inherited }: Ancestry = request.amend
    ? await amending(repository, place, request)
    : concludesMerge
      ? await merging(repository, head)
      : { kind: 'commit', parents: head === null ? [] : [head], inherited: null }
  const push = request.push ? await pushTarget(repository, place, branch) : null
  const content = await readContent(repository, config, staged.tree, parents)
  if (content.change.files.length === 0 && kind === 'commit')
    throw new CannotError(
      request.named?.paths.length
        ? 'Nothing is staged, and the paths after `--` have no changes. `git status` shows what has.'
        : `Nothing is staged. Stage your change with \`git add\`, ${request.named ? 'or name its paths after `--`' : 'then run this again'}.`,
    )
  const pending = { config, head, branch, primaryBranch, ...content }
  return { kind, inherited, branch, head, staged, push, pending }
}

/** Whether HEAD has moved since the commit was prepared. A run that failed may still have made it. */
export async function wasCommitted(
  repository: Repository,
  { head }: { head: string | null },
): Promise<boolean> {
  return (await findCommit(repository, 'HEAD')) !== head
}
