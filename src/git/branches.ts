import type { PushTarget } from '../model/write.js'
import { runGitAttached, type Attachment } from './attached.js'
import { findCommit } from './refs.js'
import { tryChange, type Failure } from './failure.js'
import { readGitFile, type Repository } from './repository.js'

/** What a branch is set to track. */
export interface Upstream {
  /** As in `origin/main`. */
  name: string
  /** Null where it is a local branch. */
  remote: string | null
  /** Null where it is gone. */
  tip: string | null
}

export async function readUpstream(repository: Repository, branch: string): Promise<Upstream | null> {
  const ref = `refs/heads/${branch}`
  const format = '--format=%(refname) %(upstream) %(upstream:remotename)'
  const lines = (await repository.git.text(['for-each-ref', format, ref])).split('\n')
  const [, upstream, remote = '.'] = lines.find(line => line.startsWith(`${ref} `))?.split(' ') ?? []
  if (!upstream) return null
  return {
    name: upstream.replace(/^refs\/(?:remotes|heads)\//, ''),
    remote: remote === '.' ? null : remote,
    tip: await findCommit(repository, upstream),
  }
}

/** Fetches as the user's settings say. It does not ask to prune, which could drop the last ref to a commit. */
export function fetchRemote({ userGit }: Repository, remote: string): Promise<Failure | null> {
  return tryChange(userGit, ['fetch', '--quiet', '--', remote])
}

/** Whether the last fetch found the current branch's upstream. `git pull` learns that in the same way. */
export function wasUpstreamFetched(repository: Repository): boolean {
  return /^\w+\t\t/m.test(readGitFile(repository, 'FETCH_HEAD') ?? '')
}

/** Where a branch has been, newest first. `action` is what took it there, as in `commit (amend): …`. */
export async function readReflog(
  { git }: Repository,
  branch: string,
): Promise<{ hash: string; action: string }[]> {
  const args = ['log', '--walk-reflogs', '--no-show-signature', '--encoding=UTF-8', '--format=%H %gs']
  const log = await git.text([...args, `refs/heads/${branch}`, '--'])
  return [...log.matchAll(/^(\w+) (.*)/gm)].map(([, hash = '', action = '']) => ({ hash, action }))
}

export async function isValidBranchName({ git }: Repository, name: string): Promise<boolean> {
  if (/^-|^HEAD$|^@$/.test(name)) return false
  return (await git.attempt(['check-ref-format', `refs/heads/${name}`])).status === 0
}

/** A branch, or a commit on a detached head where `branch` is null. */
export interface Checkout {
  branch: string | null
  head: string
}

export const switchTarget = ({ branch, head }: Checkout): string[] =>
  branch === null ? ['--detach', head] : [branch]

/** Uncommitted changes come along, and git refuses to overwrite any file that it does not track. */
const SWITCH = ['switch', '--quiet', '--no-overwrite-ignore']

export function switchTo({ userGit }: Repository, checkout: Checkout): Promise<Failure | null> {
  return tryChange(userGit, [...SWITCH, ...switchTarget(checkout)])
}

export function switchToNew({ userGit }: Repository, branch: string, start: string): Promise<Failure | null> {
  return tryChange(userGit, [...SWITCH, '--no-track', '--create', branch, start])
}

export function deleteBranch({ userGit }: Repository, branch: string): Promise<Failure | null> {
  return tryChange(userGit, ['branch', '--quiet', '-D', branch])
}

/** Pushes a branch under its own name, never by force, and sets its upstream. Returns whether the remote took it. */
export async function pushBranch(
  { userGit }: Repository,
  { remote, branch }: PushTarget,
  attachment: Attachment,
  stop: AbortSignal,
): Promise<boolean> {
  const ref = `refs/heads/${branch}`
  const args = ['push', '--quiet', '--set-upstream', '--', remote, `${ref}:${ref}`]
  return (await runGitAttached(userGit, args, attachment, stop)) === 0
}
