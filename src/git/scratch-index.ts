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

/** Gives `work` a git with an empty index of its own, so that the user's index stays as it is. */
export async function withScratchIndex<T>(git: Git, work: (scratch: Git) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'gitwise-'))
  try {
    const options = [...PLAIN_INDEX, '-c', `core.hooksPath=${folder}`]
    return await work(git.with({ env: { GIT_INDEX_FILE: join(folder, 'index') }, options }))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
