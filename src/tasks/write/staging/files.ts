import { randomUUID } from 'node:crypto'
import { chmodSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Repository } from '../../../git/repository.js'
import { CannotError, codeOf } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'

/** One of git's own files, held in memory. Null stands for a file that does not exist. */
export type Saved = { bytes: Buffer; mode: number; seconds: number } | null

export function save(path: string): Saved {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) return null
  return { bytes: readFileSync(path), mode: stats.mode, seconds: Math.floor(stats.mtimeMs / 1000) }
}

/** Replaces a file in one step and under git's lock. */
export function restore(path: string, saved: Saved): void {
  if (saved === null) {
    rmSync(path, { force: true })
    return
  }
  if (save(path)?.bytes.equals(saved.bytes)) return
  const lock = `${path}.lock`
  try {
    writeFileSync(lock, saved.bytes, { flag: 'wx' })
    chmodSync(lock, saved.mode)
    // Git trusts an entry that is older than the index. A newer index would hide edits made in the same instant.
    utimesSync(lock, saved.seconds, saved.seconds)
    renameSync(lock, path)
  } catch (error) {
    if (codeOf(error) === 'EEXIST')
      throw new CannotError(
        `Another git process holds ${quote(lock, 200)}. Wait for it, or delete the file if none is running.`,
      )
    rmSync(lock, { force: true })
    throw error
  }
}

/** Lends a path in the git folder, and deletes what is there afterwards. */
export async function withScratchFile<T>(
  { gitDir }: Repository,
  work: (path: string) => Promise<T>,
): Promise<T> {
  const path = join(gitDir, `gitwise-${randomUUID()}`)
  try {
    return await work(path)
  } finally {
    rmSync(path, { force: true })
  }
}

/** Lends the repository with a copy of `index` in place of its own. */
export function withIndex<T>(
  repository: Repository,
  index: Saved,
  work: (copy: Repository, path: string) => Promise<T>,
): Promise<T> {
  return withScratchFile(repository, path => {
    restore(path, index)
    const env = { GIT_INDEX_FILE: path }
    const [git, userGit] = [repository.git.with({ env }), repository.userGit.with({ env })]
    return work({ ...repository, git, userGit }, path)
  })
}

export function indexPath({ userGit, gitDir }: Repository): string {
  return userGit.setup.env.GIT_INDEX_FILE ?? join(gitDir, 'index')
}
