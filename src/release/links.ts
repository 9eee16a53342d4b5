import compare from 'semver/functions/compare.js'
import satisfies from 'semver/functions/satisfies.js'
import type { Dependency, WorkspacePackage } from '../model/workspace.js'
import type { ReleaseConfig } from '../model/release-config.js'
import type { NotDue } from '../model/release.js'
import { connectedGroups } from '../util/connected.js'
import { quote } from '../util/text.js'
import { groupBy, unique } from '../util/values.js'
import type { Baseline } from './baseline.js'
import { highest } from './bump.js'
import type { History } from './history.js'
import { nextStable, type NextStable } from './next-version.js'
import { packageFinder } from './packages.js'
import type { Raise, ReleasePlan } from './plan.js'
import { hasReleases, tagsOf, versionTag, type Series } from './series.js'

/** How `cascade` and `groups` tie one package's release to another's. */
export interface Links {
  dependents: ReadonlyMap<Series, readonly Series[]>
  /** The whole group of each package that is in one. */
  groups: ReadonlyMap<Series, readonly Series[]>
  /** The names in `groups` that are no package. */
  unknown: string[]
}

const labelOf = ({ owner }: Series): string => (owner?.name ? quote(owner.name) : 'the repository')

/** Whether npm gives a dependent the workspace's own copy. A peer's range only says what it can work with. */
function isLinked({ range, kind }: Dependency, { version }: WorkspacePackage): boolean {
  return /^(?:workspace|file|link):/.test(range) || (kind !== 'peer' && satisfies(version ?? '', range))
}

function dependentsOf(
  all: readonly Series[],
  { cascade, cascadesLinkedOnly }: ReleaseConfig,
): Links['dependents'] {
  const manifests = all.flatMap(series =>
    (series.owner?.manifests ?? []).map(manifest => ({ series, manifest })),
  )
  const byName = new Map(manifests.map(each => [`${each.manifest.ecosystem} ${each.manifest.name}`, each]))
  const edges = manifests.flatMap(({ series, manifest }) =>
    manifest.dependencies.flatMap(wanted => {
      const found = cascade.includes(wanted.kind) && byName.get(`${manifest.ecosystem} ${wanted.name}`)
      const counts = found && (!cascadesLinkedOnly || isLinked(wanted, found.manifest))
      return counts ? [{ dependency: found.series, series }] : []
    }),
  )
  return new Map(
    [...groupBy(edges, ({ dependency }) => dependency)].map(([dependency, some]) => [
      dependency,
      some.map(({ series }) => series),
    ]),
  )
}

export function linksOf(given: readonly Series[], release: ReleaseConfig): Links {
  const all = given.filter(hasReleases)
  const find = packageFinder(all)
  const listed = release.groups.map(names => names.flatMap(name => find(name) ?? []))
  const firsts = groupBy(
    listed.flatMap(group => group.map(series => ({ series, first: group[0] }))),
    ({ series }) => series,
  )
  // Groups that share a package are one.
  const groups = connectedGroups(
    [...firsts.keys()],
    series => firsts.get(series)?.map(({ first }) => first) ?? [],
  )
  return {
    dependents: dependentsOf(all, release),
    groups: new Map(groups.flatMap(group => group.map(series => [series, group]))),
    unknown: unique(release.groups.flat().filter(name => !find(name))),
  }
}

export const hasLinks = ({ dependents, groups }: Links): boolean => dependents.size + groups.size > 0

/** The tag that a run checks in each series. Linked packages are tagged together, so a run for one tag checks all at its commit. */
export function pushedTags(
  all: readonly Series[],
  links: Links,
  { tags, tips }: History,
  tag: string | null,
): (series: Series) => string | null {
  const hasTag = (series: Series): boolean => tag !== null && versionTag(series, tag, '') !== null
  if (!hasLinks(links) || !all.some(hasTag)) return () => tag
  return series =>
    hasTag(series) ? tag : (tagsOf(series, tags).find(({ commit }) => commit === tips[0])?.name ?? null)
}

/** What is released when `seeds` are, each with the package that brought it in. A cycle ends where it began. */
function spread(
  seeds: readonly Series[],
  links: Links,
  isOpen: (series: Series) => boolean,
): Map<Series, Series> {
  const causes = new Map(seeds.map(seed => [seed, seed]))
  const entered = new Set<readonly Series[]>()
  // A map's loop also visits what is added to it.
  for (const series of causes.keys()) {
    const group = links.groups.get(series) ?? []
    for (const other of [...(entered.has(group) ? [] : group), ...(links.dependents.get(series) ?? [])])
      if (!causes.has(other) && isOpen(other)) causes.set(other, series)
    entered.add(group)
  }
  return causes
}

const atLeastPatch = (plan: ReleasePlan, version = plan.version): NextStable =>
  nextStable({ ...plan.tally, bump: highest([plan.tally.bump, 'patch']) }, { ...plan, version })

/** The highest current version, raised by the largest bump. A `Release-As` above that version decides. */
function groupVersion(
  members: readonly ReleasePlan[],
): (Pick<Raise, 'stable' | 'from'> & { leader: Series }) | undefined {
  const [top = null] = members.flatMap(({ version }) => version ?? []).sort((a, b) => b.compare(a))
  const asked = members.map(plan => ({
    stable: atLeastPatch(plan, top),
    from: top,
    leader: plan.series,
    isIdle: plan.tag === null,
  }))
  return asked.sort(
    (a, b) =>
      Number(b.stable.setBy !== null) - Number(a.stable.setBy !== null) ||
      compare(b.stable.version ?? '0.0.0', a.stable.version ?? '0.0.0') ||
      Number(a.isIdle) - Number(b.isIdle),
  )[0]
}

/** The releases that the packages' own plans call for in others. */
function raisesOf(plans: readonly ReleasePlan[], links: Links): Map<Series, Raise> {
  const bySeries = new Map(plans.map(plan => [plan.series, plan]))
  const seeds = plans.filter(({ tag }) => tag !== null).map(({ series }) => series)
  const versions = new Map(
    unique(links.groups.values()).map(group => [
      group,
      groupVersion(group.flatMap(series => bySeries.get(series) ?? [])),
    ]),
  )
  const raises = new Map<Series, Raise>()
  for (const [series, cause] of spread(seeds, links, () => true)) {
    const [plan, group] = [bySeries.get(series), links.groups.get(series) ?? []]
    const shared = versions.get(group)
    if (!plan || (plan.tag !== null && (!shared || shared.stable.version === plan.stable.version))) continue
    const mate = [shared?.leader, cause, ...group].find(
      other => other !== series && other && links.groups.get(other) === group,
    )
    const isDependent = cause !== series && links.groups.get(cause) !== group
    const stable = shared?.stable ?? atLeastPatch(plan)
    raises.set(series, {
      stable: shared && shared.leader !== series ? { ...stable, setBy: null } : stable,
      from: shared?.from ?? plan.version,
      hasOwnRelease: plan.tag !== null,
      reason:
        mate && !isDependent
          ? `It is released together with ${labelOf(mate)}, under one version.`
          : `It depends on ${labelOf(cause)}, which is released.`,
    })
  }
  return raises
}

/** The releases that are ready themselves, but wait: a group goes out whole, and a dependent with its dependency. */
export function waitingOf(
  plans: readonly ReleasePlan[],
  links: Links,
  whyNotDue: (plan: ReleasePlan) => NotDue | null,
): Map<Series, NotDue> {
  const notDue = new Map(plans.map(plan => [plan.series, whyNotDue(plan)]))
  const heldInGroup = new Map(
    unique(links.groups.values()).map(group => [group, group.find(series => notDue.get(series))]),
  )
  const heldMate = (series: Series): Series | undefined => heldInGroup.get(links.groups.get(series) ?? [])
  const isOpen = (series: Series): boolean => !notDue.get(series) && !heldMate(series)
  const seeds = plans.filter(({ raise }) => !raise || raise.hasOwnRelease).map(({ series }) => series)
  const due = spread(seeds.filter(isOpen), links, isOpen)
  const waiting = plans.filter(({ series }) => !notDue.get(series) && !due.has(series))
  return new Map(
    waiting.map(({ series }) => {
      const mate = heldMate(series)
      const other = mate ? `${labelOf(mate)} of its group` : 'the dependency that calls for it'
      const message = `The release of ${labelOf(series)} waits for ${other}, which is not due. Settle that one first.`
      return [series, { code: 'linked', message, tag: null }]
    }),
  )
}

/** The plan of each baseline, raised where another's release calls for it. */
export function planTogether(
  baselines: readonly Baseline[],
  links: Links,
  plan: (baseline: Baseline, raise?: Raise) => ReleasePlan,
): ReleasePlan[] {
  const own = baselines.map(baseline => ({ baseline, alone: plan(baseline) }))
  const raises = raisesOf(
    own.map(({ alone }) => alone),
    links,
  )
  return own.map(({ baseline, alone }) =>
    raises.has(baseline.series) ? plan(baseline, raises.get(baseline.series)) : alone,
  )
}
