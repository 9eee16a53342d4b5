import type { Place } from '../../../git/place.js'
import { asLines } from '../../../git/records.js'
import { mergeBase } from '../../../git/refs.js'
import { shallowError, type Repository } from '../../../git/repository.js'
import type { Config } from '../../../model/config.js'
import { isReleaseBranch } from '../../../release/branches.js'
import { CannotError } from '../../../util/errors.js'
import { quote, shortHash } from '../../../util/text.js'
import { findSquash } from '../shared/landed.js'
import { countCommits, readLog, type Logged } from '../shared/log.js'
import { publishedAmong } from '../../guards.js'
import { readTracked } from './tracking.js'

interface Target {
  name: string
  tip: string
}

export interface Step {
  action: 'fast-forward' | 'rebase' | 'merge'
  target: Target
  /** The commits that come in, newest first. */
  incoming: Logged[]
  /** The branch's own commits. A rebase replays them. */
  own: Logged[]
  /** For a rebase: the last commit that is left out, because the target has its work as a squash. */
  after?: string
  /** For a merge: why it is no rebase. */
  because?: string
}

export interface SyncPlan {
  branch: string
  head: string
  /** The names of what the branch was compared with. */
  targets: string[]
  steps: Step[]
  notes: string[]
}

const MAINTENANCE = /^(?:v?\d+(?:\.\d+)*(?:\.x)?|(?:releases?|support|stable|maint(?:enance)?)[/-]v?\d.*)$/

/** Why a rebase must not touch these commits, if it must not. */
async function whyNoRebase(repository: Repository, own: readonly Logged[]): Promise<string | null> {
  const hashes = own.map(({ hash }) => hash)
  const [{ length: published }, untagged] = await Promise.all([
    publishedAmong(repository, hashes),
    repository.git.text(['rev-list', '--stdin', '--not', '--tags'], asLines(hashes)),
  ])
  const free = new Set(untagged.split('\n'))
  if (published === own.length) return 'the branch is published'
  if (published > 0)
    return `${published} of the branch's ${own.length} commits ${published === 1 ? 'is' : 'are'} published`
  if (hashes.some(hash => !free.has(hash))) return 'a rebase would leave a tag behind'
  return own.some(({ parents }) => parents.length > 1)
    ? 'a rebase would flatten the merges on the branch'
    : null
}

/** The way to bring in `target`, for a branch that holds `tips` once the earlier step is taken. */
async function stepTo(
  repository: Repository,
  tips: readonly string[],
  target: Target,
  earlier?: Step,
): Promise<Step | null> {
  const [incoming, own] = await Promise.all([
    readLog(repository, [target.tip, ...tips.map(tip => `^${tip}`)]),
    readLog(repository, [...tips, `^${target.tip}`]),
  ])
  if (incoming.length === 0) return null
  const step = { target, incoming, own }
  if (earlier?.action === 'merge') return { ...step, action: 'merge', because: earlier.because }
  if (own.length === 0) return { ...step, action: 'fast-forward' }
  const because = await whyNoRebase(repository, own)
  return because === null ? { ...step, action: 'rebase' } : { ...step, action: 'merge', because }
}

/** After an amend or a rebase of pushed commits, taking the upstream in would bring the old ones back. */
async function requireNotRewritten(
  { git }: Repository,
  branch: string,
  { name, tip }: Target,
): Promise<void> {
  const log = await git.text([
    'log',
    '--walk-reflogs',
    '--no-show-signature',
    '--format=%H %gs',
    `refs/heads/${branch}`,
    '--',
  ])
  const moves = log.split('\n')
  const since = moves.slice(
    0,
    Math.max(
      0,
      moves.findIndex(move => move.startsWith(tip)),
    ),
  )
  if (since.some(move => /^\w+ (?:commit \(amend\)|rebase|gitwise fix)/.test(move)))
    throw new CannotError(
      `You have rewritten commits that ${quote(name)} has, and a sync would bring the old ones back beside the new. If the branch is yours alone, publish the new ones with \`git push --force-with-lease\`.`,
    )
}

async function primaryOf(
  repository: Repository,
  { primaryBranch, remote, refs }: Place,
): Promise<Target | null> {
  const tracked = await readTracked(repository, primaryBranch)
  if (tracked?.tip) return { name: tracked.name, tip: tracked.tip }
  const name = `${remote ?? ''}/${primaryBranch}`
  const [shared, local] = [refs.remoteBranches.get(name), refs.branches.get(primaryBranch)]
  return shared ? { name, tip: shared } : local ? { name: primaryBranch, tip: local } : null
}

async function isRelated(repository: Repository, head: string, { name, tip }: Target): Promise<boolean> {
  if ((await mergeBase(repository, head, [tip])) !== null) return true
  if (repository.shallow)
    throw shallowError(`the point where this branch left ${quote(name)} cannot be found`)
  return false
}

/** Replaying or merging commits that were squashed into the target only conflicts with their own copy. */
async function withoutSquashed(
  repository: Repository,
  plan: SyncPlan,
  step: Step,
  isAlive: boolean,
): Promise<Step | null> {
  const squash = await findSquash(repository, plan.head, step.target.tip)
  if (squash === null) return step
  const landed = `squash-merged into ${quote(step.target.name)} as ${shortHash(squash.as)}`
  if (squash.upTo === plan.head && !isAlive) {
    plan.notes.push(`All of this branch was ${landed}. Begin the next piece of work with \`gitwise start\`.`)
    return null
  }
  const count = await countCommits(repository, [squash.upTo, `^${step.target.tip}`])
  plan.notes.push(`The branch's first ${count === 1 ? 'commit was' : `${count} commits were`} ${landed}.`)
  if (step.action !== 'rebase') return step
  return {
    ...step,
    after: squash.upTo,
    own: await readLog(repository, [plan.head, `^${squash.upTo}`, `^${step.target.tip}`]),
  }
}

export async function planSync(
  repository: Repository,
  place: Place & { branch: string; head: string },
  config: Config,
  upstreamGone: boolean,
): Promise<SyncPlan> {
  const { branch, head, primaryBranch } = place
  const plan: SyncPlan = { branch, head, targets: [], steps: [], notes: [] }
  const [tracked, primary] = await Promise.all([
    readTracked(repository, branch),
    primaryOf(repository, place),
  ])
  const upstream = tracked?.tip && !upstreamGone ? { name: tracked.name, tip: tracked.tip } : null
  if (tracked && !upstream)
    plan.notes.push(
      `The upstream ${quote(tracked.name)} is gone. \`git branch --unset-upstream\` forgets it.`,
    )

  const tips = [head]
  if (upstream && upstream.name !== primary?.name) {
    if (!(await isRelated(repository, head, upstream)))
      throw new CannotError(
        `${quote(branch)} shares no history with its upstream ${quote(upstream.name)}. Set the right one with \`git branch --set-upstream-to\`.`,
      )
    const step = await stepTo(repository, tips, upstream)
    if (step && step.action !== 'fast-forward') await requireNotRewritten(repository, branch, upstream)
    if (step) plan.steps.push(step)
    plan.targets.push(upstream.name)
    tips.push(upstream.tip)
  }
  if (primary === null || primary.name === branch || (branch === primaryBranch && upstreamGone)) return plan

  const releases = MAINTENANCE.test(branch) || isReleaseBranch(branch, primaryBranch, config.release)
  if (branch !== primaryBranch && releases)
    plan.notes.push(`${quote(branch)} has releases of its own, so ${quote(primary.name)} is not brought in.`)
  else if (upstream && tracked?.remote === null && upstream.name !== primaryBranch)
    plan.notes.push(
      `${quote(branch)} is stacked on ${quote(upstream.name)}. Sync that one to bring in ${quote(primary.name)}.`,
    )
  else if (!(await isRelated(repository, head, primary)))
    plan.notes.push(
      `${quote(branch)} shares no history with ${quote(primary.name)}, so that is not brought in.`,
    )
  else {
    const found = await stepTo(repository, tips, primary, plan.steps[0])
    if (found && found.action !== 'fast-forward' && upstream?.name === primary.name)
      await requireNotRewritten(repository, branch, primary)
    const mayBeSquashed = found && found.own.length > 0 && plan.steps.length === 0 && branch !== primaryBranch
    const step = mayBeSquashed ? await withoutSquashed(repository, plan, found, upstream !== null) : found
    if (step) plan.steps.push(step)
    if (step || !found) plan.targets.push(primary.name)
  }
  return plan
}
