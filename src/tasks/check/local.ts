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

/** Where the work starts if no `--from` says: after the primary branch, and on that branch after the last release. */
export function defaultStart(place: Place, to: string | undefined): CheckRequest['exclude'] {
  const { primaryBranch, primaryTips } = place
  return branchOf(place, to) !== primaryBranch && primaryTips.length > 0 ? primaryTips : 'released'
}

/** What to check in a local repository. */
export async function localRequest(
  repository: Repository,
  { from, to }: Ends,
): Promise<{ request: CheckRequest; place: Place }> {
  const [place, start, end] = await Promise.all([
    readPlace(repository),
    from === undefined ? null : resolveCommit(repository, from, '--from'),
    to === undefined ? null : resolveCommit(repository, to, '--to'),
  ])
  const head = end ?? place.head
  const usual = defaultStart(place, to)
  const request: CheckRequest = {
    head,
    exclude: start === null ? usual : [start],
    tips: head === null ? [] : [head],
    primaryTip: usual === 'released' ? null : await newestOf(repository, usual),
    tag: null,
    mayRelease: true,
    branch: branchOf(place, to),
    direct: true,
    primaryBranch: place.primaryBranch,
    hasRemote: place.remote !== null,
    pullRequest: null,
    gaps: [],
  }
  return { request, place }
}
