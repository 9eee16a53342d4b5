import type { Bump } from '../model/release.js'
import type { Baseline } from './baseline.js'
import type { ReleaseCommit } from './commit.js'
import type { History } from './history.js'
import { nextStable, usableReleaseAs, type NextStable } from './next-version.js'
import { coreOf, isStable, type VersionTag } from './series.js'
import { tally, type Tally } from './tally.js'

/** The next release of a series. due.ts says whether it is to be made now. */
export interface ReleasePlan extends Baseline {
  tally: Tally
  stable: NextStable
  bump: Bump
  /** The next version and its tag, with the prerelease if one is configured. Null where there is nothing to release. */
  next: string | null
  tag: string | null
  /** The prerelease that already holds every commit that bumps. */
  coveredBy: VersionTag | null
  /** A tag of the next X.Y.Z that exists on other history. */
  takenBy: VersionTag | null
}

/** The tags `VERSION-NAME.N`, each with its N, highest first. */
function prereleasesOf(
  tags: readonly VersionTag[],
  version: string,
  name: string,
): (VersionTag & { number: number })[] {
  const start = `${version}-${name}.`
  return tags.flatMap(tag => {
    const number = tag.version.version.startsWith(start) ? tag.version.version.slice(start.length) : ''
    return /^\d+$/.test(number) ? [{ ...tag, number: Number(number) }] : []
  })
}

/** Whether a commit that `tag` does not reach bumps or has a usable `Release-As`. */
function bumpsAfter(
  tag: VersionTag,
  commits: readonly ReleaseCommit[],
  { series, current }: Baseline,
  history: History,
): boolean {
  const released = history.graph.reachable([tag.commit])
  const newer = commits.filter(({ hash }) => !history.graph.has(released, hash ?? ''))
  const { bump, counted } = tally(newer, series, history)
  return bump !== 'none' || counted.some(({ commit }) => usableReleaseAs(commit, current) !== null)
}

/** `commits` are the series' unreleased ones, oldest first. */
export function planRelease(
  baseline: Baseline,
  commits: readonly ReleaseCommit[],
  history: History,
): ReleasePlan {
  const { series, tags, current } = baseline
  const counted = tally(commits, series, history)
  const stable = nextStable(counted, baseline)
  const { version, bump } = stable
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
  if (version === null) return noRelease

  const { prerelease } = series.config
  const earlier = prerelease === null ? [] : prereleasesOf(tags, version, prerelease)
  const last = earlier.find(({ commit }) => history.graph.has(history.reached, commit))
  if (last && !bumpsAfter(last, commits, baseline, history)) return { ...noRelease, coveredBy: last }
  const next = prerelease === null ? version : `${version}-${prerelease}.${(earlier[0]?.number ?? 0) + 1}`
  const prefix = (current ?? last)?.prefix ?? series.prefixes[0] ?? ''
  const takenBy = tags.find(tag => isStable(tag) && coreOf(tag.version) === version) ?? null
  return { ...noRelease, bump, next, tag: prefix + next, takenBy }
}
