import { setImmediate } from 'node:timers/promises'
import { findShallowEnd, streamOldestFirst, type Range } from '../../git/commits.js'
import { readPlace, type Place } from '../../git/place.js'
import { findCommits, resolveCommit } from '../../git/refs.js'
import { shallowError, type Repository } from '../../git/repository.js'
import { readProject, readTree } from '../../git/tree.js'
import type { Project } from '../../model/change.js'
import type { StoredCommit } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import type { CommitReport, Report } from '../../model/report.js'
import { branchFindings, enabledRules } from '../../engine/enabled.js'
import { Gaps } from '../../engine/gaps.js'
import { Judge, type Depth } from '../../engine/judge.js'
import { buildReport } from '../../engine/report.js'
import { CannotError } from '../../util/errors.js'
import { judgeCommits } from './commits.js'
import { branchOf, defaultStart, type Ends } from './local.js'

interface RangeToLint extends Range {
  /** Only the last commit. */
  last?: boolean
  /** The head as the user named it. */
  to?: string
  /** The refs, where finding the range has read them. */
  place?: Place
}

const NO_PARENT =
  'This clone is shallow and lacks the parent commit, so the diff was not read. `git fetch --deepen 1` brings it.'

/** The range that the flags name. Without `from`, it is that of `gitwise check`. */
export async function rangeToLint(
  repository: Repository,
  config: Config,
  { last, from, to }: Ends & { last?: boolean },
): Promise<RangeToLint> {
  const found = await findCommits(repository, [to ?? 'HEAD', ...(from === undefined ? [] : [from])])
  // A name that was not found is asked for again, for the error that explains it.
  const head = found[0] ?? (to === undefined ? null : await resolveCommit(repository, to, '--to'))
  const start = found[1] ?? (from === undefined ? null : await resolveCommit(repository, from, '--from'))
  if (head === null)
    throw new CannotError('This branch has no commits yet. Make one, or give a message with `--message`.')
  if (last || start !== null) return { head, exclude: start === null ? [] : [start], last, to }
  const place = await readPlace(repository)
  const exclude = defaultStart(place, to)
  if (exclude !== 'released') return { head, exclude, to, place }
  const { Versions } = await import('../release/versions.js')
  const versions = await Versions.read(repository, config, { tips: [head], tags: place.refs.tags })
  return { head, exclude: versions.lastReleases(), to, place }
}

/**
 * Findings alone. It reads no more than the enabled rules need. With `faultsOnly`, a commit without findings may be
 * counted and not listed, so that a long range takes little memory.
 */
export async function lintRange(
  repository: Repository,
  config: Config,
  range: RangeToLint,
  depth: Depth,
  { faultsOnly = false } = {},
): Promise<Report> {
  const gaps = new Gaps(config)
  const batches = streamOldestFirst(repository, range, range.last ? 1 : undefined)
  async function prepare(): Promise<[Place, Judge, Project | null]> {
    // This lets git start on the range before the rules load.
    await setImmediate()
    const [place, judge] = await Promise.all([
      range.place ?? readPlace(repository),
      Judge.under(config, depth, gaps),
    ])
    const tree = judge.needsDiff ? await readTree(repository, range.head) : null
    return [place, judge, tree && (await readProject(repository, tree, judge.reads))]
  }
  const [first, [place, judge, project]] = await Promise.all([batches.next(), prepare()])
  const [branch, { primaryBranch }] = [branchOf(place, range.to), place]
  const finder = judge.needsBreaks
    ? new (await import('../api/breaks.js')).BreakFinder(repository, config, [range.head])
    : undefined
  const judging = { repository, config, judge, project, branch, finder }

  // Messages alone are judged as they come. Anything that takes git needs the whole range at once.
  const isStreamed = !judge.needsDiff && config.ignore.before === null && !repository.shallow
  const listsAll = !faultsOnly || (await enabledRules(config)).some(({ rule }) => rule.on === 'branch')
  const reports: CommitReport[][] = []
  const waiting: StoredCommit[] = []
  let count = 0
  for (let batch = first; !batch.done; batch = await batches.next()) {
    count += batch.value.length
    if (!isStreamed) for (const commit of batch.value) waiting.push(commit)
    else if (listsAll) reports.push(await judgeCommits(judging, batch.value))
    else reports.push(await judge.faultyMessages(batch.value, branch))
  }
  // The diff of a commit whose parent is missing would be the whole project.
  finder?.expect(waiting, place.refs.tags)
  const cut = await findShallowEnd(repository, waiting)
  if (cut && !range.last) throw shallowError('part of the range is missing')
  reports.push(
    cut
      ? [await judge.judge({ commit: cut, source: 'range', branch })]
      : await judgeCommits(judging, waiting).finally(() => finder?.trees.close()),
  )

  const commits = reports.flat()
  const findings = await branchFindings(config, { branch, primaryBranch, direct: true }, commits)
  const unread = cut && judge.needsDiff ? [NO_PARENT] : []
  return buildReport(config, { commits, count, findings, gaps: [...gaps.list(), ...unread] })
}
