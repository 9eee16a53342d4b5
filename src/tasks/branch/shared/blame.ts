import type { Repository } from '../../../git/repository.js'

/** A run of lines, counted from 1, and the commit that last wrote them. */
export interface Blamed {
  hash: string
  start: number
  count: number
}

/** Empty where git cannot tell, as for a folder or a file that is gone. */
export async function readBlame(
  { git }: Repository,
  revision: string,
  path: string,
  options: readonly string[] = [],
): Promise<Blamed[]> {
  const { stdout } = await git.attempt([
    'blame',
    '--incremental',
    '--no-textconv',
    ...options,
    revision,
    '--',
    path,
  ])
  return [...stdout.toString().matchAll(/^([0-9a-f]{40,64}) \d+ (\d+) (\d+)$/gm)].map(
    ([, hash = '', start, count]) => ({
      hash,
      start: Number(start),
      count: Number(count),
    }),
  )
}
