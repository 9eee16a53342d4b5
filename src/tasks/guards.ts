import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import type { Checkout } from '../git/branches.js'
import { listHashes } from '../git/commits.js'
import { readPlace, type Place } from '../git/place.js'
import type { Repository } from '../git/repository.js'
import { readAddedPaths, readStatus, type HiddenEdit, type Move, type Status } from '../git/status.js'
import { command, names } from '../render/page.js'
import { CannotError } from '../util/errors.js'

/** The top of the work tree. */
export function requireWorkTree({ root }: Repository): string {
  if (root === null) throw new CannotError('This repository has no work tree. Run this in a checkout.')
  return root
}

export function requireNoOperation({ operation }: Place): void {
  if (operation === null) return
  const cure =
    operation === 'bisect'
      ? 'End it with `git bisect reset`'
      : `Finish it with \`git ${operation} --continue\`, or undo it with \`git ${operation} --abort\``
  throw new CannotError(`A ${operation} is under way. ${cure}, and run this again.`)
}

/** The name of the current branch. */
export function requireBranch({ branch }: Place): string {
  if (branch === null)
    throw new CannotError(
      'The head is detached. Go to a branch with `git switch NAME`, or make one with `git switch -c NAME`.',
    )
  return branch
}

/** Whether this is what is checked out, with no merge, rebase or the like under way. */
export async function isAt(repository: Repository, { branch, head }: Checkout): Promise<boolean> {
  const now = await readPlace(repository)
  return now.branch === branch && now.head === head && now.operation === null
}

/** A plan may wait a long time for its answer. */
export async function requireStillAt(repository: Repository, checkout: Checkout): Promise<void> {
  if (!(await isAt(repository, checkout)))
    throw new CannotError('The branch has moved since the plan was made. Run this again.')
}

/** Git takes these files for clean, and so overwrites them when it resets or rebases. */
export function requireNoHiddenEdits(hidden: readonly HiddenEdit[]): void {
  const flag = hidden[0]?.flag
  if (flag === undefined) return
  const paths = hidden.filter(edit => edit.flag === flag).map(({ path }) => path)
  const reveal = command('git', 'update-index', `--no-${flag}`, '--', ...paths.slice(0, 5))
  throw new CannotError(
    `There are edits in ${names(paths)} that \`git status\` hides (${flag}), and they could be overwritten. Show them with ${reveal} in the top folder, commit or stash them, and run this again.`,
  )
}

/** Refuses any edit to a tracked file, whether or not `git status` shows it. */
export async function requireClean(repository: Repository): Promise<Status> {
  const status = await readStatus(repository)
  if (status.changed.length > 0)
    throw new CannotError(
      `There are uncommitted changes in ${names(status.changed)}. Commit them, or put them aside with \`git stash\`, and run this again.`,
    )
  requireNoHiddenEdits(status.hidden)
  return status
}

/** The folders above a path, each ending in a slash. */
const foldersOf = (path: string): string[] =>
  [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1))

function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path, { throwIfNoEntry: false }))
  } catch {
    // A file stands where a folder on the way has to be.
    return true
  }
}

/** Git overwrites an ignored file without a word when a commit has its path, and deletes it on moving on. */
export async function requireRoomFor(
  repository: Repository,
  { untracked, ignored }: Status,
  moves: readonly Move[],
): Promise<void> {
  const loose = new Set([...untracked, ...ignored])
  if (loose.size === 0) return
  const root = requireWorkTree(repository)
  const holdsLoose = new Set([...loose].flatMap(foldersOf))
  const inTheWay = (await readAddedPaths(repository, moves)).filter(
    path =>
      loose.has(path) ||
      holdsLoose.has(`${path}/`) ||
      foldersOf(path).some(
        folder => loose.has(folder.slice(0, -1)) || (loose.has(folder) && isTaken(join(root, path))),
      ),
  )
  if (inTheWay.length > 0)
    throw new CannotError(
      `Untracked or ignored files would be overwritten at ${names(inTheWay)}. Move them away and run this again.`,
    )
}

/** Those of `hashes` that a remote has, as far as the last fetch or push showed. */
export async function publishedAmong(repository: Repository, hashes: readonly string[]): Promise<string[]> {
  const unpublished = new Set(await listHashes(repository, { tips: hashes, excludeRefs: ['remotes'] }))
  return hashes.filter(hash => !unpublished.has(hash))
}
