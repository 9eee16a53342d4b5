import { isAbsolute, relative, resolve } from 'node:path'
import { findCheckout, readCloneSettings, readConnectionSettings } from '../git/checkout.js'
import type { Env } from '../git/git.js'
import { asId, isNullId } from '../git/records.js'
import { findCommits } from '../git/refs.js'
import { findRepository, type Repository } from '../git/repository.js'
import type { PullRequest } from '../model/request.js'
import { CannotError } from '../util/errors.js'
import { forgeLinks } from '../util/remote.js'
import { quote } from '../util/text.js'
import { unique } from '../util/values.js'
import type { CiRun, Trigger } from './run.js'

/** What the variables say on a system that gives gitwise no token. Its ids may be short. `runOf` adds the rest. */
export interface Job extends Pick<
  CiRun,
  'trigger' | 'commit' | 'onTestMerge' | 'defaultBranch' | 'forge' | 'afterEditing'
> {
  /** The folder of the checkout. */
  workspace: string | undefined
  /** The address of the repository's page. */
  webUrl: string | undefined
  /** Where to fetch if the checkout's `origin` fails. */
  cloneUrl?: string | undefined
  /** Where the job runs in a fork: the addresses of the repository that the pull request is for, the best first. */
  parentUrls?: string[]
  cures: Omit<CiRun['cures'], 'noRoom'>
}

const FORK_GAP =
  "The job runs in a fork and could not fetch from the parent, so the version goes by the fork's branches and tags, which may be behind."

/** The id in a variable, full or short. Null where it is empty or all zeros. */
export function idIn(env: Env, name: string): string | null {
  const id = env[name] ?? ''
  if (id === '' || isNullId(id)) return null
  if (/^[0-9a-f]{7,64}$/i.test(id)) return id.toLowerCase()
  throw new CannotError(`\`${name}\` is ${quote(id)}, not a commit's id. Leave it as the CI system sets it.`)
}

export function requiredIdIn(env: Env, name: string): string {
  const id = idIn(env, name)
  if (id) return id
  throw new CannotError(
    `\`${name}\` names no commit. If the job starts a container, pass the CI system's variables into it.`,
  )
}

/** A pull request of which the system tells little more than the number. */
export function pullRequestOf(
  number: string | undefined,
  known: Partial<PullRequest> = {},
): PullRequest | null {
  if (!/^\d+$/.test(number ?? '')) return null
  const blank = { title: '', description: '', draft: false, merged: false, author: '', labels: [] }
  return { number: Number(number), ...blank, suffix: '', ...known }
}

/** The trigger of a job for a tag or a branch. `before` is the branch's tip before a push, where that is known. */
export function refTrigger(
  head: string,
  {
    tag,
    branch,
    before = null,
  }: { tag?: string | undefined; branch?: string | undefined; before?: string | null },
): Trigger {
  if (tag) return { kind: 'tag', head, base: null, branch: null, tag }
  if (branch) return { kind: before ? 'push' : 'branch', head, base: before, branch }
  const gaps = [
    'The job names no branch, tag or pull request, so the commits since the last release were checked.',
  ]
  return { kind: 'tip', head, base: null, branch: null, mayRelease: false, gaps }
}

/** Git cannot fetch a short id, so the checkout has to know it. */
async function withFullIds(
  { trigger, commit }: Job,
  checkout: Repository | null,
): Promise<Pick<Job, 'trigger' | 'commit'>> {
  const short = [commit, trigger.head, trigger.base].filter((id): id is string => id !== null && !asId(id))
  const found = checkout ? await findCommits(checkout, short) : []
  const full = (id: string | null): string | null => asId(id) ?? found[short.indexOf(id ?? '')] ?? null
  const required = (id: string): string => {
    const known = full(id)
    if (known) return known
    throw new CannotError(
      `The job names its commit only as ${quote(id)}, which the checkout does not have. Let the job clone the repository, and run gitwise inside the clone.`,
    )
  }
  return {
    commit: required(commit),
    trigger: { ...trigger, head: required(trigger.head), base: full(trigger.base) },
  }
}

/** The system's own folder is trusted whoever owns it. Any other is left to git to trust. */
async function workspaceOf({ workspace }: Job, cwd: string, env: Env): Promise<string> {
  const way = workspace ? relative(workspace, cwd) : '..'
  if (!way.startsWith('..') && !isAbsolute(way)) return resolve(workspace ?? cwd)
  return (await findRepository({ cwd, env }))?.root ?? cwd
}

/** The run of a job that was started in `cwd`. It fetches the way the checkout would. */
export async function runOf(job: Job, cwd: string, temp: string, env: Env): Promise<CiRun> {
  const workspace = await workspaceOf(job, cwd, env)
  const checkout = await findCheckout(cwd, workspace, env)
  const [ids, clone, settings] = await Promise.all([
    withFullIds(job, checkout),
    checkout && readCloneSettings(checkout),
    checkout ? readConnectionSettings(checkout) : [],
  ])
  const { onTestMerge, defaultBranch, forge, afterEditing, parentUrls = [] } = job
  const isFork = job.parentUrls !== undefined
  const own = unique([clone?.originUrl, job.cloneUrl]).flatMap(url => url || [])
  const places = [
    ...parentUrls.map(url => ({ url })),
    ...own.map(url => ({ url, gap: isFork ? FORK_GAP : undefined })),
  ]
  return {
    ...ids,
    onTestMerge,
    defaultBranch,
    forge,
    afterEditing,
    repositoryUrl: forgeLinks(job.webUrl || (own[0] ?? null), forge)?.home ?? '',
    tokenUser: '',
    likeCheckout: { places, isFork, settings, cwd: checkout?.root ?? cwd },
    workspace,
    temp,
    env,
    cures: { ...job.cures, noRoom: 'See that the folder for temporary files has room and can be written' },
  }
}
