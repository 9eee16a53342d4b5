import type { Habits } from '../../draft/habits.js'
import { generatedKind } from '../../message/generated.js'
import { parseHeader } from '../../message/parse.js'
import { listCommits } from '../../git/commits.js'
import { streamPaths } from '../../git/diff.js'
import type { Repository } from '../../git/repository.js'
import type { Grammar } from '../../model/config.js'

const COMMITS_READ = 300
const MOST_PATHS = 100

/** How the commits up to `head` were written. It reads no file, so start it beside the diff. */
export async function readHabits(
  repository: Repository,
  head: string | null,
  grammar?: Grammar,
): Promise<Habits> {
  const recent = await listCommits(repository, {
    tips: head ? [head] : [],
    noMerges: true,
    most: COMMITS_READ,
  })
  const changed = new Map<string, string[]>()
  for await (const [hash, paths] of streamPaths(repository, recent))
    changed.set(hash, paths.slice(0, MOST_PATHS))
  return {
    commits: recent.flatMap(({ hash, header }) => {
      const paths = changed.get(hash) ?? []
      const generated = generatedKind(header, null)
      const { type, scope } = parseHeader(header, grammar)
      const isOwnWork = (generated ?? 'release') === 'release' && type !== 'revert'
      return isOwnWork ? [{ header, type, scope, isRelease: generated === 'release', paths }] : []
    }),
  }
}
