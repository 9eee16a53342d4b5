import { findCommit, isAncestor } from '../git/refs.js'
import type { Repository } from '../git/repository.js'
import type { CheckRequest } from '../model/request.js'
import { CannotError, GitwiseError } from '../util/errors.js'
import { quote, shortHash } from '../util/text.js'
import { mentionsHead, readEnd, resolveEnd } from './ends.js'
import { targetBranchOf, requestFor, withEnds, type TriggerCommits } from './range.js'
import type { Access, CiRun, Trigger } from './run.js'
import { chooseSource, fetchSource, tipOf, type Needs, type Source } from './source.js'

export interface RunHistory {
  repository: Repository
  request: CheckRequest
  tags: ReadonlyMap<string, string>
  /** Where the event's branch stands by now. Null where it has been deleted, and unset where that is not known. */
  branchTip?: string | null
  /** The commit to read the config from. */
  configCommit: string
  /** Asks the server for the branch's tip, because actions/checkout can wind the checkout's ref back. */
  confirmTip?: () => Promise<Confirmation>
}

/** `moved` replaces a history whose tip was wrong. `gap` says that the server could not be asked. */
interface Confirmation {
  moved?: RunHistory
  gap?: string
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

async function confirmTip(
  history: RunHistory,
  branch: string,
  fetchAnew: () => Promise<RunHistory>,
  run: CiRun,
  access: Access,
): Promise<Confirmation> {
  try {
    const { askBranchTip } = await import('./private-clone.js')
    const branchTip = await askBranchTip(run, access, branch)
    if (branchTip === history.branchTip) return {}
    if (branchTip === null || (await findCommit(history.repository, branchTip)))
      return { moved: { ...history, branchTip } }
    access.say(
      `The branch ${quote(branch)} has moved on, so the history is fetched into a temporary repository.`,
    )
    return { moved: await fetchAnew() }
  } catch (error) {
    if (!(error instanceof GitwiseError)) throw error
    return {
      gap: `The checkout's refs decided what is due, and ${quote(branch)} may have moved since. ${error.message}`,
    }
  }
}

/** The repository to read and what to check in it, for this event and the `from` and `to` inputs. */
export async function openHistory(
  checkout: Repository | null,
  given: { from: string; to: string; describe?: (name: string) => string },
  run: CiRun,
  access: Access,
): Promise<RunHistory> {
  const { trigger, commit, onTestMerge } = run
  const asksHead = checkout !== null && [given.from, given.to].some(mentionsHead)
  const checkedOut = (asksHead ? await findCommit(checkout, 'HEAD') : null) ?? commit
  const { describe = (name: string) => `The input \`${name}\`` } = given
  const from = readEnd(describe('from'), given.from, checkedOut)
  const to = readEnd(describe('to'), given.to, checkedOut)
  const needs: Needs = {
    commits: onTestMerge ? [trigger.head] : [trigger.head, commit],
    branches: trigger.kind === 'pull-request' && trigger.baseBranch ? [trigger.baseBranch] : [],
    optionalCommits: [commit, trigger.base].filter(id => id !== null),
    ends: [from, to].filter(end => end !== null),
  }

  async function historyIn(source: Source): Promise<RunHistory> {
    const found = await findTriggerCommits(source, trigger)
    const ends = { from: resolveEnd(from, source.commits), to: resolveEnd(to, source.commits) }
    const ranged = withEnds(requestFor(trigger, found), ends)
    const request = source.gap ? { ...ranged, gaps: [...ranged.gaps, source.gap] } : ranged
    const tip = request.branch === null ? null : tipOf(source, request.branch)
    const branchTip = source.origin === 'server' ? tip : (tip ?? undefined)
    const history = { repository: source.repository, tags: found.tags, branchTip }
    if (!onTestMerge || source.commits.has(commit))
      return { ...history, request, configCommit: required(source, commit) }
    const gap = "The pull request's merge commit is gone, so the config was read from its head."
    return { ...history, request: { ...request, gaps: [...request.gaps, gap] }, configCommit: found.head }
  }

  const source = await chooseSource(checkout, needs, run, access)
  const history = await historyIn(source)
  const { branch } = history.request
  if (source.origin !== 'checkout' || branch === null) return history
  const fetchAnew = async (): Promise<RunHistory> => historyIn(await fetchSource(needs, run, access))
  return { ...history, confirmTip: () => confirmTip(history, branch, fetchAnew, run, access) }
}
