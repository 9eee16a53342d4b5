import { BUILT_IN_TYPES } from '../../message/types.js'
import type { Message } from '../../model/commit.js'
import type { Settings } from '../../model/config.js'
import { nearest } from '../../util/nearest.js'
import { quote } from '../../util/text.js'
import { groupBy, sum, unique } from '../../util/values.js'
import { splitTag, stableVersion } from '../../util/version.js'
import { pullNumberOf } from '../../message/pull-number.js'

/** Settings that belong together, with the evidence for them. */
export interface Proposal {
  reason: string
  settings: Settings
}

/** Fewer commits than this show no habit. */
export const FEWEST_COMMITS = 5
/** A project that took up a convention lately has the habit, whatever came before. */
export const RECENT_COMMITS = 50
const MOST_SCOPES = 40

/** Each name with how often it occurs, the most frequent first. */
function tally(names: readonly string[]): [string, number][] {
  return [...groupBy(names, name => name)]
    .map(([name, all]): [string, number] => [name, all.length])
    .sort((a, b) => b[1] - a[1])
}

/** Types of the project's own. A rare one, or one that is nearly a usual type, is taken for a slip. */
export function proposeTypes(messages: readonly Message[]): Proposal[] {
  const own = tally(messages.flatMap(({ type }) => type ?? [])).filter(
    ([type, count]) =>
      count >= Math.max(3, messages.length / 100) && type !== 'wip' && !nearest(type, BUILT_IN_TYPES.keys()),
  )
  if (own.length === 0) return []
  const types = Object.fromEntries(own.map(([type]) => [type, { bump: 'none' as const }]))
  return [{ reason: 'The history also uses these types.', settings: { types } }]
}

/** A list of scopes, where a few of them cover nearly all of the history's. */
export function proposeScopes(messages: readonly Message[]): Proposal[] {
  const used = messages
    .flatMap(({ scope }) => scope?.split(',').map(name => name.trim()) ?? [])
    .filter(Boolean)
  const counts = tally(used)
  const usual = counts.filter(([, count]) => count > 1).slice(0, MOST_SCOPES)
  if (used.length < FEWEST_COMMITS || sum(usual, ([, count]) => count) < used.length * 0.8) return []
  // In a short history, a scope that came up once is no slip.
  const scopes = (used.length < RECENT_COMMITS ? counts : usual).map(([name]) => name)
  return [
    {
      reason: 'The scopes that the history uses. Another one is no error.',
      settings: { scopes: scopes.sort(), rules: { 'scope-enum': { level: 'warning' } } },
    },
  ]
}

/** `tags` are the newest first. */
export function proposeRelease(tags: readonly string[]): Proposal[] {
  const versions = tags.flatMap(tag => {
    const parts = splitTag(tag)
    return parts && stableVersion(parts.version) ? [{ tag, prefix: parts.prefix }] : []
  })
  const recent = versions.slice(0, RECENT_COMMITS / 2)
  const [prefix] = tally(recent.map(version => version.prefix)).map(([each]) => each)
  // Left unset, both plain forms count, which a history that has used both needs.
  const hasBoth =
    unique(versions.map(version => version.prefix).filter(name => name === '' || name === 'v')).length > 1
  if (!prefix || (prefix === 'v' && hasBoth)) return []
  const example = recent.find(version => version.prefix === prefix)?.tag ?? ''
  return [
    {
      reason: `Releases are tagged like ${quote(example)}.`,
      settings: { release: { 'tag-prefix': prefix } },
    },
  ]
}

/** Whether most messages end in the number of a pull request, as those of squash merges do. */
export function squashesMerges(messages: readonly Message[]): boolean {
  const recent = messages.slice(-RECENT_COMMITS)
  const numbered = recent.filter(({ header }) => pullNumberOf(header) !== null)
  return numbered.length >= FEWEST_COMMITS && numbered.length >= recent.length * 0.7
}
