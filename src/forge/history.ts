import { findCommit, isAncestor } from '../git/refs.js'
import type { Repository } from '../git/repository.js'
import type { CheckRequest } from '../model/request.js'
import { CannotError } from '../util/errors.js'
import { shortHash } from '../util/text.js'
import { mentionsHead, readEnd, resolveEnd } from './ends.js'
import { targetBranchOf, requestFor, withEnds, type TriggerCommits } from './range.js'
import type { Access, CiRun, Trigger } from './run.js'
import { chooseSource, tipOf, type Needs, type Source } from './source.js'

export interface RunHistory {
  repository: Repository
  request: CheckRequest
  tags: ReadonlyMap<string, string>
  /** Where the event's branch stands by now. */
  branchTip: string | null
  /** The commit to read the config from. */
  configCommit: string
}

function required({ commits }: Source, id: string): string {
  const commit = commits.get(id)
  if (commit) return commit
  throw new CannotError(
    `The server no longer has the commit ${shortHash(id)} that this run is for, as happens after a force push. Start a new run on the current commit.`,
  )
}

async function findTriggerCommits(source: Source, trigger: Trigger): Promise<TriggerCommits> {
  const { repository, commits, refs, primaryBranch } = source
  const head = required(source, trigger.head)
  const target = targetBranchOf(trigger)
  const tip = target === null ? null : tipOf(source, target)
  return {
    head,
    base: commits.get(trigger.base ?? '') ?? null,
    primaryBranch,
    primaryTip: tipOf(source, primaryBranch),
    target: tip === null ? null : { tip, hasHead: await isAncestor(repository, head, tip) },
    tags: refs.tags,
  }
}

/** The repository to read and what to check in it, for this event and the `from` and `to` inputs. */
export async function openHistory(
  checkout: Repository | null,
  given: { from: string; to: string },
  run: CiRun,
  access: Access,
): Promise<RunHistory> {
  const { trigger, commit, onTestMerge } = run
  const asksHead = checkout !== null && [given.from, given.to].some(mentionsHead)
  const checkedOut = (asksHead ? await findCommit(checkout, 'HEAD') : null) ?? commit
  const [from, to] = [readEnd('from', given.from, checkedOut), readEnd('to', given.to, checkedOut)]
  const needs: Needs = {
    commits: onTestMerge ? [trigger.head] : [trigger.head, commit],
    branches: trigger.kind === 'pull-request' && trigger.baseBranch ? [trigger.baseBranch] : [],
    optionalCommits: [commit, trigger.base].filter(id => id !== null),
    ends: [from, to].filter(end => end !== null),
  }

  const source = await chooseSource(checkout, needs, run, access)
  const found = await findTriggerCommits(source, trigger)
  const ends = { from: resolveEnd(from, source.commits), to: resolveEnd(to, source.commits) }
  const request = withEnds(requestFor(trigger, found), ends)
  const branchTip = request.branch === null ? null : tipOf(source, request.branch)
  const history = { repository: source.repository, tags: found.tags, branchTip }
  if (!onTestMerge || source.commits.has(commit))
    return { ...history, request, configCommit: required(source, commit) }
  const gap = "The pull request's merge commit is gone, so the config was read from its head."
  return { ...history, request: { ...request, gaps: [...request.gaps, gap] }, configCommit: found.head }
}
