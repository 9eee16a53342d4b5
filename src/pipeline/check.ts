import { advise } from '../advice/advise.js'
import type { MeasuredFile } from '../advice/measure.js'
import { splitLines } from '../advice/split.js'
import { looseCommit, parseMessage } from '../commit/parse.js'
import { configPlaces } from '../config/load.js'
import { readChangeBetween } from '../git/diff.js'
import { mergeBase } from '../git/refs.js'
import type { Repository } from '../git/repository.js'
import { readProject, readTree } from '../git/tree.js'
import type { Change, Project } from '../model/change.js'
import type { Commit } from '../model/commit.js'
import type { Config } from '../model/config.js'
import type { Report } from '../model/report.js'
import type { CheckRequest, PullRequest } from '../model/request.js'
import type { Plan } from '../release/plan.js'
import type { Counted } from '../release/tally.js'
import { branchFindings, runFindings } from '../review/enabled.js'
import { Gaps } from '../review/gaps.js'
import { Judge } from '../review/judge.js'
import { buildReport, withLevel } from '../review/report.js'
import { quote } from '../util/text.js'
import { judgeCommits } from './commits.js'
import { isReleaseBranch, weighRelease } from './release.js'
import { Versions } from './versions.js'

export interface Checked {
  report: Report & Required<Pick<Report, 'range' | 'release' | 'advice'>>
  /** The repository's own release, then each package's. Release notes are made from these. */
  plans: [Plan, ...Plan[]]
  /** The linted commits that still stand, and their net change. A pull request is described from these. */
  work: { counted: Counted[]; change: Change }
}

interface Circumstances {
  now: Date
  /** Every tag with its commit, where the caller has read them. */
  tags?: ReadonlyMap<string, string>
  /** Where the request's branch stands by now. In a re-run it has moved on. */
  branchTip?: string | null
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
    'config-changed',
    'config',
    changed.map(({ path }) => notice(path)),
  )
}

function measured({ files }: Change, project: Project | null): MeasuredFile[] {
  return files.filter(({ path }) => !project?.isMarkedGenerated(path))
}

/** Everything that the action and `gitwise check` report. */
export async function checkRepository(
  repository: Repository,
  given: Config,
  request: CheckRequest,
  { now, tags, branchTip = null }: Circumstances,
): Promise<Checked> {
  const { head, branch, primaryBranch, pullRequest } = request
  const config = pullRequest?.draft ? withLevel(given, 'autosquash', 'notice') : given
  const gaps = new Gaps(config, request.gaps)
  const judge = await Judge.under(config, 'everything', gaps)
  const releases = await isReleaseBranch(branch, primaryBranch, config)
  const mayRelease = request.mayRelease && releases
  // As in a merge, the commits of the head come last, and so are the newest.
  const tips = (
    releases || request.primaryTip === null ? request.tips : [request.primaryTip, ...request.tips]
  ).toSorted((a, b) => Number(a === head) - Number(b === head))
  const anchor = head ?? tips[0]
  const reading =
    anchor === undefined
      ? Promise.resolve(null)
      : readTree(repository, anchor).then(tree => readProject(repository, tree, judge.reads))
  const others = [
    ...(head === null ? [] : [head]),
    ...(request.exclude === 'released' ? [] : request.exclude),
    ...(mayRelease && branchTip !== null ? [branchTip] : []),
  ]
  const [project, versions] = await Promise.all([
    reading,
    Versions.read(repository, config, {
      tips,
      others,
      tag: request.tag,
      tags,
      project: reading,
    }),
  ])

  const exclude = request.exclude === 'released' ? versions.lastReleases() : request.exclude
  const linted = head === null ? [] : versions.history.graph.range([head], exclude)
  const [, base] = await Promise.all([
    versions.load([versions.root, ...versions.packages], linted),
    head === null ? null : mergeBase(repository, head, exclude),
  ])
  const title = pullRequest && config.lint !== 'commits' ? titleCommit(pullRequest) : null
  const contentOnly = title !== null && config.lint === 'title'
  const [commits, change] = await Promise.all([
    judgeCommits({ repository, config, judge, project }, versions.commits(linted), { branch, contentOnly }),
    head === null || linted.length === 0 ? { files: [] } : readChangeBetween(repository, base, head, project),
  ])
  const titled =
    title &&
    (await judge.judge({
      commit: title,
      change,
      project,
      branch,
      source: 'title',
      suffix: ` (#${pullRequest?.number ?? ''})`,
    }))

  const { graph } = versions.history
  const ofBranch = mayRelease && branchTip !== null ? graph.reachable([branchTip]) : null
  const release = weighRelease({
    versions,
    config,
    request,
    linted,
    title,
    change,
    mayRelease,
    onBranch: commit => (ofBranch ? graph.has(ofBranch, commit) : branch === primaryBranch),
  })
  const messages = (): ReturnType<typeof parseMessage>[] =>
    [...commits, ...(titled ? [titled] : [])].map(({ message }) => parseMessage(message))
  const findings = [
    ...(branch !== null && commits.length > 0
      ? await branchFindings(config, () => ({
          branch,
          primaryBranch,
          direct: request.direct,
          messages: messages(),
        }))
      : []),
    ...(pullRequest ? configFindings(config, change) : []),
    ...release.findings,
  ]
  const report = buildReport(config, { commits, title: titled ?? undefined, findings, gaps: gaps.list() })
  if (!report.valid && config.mode === 'strict')
    for (const each of [release.release, ...release.release.packages]) each.due = false

  const files = measured(change, project)
  const headers = commits.filter(({ skipped }) => !skipped).map(({ header }) => header)
  const standing = {
    branch: branch ?? (request.direct && request.tag === null ? null : primaryBranch),
    primaryBranch,
    hasRemote: request.hasRemote,
    committed: true,
    hasCommits: anchor !== undefined,
    operation: null,
  }
  const advice = advise({ work: { files, headers }, standing, limits: config.advice, now })
  const range = {
    from: base,
    to: head,
    bump: release.rangeBump,
    waiting: release.waiting,
    branch,
    landed:
      request.tag !== null ||
      (request.direct ? releases || branch === primaryBranch : pullRequest?.merged === true),
    pullRequest: pullRequest?.number ?? null,
    split: advice.git_strategy_recommendation.analysis.scope === 'major' ? splitLines(commits, files) : [],
  }
  const { gaps: unchecked, ...verdict } = report
  return {
    report: { ...verdict, range, release: release.release, advice, gaps: unchecked },
    plans: release.plans,
    work: { counted: release.rangeCounted, change },
  }
}
