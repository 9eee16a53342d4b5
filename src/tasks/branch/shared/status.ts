import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import type { Git } from '../../../git/git.js'
import { asLines } from '../../../git/records.js'
import type { Repository } from '../../../git/repository.js'
import { CannotError } from '../../../util/errors.js'
import { unique } from '../../../util/values.js'
import { names } from '../../../render/page.js'

/** A folder that is untracked or ignored as a whole is one entry, which ends in a slash. */
export interface Status {
  changed: string[]
  untracked: string[]
  ignored: string[]
}

export async function readStatus(git: Git): Promise<Status> {
  const output = await git.text([
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=normal',
    '--ignored=matching',
    '--ignore-submodules=untracked',
  ])
  const status: Status = { changed: [], untracked: [], ignored: [] }
  for (const entry of output.split('\0').filter(Boolean))
    status[entry.startsWith('?') ? 'untracked' : entry.startsWith('!') ? 'ignored' : 'changed'].push(
      entry.slice(3),
    )
  return status
}

export async function requireClean({ git }: Repository): Promise<Status> {
  const status = await readStatus(git)
  if (status.changed.length === 0) return status
  throw new CannotError(
    `There are uncommitted changes in ${names(status.changed)}. Commit them, or put them aside with \`git stash\`, and run this again.`,
  )
}

/** The folders above a path, each ending in a slash. */
const foldersOf = (path: string): string[] =>
  [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1))

/** The paths that appear in a step. A step is a commit, or `TO FROM` for a jump between two. */
async function pathsAdded({ git }: Repository, steps: readonly string[]): Promise<string[]> {
  const args = [
    'diff-tree',
    '--stdin',
    '-r',
    '-m',
    '-z',
    '--root',
    '--no-commit-id',
    '--name-only',
    '--no-renames',
  ]
  return unique((await git.text([...args, '--diff-filter=A'], asLines(steps))).split('\0').filter(Boolean))
}

/** Git overwrites an ignored file without a word when a commit has its path, and deletes it on moving on. */
export async function requireRoomFor(
  repository: Repository,
  { untracked, ignored }: Status,
  steps: readonly string[],
): Promise<void> {
  const loose = new Set([...untracked, ...ignored])
  if (loose.size === 0) return
  const holdsLoose = new Set([...loose].flatMap(foldersOf))
  const exists = (path: string): boolean => {
    try {
      return Boolean(lstatSync(join(repository.root ?? '', path), { throwIfNoEntry: false }))
    } catch {
      // A file stands where a folder on the way has to be.
      return true
    }
  }
  const inTheWay = (await pathsAdded(repository, steps)).filter(
    path =>
      loose.has(path) ||
      loose.has(`${path}/`) ||
      holdsLoose.has(`${path}/`) ||
      foldersOf(path).some(folder => loose.has(folder.slice(0, -1)) || (loose.has(folder) && exists(path))),
  )
  if (inTheWay.length > 0)
    throw new CannotError(
      `Untracked or ignored files would be overwritten at ${names(inTheWay)}. Move them away and run this again.`,
    )
}
