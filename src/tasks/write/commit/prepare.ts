import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { cleanEdited } from '../../../message/cleanup.js'
import { readGitConfig, readPlace } from '../../../git/place.js'
import type { Repository } from '../../../git/repository.js'
import type { Config } from '../../../model/config.js'
import { decodeText } from '../../../util/decode.js'
import { CannotError } from '../../../util/errors.js'
import { shortHash } from '../../../util/text.js'
import { publishedAmong, requireBranch, requireNoOperation, requireWorkTree } from '../../guards.js'
import { readCommit } from '../staging/made.js'
import { readContent, type Pending } from '../staging/review.js'
import { readStaged } from '../staging/staged.js'
import type { Start } from '../staging/transaction.js'
import { pushTarget, type PushTarget } from './push.js'

export interface CommitRequest {
  cwd: string
  paths: readonly string[]
  amend: boolean
  push: boolean
}

/** All of a commit but its message. */
export interface Prepared extends Omit<Pending, 'branch'>, Start {
  kind: 'commit' | 'amend' | 'merge'
  parents: string[]
  /** The message of the commit that is amended, or git's for the merge. */
  inherited: string | null
  push: PushTarget | null
}

type Lineage = Pick<Prepared, 'kind' | 'parents' | 'inherited'>

async function amending(repository: Repository, head: string | null): Promise<Lineage> {
  if (head === null) throw new CannotError('There is no commit to amend yet. Leave out `--amend`.')
  if ((await publishedAmong(repository, [head])).length > 0)
    throw new CannotError(
      `${shortHash(head)} is on a remote already, where others may have built on it. Leave out \`--amend\` to make a new commit.`,
    )
  const { parents, message } = await readCommit(repository, head)
  return { kind: 'amend', parents, inherited: message }
}

async function merging(repository: Repository, head: string): Promise<Lineage> {
  const read = (name: string): string => decodeText(readFileSync(join(repository.gitDir, name)))
  const markers = await readGitConfig(repository, String.raw`^core\.comment(char|string)$`)
  return {
    kind: 'merge',
    parents: [head, ...read('MERGE_HEAD').trim().split('\n')],
    inherited: cleanEdited(read('MERGE_MSG'), { marker: [...markers.values()].at(-1) }),
  }
}

/** Reads what would be committed, and refuses where the repository does not allow it. It changes nothing. */
export async function prepareCommit(
  repository: Repository,
  config: Config,
  request: CommitRequest,
): Promise<Prepared> {
  requireWorkTree(repository)
  const place = await readPlace(repository)
  const { head, primaryBranch } = place
  const concludesMerge = place.operation === 'merge' && !request.amend && head !== null
  if (!concludesMerge) requireNoOperation(place)
  const branch = requireBranch(place)
  const staged = await readStaged(repository, request)
  const lineage: Lineage = request.amend
    ? await amending(repository, head)
    : concludesMerge
      ? await merging(repository, head)
      : { kind: 'commit', parents: head === null ? [] : [head], inherited: null }
  const push = request.push ? await pushTarget(repository, place, branch) : null
  const content = await readContent(repository, config, staged.tree, lineage.parents)
  if (content.change.files.length === 0 && lineage.kind === 'commit')
    throw new CannotError(
      request.paths.length > 0
        ? 'Nothing is staged, and the paths after `--` have no changes. `git status` shows what has.'
        : 'Nothing is staged. Stage your change with `git add`, or name its paths after `--`.',
    )
  return { repository, config, head, branch, primaryBranch, staged, push, ...lineage, ...content }
}
