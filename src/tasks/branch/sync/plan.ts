import { fetchRemote, readUpstream, wasUpstreamFetched } from '../../../git/branches.js'
import { readPlace, remoteBranchName, type Place } from '../../../git/place.js'
import { mergeBase } from '../../../git/refs.js'
import { shallowError, type Repository } from '../../../git/repository.js'
import type { Config } from '../../../model/config.js'
import type { NamedCommit, SyncPlan } from '../../../model/sync.js'
import { isMaintenanceBranch, isReleaseBranch } from '../../../release/branches.js'
import { CannotError } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'
import { requireBranch, requireClean, requireNoOperation, requireWorkTree } from '../../guards.js'
import { requireSafeTree } from './apply.js'
import { addStep } from './steps.js'

/** What the primary branch tracks, else the remote's branch of its name, else itself. */
async function readPrimary(
  repository: Repository,
  { primaryBranch, remote, refs }: Place,
): Promise<NamedCommit | null> {
  const upstream = await readUpstream(repository, primaryBranch)
  if (upstream?.tip) return { name: upstream.name, hash: upstream.tip }
  const name = remoteBranchName(remote, primaryBranch)
  const [shared, local] = [refs.remoteBranches.get(name), refs.branches.get(primaryBranch)]
  return shared ? { name, hash: shared } : local ? { name: primaryBranch, hash: local } : null
}

async function isRelated(
  repository: Repository,
  head: string,
  { name, hash }: NamedCommit,
): Promise<boolean> {
  if ((await mergeBase(repository, head, [hash])) !== null) return true
  if (repository.shallow)
    throw shallowError(`the point where this branch left ${quote(name)} cannot be found`)
  return false
}

/** Adds a step for the upstream, and then one for the primary branch. */
async function addSteps(
  repository: Repository,
  config: Config,
  plan: SyncPlan,
  isGone: boolean,
): Promise<void> {
  const { branch, head, notes } = plan
  const place = await readPlace(repository)
  const isPrimary = branch === place.primaryBranch
  const [tracked, primary] = await Promise.all([
    readUpstream(repository, branch),
    readPrimary(repository, place),
  ])
  const upstream = tracked?.tip && !isGone ? { name: tracked.name, hash: tracked.tip } : null
  if (tracked && !upstream)
    notes.push(`The upstream ${quote(tracked.name)} is gone. \`git branch --unset-upstream\` forgets it.`)

  if (upstream && upstream.name !== primary?.name) {
    if (!(await isRelated(repository, head, upstream)))
      throw new CannotError(
        `${quote(branch)} shares no history with its upstream ${quote(upstream.name)}. Set the right one with \`git branch --set-upstream-to\`.`,
      )
    await addStep(repository, plan, upstream, { isUpstream: true, mayEnd: false })
  }
  if (primary === null || primary.name === branch || (isPrimary && isGone)) return

  const hasReleases =
    isMaintenanceBranch(branch) || isReleaseBranch(branch, place.primaryBranch, config.release)
  if (hasReleases && !isPrimary)
    notes.push(`${quote(branch)} has releases of its own, so ${quote(primary.name)} is not brought in.`)
  else if (upstream && tracked?.remote === null && upstream.name !== place.primaryBranch)
    notes.push(
      `${quote(branch)} is stacked on ${quote(upstream.name)}. Sync that one to bring in ${quote(primary.name)}.`,
    )
  else if (!(await isRelated(repository, head, primary)))
    notes.push(`${quote(branch)} shares no history with ${quote(primary.name)}, so that is not brought in.`)
  else {
    const role = { isUpstream: upstream?.name === primary.name, mayEnd: upstream === null && !isPrimary }
    await addStep(repository, plan, primary, role)
  }
}

export async function planSync(
  repository: Repository,
  config: Config,
  { fetch, progress }: { fetch: boolean; progress: (text: string) => void },
): Promise<SyncPlan> {
  requireWorkTree(repository)
  const place = await readPlace(repository)
  requireNoOperation(place)
  const { head, remote, primaryBranch } = place
  const branch = requireBranch(place)
  if (remote === null)
    throw new CannotError('There is no remote to sync with. Add one with `git remote add origin URL`.')
  if (head === null)
    throw new CannotError(`${quote(branch)} has no commits yet. Make the first, or use \`git pull\`.`)
  await requireClean(repository)

  const [own, primary] = await Promise.all(
    [branch, primaryBranch].map(name => readUpstream(repository, name)),
  )
  const first = primary?.remote ?? remote
  // The upstream's remote comes last, since only the last fetch tells whether it still has the branch.
  for (const name of new Set(fetch ? [first, own?.remote ?? first] : [])) {
    progress(`Fetching ${name}`)
    const failure = await fetchRemote(repository, name)
    if (failure)
      throw new CannotError(
        `${quote(name)} could not be fetched: ${failure.words}. Put that right, or go by the last fetch with \`--no-fetch\`.`,
      )
  }
  const isGone = fetch && Boolean(own?.remote) && !wasUpstreamFetched(repository)

  const plan: SyncPlan = { branch, head, targets: [], steps: [], notes: [] }
  await addSteps(repository, config, plan, isGone)
  if (plan.steps.length > 0) await requireSafeTree(repository, plan)
  return plan
}
