import type { WorkspacePackage } from '../../model/workspace.js'
import { CannotError } from '../../util/errors.js'
import { isInside } from '../../util/paths.js'
import { quote } from '../../util/text.js'
import { groupBy, unique } from '../../util/values.js'
import type { ReleasePlan } from '../plan.js'
import { writtenVersion, type Series } from '../series.js'
import { accepts } from './ranges.js'
import { isPlaceholder, isSameVersion, spelledFor } from './spelling.js'

/** A release that is to be made. */
export type Due = ReleasePlan & { next: string; tag: string }

export const folderOfSeries = (series: Series): string => series.package?.path ?? ''

/** The versions that a series' files may hold now: the last prerelease's, then the last release's. */
export function lastVersions({ candidate, tags, version }: ReleasePlan): string[] {
  const tag = tags.find(each => each === candidate)
  return [tag ? writtenVersion(tag) : candidate?.name, version?.version].filter(each => each !== undefined)
}

/** Finds the series that a path is in: the innermost package, or else the first, which is the repository's own. */
export function seriesFinder(all: readonly Series[]): (path: string) => Series | undefined {
  const innermostFirst = all.toSorted(
    (a, b) => folderOfSeries(b).length - folderOfSeries(a).length || b.prefixes.length - a.prefixes.length,
  )
  return path => innermostFirst.find(series => isInside(path, folderOfSeries(series)))
}

/** The members that a commit touched, and those that depend on them. */
function changedMembers(due: Due, members: readonly WorkspacePackage[]): WorkspacePackage[] {
  const { version, bump, tally } = due
  const breaksRanges =
    bump === 'major' || version === null || !accepts(`^${version.version}`, due.stable.version ?? '', 'npm')
  if (breaksRanges) return [...members]
  const paths = tally.counted.flatMap(({ commit, bump: its }) => (its === 'none' ? [] : (commit.paths ?? [])))
  const found = new Set(members.filter(({ path }) => paths.some(file => isInside(file, path))))
  // A set's loop also visits what is added to it.
  for (const { name } of found)
    for (const member of members)
      if (member.dependencies.some(each => each.name === name && each.kind !== 'peer')) found.add(member)
  return [...found]
}

/** Those of a series' manifests that take its version. */
function followers(due: Due, manifests: readonly WorkspacePackage[]): WorkspacePackage[] {
  const { series, version: current } = due
  const { manifests: ecosystems, members: which = 'in-step' } = series.config
  const folder = folderOfSeries(series)
  // A plain 0.0.0 that releases have passed by is a placeholder too.
  const hasLeftZero = current !== null && current.version !== '0.0.0'
  const versioned = manifests.filter(
    ({ ecosystem, version }) =>
      (ecosystems?.includes(ecosystem) ?? true) &&
      version !== null &&
      !isPlaceholder(version) &&
      !(hasLeftZero && /^0(?:\.0)*$/.test(version)),
  )
  const isOwn = ({ path, versionFrom }: WorkspacePackage): boolean =>
    path === folder || versionFrom === folder
  const [own, members] = [versioned.filter(isOwn), versioned.filter(each => !isOwn(each))]
  if (which === 'changed' && members.length > 0) return changedMembers(due, members)
  const isAmong =
    (known: readonly (string | null)[]) =>
    ({ version }: WorkspacePackage) =>
      known.some(each => isSameVersion(version, each))
  const hasLast = isAmong(lastVersions(due))
  // Where no manifest has the last version, as before a first release, members go by the root or by each other.
  const leaders =
    own.length > 0 ? own : unique(members.map(({ version }) => version)).length === 1 ? members : []
  const isInStep = versioned.some(hasLast) ? hasLast : isAmong(leaders.map(({ version }) => version))
  // A private manifest with another version, beside one that has the right one, is there for tools.
  const isForTools = (each: WorkspacePackage): boolean =>
    each.isPrivate && !isInStep(each) && which === 'in-step'
  return [
    ...own.filter(each => !isForTools(each)),
    ...members.filter(each => which === 'all' || (which === 'in-step' && isInStep(each))),
  ]
}

function spelled({ next }: Due, { ecosystem, file }: WorkspacePackage): string {
  const version = spelledFor(ecosystem, next)
  if (version !== null) return version
  throw new CannotError(
    `${quote(file, 200)} cannot hold ${quote(next)}, which Python does not accept. Name the prerelease \`alpha\`, \`beta\`, \`rc\` or \`dev\`.`,
  )
}

/** The new version of each manifest that gets one. */
export function newVersions(
  releases: readonly Due[],
  all: readonly Series[],
  manifests: readonly WorkspacePackage[],
): Map<WorkspacePackage, string> {
  const seriesOf = seriesFinder(all)
  const bySeries = groupBy(manifests, ({ path }) => seriesOf(path))
  const versions = new Map(
    releases.flatMap(due =>
      followers(due, bySeries.get(due.series) ?? []).map(each => [each, spelled(due, each)] as const),
    ),
  )
  // Crates that inherit a version all move with it.
  const heirs = manifests.filter(({ versionFrom }) => versionFrom !== undefined)
  for (const crates of groupBy(heirs, ({ versionFrom }) => versionFrom).values()) {
    const first = crates.find(crate => versions.has(crate))
    const version = first && versions.get(first)
    if (!first || version === undefined) continue
    for (const crate of crates) {
      const isReleased = seriesOf(crate.path)?.package?.path === crate.path
      if ((versions.get(crate) ?? (isReleased ? null : version)) !== version)
        throw new CannotError(
          `${quote(first.name)} and ${quote(crate.name)} inherit one version from their workspace, but only the first is to become ${version}. List them together in \`release.groups\`, or give each a version of its own.`,
        )
      versions.set(crate, version)
    }
  }
  return versions
}
