import { runFindings } from '../../engine/enabled.js'
import type { Change } from '../../model/change.js'
import type { Commit } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import type { Bump, Release } from '../../model/release.js'
import type { Finding } from '../../model/report.js'
import { exceeds } from '../../release/bump.js'
import { releaseCommitOf, type ReleaseCommit } from '../../release/commit.js'
import { aboutPackage, describeRelease } from '../../release/describe.js'
import { whyNotDue, type Occasion } from '../../release/due.js'
import { waitingOf } from '../../release/links.js'
import { nextStable } from '../../release/next-version.js'
import type { ReleasePlan } from '../../release/plan.js'
import { mismatchOf, surprisesOf, understatedTitle } from '../../release/surprises.js'
import { tally, type Counted } from '../../release/tally.js'
import { releaseSurprise, tagMismatch } from '../../rules/run.js'
import type { Versions } from './versions.js'

/** The repository's own plan, then each package's. */
export type Plans = [ReleasePlan, ...ReleasePlan[]]

/** The work that a check lints. */
interface Work {
  linted: readonly string[]
  /** The pull request's title and description, where they are linted, and the net change that they describe. */
  title: Commit | null
  change: Change
  /** Whether the pull request has been merged. */
  merged: boolean
}

interface PlannedCheck {
  plans: Plans
  findings: Finding[]
  /** What the linted commits count for, and their bump alone. */
  counted: Counted[]
  bump: Bump
  /** The next version without the linted commits. */
  waiting: string | null
}

/** The first plan as the report gives it, with the others as its packages. */
export function describePlans([own, ...packages]: Plans, versions: Versions, occasion: Occasion): Release {
  const { history, links } = versions
  const waiting = waitingOf(versions.linkedPlans(), links, plan => whyNotDue(plan, history, occasion))
  const describe = (plan: ReleasePlan): Release =>
    describeRelease(plan, whyNotDue(plan, history, occasion) ?? waiting.get(plan.series) ?? null)
  return { ...describe(own), packages: packages.map(describe) }
}

/** What is probably not meant about a plan. A package's findings start with its name. */
export function findingsOn(
  plan: ReleasePlan,
  versions: Versions,
  config: Config,
  occasion: Occasion,
): Finding[] {
  const named = (message: string): string => aboutPackage(plan.series.package?.name, message)
  const surprises = surprisesOf(plan, versions.history, occasion, config, versions.find)
  const mismatch = mismatchOf(plan)
  return [
    ...runFindings(config, releaseSurprise, 'release', surprises.map(named)),
    ...runFindings(config, tagMismatch, 'release', mismatch ? [named(mismatch)] : []),
  ]
}

/** The releases that a check reports, and what the linted commits add to them. */
export function planCheck(
  versions: Versions,
  config: Config,
  { linted, title, change, merged }: Work,
  occasion: Occasion,
): PlannedCheck {
  const { root, history } = versions
  const paths = change.files.flatMap(({ path, oldPath }) => (oldPath === null ? [path] : [path, oldPath]))
  const squash = title && { ...releaseCommitOf(title, config.grammar), paths }
  // The linted work is described whole, whichever packages it touches.
  const whole = { ...root.series, owner: undefined }
  const ofCommits = tally(versions.releaseCommits(linted), whole, history)
  const ofTitle = squash && tally([squash], whole, history)
  const titleAlone = squash !== null && config.lint === 'title'
  const isLinted = new Set<string | null>(linted)
  const withoutLinted = (commits: ReleaseCommit[]): ReleaseCommit[] =>
    commits.filter(({ hash }) => !isLinted.has(hash))
  // Until the merge, the title stands in for the squash commit that it will become.
  const asSquashed =
    titleAlone && !merged ? (commits: ReleaseCommit[]) => [...withoutLinted(commits), squash] : undefined

  const plans: Plans = [
    versions.plan(root, asSquashed),
    ...versions.packages.map(baseline => versions.plan(baseline, asSquashed)),
  ]
  const understated =
    ofTitle && exceeds(ofCommits.bump, ofTitle.bump) ? [understatedTitle(ofTitle.bump, ofCommits.bump)] : []
  return {
    plans,
    findings: [
      ...runFindings(config, releaseSurprise, 'title', understated),
      ...plans.flatMap(plan => findingsOn(plan, versions, config, occasion)),
    ],
    counted: ofCommits.counted,
    bump: nextStable(titleAlone && ofTitle ? ofTitle : ofCommits, root).bump,
    waiting: versions.plan(
      root.series.api ? { ...root, series: { ...root.series, api: undefined } } : root,
      withoutLinted,
    ).next,
  }
}
