import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { Place } from '../../../git/place.js'
import type { Repository } from '../../../git/repository.js'
import type { Config } from '../../../model/config.js'
import { branchName as branchNameRule } from '../../../rules/policy/branches.js'
import { CannotError, EXIT, GitwiseError, UsageError } from '../../../util/errors.js'
import { matchUserPattern } from '../../../util/pattern.js'
import { plural, quote } from '../../../util/text.js'
import { lastWords } from '../shared/failure.js'
import { throwIfStopped, withSignalsHeld } from '../../signals.js'
import { countCommits } from '../shared/log.js'
import { command, names } from '../../../render/page.js'
import { readStatus } from '../../../git/status.js'
import { markAsOurs, readWorktrees } from './worktrees.js'

export interface StartPlan {
  branch: string
  from: { name: string; hash: string }
  /** The folder of its own, where it gets one. */
  worktree: string | null
  notes: string[]
}

async function requireFreeName({ git }: Repository, { refs, remote }: Place, branch: string): Promise<void> {
  const valid = await git.attempt(['check-ref-format', `refs/heads/${branch}`])
  if (valid.status !== 0 || /^-|^HEAD$|^@$/.test(branch))
    throw new UsageError(
      `--name: git does not allow ${quote(branch)} as a branch name. Use words with hyphens.`,
    )
  const owner = refs.branches.has(branch)
    ? 'here'
    : refs.remoteBranches.has(`${remote ?? ''}/${branch}`) && 'on the remote'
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

/** The local primary branch, unless the remote's has commits that it lacks. */
async function startingPoint(
  repository: Repository,
  { primaryBranch, remote, refs }: Place,
): Promise<Pick<StartPlan, 'from' | 'notes'>> {
  const remoteName = `${remote ?? ''}/${primaryBranch}`
  const [local, shared] = [refs.branches.get(primaryBranch), refs.remoteBranches.get(remoteName)]
  if (local === undefined || shared === undefined) {
    const hash = local ?? shared
    if (hash) return { from: { name: local ? primaryBranch : remoteName, hash }, notes: [] }
    throw new CannotError(
      refs.branches.size === 0
        ? 'There is no commit to start from yet. Make the first commit, and run this again.'
        : `There is no primary branch ${quote(primaryBranch)} to start from. Name the start with \`--from\`.`,
    )
  }
  const [ahead, behind] = await Promise.all([
    countCommits(repository, [local, `^${shared}`]),
    countCommits(repository, [shared, `^${local}`]),
  ])
  const unpushed = `${quote(primaryBranch)} has ${plural(ahead, 'unpushed commit')}, which the branch will ${behind > 0 ? 'lack' : 'have too'}.`
  return {
    from: behind > 0 ? { name: remoteName, hash: shared } : { name: primaryBranch, hash: local },
    notes: ahead > 0 ? [unpushed] : [],
  }
}

async function folderFor(repository: Repository, branch: string): Promise<string> {
  const main = (await readWorktrees(repository))[0]?.path ?? repository.gitDir
  const folder = join(dirname(main), `${basename(main, '.git')}-${branch.replace(/[/<>"|]/g, '-')}`)
  if (!existsSync(folder)) return folder
  throw new CannotError(
    `${quote(folder, 500)} already exists. Move it away, or choose another name with \`--name\`.`,
  )
}

async function leavingNotes(
  repository: Repository,
  { head, branch }: Place,
  start: string,
): Promise<string[]> {
  const { git } = repository
  if (branch === null && head !== null && head !== start) {
    const orphan = await git.text([
      'rev-list',
      '-1',
      head,
      `^${start}`,
      '--not',
      '--branches',
      '--tags',
      '--remotes',
    ])
    if (orphan !== '')
      throw new CannotError(
        'HEAD is detached, with commits that no branch has. Take them along with `--from HEAD`, or keep them with `git branch NAME`.',
      )
  }
  const { changed } = await readStatus(repository)
  return changed.length > 0 ? [`The uncommitted changes in ${names(changed, 3)} come along.`] : []
}

export async function planStart(
  repository: Repository,
  place: Place,
  config: Config,
  { branch, from, worktree }: { branch: string; from?: StartPlan['from']; worktree: boolean },
): Promise<StartPlan> {
  await requireFreeName(repository, place, branch)
  const aboutName = patternNotes(config, branch)
  const start = from ? { from, notes: [] } : await startingPoint(repository, place)
  const leaving = worktree ? [] : await leavingNotes(repository, place, start.from.hash)
  return {
    branch,
    from: start.from,
    worktree: worktree ? await folderFor(repository, branch) : null,
    notes: [...aboutName, ...start.notes, ...leaving],
  }
}

/** A `post-checkout` hook that fails does so after git has moved, so there may be something to take back. */
async function undo(
  { userGit }: Repository,
  place: Place,
  { branch, from, worktree }: StartPlan,
): Promise<void> {
  if (worktree !== null) await userGit.attempt(['worktree', 'remove', '--force', worktree])
  else if ((await userGit.lookUp(['symbolic-ref', '--quiet', 'HEAD'])) === `refs/heads/${branch}`)
    await userGit.attempt([
      'switch',
      '--quiet',
      ...(place.branch === null ? ['--detach', place.head ?? ''] : [place.branch]),
    ])
  if ((await userGit.lookUp(['rev-parse', '--quiet', '--verify', `refs/heads/${branch}`])) === from.hash)
    await userGit.attempt(['branch', '--quiet', '-D', branch])
}

export function start(repository: Repository, place: Place, plan: StartPlan): Promise<void> {
  const { branch, from, worktree } = plan
  return withSignalsHeld(async signal => {
    const result = await repository.userGit.attempt(
      worktree === null
        ? ['switch', '--quiet', '--no-track', '--no-overwrite-ignore', '--create', branch, from.hash]
        : ['worktree', 'add', '--quiet', '--no-track', '-b', branch, worktree, from.hash],
    )
    if (result.status === 0 && !signal.aborted) {
      if (worktree !== null) await markAsOurs(worktree, repository, from.hash)
      return
    }
    await undo(repository, place, plan)
    await throwIfStopped(signal, result.status)
    const cure = worktree === null ? ', or leave this folder alone with `--worktree`' : ''
    throw new CannotError(`The branch was not made: ${lastWords(result)}. Put that right${cure}.`)
  })
}
