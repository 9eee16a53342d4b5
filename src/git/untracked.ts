import { createReadStream } from 'node:fs'
import { lstat } from 'node:fs/promises'
import { join } from 'node:path'
import { LIMITS } from '../util/limits.js'
import { fieldsOf, NEWLINE, NUL } from './records.js'
import type { Repository } from './repository.js'

/** Git looks this far for a zero byte before it calls a file text. */
const BINARY_PROBE = 8000

async function countLines(file: string): Promise<number> {
  const stats = await lstat(file)
  if (!stats.isFile() || stats.size > LIMITS.diffFileBytes) return Number(stats.isSymbolicLink())
  let lines = 0
  let last: number | undefined
  for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
    if (last === undefined && chunk.subarray(0, BINARY_PROBE).includes(NUL)) return 0
    for (let at = chunk.indexOf(NEWLINE); at >= 0; at = chunk.indexOf(NEWLINE, at + 1)) lines++
    last = chunk.at(-1)
  }
  return last === undefined || last === NEWLINE ? lines : lines + 1
}

/** The files that git neither tracks nor ignores, each with its number of lines. */
export async function readUntracked({ git, root }: Repository): Promise<Map<string, number>> {
  const counts = new Map<string, number>()
  if (root === null) return counts
  const paths = fieldsOf(await git.text(['ls-files', '--others', '--exclude-standard', '-z']))
  // A file may go away, or be closed to us, between the listing and the reading.
  for (const path of paths) counts.set(path, await countLines(join(root, path)).catch(() => 0))
  return counts
}
