import type { ReleaseHost } from '../../../forge/releases.js'
import type { Release } from '../../../model/release.js'
import { isReleaseBranch } from '../../../release/branches.js'
import { prereleaseOf, tagsBelow } from '../../../release/past.js'
import type { ReleasePlan } from '../../../release/plan.js'
import { prereleaseNumber } from '../../../release/prerelease.js'
import { isStable, tagsOf, writtenVersion, type VersionTag } from '../../../release/series.js'
import { currentTime } from '../../../util/clock.js'
import { quote } from '../../../util/text.js'
import { groupBy } from '../../../util/values.js'
import { checkRepository, type Checked } from '../../check/check.js'
import type { CheckedRun } from '../../check/ci.js'

/** A release as the report gives it, with the plan that its notes come from. */
export interface Planned {
  plan: ReleasePlan
  release: Release
}

/** What a run has to publish in one series. */
export interface Pending {
  /** Highest first. There are two where a prerelease is promoted before its own run has finished. */
  releases: Planned[]
  /** What the outputs say of the series: the first of `releases`, if there is one. */
  shown: Planned
}

export function plannedIn({ plans, report }: Checked): Planned[] {
  const releases = [report.release, ...report.release.packages]
  return plans.map((plan, at) => ({ plan, release: releases[at] ?? report.release }))
}

/** The tags of a series that this run may give a release, highest first. */
function tagsToFinish(
  { series }: ReleasePlan,
  { run, request, history: { tags } }: CheckedRun,
): VersionTag[] {
  const { head, tag, branch, primaryBranch, mayRelease } = request
  const here = tagsOf(series, tags).filter(({ commit }) => commit === head)
  if (run.trigger.kind === 'tag') return here.filter(({ name }) => name === tag)
  return mayRelease && isReleaseBranch(branch ?? '', primaryBranch, series.config) ? here : []
}

/** Whether a tag stands where this branch would put its next one. Another channel's prerelease does not. */
function isOfThisRun(tag: VersionTag, { current, channel: { prerelease } }: ReleasePlan): boolean {
  if (current && tag.version.compare(current.version) < 0) return false
  return isStable(tag) || (prerelease !== null && prereleaseNumber(writtenVersion(tag), prerelease) !== null)
}

/** The releases as they were planned before these tags were made. No commit is linted again. */
async function planWithout(hidden: readonly string[], checked: CheckedRun): Promise<Checked> {
  const { history, config, request, run } = checked
  const { repository, tags, branchTip } = (await history.confirmTip?.())?.moved ?? history
  const earlier = new Map([...tags].filter(([name]) => !hidden.includes(name)))
  const options = { now: currentTime(run.env), tags: earlier, branchTip }
  return checkRepository(repository, config, { ...request, exclude: request.tips }, options)
}

/** The tags that lack a release. `v1.2.0` and `1.2.0` need only one between them. */
async function withoutRelease(tags: readonly VersionTag[], host: ReleaseHost): Promise<VersionTag[]> {
  const lacking: VersionTag[] = []
  for (const twins of groupBy(tags, ({ version }) => version.version).values()) {
    const released = await Promise.all(twins.map(({ name }) => host.hasRelease(name)))
    if (!released.includes(true)) lacking.push(...twins.slice(0, 1))
  }
  return lacking
}

/** The release of a tag that exists. It need not be the planned one, since anybody may have made the tag. */
function releaseOf(tag: VersionTag, { plan, release }: Planned, { history: { tags } }: CheckedRun): Planned {
  const all = tagsOf(plan.series, tags)
  const own = all.find(({ name }) => name === tag.name) ?? tag
  const lower = tagsBelow({ baseline: { ...plan, tags: all }, tag: own })
  return {
    plan: { ...plan, pushedTag: tag, tags: lower },
    release: {
      ...release,
      next: writtenVersion(tag),
      tag: tag.name,
      isPrerelease: !isStable(tag),
      isLatest: isStable(tag) && all.find(isStable)?.version.compare(tag.version) === 0,
      channel: release.tag === tag.name ? release.channel : (prereleaseOf(tag) ?? plan.channel.range ?? ''),
      blockedBy: null,
      due: true,
      notDue: null,
    },
  }
}

/** A series that has its tag at this commit gets no second one, though its dependency or group may still be due. */
function alreadyReleased({ plan, release }: Planned, { name: tag }: VersionTag): Planned {
  const notDue = { code: 'already-released' as const, message: `${quote(tag)} has been released.`, tag }
  return { plan, release: { ...release, due: false, notDue, blockedBy: tag } }
}

/**
 * What is to be published in each series, the repository's own first: the releases that are due, and those of the
 * tags at the commit that lack one.
 *
 * A run that died may have tagged only some packages, which changes what their dependents and groups seem to need.
 * So the releases are planned again without those tags, as that run saw them.
 */
export async function findPending(checked: CheckedRun, host: ReleaseHost): Promise<Pending[]> {
  const all = plannedIn(checked).map(now => {
    const here = tagsToFinish(now.plan, checked)
    const own = checked.request.tag === null ? here.filter(tag => isOfThisRun(tag, now.plan)) : []
    return { now, here, own }
  })
  const hidden = all.flatMap(({ own }) => own.map(({ name }) => name))
  const before = plannedIn(hidden.length > 0 ? await planWithout(hidden, checked) : checked)
  // Tags that the plan does not give were made by hand, and then say nothing about the other packages.
  const isResumed = all.every(
    ({ own }, at) => own.length === 0 || own.some(({ name }) => name === before[at]?.release.tag),
  )

  const pending: Pending[] = []
  for (const [
    at,
    {
      now,
      here,
      own: [tagged],
    },
  ] of all.entries()) {
    const then = before[at] ?? now
    const next = tagged ? null : isResumed ? then : now
    const lacking = then.release.notDue?.code === 'off-branch' ? [] : await withoutRelease(here, host)
    const releases = [
      ...(next?.release.due ? [next] : []),
      ...lacking.map(tag => releaseOf(tag, then, checked)),
    ]
    const idle = tagged && now.release.tag !== null ? alreadyReleased(then, tagged) : (next ?? now)
    pending.push({ releases, shown: releases[0] ?? idle })
  }
  return pending
}
