import { mergeBase } from '../../git/refs.js'
import type { Repository } from '../../git/repository.js'
import { readProject, readTree } from '../../git/tree.js'
import type { Project } from '../../model/change.js'
import type { Config } from '../../model/config.js'
import type { CheckRequest } from '../../model/request.js'
import { releasesAnything } from '../../release/branches.js'
import type { Occasion } from '../../release/due.js'
import type { Graph } from '../../release/graph.js'
import { unique } from '../../util/values.js'
import { evidenceIn } from '../release/evidence.js'
import { Versions } from '../release/versions.js'

/** What the caller has already read of the refs. */
export interface KnownRefs {
  /** Every tag with its commit. */
  tags?: ReadonlyMap<string, string>
  /** Where the request's branch stands by now. In a re-run it has moved on. Null where it has been deleted. */
  branchTip?: string | null
}

/** What a check needs to know of the history before it judges anything. */
export interface CheckHistory {
  /** Null in a repository without commits. */
  project: Project | null
  versions: Versions
  /** The commits to lint, oldest first, and the commit that they start after. */
  linted: string[]
  base: string | null
  /** Whether the commits are on the primary or a release branch for good, so that they cannot be reworded. */
  landed: boolean
  occasion: Occasion
}

function hasLanded(
  { tag, direct, branch, primaryBranch, pullRequest }: CheckRequest,
  onReleaseBranch: boolean,
): boolean {
  return tag !== null || (direct ? onReleaseBranch || branch === primaryBranch : pullRequest?.merged === true)
}

/** Work on a branch that does not release gets the version that merging it would give. As in a merge, the head's commits come last. */
function tipsOf({ tips, primaryTip, head }: CheckRequest, onReleaseBranch: boolean): string[] {
  const all = onReleaseBranch || primaryTip === null ? tips : [primaryTip, ...tips]
  return all.toSorted((a, b) => Number(a === head) - Number(b === head))
}

/** The branch that the commits are on or will be merged into, whose channel applies. */
function targetOf(
  { into, branch, primaryBranch, primaryTip }: CheckRequest,
  onReleaseBranch: boolean,
): string | null {
  return into ?? (onReleaseBranch || primaryTip === null ? branch : primaryBranch)
}

/** The commit that a range grew from, where there is only one. That is its merge base, and git need not be asked. */
function onlyStart(graph: Graph, range: readonly string[]): string | undefined {
  const own = new Set(range)
  const starts = unique(range.flatMap(hash => graph.parentsOf(hash)).filter(parent => !own.has(parent)))
  return starts.length === 1 ? starts[0] : undefined
}

/** `reads` names the files that the rules want in the project. */
export async function readCheckHistory(
  repository: Repository,
  config: Config,
  request: CheckRequest,
  reads: readonly string[],
  known: KnownRefs,
): Promise<CheckHistory> {
  const { head, branch, primaryBranch, tag, mayRelease } = request
  const onReleaseBranch = releasesAnything(branch, primaryBranch, config.release)
  const tips = tipsOf(request, onReleaseBranch)
  const target = { branch: targetOf(request, onReleaseBranch), primaryBranch }
  const branchTip = mayRelease && onReleaseBranch ? known.branchTip : undefined
  const anchor = head ?? tips[0]
  const reading =
    anchor === undefined
      ? Promise.resolve(null)
      : readTree(repository, anchor).then(tree => readProject(repository, tree, reads))
  const others = [head, branchTip, ...(request.exclude === 'released' ? [] : request.exclude)].filter(
    (id): id is string => typeof id === 'string' && !tips.includes(id),
  )
  const [project, versions] = await Promise.all([
    reading,
    Versions.read(repository, config, { tips, others, tag, target, tags: known.tags, project: reading }),
  ])

  const { graph } = versions.history
  const given = request.exclude === 'released' ? [] : request.exclude
  const exclude =
    request.exclude === 'released' || request.alsoReleased ? [...given, ...versions.lastReleases()] : given
  const linted = head === null ? [] : graph.range([head], exclude)
  const [base] = await Promise.all([
    head === null ? null : (onlyStart(graph, linted) ?? mergeBase(repository, head, exclude)),
    versions.load([versions.root, ...versions.packages], linted),
  ])
  // Each reader would fetch its own. Asking for all at once saves requests, and the folders that the commits share.
  await repository.fetchTrees?.([
    ...versions.storedCommits(linted).flatMap(({ hash, parents }) => [hash, ...parents]),
    ...tips,
    ...versions.lastReleases(),
  ])
  const ofBranch = branchTip === undefined ? null : graph.reachable(branchTip === null ? [] : [branchTip])
  const branchHas = ofBranch ? (commit: string) => graph.has(ofBranch, commit) : undefined
  const occasion = {
    branch,
    primaryBranch,
    mayRelease,
    branchHas,
    ...(project && (await evidenceIn(repository, project, versions))),
  }
  return { project, versions, linted, base, landed: hasLanded(request, onReleaseBranch), occasion }
}
