import SemVer from 'semver/classes/semver.js'
import type { Bump } from '../model/release.js'
import { stableVersion } from '../util/version.js'
import type { Baseline } from './baseline.js'
import type { ReleaseCommit } from './commit.js'
import { coreOf, type VersionTag } from './series.js'
import type { Tally } from './tally.js'

/** The X.Y.Z that the commits call for, before prereleases and existing tags are looked at. */
export interface NextStable {
  bump: Bump
  /** Null where nothing bumps. */
  version: string | null
  /** The commit whose `Release-As` set the version. */
  setBy: ReleaseCommit | null
}

function partThatChanges(from: SemVer, to: SemVer): Bump {
  return to.major !== from.major ? 'major' : to.minor !== from.minor ? 'minor' : 'patch'
}

/** The version in a commit's `Release-As`, if that is valid and above the current one. */
export function usableReleaseAs({ releaseAs }: ReleaseCommit, current: VersionTag | null): string | null {
  const version = releaseAs === null ? null : stableVersion(releaseAs)
  return version !== null && (current === null || current.version.compare(version) < 0) ? version : null
}

export function nextStable({ counted, bump: declared }: Tally, { current, series }: Baseline): NextStable {
  const from = new SemVer(current ? coreOf(current.version) : '0.0.0')
  const setBy = counted.findLast(({ commit }) => usableReleaseAs(commit, current) !== null)?.commit
  const requested = setBy && usableReleaseAs(setBy, current)
  if (setBy && requested) {
    // A first release has no version to compare with, so it keeps the commits' bump if they have one.
    const keepsBump = current === null && declared !== 'none'
    return {
      bump: keepsBump ? declared : partThatChanges(from, new SemVer(requested)),
      version: requested,
      setBy,
    }
  }
  if (declared === 'none') return { bump: 'none', version: null, setBy: null }
  if (current === null) return { bump: declared, version: series.config.initial, setBy: null }
  const bump = declared === 'major' && from.major === 0 ? series.config.zeroMajor : declared
  return { bump, version: from.inc(bump).version, setBy: null }
}
