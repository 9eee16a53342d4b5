import type { Habits } from '../../draft/habits.js'
import { generatedKind } from '../../message/generated.js'
import { parseHeader } from '../../message/parse.js'
import { readRecent } from '../../git/recent.js'
import type { Repository } from '../../git/repository.js'

const COMMITS_READ = 300

/** How the commits up to `head` were written. It runs one git process, so start it beside the diff. */
export async function readHabits(repository: Repository, head: string | null): Promise<Habits> {
  const recent = head === null ? [] : await readRecent(repository, head, COMMITS_READ)
  return {
    commits: recent.flatMap(({ header, paths }) => {
      const generated = generatedKind(header, null)
      const { type, scope } = parseHeader(header)
      const isOwnWork = (generated ?? 'release') === 'release' && type !== 'revert'
      return isOwnWork ? [{ header, type, scope, isRelease: generated === 'release', paths }] : []
    }),
  }
}
