import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Git } from './git.js'

/** Settings under which git would skip entries of an index, or keep a part of it in the repository. */
const PLAIN_INDEX = [
  'core.sparseCheckout=false',
  'core.splitIndex=false',
  'core.ignoreStat=false',
  'core.fsmonitor=',
].flatMap(setting => ['-c', setting])

/** Lends `work` an empty folder, which is deleted afterwards. */
export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'gitwise-'))
  try {
    return await work(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** Gives `work` a git with an index of its own that holds `entries`, so that the user's index stays as it is. */
export function withScratchIndex<T>(
  git: Git,
  entries: Buffer,
  work: (scratch: Git) => Promise<T>,
): Promise<T> {
  return withScratchFolder(async folder => {
    const options = [...PLAIN_INDEX, '-c', `core.hooksPath=${folder}`]
    const scratch = git.with({ env: { GIT_INDEX_FILE: join(folder, 'index') }, options })
    await scratch.bytes(['update-index', '-z', '--index-info'], entries)
    return work(scratch)
  })
}
