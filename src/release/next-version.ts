import SemVer from 'semver/classes/semver.js'
import type { SeriesConfig } from '../model/release-config.js'
import type { Bump } from '../model/release.js'
import { stableVersion } from '../util/version.js'
import type { Baseline } from './baseline.js'
import type { ReleaseCommit } from './commit.js'
import { coreOf } from './series.js'
import type { Tally } from './tally.js'

/** The X.Y.Z that the commits call for, before a prerelease's number is added and existing tags are looked at. */
export interface NextStable {
  bump: Bump
  /** Null where nothing bumps. */
  version: string | null
  /** The commit whose `Release-As` set the version. */
  setBy: ReleaseCommit | null
  /** The key under `release` that set the version. */
  setting?: 'release-as' | 'minimum'
  /** The prerelease whose X.Y.Z stands in place of the commits' own. */
  raisedBy?: string
}

export function partThatChanges(from: SemVer, to: SemVer): Bump {
  return to.major !== from.major ? 'major' : to.minor !== from.minor ? 'minor' : 'patch'
}

/** The version in a commit's `Release-As`, if that is valid and above the current one. */
export function usableReleaseAs({ releaseAs }: ReleaseCommit, current: SemVer | null): string | null {
  const version = releaseAs === null ? null : stableVersion(releaseAs)
  return version !== null && (current === null || current.compare(version) < 0) ? version : null
}

/** On 0.x the settings may lower a bump by one step. */
function bumpFrom(
  { major }: SemVer,
  declared: Exclude<Bump, 'none'>,
  { zeroMajor, zeroMinor }: SeriesConfig,
): typeof declared {
  if (major > 0) return declared
  return declared === 'major' ? zeroMajor : declared === 'minor' ? zeroMinor : declared
}

/** The version that the commits' bump gives by itself. */
function bumped(
  declared: Exclude<Bump, 'none'>,
  from: SemVer,
  { version: current, candidate, series: { config } }: Baseline,
): NextStable & { version: string } {
  const bump = current ? bumpFrom(from, declared, config) : declared
  const version = current ? new SemVer(from.version).inc(bump).version : config.initial
  // Prereleases below the usual first version show where the project means to start, unless they are of 0.0.0.
  const isGuess = current === null && !config.hasInitial
  if (
    candidate &&
    ((isGuess && candidate.version.compareMain(from) > 0) || candidate.version.compareMain(version) > 0)
  ) {
    const raised = coreOf(candidate.version)
    const part = current ? partThatChanges(from, candidate.version) : declared
    return { bump: part, version: raised, setBy: null, raisedBy: candidate.name }
  }
  return { bump, version, setBy: null }
}

export function nextStable(
  { counted, bump: declared }: Pick<Tally, 'counted' | 'bump'>,
  baseline: Baseline,
): NextStable {
  const { version: current, candidate, series } = baseline
  const from = new SemVer(current ? coreOf(current) : '0.0.0')
  const setTo = (version: string, by: Partial<NextStable>): NextStable => ({
    // A first release has no version to compare with, so it keeps the commits' bump if they have one.
    bump: current === null && declared !== 'none' ? declared : partThatChanges(from, new SemVer(version)),
    version,
    setBy: null,
    ...by,
  })
  const setBy = counted.findLast(({ commit }) => usableReleaseAs(commit, current) !== null)?.commit
  const requested = setBy && usableReleaseAs(setBy, current)
  if (setBy && requested) return setTo(requested, { setBy })
  const isAhead = (version: string | undefined): version is string =>
    version !== undefined && (current === null || current.compare(version) < 0)
  const { releaseAs, minimum } = series.config
  if (declared !== 'none' && isAhead(releaseAs)) return setTo(releaseAs, { setting: 'release-as' })
  const own = declared === 'none' ? undefined : bumped(declared, from, baseline)
  if (
    current &&
    counted.length > 0 &&
    isAhead(minimum) &&
    (candidate?.version.compareMain(minimum) ?? 0) <= 0 &&
    (!own || new SemVer(own.version).compare(minimum) <= 0)
  )
    return setTo(minimum, { setting: 'minimum' })
  return own ?? { bump: 'none', version: null, setBy: null }
}
