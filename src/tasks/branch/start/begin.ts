import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { deleteBranch, isValidBranchName, switchTo, switchToNew } from '../../../git/branches.js'
import { countCommits } from '../../../git/commits.js'
import { readEdits } from '../../../git/edits.js'
import { readPlace, remoteBranchName, type Place } from '../../../git/place.js'
import { resolveCommit } from '../../../git/refs.js'
import type { Repository } from '../../../git/repository.js'
import { readStatus } from '../../../git/status.js'
import { addWorktree, readWorktrees, removeWorktree } from '../../../git/worktrees.js'
import type { Config } from '../../../model/config.js'
import type { StartPlan } from '../../../model/start.js'
import { command, names } from '../../../render/page.js'
import { branchName as branchNameRule } from '../../../rules/policy/branches.js'
import { CannotError, EXIT, GitwiseError, UsageError } from '../../../util/errors.js'
import { matchUserPattern } from '../../../util/pattern.js'
import { plural, quote } from '../../../util/text.js'
import { requireNoHiddenEdits, requireNoOperation, requireWorkTree } from '../../guards.js'
import { throwIfStopped, withSignalsHeld } from '../../signals.js'
import { nameFor } from './name.js'
import { markAsOurs } from './worktrees.js'

export interface StartRequest {
  /** What the work is. */
  text: string
  issue?: string
  name?: string
  from?: string
  worktree?: boolean
}

async function requireFreeName(
  repository: Repository,
  { refs, remote }: Place,
  branch: string,
): Promise<void> {
  if (!(await isValidBranchName(repository, branch)))
    throw new UsageError(
      `--name: git does not allow ${quote(branch)} as a branch name. Use words with hyphens.`,
    )
  const owner = refs.branches.has(branch)
    ? 'here'
    : refs.remoteBranches.has(remoteBranchName(remote, branch)) && 'on the remote'
  if (owner)
    throw new CannotError(
      `${quote(branch)} already exists ${owner}. Go on with it by ${command('git', 'switch', branch)}, or choose another name with \`--name\`.`,
    )
  const clash = [...refs.branches.keys()].find(
    other => branch.startsWith(`${other}/`) || other.startsWith(`${branch}/`),
  )
  if (clash)
    throw new CannotError(
      `Git cannot have ${quote(branch)} beside the branch ${quote(clash)}. Rename that one, or choose another name with \`--name\`.`,
    )
}

/** A name that the repository's own check would refuse is refused now, before there is work on it. */
function patternNotes({ rules }: Config, branch: string): string[] {
  const { level = 'off', options } = rules.get(branchNameRule.name) ?? {}
  const pattern = options?.pattern
  if (level === 'off' || typeof pattern !== 'string' || pattern === '' || matchUserPattern(pattern, branch))
    return []
  const message = `${quote(branch)} does not match ${quote(pattern)}, which the rule \`branch-name\` asks for. Give a name with \`--name\`.`
  if (level === 'error') throw new GitwiseError(message, EXIT.invalid)
  return [message]
}

/** What was `given`, else the local primary branch, unless the remote's has commits that it lacks. It may add a note. */
async function startingPoint(
  repository: Repository,
  { primaryBranch, remote, refs }: Place,
  given: string | undefined,
  notes: string[],
): Promise<StartPlan['from']> {
  if (given !== undefined) return { name: given, hash: await resolveCommit(repository, given, '--from') }
  const remoteName = remoteBranchName(remote, primaryBranch)
  const [local, shared] = [refs.branches.get(primaryBranch), refs.remoteBranches.get(remoteName)]
  if (local === undefined || shared === undefined) {
    const hash = local ?? shared
    if (hash) return { name: local ? primaryBranch : remoteName, hash }
    throw new CannotError(
      refs.branches.size === 0
        ? 'There is no commit to start from yet. Make the first commit, and run this again.'
        : `There is no primary branch ${quote(primaryBranch)} to start from. Name the start with \`--from\`.`,
    )
  }
  const [ahead, behind] = await Promise.all([
    countCommits(repository, { tips: [local], exclude: [shared] }),
    countCommits(repository, { tips: [shared], exclude: [local] }),
  ])
  const unpushed = `${quote(primaryBranch)} has ${plural(ahead, 'unpushed commit')}, which the branch will ${behind > 0 ? 'lack' : 'have too'}.`
  if (ahead > 0) notes.push(unpushed)
  return behind > 0 ? { name: remoteName, hash: shared } : { name: primaryBranch, hash: local }
}

function requireFreeFolder(folder: string): string {
  if (!existsSync(folder)) return folder
  throw new CannotError(
    `${quote(folder, 500)} already exists. Move it away, or choose another name with \`--name\`.`,
  )
}

async function folderFor(repository: Repository, branch: string): Promise<string> {
  const main = (await readWorktrees(repository))[0]?.path ?? repository.gitDir
  return requireFreeFolder(
    join(dirname(main), `${basename(main, '.git')}-${branch.replace(/[/<>"|]/g, '-')}`),
  )
}

/** Refuses to switch to `start` where that would strand commits or edits. Returns the edited files, which come along. */
async function requireSafeSwitch(
  repository: Repository,
  { head, branch }: Place,
  start: string,
): Promise<string[]> {
  const tips = branch === null && head !== null ? [head] : []
  const excludeRefs = ['branches', 'tags', 'remotes'] as const
  if ((await countCommits(repository, { tips, exclude: [start], excludeRefs })) > 0)
    throw new CannotError(
      'HEAD is detached, with commits that no branch has. Take them along with `--from HEAD`, or keep them with `git branch NAME`.',
    )
  const { changed, hidden } = await readStatus(repository)
  const edits = hidden.length > 0 && head !== null ? await readEdits(repository, head, start) : []
  requireNoHiddenEdits(
    hidden.filter(({ path }) => edits.some(edit => edit.path === path || edit.from === path)),
  )
  return changed
}

export async function planStart(
  repository: Repository,
  config: Config,
  request: StartRequest,
): Promise<StartPlan> {
  const place = await readPlace(repository)
  if (!request.worktree) {
    requireWorkTree(repository)
    requireNoOperation(place)
  }
  const branch = request.name ?? nameFor(request.text, request.issue, config, place.refs)
  await requireFreeName(repository, place, branch)
  const notes = patternNotes(config, branch)
  const from = await startingPoint(repository, place, request.from, notes)
  if (request.worktree) return { branch, from, worktree: await folderFor(repository, branch), notes }
  const changed = await requireSafeSwitch(repository, place, from.hash)
  if (changed.length > 0) notes.push(`The uncommitted changes in ${names(changed, 3)} come along.`)
  return { branch, from, worktree: null, notes }
}

/** A `post-checkout` hook that fails does so after git has moved, so there may be something to take back. */
async function undo(
  repository: Repository,
  before: Place,
  { branch, from, worktree }: StartPlan,
): Promise<void> {
  const now = await readPlace(repository)
  if (worktree !== null) await removeWorktree(repository, worktree, true)
  else if (now.branch === branch)
    await switchTo(repository, { branch: before.branch, head: before.head ?? '' })
  if (now.refs.branches.get(branch) === from.hash) await deleteBranch(repository, branch)
}

export async function applyStart(repository: Repository, plan: StartPlan): Promise<void> {
  const { branch, from, worktree } = plan
  // `undo` must never remove a branch or a folder that was made while the plan waited for its answer.
  const before = await readPlace(repository)
  await requireFreeName(repository, before, branch)
  if (worktree === null) await requireSafeSwitch(repository, before, from.hash)
  else requireFreeFolder(worktree)
  await withSignalsHeld(async signal => {
    const failure = await (worktree === null
      ? switchToNew(repository, branch, from.hash)
      : addWorktree(repository, worktree, branch, from.hash))
    if (failure || signal.aborted) {
      await undo(repository, before, plan)
      await throwIfStopped(signal, failure && failure.status)
      const cure = worktree === null ? ', or leave this folder alone with `--worktree`' : ''
      throw new CannotError(`The branch was not made: ${failure?.words ?? ''}. Put that right${cure}.`)
    }
    if (worktree !== null) await markAsOurs(repository, worktree, from.hash)
  })
}
