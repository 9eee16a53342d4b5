import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readReflog } from '../../../git/branches.js'
import { readPlace, type Place } from '../../../git/place.js'
import { isAncestor } from '../../../git/refs.js'
import type { Repository } from '../../../git/repository.js'
import { readStatus } from '../../../git/status.js'
import { openWorktree, readWorktrees, removeWorktree, type Worktree } from '../../../git/worktrees.js'
import type { WorktreeState } from '../../../model/start.js'
import { names } from '../../../render/page.js'
import { quote } from '../../../util/text.js'
import { findLanded } from '../common/landed.js'

/** Ignored files that a tool makes again. Any other, such as `.env`, may be the only copy. */
const CACHES = [
  ...['node_modules/', '.turbo/', '.eslintcache', '.gradle/', '.DS_Store'],
  ...['__pycache__/', '.pytest_cache/', '.mypy_cache/', '.ruff_cache/'],
]
/** How the reflog describes a move that makes a commit. */
const OWN_WORK = /^(?:commit|cherry-pick|revert|am)\b/

/** Holds the commit that the branch began at. It lies in the worktree's git folder, so it goes when that does. */
const markOf = ({ gitDir }: Repository): string => join(gitDir, 'gitwise-start')

export async function markAsOurs(repository: Repository, path: string, start: string): Promise<void> {
  writeFileSync(markOf(await openWorktree(repository, path)), start)
}

/** What removing the folder would destroy, if anything. */
async function unsavedWork(worktree: Repository): Promise<string | null> {
  const [place, status] = await Promise.all([readPlace(worktree), readStatus(worktree)])
  if (place.operation !== null) return `a ${place.operation} is under way`
  if (place.branch === null) return 'on no branch'
  if (status.changed.length > 0) return `uncommitted changes in ${names(status.changed, 2)}`
  if (status.untracked.length > 0) return `untracked ${names(status.untracked, 2)}`
  const precious = status.ignored.filter(entry => !CACHES.some(name => `/${entry}`.endsWith(`/${name}`)))
  if (precious.length > 0) return `ignored ${names(precious, 2)} would be lost`
  const hidden = status.hidden.map(({ path }) => path)
  return hidden.length > 0 ? `git is told not to see edits to ${names(hidden, 2)}` : null
}

/** How all of a branch has reached `target`, if it has. */
async function howMerged(repository: Repository, tip: string, target: string): Promise<string | null> {
  if (await isAncestor(repository, tip, target)) return 'merged'
  const landed = await findLanded(repository, tip, target)
  return landed?.upTo === tip ? landed.how : null
}

async function stateOf(
  repository: Repository,
  { primaryBranch, primaryTips }: Place,
  { path, head, branch, locked }: Worktree,
): Promise<WorktreeState> {
  const stays = (reason: string): WorktreeState => ({ path, branch, removable: false, reason })
  if (!existsSync(join(path, '.git'))) return stays('the folder is gone; `git worktree prune` forgets it')
  const worktree = await openWorktree(repository, path)
  if (!existsSync(markOf(worktree))) return stays('not made by `gitwise start`')
  if (locked) return stays('locked')
  const unsaved = await unsavedWork(worktree)
  if (unsaved !== null) return stays(unsaved)

  // A branch without commits is part of the primary branch just as a merged one is. Its reflog tells them apart.
  const reflog = await readReflog(repository, branch ?? '')
  const onlyFollowed = reflog.length > 0 && !reflog.some(({ action }) => OWN_WORK.test(action))
  if (onlyFollowed || head === readFileSync(markOf(worktree), 'utf8'))
    return stays('no commits of its own yet')
  for (const tip of new Set(primaryTips)) {
    const how = await howMerged(repository, head, tip)
    if (how === null) continue
    if (path === repository.root) return stays(`${how}, but you are in it`)
    return { path, branch, removable: true, reason: `${how} into ${quote(primaryBranch)}` }
  }
  return stays(`not merged into ${quote(primaryBranch)}`)
}

/** Every worktree beside the main one, and whether it can go. */
export async function readWorktreeStates(
  repository: Repository,
  progress: (text: string) => void,
): Promise<WorktreeState[]> {
  const [place, [, ...worktrees]] = await Promise.all([readPlace(repository), readWorktrees(repository)])
  const states: WorktreeState[] = []
  for (const worktree of worktrees) {
    progress(`Looking at ${worktree.path}`)
    states.push(await stateOf(repository, place, worktree))
  }
  return states
}

export async function removeWorktrees(
  repository: Repository,
  worktrees: readonly WorktreeState[],
  progress: (text: string) => void,
): Promise<{ removed: string[]; failures: string[] }> {
  const [removed, failures]: [string[], string[]] = [[], []]
  for (const { path } of worktrees.filter(({ removable }) => removable)) {
    progress(`Removing ${path}`)
    // The folder may have been written to since the plan was shown.
    const unsaved = await unsavedWork(await openWorktree(repository, path))
    const why = unsaved ?? (await removeWorktree(repository, path))?.words
    if (why === undefined) removed.push(path)
    else failures.push(`${quote(path, 500)} stays: ${why}. Look into it, then use \`git worktree remove\`.`)
  }
  return { removed, failures }
}
