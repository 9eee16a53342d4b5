import { listHashes } from '../../git/commits.js'
import { findCommits, resolveCommit } from '../../git/refs.js'
import type { Repository } from '../../git/repository.js'
import type { StoredCommit } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import type { CommitReport } from '../../model/report.js'
import type { CommitToJudge, Judge } from '../../engine/judge.js'
import type { BreakFinder } from '../api/breaks.js'
import { setV8Flag } from '../../util/v8.js'

const LONG_RANGE = 500

/** Tells whether a commit lies in the history that `ignore.before` spares. */
async function sparedBy(
  repository: Repository,
  before: string | null,
  commits: readonly StoredCommit[],
): Promise<(hash: string) => boolean> {
  if (before === null || commits.length === 0) return () => false
  // In a workflow's checkout a branch exists only under its remote's name.
  const [local, remote] = await findCommits(repository, [before, `origin/${before}`])
  const tip = local ?? remote ?? (await resolveCommit(repository, before, '`ignore.before`'))
  const later = new Set(
    await listHashes(repository, { tips: commits.map(({ hash }) => hash), exclude: [tip] }),
  )
  return hash => !later.has(hash)
}

interface Judging extends Pick<CommitToJudge, 'project' | 'branch' | 'contentOnly'> {
  repository: Repository
  config: Config
  judge: Judge
  finder?: BreakFinder | undefined
}

/** The reports on `commits`, in their order. Each diff is dropped as soon as it has been judged. */
export async function judgeCommits(
  { repository, config, judge, finder, project, branch, contentOnly }: Judging,
  commits: readonly StoredCommit[],
): Promise<CommitReport[]> {
  const isSpared = await sparedBy(repository, config.ignore.before, commits)
  const judgeOne = (commit: StoredCommit, change?: CommitToJudge['change']): Promise<CommitReport> => {
    const { hash, parents } = commit
    // What a merge brings is judged in the commits that made it.
    const parent = parents.length === 1 ? parents[0] : undefined
    const readBreaks =
      parent && change && project ? finder?.between(parent, hash, change, project) : undefined
    const spared = isSpared(hash)
    return judge.judge({ commit, change, readBreaks, source: 'range', spared, project, branch, contentOnly })
  }
  const withDiffs = new Map<StoredCommit, CommitReport>()
  if (judge.needsDiff) {
    const { streamChanges } = await import('../../git/diff.js')
    // Inlining makes V8's optimiser so slow that it takes a core from git, and the rules wait long for its code.
    if (commits.length > LONG_RANGE) setV8Flag('turbo-inlining', false)
    // Git packs history to be read from the newest commit back.
    const wanted = commits.filter(({ hash }) => !isSpared(hash)).reverse()
    for await (const [commit, change] of streamChanges(repository, wanted, project ?? null))
      withDiffs.set(commit, await judgeOne(commit, change))
  }
  const reports: CommitReport[] = []
  for (const commit of commits) reports.push(withDiffs.get(commit) ?? (await judgeOne(commit)))
  return reports
}
