import { readPlace, type Place } from '../../git/place.js'
import { mergeBase, resolveCommit } from '../../git/refs.js'
import type { Repository } from '../../git/repository.js'
import type { CheckRequest } from '../../model/request.js'

export interface Ends {
  from?: string
  to?: string
}

/** The branch that `to` names, or that is checked out. */
export function branchOf(
  { branch, refs, remote, head, primaryBranch, primaryTips }: Place,
  to: string | undefined,
): string | null {
  // A CI job checks out the primary branch's tip with a detached head.
  if (to === undefined || to === 'HEAD')
    return branch ?? (primaryTips.includes(head ?? '') ? primaryBranch : null)
  const name = refs.remoteBranches.has(to) ? to.replace(`${remote ?? 'origin'}/`, '') : to
  return refs.branches.has(to) || refs.remoteBranches.has(to) ? name : null
}

/** The remote's tip of the primary branch, unless the local one is ahead of it. */
async function newestOf(
  repository: Repository,
  [first = '', second = first]: readonly string[],
): Promise<string> {
  return first !== second && (await mergeBase(repository, first, [second])) === first ? second : first
}

/** What to check in a local repository: this branch against the primary one, and on that, all since the last release. */
export async function localRequest(
  repository: Repository,
  { from, to }: Ends,
): Promise<{ request: CheckRequest; place: Place }> {
  const [place, start, end] = await Promise.all([
    readPlace(repository),
    from === undefined ? null : resolveCommit(repository, from, '--from'),
    to === undefined ? null : resolveCommit(repository, to, '--to'),
  ])
  const { primaryBranch, primaryTips } = place
  const head = end ?? place.head
  const branch = branchOf(place, to)
  const againstPrimary = branch !== primaryBranch && primaryTips.length > 0
  const tips = head === null ? [] : [head]
  const request: CheckRequest = {
    head,
    exclude: start !== null ? [start] : againstPrimary ? primaryTips : 'released',
    tips,
    primaryTip: againstPrimary ? await newestOf(repository, primaryTips) : null,
    tag: null,
    mayRelease: true,
    branch,
    direct: true,
    primaryBranch,
    hasRemote: place.remote !== null,
    pullRequest: null,
    gaps: [],
  }
  return { request, place }
}
