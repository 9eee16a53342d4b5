import { advise, type AdviceInput } from '../../analysis/advice/advise.js'
import { splitLines } from '../../analysis/advice/split.js'
import { looseCommit } from '../../message/parse.js'
import { configPlaces } from '../../config/load.js'
import { readChangeBetween } from '../../git/diff.js'
import type { Repository } from '../../git/repository.js'
import type { Advice } from '../../model/advice.js'
import type { Change } from '../../model/change.js'
import type { Commit } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import type { CommitReport, Report } from '../../model/report.js'
import type { CheckRequest, PullRequest } from '../../model/request.js'
import type { Plan } from '../../release/plan.js'
import type { Counted } from '../../release/tally.js'
import { branchFindings, forDraft, runFindings } from '../../engine/enabled.js'
import { Gaps } from '../../engine/gaps.js'
import { Judge } from '../../engine/judge.js'
import { buildReport } from '../../engine/report.js'
import { redact } from '../../analysis/secrets/scan.js'
import { quote } from '../../util/text.js'
import { judgeCommits } from './commits.js'
import { weighRelease } from '../release/weigh.js'
import { survey, type KnownRefs, type Survey } from './survey.js'
import { pullSuffix } from '../../message/pull-number.js'
import { configChanged } from '../../rules/run.js'

export interface Checked {
  report: Report & Required<Pick<Report, 'range' | 'release' | 'advice'>>
  /** The repository's own release, then each package's. Release notes are made from these. */
  plans: [Plan, ...Plan[]]
  /** The linted commits that still stand, and their net change. A pull request is described from these. */
  work: { counted: Counted[]; change: Change }
}

function titleCommit({ title, description, author }: PullRequest): Commit {
  return { ...looseCommit(`${title}\n\n${description}`), author: { name: author, email: '' } }
}

function configFindings(config: Config, { files }: Change): Report['findings'] {
  // A manifest changes for many other reasons, so it counts only while it holds the config.
  const places = new Set([config.file, ...configPlaces('').filter(place => !place.startsWith('package.'))])
  const changed = files.filter(({ path }) => places.has(path)).slice(0, 1)
  const notice = (path: string): string =>
    `This pull request changes ${quote(path)}, which sets the rules of this check. Review that change with the rest.`
  return runFindings(
    config,
    configChanged,
    'config',
    changed.map(({ path }) => notice(path)),
  )
}

/** Advice on the net change, and the lines along which a major one could be divided. */
function adviseOn(
  request: CheckRequest,
  commits: readonly CommitReport[],
  change: Change,
  { project }: Survey,
  setting: Pick<AdviceInput, 'limits' | 'now'>,
): { advice: Advice; split: string[] } {
  const { branch, primaryBranch, hasRemote, direct, tag } = request
  const files = change.files.filter(({ path }) => !project?.isMarkedGenerated(path))
  const headers = commits.filter(({ skipped }) => !skipped).map(({ header }) => header)
  // A tag or a merge queue has no branch, but it is no detached head to be rescued from.
  const current = branch ?? (direct && tag === null ? null : primaryBranch)
  const standing = {
    branch: current,
    primaryBranch,
    hasRemote,
    committed: true,
    hasCommits: project !== null,
    operation: null,
  }
  const advice = advise({ work: { files, headers }, standing, ...setting })
  return {
    advice,
    split: advice.git_strategy_recommendation.analysis.scope === 'major' ? splitLines(commits, files) : [],
  }
}

function hasLanded(
  { tag, direct, branch, primaryBranch, pullRequest }: CheckRequest,
  { onReleaseBranch }: Survey,
): boolean {
  return tag !== null || (direct ? onReleaseBranch || branch === primaryBranch : pullRequest?.merged === true)
}

/** Everything that the action and `gitwise check` report. */
export async function checkRepository(
  repository: Repository,
  given: Config,
  request: CheckRequest,
  { now, ...known }: KnownRefs & { now: Date },
): Promise<Checked> {
  const { head, branch, pullRequest } = request
  const config = pullRequest?.draft ? await forDraft(given) : given
  const gaps = new Gaps(config, request.gaps)
  const judge = await Judge.under(config, 'everything', gaps)
  const surveyed = await survey(repository, config, request, judge.reads, known)
  const { project, versions, linted, base, onBranch } = surveyed

  const title = pullRequest && config.lint !== 'commits' ? titleCommit(pullRequest) : null
  const contentOnly = title !== null && config.lint === 'title'
  const [commits, change] = await Promise.all([
    judgeCommits({ repository, config, judge, project }, versions.commits(linted), { branch, contentOnly }),
    head === null || linted.length === 0 ? { files: [] } : readChangeBetween(repository, base, head, project),
  ])
  const suffix = pullRequest ? pullSuffix(pullRequest.number) : ''
  const titled = title
    ? await judge.judge({ commit: title, change, project, branch, source: 'title', suffix })
    : undefined

  const mayRelease = request.mayRelease && surveyed.onReleaseBranch
  const { release, plans, ...weighed } = weighRelease({
    versions,
    config,
    request,
    linted,
    title,
    change,
    mayRelease,
    onBranch,
  })
  const judged = titled && commits.length > 0 ? [...commits, titled] : commits
  const findings = [
    ...(await branchFindings(config, request, judged)),
    ...(pullRequest ? configFindings(config, change) : []),
    ...weighed.findings,
  ]
  const verdict = buildReport(config, { commits, title: titled, findings, gaps: gaps.list() })
  if (!verdict.valid && config.mode === 'strict')
    for (const each of [release, ...release.packages]) each.due = false

  const { advice, split } = adviseOn(request, commits, change, surveyed, { limits: config.advice, now })
  const range = {
    from: base,
    to: head,
    bump: weighed.rangeBump,
    waiting: weighed.waiting,
    branch: branch && redact(branch),
    landed: hasLanded(request, surveyed),
    pullRequest: pullRequest?.number ?? null,
    split,
  }
  return {
    report: { ...verdict, range, release, advice },
    plans,
    work: { counted: weighed.rangeCounted, change },
  }
}
