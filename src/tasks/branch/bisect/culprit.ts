import { readCommits } from '../../../git/commits.js'
import { readEdits } from '../../../git/edits.js'
import type { Repository } from '../../../git/repository.js'
import type { Culprit } from '../../../model/bisect.js'
import type { CommitSummary } from '../../../model/commit.js'
import type { Config } from '../../../model/config.js'
import { explanationOf } from '../shared/reason.js'
import { readShipped } from '../shared/releases.js'

export async function readCulprit(
  repository: Repository,
  config: Config,
  head: string,
  commit: CommitSummary,
): Promise<Culprit> {
  const { hash } = commit
  const [parent] = commit.parents
  const [files, [details]] = await Promise.all([
    parent ? readEdits(repository, parent, hash) : readEdits(repository, hash),
    readCommits(repository, { tips: [hash], tipsOnly: true }),
  ])
  const paths = files.map(({ path }) => path)
  const shipped = await readShipped(repository, config, { head, hashes: [hash], paths })
  return {
    ...commit,
    ...(shipped?.(hash) ?? { release: null, prerelease: null }),
    hasReleases: shipped !== null,
    ...(details ? explanationOf(details) : { reason: null, breaking: false }),
    files: files.sort((a, b) => b.added + b.deleted - a.added - a.deleted),
  }
}
