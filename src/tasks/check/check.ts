import { advise, type AdviceInput } from '../../analysis/advice/advise.js'
import { splitLines } from '../../analysis/advice/split.js'
import { branchFindings, forDraft } from '../../engine/enabled.js'
import { Gaps } from '../../engine/gaps.js'
import { Judge } from '../../engine/judge.js'
import { buildReport } from '../../engine/report.js'
import type { ReadLabels } from '../../forge/labels.js'
import { readChangeBetween } from '../../git/diff.js'
import type { Repository } from '../../git/repository.js'
import { looseCommit } from '../../message/parse.js'
import { pullSuffix } from '../../message/pull-number.js'
import type { Advice } from '../../model/advice.js'
import type { Change } from '../../model/change.js'
import type { Commit } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import type { CommitReport, Report } from '../../model/report.js'
import type { CheckRequest, PullRequest } from '../../model/request.js'
import type { Counted } from '../../release/tally.js'
import { BreakFinder, languagesOf } from '../api/breaks.js'
import { raiseByApi } from '../api/raise.js'
import { NO_API, readUnreleased, reportOn } from '../api/unreleased.js'
import { describePlans, planCheck, type Plans } from '../release/check.js'
import { judgeCommits } from './commits.js'
import { configFindings } from './config-change.js'
import { readCheckHistory, type CheckHistory, type KnownRefs } from './history.js'
import { waiveByLabels } from './waivers.js'

interface CheckOptions extends KnownRefs {
  now: Date
  /** The folder that the config was looked for in, from the repository's root. */
  folder?: string
  /** Finds the labels of commits outside a pull request. */
  readLabels?: ReadLabels
}

export interface Checked {
  report: Report & Required<Pick<Report, 'range' | 'release' | 'advice'>>
  /** The repository's own release, then each package's. Release notes are made from these. */
  plans: Plans
  /** The linted commits that no revert has cancelled, and their net change. A pull request is described from these. */
  work: { counted: Counted[]; change: Change }
}

function titleCommit({ title, description, author }: PullRequest): Commit {
  return { ...looseCommit(`${title}\n\n${description}`), author: { name: author, email: '' } }
}

/** Advice on the net change, and the lines along which a major one could be divided. */
function adviseOn(
  request: CheckRequest,
  commits: readonly CommitReport[],
  change: Change,
  { project, versions, landed }: CheckHistory,
  setting: Pick<AdviceInput, 'limits' | 'now'>,
): { advice: Advice; split: string[] } {
  const { head, branch, primaryBranch, primaryTip, hasRemote, direct, tag } = request
  const { graph } = versions.history
  const files = change.files.filter(({ path }) => !project?.isMarkedGenerated(path))
  const headers = commits.filter(({ skipped }) => !skipped).map(({ header }) => header)
  const isMerged = head !== null && primaryTip !== null && graph.has(graph.reachable([primaryTip]), head)
  const situation = {
    // A tag or a merge queue has no branch, but it is no detached head to be rescued from.
    branch: branch ?? (direct && tag === null ? null : primaryBranch),
    primaryBranch,
    hasRemote,
    stage: landed || isMerged ? ('landed' as const) : ('committed' as const),
    hasCommits: project !== null,
    operation: null,
  }
  const advice = advise({
    work: { files, headers, grammar: versions.history.grammar },
    situation,
    ...setting,
  })
  const isMajor = advice.git_strategy_recommendation.analysis.scope === 'major'
  return { advice, split: isMajor ? splitLines(commits, files) : [] }
}

/** Everything that the action and `gitwise check` report. */
export async function checkRepository(
  repository: Repository,
  given: Config,
  request: CheckRequest,
  { now, folder = '', readLabels, ...known }: CheckOptions,
): Promise<Checked> {
  const { head, branch, pullRequest } = request
  const config = pullRequest?.draft ? await forDraft(given) : given
  const gaps = new Gaps(config, [...request.gaps, ...(config.release.imported?.gaps ?? [])])
  const judge = await Judge.under(config, 'everything', gaps)
  const history = await readCheckHistory(repository, config, request, judge.reads, known)
  const { project, versions, linted, base, landed, occasion } = history

  const title = pullRequest && config.lint !== 'commits' ? titleCommit(pullRequest) : null
  const contentOnly = title !== null && config.lint === 'title'
  const finder = new BreakFinder(repository, config, versions)
  finder.expect(versions.storedCommits(linted), versions.history.tags)
  async function judgeAll() {
    const [commits, change] = await Promise.all([
      judgeCommits(
        { repository, config, judge, project, branch, contentOnly, finder },
        versions.storedCommits(linted),
      ),
      head === null || linted.length === 0
        ? { files: [] }
        : readChangeBetween(repository, base, head, project),
    ])
    const readBreaks = base && head && project ? finder.between(base, head, change, project) : undefined
    const suffix = pullRequest ? (pullRequest.suffix ?? pullSuffix(pullRequest.number)) : ''
    const titled = title
      ? await judge.judge({ commit: title, change, readBreaks, project, branch, source: 'title', suffix })
      : undefined
    const hasNoLibrary =
      project && versions.history.tips.every(tip => tip === head) && languagesOf(project).length === 0
    const unreleased = hasNoLibrary ? NO_API : await readUnreleased(finder.trees, versions)
    await raiseByApi(finder.trees, versions, unreleased)
    gaps.noteApi(unreleased.gaps)
    const api = unreleased.bySeries.size > 0 ? reportOn([...unreleased.bySeries.values()].flat()) : undefined
    return { commits, change, titled, api }
  }
  const { change, api, ...unwaived } = await judgeAll().finally(() => {
    finder.trees.close()
  })
  const stored = versions.storedCommits(linted)
  const { commits, titled, gap } = await waiveByLabels(config, unwaived, { pullRequest, stored, readLabels })

  const merged = pullRequest?.merged === true
  const planned = planCheck(versions, config, { linted, title, change, merged }, occasion)
  const { plans, counted, bump, waiting } = planned
  const judged = titled && commits.length > 0 ? [...commits, titled] : commits
  const findings = [
    ...(await branchFindings(config, request, judged)),
    ...(pullRequest ? configFindings(config, change, folder) : []),
    ...planned.findings,
  ]
  const verdict = buildReport(config, {
    commits,
    title: titled,
    findings,
    gaps: [...gaps.list(), ...(gap ? [gap] : []), ...versions.gaps()],
  })
  const failed = !verdict.valid && config.mode === 'strict'
  const release = describePlans(plans, versions, { ...occasion, failed })

  const { advice, split } = adviseOn(request, commits, change, history, { limits: config.advice, now })
  const range = {
    from: base,
    to: head,
    bump,
    waiting,
    branch,
    landed,
    pullRequest: pullRequest?.number ?? null,
    split,
  }
  return {
    report: { ...verdict, range, release, ...(api && { api }), advice },
    plans,
    work: { counted, change },
  }
}
