import { readUpstream } from '../../../git/branches.js'
import { countCommits } from '../../../git/commits.js'
import { readPlace } from '../../../git/place.js'
import type { Repository } from '../../../git/repository.js'
import { readStatus } from '../../../git/status.js'
import type { SyncStatus } from '../../../model/sync.js'
import { command, names } from '../../../render/page.js'
import { plural, quote } from '../../../util/text.js'
import { requireBranch, requireNoOperation, requireWorkTree } from '../../guards.js'

/** It fetches nothing. */
export async function readSyncStatus(repository: Repository): Promise<SyncStatus> {
  requireWorkTree(repository)
  const place = await readPlace(repository)
  if (place.branch === null) requireNoOperation(place)
  const { head, remote, operation } = place
  const branch = requireBranch(place)
  const [status, tracked] = await Promise.all([readStatus(repository), readUpstream(repository, branch)])
  const upstream = tracked?.remote && tracked.tip ? { name: tracked.name, tip: tracked.tip } : null
  const tips = head === null ? [] : [head]
  const [unpushed, behind] = await Promise.all([
    countCommits(
      repository,
      upstream ? { tips, exclude: [upstream.tip] } : { tips, excludeRefs: ['remotes'] },
    ),
    upstream ? countCommits(repository, { tips: [upstream.tip], exclude: tips }) : 0,
  ])
  const uncommitted = [...status.changed, ...status.untracked]
  const publish =
    remote === null
      ? 'Add a remote with `git remote add origin URL`.'
      : `Publish it with ${command('git', 'push', '-u', remote, branch)}.`
  const problems = [
    operation !== null && `A ${operation} is under way. Finish or abort it.`,
    uncommitted.length > 0 && `Not committed: ${names(uncommitted)}.`,
    unpushed > 0 &&
      `${plural(unpushed, 'commit is', 'commits are')} not pushed${upstream ? ` to ${quote(upstream.name)}` : ''}.`,
    !upstream &&
      `${tracked?.remote ? `The upstream ${quote(tracked.name)} is gone` : 'The branch has no upstream on a remote'}. ${publish}`,
  ].filter(problem => problem !== false)
  const hidden = status.hidden.map(({ path }) => path)
  return { branch, upstream: upstream?.name ?? null, uncommitted, hidden, unpushed, behind, problems }
}
