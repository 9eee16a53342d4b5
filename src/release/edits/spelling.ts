import type { EcosystemName } from '../../model/workspace.js'
import { isSemVer } from '../../util/version.js'
import { parseVersion } from '../prerelease.js'

const CORE = String.raw`\d{1,15}\.\d{1,15}\.\d{1,15}`
const PYTHON_SUFFIX = String.raw`(?:(?:a|b|rc|\.?dev|\.post)\d+)+`
/** A later part of a prerelease is a number, which tells it from the ending of a file's name. */
const PRERELEASE = String.raw`-[A-Za-z\d]+(?:\.\d+)*`
const STAND_IN = /^0\.0\.0[-+.a-z]|-(?:development|placeholder|semantic|managed)/i

/** The source of a pattern for a version inside other text. */
export const WRITTEN_VERSION = String.raw`(?<!\d)(?<!\d\.)${CORE}(?:${PYTHON_SUFFIX}|${PRERELEASE})?`

/** Whether something else fills this version in, as for `0.0.0-development` or `${VERSION}`. */
export const isPlaceholder = (version: string): boolean => !/^v?\d/.test(version) || STAND_IN.test(version)

export const isSameVersion = (a: string | null, b: string | null): boolean =>
  a !== null && b !== null && parseVersion(a)?.compare(parseVersion(b) ?? '0.0.0') === 0

const PYTHON_NAMES: Readonly<Record<string, string>> = {
  ...{ a: 'a', alpha: 'a', b: 'b', beta: 'b', dev: '.dev' },
  ...{ c: 'rc', rc: 'rc', pre: 'rc', preview: 'rc' },
}

/** The normal form of PEP 440, which lockfiles hold. Null for a prerelease whose name Python does not know. */
export function pythonVersion(version: string): string | null {
  const [, core, name, number = '0'] = /^([\d.]*\d)(?:[-.]?([a-z]+)[-.]?(\d+)?)?$/i.exec(version) ?? []
  if (name === undefined) return core ?? null
  const short = PYTHON_NAMES[name.toLowerCase()]
  return typeof short === 'string' ? `${core ?? ''}${short}${Number(number)}` : null
}

/** A version as an ecosystem accepts it: npm and Cargo do not take Python's `1.1.0rc1`. */
export function spelledFor(ecosystem: EcosystemName, version: string): string | null {
  if (ecosystem === 'python') return pythonVersion(version) && version
  return isSemVer(version) ? version : (parseVersion(version)?.version ?? null)
}
