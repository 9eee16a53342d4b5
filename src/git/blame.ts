import type { Repository } from './repository.js'

/** Lines of a file, counted from 1. Both ends belong to it. */
export interface LineSpan {
  first: number
  last: number
}

/** Lines, and the commit that last wrote them. */
export interface BlamedLines extends LineSpan {
  hash: string
}

/** Each of these overrides a setting of the user's that would change the answer. */
const PLAIN_BLAME = ['--incremental', '--no-textconv', '--no-ignore-revs-file', '--indent-heuristic']

/** Empty where git cannot tell, as for a folder or a file that is gone. It stops at what `exclude` reaches. */
export async function readBlame(
  { git }: Repository,
  commit: string,
  path: string,
  {
    span,
    exclude = [],
    ignoreSpace,
  }: { span?: LineSpan; exclude?: readonly string[]; ignoreSpace?: boolean },
): Promise<BlamedLines[]> {
  const options = [...(ignoreSpace ? ['-w'] : []), ...(span ? [`-L${span.first},${span.last}`] : [])]
  const revisions = [...exclude.map(id => `^${id}`), commit]
  const { stdout } = await git.attempt(['blame', ...PLAIN_BLAME, ...options, ...revisions, '--', path])
  return [...stdout.toString().matchAll(/^([0-9a-f]{40,64}) \d+ (\d+) (\d+)$/gm)].map(
    ([, hash = '', first, count]) => ({
      hash,
      first: Number(first),
      last: Number(first) + Number(count) - 1,
    }),
  )
}
