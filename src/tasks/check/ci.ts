import { join } from 'node:path'
import { openHistory, type RunHistory } from '../../forge/history.js'
import { labelReader } from '../../forge/labels.js'
import type { Access, CiRun, Comment } from '../../forge/run.js'
import { CI_SYSTEMS, type CiSystem } from '../../forge/systems.js'
import { openWorkspace, requireFolder } from '../../forge/workspace.js'
import type { Env } from '../../git/git.js'
import type { Config, Layer, Mode } from '../../model/config.js'
import type { CheckRequest } from '../../model/request.js'
import { currentTime } from '../../util/clock.js'
import { messageOf } from '../../util/errors.js'
import { loadConfigAt } from '../load-config.js'
import { checkRepository, type Checked } from './check.js'

export interface CiOptions {
  /** Settings that win over the config's. */
  overrides: readonly Layer[]
  configFile: string | undefined
  /** YAML to use in place of any file. */
  configText?: string | undefined
  /** Each is empty where the event decides. */
  from: string
  to: string
  workingDirectory: string
  /** Names an option in an error, where it is no input of the action. */
  describe?: (name: string) => string
  /** The mode where neither the config nor an override sets one. */
  defaultMode?: Mode
}

export interface CheckedRun extends Checked {
  run: CiRun
  history: RunHistory
  config: Config
  request: CheckRequest
  /** The working directory, from the repository's root. */
  folder: string
}

/** A re-run carries the title and labels of the first run, so the API is asked for the current ones. */
async function withCurrentPullRequest(
  request: CheckRequest,
  { lint, ignore }: Config,
  run: CiRun,
  access: Access,
): Promise<CheckRequest> {
  const { pullRequest, gaps } = request
  const needsLabels = ignore.labels.length > 0
  if (!pullRequest || !run.connect || (lint === 'commits' && !needsLabels)) return request
  try {
    const api = await run.connect(access)
    const { title, description, draft, labels } =
      (await api.readPullRequest(pullRequest.number)) ?? pullRequest
    return { ...request, pullRequest: { ...pullRequest, title, description, draft, labels } }
  } catch (error) {
    const gap = `The ${needsLabels ? 'pull request' : 'title'} was checked as the event gave it, and may have been edited since: ${messageOf(error)}`
    return { ...request, gaps: [...gaps, gap] }
  }
}

/** The config as far as the system tells a pull request's title, and what it leaves out. */
function withKnownTitle(
  config: Config,
  { pullRequest }: CheckRequest,
): { config: Config; gap?: string | undefined } {
  if (!pullRequest || config.lint === 'commits') return { config }
  if (pullRequest.title !== '') return { config, gap: pullRequest.gap }
  const gap = "The CI system does not give the pull request's title, so only the commits were checked."
  return { config: { ...config, lint: 'commits' }, gap }
}

/** Whether a release is due by the checkout's refs, or would be if they had the commit on its branch. */
const dependsOnTip = ({ report: { release } }: Checked): boolean =>
  [release, ...release.packages].some(({ due, notDue }) => due || notDue?.code === 'off-branch')

/** Checks what a CI run is for, from the system's variables to the report. */
export async function checkCiRun(
  system: CiSystem,
  env: Env,
  options: CiOptions,
  access: Access,
): Promise<CheckedRun> {
  return checkRun(CI_SYSTEMS[system](env), options, access)
}

export async function checkRun(run: CiRun, options: CiOptions, access: Access): Promise<CheckedRun> {
  const workspace = await openWorkspace(run, options.workingDirectory)
  const { checkout, root, folder } = workspace
  const history = await openHistory(checkout, options, run, access)
  const { repository, configCommit } = history
  await requireFolder(workspace, repository, configCommit)
  const loaded = await loadConfigAt(repository, configCommit, {
    folder,
    file: options.configFile,
    text: options.configText,
    readRemote: async file =>
      (await import('../../forge/shared-config.js')).fetchSharedConfig(file, run, access),
    diskRoot: join(root, folder),
    overrides: options.overrides,
    tags: history.tags,
  })
  const mode = loaded.mode ?? options.defaultMode ?? null
  const release = { ...loaded.release, forge: loaded.release.forge ?? run.forge ?? undefined }
  const { config, gap: titleGap } = withKnownTitle({ ...loaded, mode, release }, history.request)
  const request = await withCurrentPullRequest(history.request, config, run, access)
  const readLabels = labelReader(run, request, access)
  const now = currentTime(run.env)
  const check = ({ repository, tags, branchTip }: RunHistory): Promise<Checked> =>
    checkRepository(repository, config, request, { now, folder, readLabels, tags, branchTip })
  const first = await check(history)
  const { moved, gap } = (dependsOnTip(first) ? await history.confirmTip?.() : undefined) ?? {}
  const checked = moved ? await check(moved) : first
  checked.report.gaps.push(...[titleGap, gap].filter(each => each !== undefined))
  return { ...checked, run, history: moved ?? history, config, request, folder }
}

/** Keeps one comment on the run's pull request, if it has one. Returns a warning where that did not work. */
export async function commentOn(
  { run, request: { pullRequest }, folder }: CheckedRun,
  text: Comment['text'],
  access: Access,
): Promise<string | null> {
  if (!pullRequest || !run.connect) return null
  try {
    await (await run.connect(access)).keepComment({ pullRequest: pullRequest.number, folder, text })
    return null
  } catch (error) {
    return `The comment was not posted: ${messageOf(error)}`
  }
}
