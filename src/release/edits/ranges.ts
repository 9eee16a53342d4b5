import satisfies from 'semver/functions/satisfies.js'
import type { EcosystemName } from '../../model/workspace.js'
import { parseVersion } from '../prerelease.js'

/** One whole version behind an operator that accepts it: `^1.2.3`, `== 1.2.3` or `workspace:~1.2.3`. */
const ONE_VERSION = /^(\s*(?:[\^~]|[>~=]?=)?\s*v?)\d+\.\d+\.\d+(?:[-+a-z][\w.+-]*|\.dev\d+)?(\s*)$/
const PROTOCOL = /^workspace:(?:@?[^@]+@)?/
const CLAUSE = /^\s*([~=!<>^]*)\s*(\S+)\s*$/

/** One clause of a Cargo or Python range, as npm would write it. */
function asNpmClause(clause: string, ecosystem: EcosystemName): string {
  const [, operator = '', written] = CLAUSE.exec(clause) ?? []
  if (written === undefined) return clause
  const version = parseVersion(written)?.version ?? written
  if (operator === '!=') return ''
  if (operator === '~=') return `>=${version} ${version.replace(/(?:\.\d+)(?:-.*)?$/, '.x')}`
  if (operator === '' && ecosystem === 'cargo' && !version.includes('*')) return `^${version}`
  return operator.replace(/^=+/, '=') + version
}

export function accepts(written: string, version: string, ecosystem: EcosystemName): boolean {
  const range = written.replace(PROTOCOL, '')
  const clauses = ecosystem === 'npm' ? [range] : range.split(',').map(each => asNpmClause(each, ecosystem))
  return satisfies(parseVersion(version) ?? version, clauses.join(' '), {
    includePrerelease: ecosystem === 'python',
  })
}

/** A range around the version, in the manner of one that no longer accepts it. */
function widened(range: string, version: string, ecosystem: EcosystemName): string {
  if (range.includes('||')) return `${range} || ^${version}`
  const operator = /^\s*(?:\^|~=?)/.exec(range)?.[0]
  if (operator !== undefined) return operator + version
  if (ecosystem !== 'python') return ecosystem === 'npm' ? `^${version}` : version
  const { major = 0, minor = 0 } = parseVersion(version) ?? {}
  return `>=${version},<${major === 0 ? `0.${minor + 1}` : major + 1}`
}

/**
 * A range on a sibling, once the sibling has `version`. One that names a single version keeps its operator, and any
 * other stays while it fits. Those without a version, such as `*`, `workspace:^` and `file:../kiln`, always stay.
 */
export function movedRange(written: string, version: string, ecosystem: EcosystemName): string {
  const protocol = PROTOCOL.exec(written)?.[0] ?? ''
  const range = written.slice(protocol.length)
  const [, before, after = ''] = ONE_VERSION.exec(range) ?? []
  if (before !== undefined) return protocol + before + version + after
  const namesVersions = /^[\s~=!<>^v]*\d[^:/]*$/.test(range)
  return !namesVersions || accepts(range, version, ecosystem)
    ? written
    : protocol + widened(range, version, ecosystem)
}
