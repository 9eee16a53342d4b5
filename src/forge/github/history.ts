import { findCommit } from '../../git/refs.js'
import type { Repository } from '../../git/repository.js'
import type { CheckRequest } from '../../model/request.js'
import { CannotError } from '../../util/errors.js'
import { shortHash } from '../../util/text.js'
import type { Access } from './access.js'
import type { Context } from './context.js'
import { mentionsHead, readEnd, resolveEnd } from './ends.js'
import { eventCommit, triggerOf, type Trigger } from './event.js'
import { homeBranchOf, requestFor, withEnds, type Facts } from './range.js'
import { chooseSource, tipOf, type Needs, type Source } from './source.js'

export interface History {
  repository: Repository
  request: CheckRequest
  tags: ReadonlyMap<string, string>
  /** Where the event's branch stands by now. */
  branchTip: string | null
  /** The commit to read the config from. */
  configCommit: string
}

/** The runner's own merge of a pull request is replaced with every push, and the old one may be gone. */
const runsOnTrialMerge = ({ event }: Context, trigger: Trigger): boolean =>
  trigger.kind === 'pull-request' && event.name !== 'pull_request_target'

function required({ commits }: Source, id: string): string {
  const commit = commits.get(id)
  if (commit) return commit
  throw new CannotError(
    `The server no longer has the commit ${shortHash(id)} that this run is for, as happens after a force push. Start a new run on the current commit.`,
  )
}

async function readFacts(source: Source, trigger: Trigger): Promise<Facts> {
  const { repository, commits, refs, primaryBranch } = source
  const head = required(source, trigger.head)
  const homeBranch = homeBranchOf(trigger)
  const tip = homeBranch === null ? null : tipOf(source, homeBranch)
  const reaches = async (from: string): Promise<boolean> =>
    from === head || (await repository.git.lookUp(['merge-base', '--is-ancestor', head, from])) !== null
  return {
    head,
    base: commits.get(trigger.base ?? '') ?? null,
    primaryBranch,
    primaryTip: tipOf(source, primaryBranch),
    home: tip === null ? null : { tip, hasHead: await reaches(tip) },
    tags: refs.tags,
  }
}

/** The repository to read and what to check in it, for this event and the `from` and `to` inputs. */
export async function openHistory(
  checkout: Repository | null,
  given: { from: string; to: string },
  context: Context,
  access: Access,
): Promise<History> {
  const trigger = triggerOf(context.event)
  const sha = eventCommit(context.event)
  const asksHead = checkout !== null && [given.from, given.to].some(mentionsHead)
  const checkedOut = (asksHead ? await findCommit(checkout, 'HEAD') : null) ?? sha
  const [from, to] = [readEnd('from', given.from, checkedOut), readEnd('to', given.to, checkedOut)]
  const trial = runsOnTrialMerge(context, trigger)
  const needs: Needs = {
    commits: trial ? [trigger.head] : [trigger.head, sha],
    branches: trigger.kind === 'pull-request' && trigger.baseBranch ? [trigger.baseBranch] : [],
    wishes: [sha, trigger.base].filter(id => id !== null),
    ends: [from, to].filter(end => end !== null),
  }

  const source = await chooseSource(checkout, needs, context, access)
  const facts = await readFacts(source, trigger)
  const ends = { from: resolveEnd(from, source.commits), to: resolveEnd(to, source.commits) }
  const request = withEnds(requestFor(trigger, facts), ends)
  const branchTip = request.branch === null ? null : tipOf(source, request.branch)
  const found = { repository: source.repository, tags: facts.tags, branchTip }
  if (!trial || source.commits.has(sha)) return { ...found, request, configCommit: required(source, sha) }
  const gap = "The pull request's merge commit is gone, so the config was read from its head."
  return { ...found, request: { ...request, gaps: [...request.gaps, gap] }, configCommit: facts.head }
}
