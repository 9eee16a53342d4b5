import { readReflog } from '../../../git/branches.js'
import { countCommits, listCommits } from '../../../git/commits.js'
import type { Repository } from '../../../git/repository.js'
import type { CommitSummary } from '../../../model/commit.js'
import type { NamedCommit, SyncPlan, SyncStep } from '../../../model/sync.js'
import { CannotError } from '../../../util/errors.js'
import { quote, shortHash } from '../../../util/text.js'
import { publishedAmong } from '../../guards.js'
import { findLanded } from '../common/landed.js'

/** How the reflog describes a move that replaces commits. */
const REWRITE = /^(?:commit \(amend\)|rebase|gitwise fix)/

/** Why a rebase must not touch the commits that `target` lacks, if it must not. */
async function whyNoRebase(
  repository: Repository,
  own: readonly CommitSummary[],
  target: string,
): Promise<string | null> {
  const tips = own.map(({ hash }) => hash)
  const [{ length: published }, untagged] = await Promise.all([
    publishedAmong(repository, tips),
    countCommits(repository, { tips, exclude: [target], excludeRefs: ['tags'] }),
  ])
  if (published === own.length) return 'the branch is published'
  if (published > 0)
    return `${published} of the branch's ${own.length} commits ${published === 1 ? 'is' : 'are'} published`
  if (untagged < own.length) return 'a rebase would leave a tag behind'
  const hasMerge = own.some(({ parents }) => parents.length > 1)
  return hasMerge ? 'a rebase would flatten the merges on the branch' : null
}

/** The way to bring in `target` once the plan's steps are taken. Null where it has nothing new. */
async function stepTo(
  repository: Repository,
  { head, steps: [earlier] }: SyncPlan,
  target: NamedCommit,
): Promise<SyncStep | null> {
  const tips = earlier ? [head, earlier.target.hash] : [head]
  const [incoming, own] = await Promise.all([
    listCommits(repository, { tips: [target.hash], exclude: tips }),
    listCommits(repository, { tips, exclude: [target.hash] }),
  ])
  if (incoming.length === 0) return null
  const step = { target, incoming, own }
  if (earlier?.action === 'merge') return { ...step, action: 'merge', because: earlier.because }
  if (own.length === 0) return { ...step, action: 'fast-forward' }
  const because = await whyNoRebase(repository, own, target.hash)
  return because === null ? { ...step, action: 'rebase' } : { ...step, action: 'merge', because }
}

/** After an amend or a rebase of pushed commits, taking the upstream in would bring the old ones back. */
async function requireNotRewritten(
  repository: Repository,
  branch: string,
  upstream: NamedCommit,
): Promise<void> {
  const reflog = await readReflog(repository, branch)
  const pushedAt = reflog.findIndex(({ hash }) => hash === upstream.hash)
  if (reflog.some(({ action }, at) => at < pushedAt && REWRITE.test(action)))
    throw new CannotError(
      `You have rewritten commits that ${quote(upstream.name)} has, and a sync would bring the old ones back beside the new. If the branch is yours alone, publish the new ones with \`git push --force-with-lease\`.`,
    )
}

/**
 * Adds to the plan what it takes to bring in `target`. `mayEnd` says that nobody follows the branch, so there is
 * nothing left to do once all of it has landed.
 */
export async function addStep(
  repository: Repository,
  plan: SyncPlan,
  target: NamedCommit,
  { isUpstream, mayEnd }: { isUpstream: boolean; mayEnd: boolean },
): Promise<void> {
  let step = await stepTo(repository, plan, target)
  const hasDiverged = step !== null && step.own.length > 0
  if (hasDiverged && isUpstream) await requireNotRewritten(repository, plan.branch, target)
  // Replaying commits that have landed would only conflict with their own copies.
  const landed =
    hasDiverged && plan.steps.length === 0 && (await findLanded(repository, plan.head, target.hash))
  if (step && landed) {
    const where = `${landed.how} into ${quote(target.name)} as ${shortHash(landed.as)}`
    if (landed.upTo === plan.head && mayEnd) {
      plan.notes.push(`All of this branch was ${where}. Begin the next piece of work with \`gitwise start\`.`)
      return
    }
    const own = await listCommits(repository, { tips: [plan.head], exclude: [landed.upTo, target.hash] })
    const count = step.own.length - own.length
    plan.notes.push(`The branch's first ${count === 1 ? 'commit was' : `${count} commits were`} ${where}.`)
    if (step.action === 'rebase') step = { ...step, after: landed.upTo, own }
  }
  if (step) plan.steps.push(step)
  plan.targets.push(target.name)
}
