import type { CheckRequest } from '../model/request.js'
import { quote, shortHash } from '../util/text.js'
import { unique } from '../util/values.js'
import type { Trigger } from './run.js'

/** The commits that a trigger names or implies, as the repository has them. */
export interface TriggerCommits {
  /** The trigger's head, as a commit. */
  head: string
  /** The trigger's base. Null where it has none, or the commit is gone. */
  base: string | null
  primaryBranch: string
  primaryTip: string | null
  /** The tip of `targetBranchOf(trigger)`, and whether it has `head` in its history by now. */
  target: { tip: string; hasHead: boolean } | null
  tags: ReadonlyMap<string, string>
}

type Of<Kind> = Extract<Trigger, { kind: Kind }>
type Range = Pick<CheckRequest, 'exclude'> & Partial<CheckRequest>

const present = (...ids: (string | null | undefined)[]): string[] =>
  unique(ids.filter(id => typeof id === 'string'))

/** The branch that the head is to be merged into, or that the event says it is on. */
export function targetBranchOf(trigger: Trigger): string | null {
  if (trigger.kind === 'pull-request') return trigger.baseBranch
  return trigger.kind === 'workflow-run' && !trigger.proposed ? trigger.branch : null
}

function pullRequestRange({ pullRequest, baseBranch }: Of<'pull-request'>, found: TriggerCommits): Range {
  const { head, base, target, primaryTip } = found
  if (!target) {
    const start = base ?? primaryTip
    const gap = `The base branch ${quote(baseBranch ?? '')} is gone, so its newest commits and tags were not counted.`
    return { exclude: present(start), tips: present(head, start), pullRequest, gaps: [gap] }
  }
  // The event's base can lag behind the branch. But once the branch has the head, it would leave nothing.
  const exclude = target.hasHead && base ? [base] : present(base, target.tip)
  // After a squash or a rebase, the version goes by what landed and not by the head's commits.
  return { exclude, tips: pullRequest?.merged ? [target.tip] : present(head, target.tip), pullRequest }
}

function pushRange(
  { base: before, branch }: Trigger,
  { base, primaryBranch, primaryTip }: TriggerCommits,
): Range {
  const onPrimary = branch === primaryBranch
  const pushed = { primaryTip, direct: true, mayRelease: true }
  const exclude = present(base, onPrimary ? null : primaryTip)
  if (before === null || base !== null) return { ...pushed, exclude }
  const instead = onPrimary ? 'since the last release' : `that ${quote(primaryBranch)} lacks`
  const gap = `The branch's tip before this push, ${shortHash(before)}, is gone, so all commits ${instead} were checked.`
  return { ...pushed, exclude: onPrimary ? 'released' : exclude, gaps: [gap] }
}

function workflowRunRange(
  { branch, proposed, mayRelease }: Of<'workflow-run'>,
  found: TriggerCommits,
): Range {
  const { head, target, primaryBranch, primaryTip, tags } = found
  // A run for a tag gives the tag's name as its branch.
  if (!proposed && !target?.hasHead && branch !== null && tags.get(branch) === head)
    return { exclude: 'released', tag: branch, branch: null }
  // The name alone proves nothing: a fork's branch may be called main too.
  if (!target?.hasHead) return { exclude: present(primaryTip), tips: present(head, primaryTip) }
  const exclude = branch === primaryBranch ? 'released' : present(primaryTip)
  return { exclude, primaryTip, direct: true, mayRelease }
}

function rangeOf(trigger: Trigger, found: TriggerCommits): Range {
  switch (trigger.kind) {
    case 'pull-request':
      return pullRequestRange(trigger, found)
    case 'queue':
      return { exclude: present(found.base ?? found.primaryTip) }
    case 'push':
      return pushRange(trigger, found)
    case 'branch':
      return { ...pushRange(trigger, found), alsoReleased: true }
    case 'deletion':
      return { head: null, exclude: [] }
    case 'tag':
      return { exclude: 'released', tag: trigger.tag }
    case 'workflow-run':
      return workflowRunRange(trigger, found)
    case 'tip': {
      const { branch, mayRelease, gaps } = trigger
      const primaryTip = branch === null ? null : found.primaryTip
      return { exclude: 'released', primaryTip, direct: mayRelease, mayRelease, gaps }
    }
  }
}

/** What to check for an event. */
export function requestFor(trigger: Trigger, found: TriggerCommits): CheckRequest {
  return {
    head: found.head,
    tips: [found.head],
    primaryTip: null,
    tag: null,
    mayRelease: false,
    branch: trigger.branch,
    into: 'baseBranch' in trigger ? trigger.baseBranch : null,
    direct: false,
    primaryBranch: found.primaryBranch,
    hasRemote: true,
    pullRequest: null,
    gaps: [],
    ...rangeOf(trigger, found),
  }
}

/** The request with the commits of the `from` and `to` inputs in place of the event's. */
export function withEnds(
  request: CheckRequest,
  { from, to }: Record<'from' | 'to', string | null>,
): CheckRequest {
  const started = from ? { ...request, exclude: [from], alsoReleased: undefined } : request
  if (to === null || to === request.head) return started
  const tips = present(to, ...request.tips.filter(tip => request.head !== null && tip !== request.head))
  const exclude = request.head === null && !from ? 'released' : started.exclude
  return { ...started, head: to, exclude, tips, tag: null, mayRelease: false, direct: false }
}
