import { resolve } from 'node:path'
import { tryChange, type Failure } from './failure.js'
import { openRepository, type Repository } from './repository.js'

export interface Worktree {
  path: string
  head: string
  branch: string | null
  locked: boolean
}

/** The main one comes first. */
export async function readWorktrees({ git }: Repository): Promise<Worktree[]> {
  const blocks = (await git.text(['worktree', 'list', '--porcelain'])).split('\n\n').filter(Boolean)
  return blocks.map(block => ({
    path: resolve(/^worktree (.*)/.exec(block)?.[1] ?? ''),
    head: /^HEAD (.*)/m.exec(block)?.[1] ?? '',
    branch: /^branch refs\/heads\/(.*)/m.exec(block)?.[1] ?? null,
    locked: /^locked\b/m.test(block),
  }))
}

/** The repository as seen from another of its worktrees. */
export function openWorktree({ userGit }: Repository, path: string): Promise<Repository> {
  const env = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined }
  return openRepository(userGit.with({ cwd: path, env }).setup)
}

export function addWorktree(
  { userGit }: Repository,
  path: string,
  branch: string,
  start: string,
): Promise<Failure | null> {
  return tryChange(userGit, ['worktree', 'add', '--quiet', '--no-track', '-b', branch, path, start])
}

/** Even without `force`, this deletes ignored files and edits that `git status` hides. */
export function removeWorktree(
  { userGit }: Repository,
  path: string,
  force = false,
): Promise<Failure | null> {
  return tryChange(userGit, ['worktree', 'remove', ...(force ? ['--force'] : []), path])
}
