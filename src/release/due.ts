import type { NotDue } from '../model/release.js'
import { quote } from '../util/text.js'
import { isReleaseBranch } from './branches.js'
import type { History } from './history.js'
import { holdsOf, outOfRange, type Evidence } from './holds.js'
import type { ReleasePlan } from './plan.js'
import { prereleaseNumber } from './prerelease.js'
import { hasReleases, isStable, writtenVersion, type VersionTag } from './series.js'

/** What decides, beside the history, whether a planned release is to be made now. */
export interface Occasion extends Evidence {
  /** Null on a detached head, a tag or a merge queue. */
  branch: string | null
  primaryBranch: string
  /** False for a pull request, a merge queue, a tag and a fork's commit. */
  mayRelease: boolean
  /** Whether the branch has a commit by now. Unset, the primary branch is taken to have every commit, and others none. */
  branchHas?: (commit: string) => boolean
  /** Whether the check fails the run. */
  failed?: boolean
}

/**
 * The lowest later release that already holds the tips, as when an old run is run again. A branch may be merged
 * into another before it releases, so a tag counts only if it is on this branch or has the next version's X.Y.
 */
function laterRelease(
  { tags, current, stable, channel: { prerelease } }: ReleasePlan,
  { graph, tips, reached }: History,
  { branch, primaryBranch, branchHas = () => branch === primaryBranch }: Occasion,
): VersionTag | undefined {
  const sameMinor = stable.version?.replace(/\d+$/, '') ?? ''
  const isOwnPrerelease = (tag: VersionTag): boolean =>
    prerelease !== null && prereleaseNumber(writtenVersion(tag), prerelease) !== null
  const later = tags.filter(
    tag =>
      !graph.has(reached, tag.commit) &&
      (current === null || tag.version.compare(current.version) > 0) &&
      (isStable(tag) || isOwnPrerelease(tag)) &&
      (branchHas(tag.commit) || tag.version.version.startsWith(sameMinor)),
  )
  const holders = graph.firstToReach(later.toReversed(), tips)
  return tips.every(tip => holders.has(tip))
    ? later.find(tag => [...holders.values()].includes(tag))
    : undefined
}

/** Why a release is not due, or null where it is. Every command and the action ask here. */
export function whyNotDue(plan: ReleasePlan, history: History, occasion: Occasion): NotDue | null {
  const { tag, takenBy, coveredBy, stable, series } = plan
  const { branch, primaryBranch, mayRelease, branchHas, failed } = occasion
  const notDue = (code: NotDue['code'], message: string, blocker?: VersionTag | null): NotDue => ({
    code,
    message,
    tag: blocker?.name ?? null,
  })
  if (!hasReleases(series))
    return notDue(
      'packages-only',
      'Only the packages are released. To release the whole repository too, set `release.root: true`.',
    )
  if (tag === null)
    return notDue('nothing-to-release', 'No unreleased commit calls for a release.', coveredBy)
  const outside = outOfRange(plan)
  if (outside) return notDue('out-of-range', outside)
  if (takenBy)
    return notDue(
      'tag-taken',
      `The commits call for ${stable.version ?? ''}, but the tag ${quote(takenBy.name)} already exists on other history, so nothing can be released. If this is an old commit, there is nothing to do. Otherwise choose a free version with a \`Release-As\` trailer, or revert what asks for this bump.`,
      takenBy,
    )
  if (!mayRelease)
    return notDue('event', "Nothing is due for a pull request, a merge queue, a tag or a fork's commit.")
  if (branch === null)
    return notDue(
      'branch',
      'This commit is not the tip of a branch, so nothing is due. Switch to a release branch.',
    )
  if (!isReleaseBranch(branch, primaryBranch, series.config))
    return notDue(
      'branch',
      `${quote(branch)} is not a release branch, so nothing is due. To release from it, list it in \`release.branches\`.`,
    )
  if (branchHas && !history.tips.every(branchHas))
    return notDue(
      'off-branch',
      `This commit is no longer on ${quote(branch)}, as after a force push, so ${quote(tag)} is not due. The run for the branch's tip decides.`,
    )
  const later = laterRelease(plan, history, occasion)
  if (later)
    return notDue(
      'already-released',
      `This commit has already shipped in ${quote(later.name)}, so ${quote(tag)} is not due. There is nothing to do.`,
      later,
    )
  const [hold] = holdsOf(plan, occasion)
  if (hold) return notDue('held-back', hold)
  return failed ? notDue('check-failed', `${quote(tag)} is not due until the check passes.`) : null
}
