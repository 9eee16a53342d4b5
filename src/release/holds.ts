import type { Bump } from '../model/release.js'
import type { WorkspacePackage } from '../model/workspace.js'
import { quote, quotedList } from '../util/text.js'
import { splitTag, stableVersion } from '../util/version.js'
import type { Baseline } from './baseline.js'
import { isInRange } from './branches.js'
import { ruledBump } from './bump-rules.js'
import { exceeds } from './bump.js'
import type { ReleaseCommit } from './commit.js'
import { mention } from './describe.js'
import type { History } from './history.js'
import { nextStable, type NextStable } from './next-version.js'
import { despitePackageTags, seemsGivenUp } from './plain-tags.js'
import { startOf, type ReleasePlan } from './plan.js'
import { parseVersion } from './prerelease.js'
import type { Series } from './series.js'
import type { Counted } from './tally.js'

// Where the history contradicts a version, the release is held back. Each reason says what settles it.

/** What a version is held against, beside its own series. */
export interface Evidence {
  /** The tags that look like versions and belong to no series. */
  strayTags?: readonly string[]
  /** Whether the clone has no tags, and is set not to fetch any. */
  skipsTags?: boolean
  /** The manifests at the tips. They are needed only for the plans that `needsManifest` picks. */
  manifests?: readonly WorkspacePackage[]
  /** The packages' series. Where none are configured, those that the workspace's members would have. */
  members?: readonly Series[]
}

const LOOKS_LIKE_VERSION = /\d\.\d|^v\d+$/
/** What `npm init` writes into every new package. */
const NPM_FIRST_VERSION = '1.0.0'
/** gopkg.in puts a dot where other hosts have a slash. */
const GO_MAJOR_SUFFIX = /(?:\/|^gopkg\.in\/.*\.)v(\d+)$/

export function strayTagsOf(baselines: readonly Baseline[], { tags }: History): string[] {
  const known = new Set(baselines.flatMap(({ tags: own }) => own.map(({ name }) => name)))
  return [...tags.keys()].filter(name => !known.has(name) && LOOKS_LIKE_VERSION.test(name))
}

/** A first release that no setting, trailer or tag has confirmed. */
function isUnconfirmedFirst({ version, candidate, pushedTag, stable, series }: ReleasePlan): boolean {
  const isConfirmed = series.config.hasInitial === true || stable.setBy !== null
  return version === null && candidate === null && pushedTag === null && !isConfirmed
}

const majorOf = ({ version }: NextStable): number => parseVersion(version ?? '')?.major ?? 0

/** A group can carry a package into another major with any bump. */
const isUnconfirmedMajor = ({ version, stable }: ReleasePlan): boolean =>
  version !== null && majorOf(stable) > version.major && stable.setBy === null

export const needsManifest = (plan: ReleasePlan): boolean =>
  plan.next !== null && (isUnconfirmedFirst(plan) || isUnconfirmedMajor(plan) || seemsGivenUp(plan))

/** Where a series' own settings stand in the config. */
const keyOf = ({ series }: ReleasePlan, key: string): string =>
  series.package ? `\`${key}\` for this package under \`release.packages\`` : `\`release.${key}\``

const isAbove = (version: string, other: string): boolean =>
  parseVersion(version)?.compare(parseVersion(other) ?? version) === 1

export function outOfRange({ next, stable, channel: { range } }: ReleasePlan): string | undefined {
  if (next === null || range === null || isInRange(next, range)) return undefined
  return `The commits call for ${next}, but this branch releases only ${range}, so the release is held back. ${stable.setBy ? 'Name a version inside the range in a new `Release-As` trailer' : 'Revert what asks for this bump, correct its message in `release.overrides`, or name a version inside the range in a `Release-As` trailer'}. If the range is wrong, set the branch's \`range\` in \`release.branches\`.`
}

/** The packages that `auto` finds have no place in the config, and inherit `release.initial`. */
const firstVersionCure = ({ series }: ReleasePlan): string =>
  `Otherwise name the first version in \`release.initial\`${series.package ? ", or in this package's own `initial`" : ''}.`

function despiteTags(plan: ReleasePlan, { strayTags = [] }: Evidence): string | undefined {
  const { config, prefixes } = plan.series
  // A stated prefix says that other tags are another matter, but not those that miss it only by a `v` or a number.
  const stem = config.tagPrefix?.replace(/v$/, '')
  const stray = strayTags.filter(
    name => stem === undefined || (name.startsWith(stem) && /^v?\d/.test(name.slice(stem.length))),
  )
  if (stray.length === 0) return undefined
  const cure = stray.some(splitTag)
    ? `set ${keyOf(plan, 'tag-prefix')} to what stands before their versions`
    : `give the newest one's commit a tag with three numbers, in the form ${quote(`${prefixes[0] ?? ''}X.Y.Z`)}`
  return `${quote(plan.tag ?? '')} would be a first release, but gitwise does not count ${quotedList(stray.toReversed(), { most: 3 })}, so it is held back. To go on from such tags, ${cure}. ${firstVersionCure(plan)}`
}

function despiteClone(plan: ReleasePlan, { skipsTags }: Evidence): string | undefined {
  if (!skipsTags) return undefined
  return `${quote(plan.tag ?? '')} would be a first release, but this clone was made without tags, so it is held back. Run \`git fetch --tags\` to get any earlier release. ${firstVersionCure(plan)}`
}

/** A manifest's version, unless it is the one that a new package starts with. */
const statedVersion = ({ version, ecosystem }: WorkspacePackage): string | null =>
  ecosystem === 'npm' && version === NPM_FIRST_VERSION ? null : version

function despiteManifest(plan: ReleasePlan, manifest: WorkspacePackage): string | undefined {
  const version = statedVersion(manifest)
  if (version === null || !isAbove(version, plan.stable.version ?? '')) return undefined
  return `${quote(plan.tag ?? '')} would be a first release, but ${quote(manifest.file)} already has ${quote(version)}, so it is held back. If that version was released, tag its commit or fetch the tags. ${firstVersionCure(plan)}`
}

function despiteModulePath(
  { version, stable, tag }: ReleasePlan,
  { ecosystem, name, file }: WorkspacePackage,
): string | undefined {
  const major = majorOf(stable)
  const inPath = GO_MAJOR_SUFFIX.exec(name)?.[1]
  // A module that passed v1 without a suffix is not imported by its path.
  const goesByPath = inPath !== undefined || (version?.major ?? 0) < 2
  if (ecosystem !== 'go' || major < 2 || !goesByPath || Number(inPath) === major) return undefined
  const wanted = inPath === undefined ? `${name}/v${major}` : name.replace(/\d+$/, String(major))
  return `Go would refuse ${quote(tag ?? '')}, because ${quote(file)} names the module ${quote(name)}, so the release is held back. Rename the module to ${quote(wanted)}, or choose the version with a \`Release-As\` trailer.`
}

interface HiddenType {
  commit: ReleaseCommit
  prefix: string
  bump: Bump
}

/** The first of the commits whose type, behind an unknown prefix, asks for the most and for more than `bump`. */
function hiddenAbove(bump: Bump, counted: readonly Counted[], { config }: Series): HiddenType | undefined {
  let hidden: HiddenType | undefined
  for (const { commit } of counted) {
    if (!commit.prefixed) continue
    const asked = ruledBump(commit.prefixed, commit.prefixed.bump, config.rules, commit.source.text)
    if (exceeds(asked, hidden?.bump ?? bump)) hidden = { commit, prefix: commit.prefixed.prefix, bump: asked }
  }
  return hidden
}

const notRead = ({ commit, prefix }: HiddenType, release: string): string =>
  `${mention(commit)} would call for ${release}, but its type is not read behind ${quote(prefix.trim())}, so any release is held back. To read such headers, set \`header.prefix\`. Or correct this one in \`release.overrides\`.`

function hiddenVersion(plan: ReleasePlan): string | undefined {
  const { tally, stable, series } = plan
  const hidden = hiddenAbove(tally.bump, tally.counted, series)
  if (!hidden || stable.setBy) return undefined
  const raised = nextStable({ counted: [], bump: hidden.bump }, { ...plan, version: startOf(plan) }).version
  if (raised === null || (stable.version !== null && !isAbove(raised, stable.version))) return undefined
  return notRead(hidden, raised)
}

/** After a prerelease any bump calls for the next one, even where X.Y.Z stays as it is. */
function hiddenPrerelease({ coveredBy, tally, series }: ReleasePlan): string | undefined {
  if (!coveredBy) return undefined
  const { graph } = tally.history
  const shipped = graph.reachable([coveredBy.commit])
  const later = tally.counted.filter(({ commit }) => !graph.has(shipped, commit.hash ?? ''))
  const hidden = hiddenAbove('none', later, series)
  return hidden && notRead(hidden, `a prerelease after ${quote(coveredBy.name)}`)
}

function despiteRecord({ next, series }: ReleasePlan): string | undefined {
  const { recorded } = series.config
  if (!recorded || next === null || !isAbove(recorded.version, next)) return undefined
  return `The tags and commits call for ${next}, but ${quote(recorded.file)} already has ${quote(recorded.version)}, so the release is held back. If that version was released, tag its commit or fetch the tags. Otherwise correct the file, or name the version in a \`Release-As\` trailer.`
}

/** Why a release is held back. `outOfRange` stands apart, because that version cannot be made at all. */
export function holdsOf(plan: ReleasePlan, evidence: Evidence): string[] {
  const path = plan.series.package?.path ?? ''
  const manifests = evidence.manifests?.filter(manifest => manifest.path === path) ?? []
  const isFirst = plan.next !== null && isUnconfirmedFirst(plan)
  return [
    despitePackageTags(plan, evidence.members ?? [], evidence.manifests ?? []),
    ...(isFirst ? [despiteTags(plan, evidence), despiteClone(plan, evidence)] : []),
    ...(isFirst ? manifests.map(each => despiteManifest(plan, each)) : []),
    ...(isUnconfirmedMajor(plan) ? manifests.map(each => despiteModulePath(plan, each)) : []),
    hiddenVersion(plan) ?? hiddenPrerelease(plan),
    despiteRecord(plan),
  ].filter(reason => reason !== undefined)
}

/** The message for a manifest whose version a release would lower. A prerelease on either side is no sign of that. */
export function loweredVersion(manifest: WorkspacePackage, next: string): string | undefined {
  const version = stableVersion(statedVersion(manifest) ?? '')
  if (version === null || !isAbove(version, stableVersion(next) ?? version)) return undefined
  return `${quote(manifest.file)} has ${quote(version)}, and this release lowers it to ${next}. If that version was released, tag its commit or fetch the tags. If it is the one to release, name it in a \`Release-As\` trailer.`
}
