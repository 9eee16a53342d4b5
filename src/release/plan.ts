import type { Bump } from '../model/release.js'
import { commitsAfter, type Baseline } from './baseline.js'
import { highest } from './bump.js'
import type { ReleaseCommit } from './commit.js'
import type { History } from './history.js'
import { nextStable, usableReleaseAs, type NextStable } from './next-version.js'
import { firstPrerelease, prereleaseNumber, spellPrerelease } from './prerelease.js'
import { coreOf, isStable, writtenVersion, type VersionTag } from './series.js'
import { tally, type Tally } from './tally.js'

/** A release that another package's calls for. */
export interface Raise {
  stable: NextStable
  /** The version that the bump starts from. In a group, that is the highest of its members. */
  from: Baseline['version']
  /** Whether the series' own commits call for a release too. */
  hasOwnRelease: boolean
  /** Why, as a sentence. */
  reason: string
}

/** The next release of a series. due.ts says whether it is to be made now. */
export interface ReleasePlan extends Baseline {
  tally: Tally
  stable: NextStable
  raise?: Raise
  bump: Bump
  /** The next version and its tag, with the prerelease if one is configured. Null where there is nothing to release. */
  next: string | null
  tag: string | null
  /** The prerelease that already holds every commit that bumps. */
  coveredBy: VersionTag | null
  /** A tag of the next X.Y.Z that exists on other history. */
  takenBy: VersionTag | null
}

/** The version that a plan's bump starts from. */
export const startOf = ({ raise, version }: ReleasePlan): Baseline['version'] => raise?.from ?? version

/** The prereleases of one X.Y.Z and name, each with its number, highest first. */
function prereleasesOf(
  tags: readonly VersionTag[],
  version: string,
  name: string,
): (VersionTag & { number: number })[] {
  const numbered = tags.flatMap(tag => {
    const number = coreOf(tag.version) === version ? prereleaseNumber(writtenVersion(tag), name) : null
    return number === null ? [] : [{ ...tag, number }]
  })
  return numbered.sort((a, b) => b.number - a.number)
}

/** Whether a commit that `tag` does not reach bumps or has a usable `Release-As`, or the API has moved on from `tag`. */
function bumpsAfter(
  tag: VersionTag,
  commits: readonly ReleaseCommit[],
  baseline: Baseline,
  history: History,
): boolean {
  const { series, version } = baseline
  if (series.api?.changedAfter === tag.name) return true
  const { bump, counted } = tally(commitsAfter(tag, commits, baseline, history), series, history)
  return bump !== 'none' || counted.some(({ commit }) => usableReleaseAs(commit, version) !== null)
}

/** `commits` are the series' unreleased ones, oldest first. */
export function planRelease(
  baseline: Baseline,
  commits: readonly ReleaseCommit[],
  history: History,
  raise?: Raise,
): ReleasePlan {
  const { series, channel, tags, current, candidate } = baseline
  const { prerelease } = channel
  const isReached = ({ commit }: VersionTag): boolean => history.graph.has(history.reached, commit)
  const counted = tally(commits, series, history)
  // Work that was reverted after a prerelease had shipped it adds up to nothing, yet its users need the revert.
  const shipped =
    prerelease === null || counted.bump !== 'none' ? undefined : tags.find(tag => tag === candidate)
  const owesRevert = shipped !== undefined && bumpsAfter(shipped, commits, baseline, history)
  const wanted = highest([counted.bump, owesRevert ? 'patch' : 'none', series.api?.bump ?? 'none'])
  const stable = raise?.stable ?? nextStable({ ...counted, bump: wanted }, baseline)
  const noRelease: ReleasePlan = {
    ...baseline,
    tally: counted,
    stable,
    bump: 'none',
    next: null,
    tag: null,
    coveredBy: null,
    takenBy: null,
  }
  const { version, bump } = stable
  if (version === null) return noRelease

  const earlier = prerelease === null ? [] : prereleasesOf(tags, version, prerelease)
  const last = earlier.find(isReached)
  if (last && !raise && !bumpsAfter(last, commits, baseline, history))
    return { ...noRelease, coveredBy: last }
  const like =
    earlier[0] ?? tags.find(tag => !isStable(tag) && isReached(tag) && tag.version.compareMain(version) <= 0)
  const next =
    prerelease === null
      ? version
      : earlier[0]
        ? spellPrerelease(version, prerelease, earlier[0].number + 1, writtenVersion(earlier[0]))
        : firstPrerelease(version, prerelease, series.config.firstPrerelease, like && writtenVersion(like))
  const prefix = (current ?? last ?? like)?.prefix ?? series.prefixes[0] ?? ''
  const takenBy = tags.find(tag => isStable(tag) && coreOf(tag.version) === version) ?? null
  return { ...noRelease, raise, bump, next, tag: prefix + next, takenBy }
}
