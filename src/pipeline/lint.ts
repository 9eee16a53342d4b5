import { setImmediate } from 'node:timers/promises'
import { parseMessage } from '../commit/parse.js'
import { readRange, type Range } from '../git/commits.js'
import { shallowError, type Repository } from '../git/repository.js'
import { readProject, readTree } from '../git/tree.js'
import type { StoredCommit } from '../model/commit.js'
import type { Config } from '../model/config.js'
import type { Report } from '../model/report.js'
import { branchFindings } from '../review/enabled.js'
import { Gaps } from '../review/gaps.js'
import { Judge, type Depth } from '../review/judge.js'
import { buildReport } from '../review/report.js'
import { CannotError } from '../util/errors.js'
import { judgeCommits, type Judging } from './commits.js'
import { localRequest, type Ends } from './local.js'

export interface RangeToLint extends Range {
  /** Only the last commit. */
  last?: boolean
  branch: string | null
  primaryBranch: string
}

/** The range that the flags name. Without `from`, it is that of `gitwise check`. */
export async function rangeToLint(
  repository: Repository,
  config: Config,
  { last, ...ends }: Ends & { last?: boolean },
): Promise<RangeToLint> {
  const { head, exclude, branch, primaryBranch } = (await localRequest(repository, ends)).request
  if (head === null)
    throw new CannotError('This branch has no commits yet. Make one, or give a message with `--message`.')
  if (last) return { head, exclude: [], last, branch, primaryBranch }
  if (exclude !== 'released') return { head, exclude, branch, primaryBranch }
  const { Versions } = await import('./versions.js')
  const versions = await Versions.read(repository, config, { tips: [head] })
  return { head, exclude: versions.lastReleases(), branch, primaryBranch }
}

/** Where a shallow clone ends, a commit looks like a root, and its diff would be the whole project. */
async function cutCommits(repository: Repository, commits: readonly StoredCommit[]): Promise<StoredCommit[]> {
  const cut: StoredCommit[] = []
  for (const commit of repository.shallow ? commits.filter(({ parents }) => parents.length === 0) : [])
    if (/^tree \S+\nparent /.test(await repository.git.text(['cat-file', 'commit', commit.hash])))
      cut.push(commit)
  return cut
}

const NO_PARENT =
  'This clone is shallow and lacks the parent commit, so the diff was not read. `git fetch --deepen 1` brings it.'

/** Findings alone. It reads no more than the enabled rules need. */
export async function lintRange(
  repository: Repository,
  config: Config,
  range: RangeToLint,
  depth: Depth,
): Promise<Report> {
  const gaps = new Gaps(config)
  // The rules load while git walks the range.
  const reading = readRange(repository, range, range.last ? 1 : undefined)
  const [commits, { judge, project }] = await Promise.all([reading, prepare()])
  async function prepare(): Promise<Pick<Judging, 'judge' | 'project'>> {
    await setImmediate()
    const made = await Judge.under(config, depth, gaps)
    return {
      judge: made,
      project: made.needsDiff
        ? await readProject(repository, await readTree(repository, range.head), made.reads)
        : null,
    }
  }
  const { branch, primaryBranch } = range
  const [cut] = await cutCommits(repository, commits)
  if (cut && !range.last) throw shallowError('part of the range is missing')
  const reports = cut
    ? [await judge.judge({ commit: cut, source: 'range', branch })]
    : await judgeCommits({ repository, config, judge, project }, commits, { branch })
  const findings =
    branch !== null && reports.length > 0
      ? await branchFindings(config, () => ({
          branch,
          primaryBranch,
          direct: true,
          messages: reports.map(({ message }) => parseMessage(message)),
        }))
      : []
  return buildReport(config, {
    commits: reports,
    findings,
    gaps: [...gaps.list(), ...(cut && judge.needsDiff ? [NO_PARENT] : [])],
  })
}
