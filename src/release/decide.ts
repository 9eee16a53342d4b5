import type SemVer from 'semver/classes/semver.js'
import type { ReleaseConfig } from '../model/release-config.js'
import type { Bump } from '../model/release.js'
import type { Entry } from './entry.js'
import { requestedVersion } from './release-as.js'
import { asVersion, coreOf } from './series.js'
import type { Tally } from './tally.js'

/** The next stable version, before prereleases and existing tags are looked at. */
export interface Decision {
  bump: Bump
  version: string | null
  /** The commit whose `Release-As` set the version. */
  setBy: Entry | null
}

function partThatChanges(from: SemVer, to: SemVer): Bump {
  return to.major !== from.major ? 'major' : to.minor !== from.minor ? 'minor' : 'patch'
}

/** The version that a commit asks for, if that is valid and above the current one. */
export function usableRequest({ releaseAs }: Entry, current: SemVer | null): string | null {
  const version = releaseAs === null ? null : requestedVersion(releaseAs)
  return version !== null && (current === null || current.compare(version) < 0) ? version : null
}

export function decide(
  { counted, bump: declared }: Tally,
  current: SemVer | null,
  { initial, zeroMajor }: ReleaseConfig,
): Decision {
  const setBy = counted.findLast(({ entry }) => usableRequest(entry, current) !== null)?.entry
  const requested = setBy && usableRequest(setBy, current)
  if (setBy && requested) {
    // A first release has the commits' bump, unless they have none and a release is due all the same.
    const bump =
      current === null && declared !== 'none'
        ? declared
        : partThatChanges(current ?? asVersion('0.0.0'), asVersion(requested))
    return { bump, version: requested, setBy }
  }
  if (declared === 'none') return { bump: 'none', version: null, setBy: null }
  if (current === null) return { bump: declared, version: initial, setBy: null }
  const bump = declared === 'major' && current.major === 0 ? zeroMajor : declared
  return { bump, version: asVersion(coreOf(current)).inc(bump).version, setBy: null }
}
