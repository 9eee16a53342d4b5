import type { WorkspacePackage } from '../model/workspace.js'
import { quote } from '../util/text.js'
import { splitTag } from '../util/version.js'
import type { ReleasePlan } from './plan.js'
import { tagsOf, type Series } from './series.js'

// A project that becomes a monorepo often stops making plain tags, and its last one then stays current for ever.

/** Plain tags seem given up once packages have been tagged at this many commits after the last one. */
export const GIVEN_UP_AFTER = 8

/** How many of `commits` are `tagged`, counted anew after each plain tag. They are oldest first. */
function pausesAmong(
  commits: readonly string[],
  tagged: ReadonlySet<string>,
  { tags }: ReleasePlan,
): number[] {
  const plain = new Set(tags.map(({ commit }) => commit))
  const pauses: number[] = []
  let pause = 0
  for (const commit of commits) {
    if (plain.has(commit)) {
      pauses.push(pause)
      pause = 0
    } else if (tagged.has(commit)) pause++
  }
  return [...pauses, pause]
}

/** Whether no setting asks for this release, and other versions have long been tagged without a plain one. */
export function seemsGivenUp(plan: ReleasePlan): boolean {
  const { series, current, tag, pushedTag, tags, unreleased } = plan
  const all = plan.tally.history.tags
  if (!series.isPresumed || !current || tag === null || pushedTag) return false
  if (all.size - tags.length < GIVEN_UP_AFTER) return false
  const tagged = new Set([...all].filter(([name]) => splitTag(name)).map(([, commit]) => commit))
  return (pausesAmong(unreleased, tagged, plan).at(-1) ?? 0) >= GIVEN_UP_AFTER
}

/** Whether plain tags may be how this is released: it is published from the root, or it has their version. */
function goesByPlainTags({ path, isPrivate, version }: WorkspacePackage, plan: ReleasePlan): boolean {
  const versions = [plan.version?.version, plan.candidate?.version.version, plan.next]
  return (path === '' && !isPrivate) || (version !== null && versions.includes(version))
}

/**
 * The reason to hold back a release of the whole repository that nobody makes any more. A long pause does not show that
 * by itself. It has to be many times as long as any before, and no package may be left that goes by the plain tags.
 */
export function despitePackageTags(
  plan: ReleasePlan,
  members: readonly Series[],
  manifests: readonly WorkspacePackage[],
): string | undefined {
  if (!seemsGivenUp(plan)) return undefined
  const { series, current, tag } = plan
  const { graph, tips, tags } = plan.tally.history
  const own = members.flatMap(member =>
    tagsOf(member, tags)
      .filter(({ prefix }) => !series.prefixes.includes(prefix))
      .map(({ commit }) => ({ commit, path: member.package?.path })),
  )
  const withOwnTags = new Set(own.map(({ path }) => path))
  if (manifests.some(each => !withOwnTags.has(each.path) && goesByPlainTags(each, plan))) return undefined
  // What was tagged before the first plain tag is no pause in them.
  const [, ...pauses] = pausesAmong(graph.range(tips, []), new Set(own.map(({ commit }) => commit)), plan)
  const last = pauses.pop() ?? 0
  if ([0, ...pauses].some(pause => last < GIVEN_UP_AFTER * (pause + 1))) return undefined
  const cure = `${series.owner ? '' : '`release.packages: auto` and '}\`release.root: false\``
  return `${quote(tag ?? '')} would release the whole repository, but since ${quote(current?.name ?? '')} its packages have been tagged ${last} times without it, so it is held back. To release only the packages, set ${cure}. To release the repository too, set \`release.root: true\`.`
}

/** The message for such a release where the signs are too weak to hold it back. */
export function givenUpSurprise(plan: ReleasePlan): string | undefined {
  const { series, current, tag } = plan
  if (!series.owner || !seemsGivenUp(plan)) return undefined
  return `${quote(tag ?? '')} would release the whole repository, but its last release is ${quote(current?.name ?? '')}, and for long only packages have been tagged. If that is how it should stay, set \`release.root: false\`. Otherwise set it to \`true\`.`
}
