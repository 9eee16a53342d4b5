import { parseHeader } from '../message/parse.js'
import type { BumpRule, SeriesConfig } from '../model/release-config.js'
import type { Bump } from '../model/release.js'
import { plural, quote, quotedList } from '../util/text.js'
import { groupBy, unique } from '../util/values.js'
import { exceeds } from './bump.js'
import { deciders, mention } from './describe.js'
import { partThatChanges } from './next-version.js'
import { planRelease, type ReleasePlan } from './plan.js'
import { coreOf, type VersionTag } from './series.js'
import type { Counted } from './tally.js'

// Why a replayed release differs from its tag. A setting is named only after the planner has given that version with it.

const BY_HAND = 'If the version was chosen by hand, a `Release-As` trailer does that in future.'
const MOST_RULES = 4

/** Whether the plan would have the tag's X.Y.Z with these settings. */
function settles(plan: ReleasePlan, tag: VersionTag, settings: Partial<SeriesConfig>): boolean {
  const series = { ...plan.series, config: { ...plan.series.config, ...settings } }
  const { stable } = planRelease({ ...plan, series }, plan.tally.commits, plan.tally.history)
  return stable.version === coreOf(tag.version)
}

function keyOf({ series }: ReleasePlan, setting: string): string {
  return series.package ? `\`${setting}\` under \`release\` or for this package` : `\`release.${setting}\``
}

const SWITCHES: readonly (readonly [string, Partial<SeriesConfig>])[] = [
  ['zero-major: minor', { zeroMajor: 'minor' }],
  ['zero-major: major', { zeroMajor: 'major' }],
  ['zero-minor: patch', { zeroMinor: 'patch' }],
  ['zero-minor: minor', { zeroMinor: 'minor' }],
  ['squash-lines: true', { squashLines: true }],
  ['squash-lines: false', { squashLines: false }],
]

/** A rule for each type among these commits, with their scope where they share one. The commonest comes first. */
function rulesFor({ tally }: ReleasePlan, counted: readonly Counted[], bump: Bump): BumpRule[] {
  const headers = counted
    .map(({ commit, by }) =>
      parseHeader(
        by === 'pull-title' ? (commit.pullTitle?.header ?? '') : commit.header,
        tally.history.grammar,
      ),
    )
    .filter(
      ({ type, scope, subject }) =>
        type !== null && scope !== 'release' && !/^(?:release|v?\d)/i.test(subject),
    )
  return [...groupBy(headers, ({ type }) => type ?? '')]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_RULES)
    .map(([type, all]) => {
      const [scope, ...others] = unique(all.map(each => each.scope))
      return { type, ...(scope && others.length === 0 && { scope }), bump }
    })
}

function ruleCure(plan: ReleasePlan, tag: VersionTag, rules: readonly BumpRule[]): string | undefined {
  if (rules.length === 0 || !settles(plan, tag, { rules: [...rules, ...plan.series.config.rules] }))
    return undefined
  const written = rules.map(({ type = '', scope, bump }) => {
    const scoped =
      scope === undefined ? '' : ` scope: ${/^\w[\w-]*$/.test(scope) ? scope : JSON.stringify(scope)},`
    return `{ type: ${type},${scoped} bump: ${bump} }`
  })
  return `If such commits should always give that, add ${quotedList(written)} to ${keyOf(plan, 'rules')}.`
}

function lowerCure(plan: ReleasePlan, tag: VersionTag, shipped: Bump): string {
  const tooHigh = plan.tally.counted.filter(({ bump }) => exceeds(bump, shipped))
  const policy = ruleCure(plan, tag, rulesFor(plan, tooHigh, shipped))
  return [policy, 'If the message overstates the change, correct it in `release.overrides`.']
    .filter(Boolean)
    .join(' ')
}

function higherCure(plan: ReleasePlan, tag: VersionTag, shipped: Bump, hasCompany: boolean): string {
  const { counted } = plan.tally
  // No team means every fix to be a minor, or every commit of a type to be a major.
  const others = shipped === 'major' ? [] : counted.filter(({ commit }) => commit.type !== 'fix')
  const likely = shipped === 'patch' ? others : others.filter(({ bump }) => bump !== 'none')
  const policy = rulesFor(plan, likely, shipped)
    .map(rule => ruleCure(plan, tag, [rule]))
    .find(Boolean)
  const untyped = counted.find(
    ({ commit, bump }) =>
      commit.type === null &&
      bump === 'none' &&
      commit.source.parents.length < 2 &&
      !/\d\.\d/.test(commit.header),
  )
  return [
    hasCompany &&
      'If it goes out whenever the other packages on this commit do, set `release.cascade` or `release.groups`.',
    policy,
    untyped &&
      `${mention(untyped.commit)} has no type: if it should count, give it one in \`release.overrides\`.`,
    !policy && BY_HAND,
  ]
    .filter(Boolean)
    .join(' ')
}

function causeOf(plan: ReleasePlan, since: string): string {
  const [first] = deciders(plan)
  const { counted, cancelled } = plan.tally
  if (plan.stable.setBy) return `${mention(plan.stable.setBy)} sets the version with \`Release-As\``
  if (plan.stable.raisedBy) return `the prerelease ${quote(plan.stable.raisedBy)} sets the version`
  if (first) return `${mention(first.commit)} calls for a ${plan.stable.bump}`
  if (plan.next !== null) return `another package's release calls for a ${plan.bump}`
  const count = counted.length + cancelled.size
  if (count === 0) return `no commit${plan.series.package ? ' touched the package' : ' came'} ${since}`
  const reverted = cancelled.size > 0 ? ` (${cancelled.size} undone or released before)` : ''
  return `nothing in the ${plural(count, 'commit')} ${since}${reverted} calls for a release`
}

/** The same X.Y.Z under another name. */
function spellingDifference(plan: ReleasePlan, tag: VersionTag): string {
  if (plan.coveredBy)
    return `No commit since ${quote(plan.coveredBy.name)} calls for another prerelease. If some type should, add it to ${keyOf(plan, 'rules')}.`
  return plan.tag?.startsWith(tag.prefix + coreOf(tag.version))
    ? 'Only what follows X.Y.Z differs. gitwise numbers prereleases from 1, spells them like the last one, and adds no build metadata. Nothing needs to change.'
    : `Only the prefix differs. To keep this one, set ${keyOf(plan, `tag-prefix: '${tag.prefix}'`)}.`
}

interface Surroundings {
  /** The series' next lower stable release. */
  below: VersionTag | undefined
  /** Whether another series has a tag on the same commit. */
  hasCompany: boolean
}

/** Why `plan` does not give `tag`, and what would settle it. */
export function differenceOf(
  plan: ReleasePlan,
  tag: VersionTag,
  { below, hasCompany }: Surroundings,
): string {
  const { current, stable } = plan
  const wanted = coreOf(tag.version)
  if (stable.version === wanted) return spellingDifference(plan, tag)
  if (below && (!current || below.version.compare(current.version) > 0))
    return `${quote(below.name)} is not in the history of this commit, so gitwise went on from ${current ? quote(current.name) : 'no release'}. That tag is on another branch, or the history was rewritten. Merge each release back, or use a \`Release-As\` trailer.`
  if (current === null)
    return stable.version === null
      ? `This is the first release, and ${causeOf(plan, 'so far')}. Later releases do not depend on it.`
      : `This is the first release, which is ${stable.version} unless you set ${keyOf(plan, `initial: ${wanted}`)}. Later releases do not depend on it.`
  if (current.version.compareMain(tag.version) >= 0)
    return `This commit already holds ${quote(current.name)}, and gitwise always goes on from the highest version. If that tag is a mistake, delete it.`

  const shipped = partThatChanges(current.version, tag.version)
  const since = `since ${quote(current.name)}`
  const cause = causeOf(plan, since)
  if (stepFrom(current, shipped) !== wanted)
    return `The tag skips versions after ${quote(current.name)}, where ${cause}. If tags are missing, fetch them. ${BY_HAND}`
  const [setting] = SWITCHES.find(([, settings]) => settles(plan, tag, settings)) ?? []
  const cure = setting
    ? `Setting ${keyOf(plan, setting)} gives that version.`
    : exceeds(plan.bump, shipped)
      ? lowerCure(plan, tag, shipped)
      : higherCure(plan, tag, shipped, hasCompany)
  return `It shipped as a ${shipped}, but ${cause}. ${cure}`
}

function stepFrom({ version: { major, minor, patch } }: VersionTag, bump: Bump): string {
  if (bump === 'major') return `${major + 1}.0.0`
  return bump === 'minor' ? `${major}.${minor + 1}.0` : `${major}.${minor}.${patch + 1}`
}
