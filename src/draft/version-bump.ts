import type { Change } from '../model/change.js'
import { folderOf } from '../util/paths.js'
import { VERSION } from '../util/version.js'
import { newVersion } from './facts/dependencies.js'
import type { Habits } from './habits.js'
import { withoutPullNumber } from '../message/pull-number.js'

export interface VersionBump {
  version: string
  /** The header of the last release of this package, with the new version. */
  header: string | undefined
}

/** The release that a change makes, where it sets a package's version and touches no code. */
export function versionBumpOf(
  { files }: Change,
  { commits }: Habits,
  texts: ReadonlyMap<string, string>,
): VersionBump | null {
  if (files.some(({ kind, added, deleted }) => kind === 'source' && added + deleted > 2)) return null
  const [manifest] = files
    .flatMap(file => {
      const version = newVersion(file, texts.get(file.path))
      return version === undefined ? [] : [{ path: file.path, version }]
    })
    .sort((a, b) => folderOf(a.path).length - folderOf(b.path).length)
  // A version such as 2.1.0.dev opens the work on a release.
  if (!manifest || /dev|snapshot/i.test(manifest.version)) return null
  const last = commits.find(({ isRelease, paths }) => isRelease && paths.includes(manifest.path))
  const header = last && withoutPullNumber(last.header).replace(new RegExp(VERSION), manifest.version)
  return { version: manifest.version, header }
}
