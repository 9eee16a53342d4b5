import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { findCommit, readRefs, type Refs } from './refs.js'
import type { Repository } from './repository.js'
import { readGitConfig } from './settings.js'

export type Operation = 'merge' | 'rebase' | 'cherry-pick' | 'revert' | 'bisect'

/** What is checked out in a local repository, with the branches and the remote around it. */
export interface Place {
  /** Null before the first commit. */
  head: string | null
  /** Null on a detached head. */
  branch: string | null
  primaryBranch: string
  /** The primary branch's tips: the remote's, then the local one, as far as they exist. */
  primaryTips: string[]
  /** `origin`, or else the first remote. */
  remote: string | null
  remoteUrl: string | null
  /** What the current branch tracks, as in `origin/main`, and its tip. */
  upstream: { name: string; tip: string } | null
  operation: Operation | null
  refs: Refs
}

const USUAL_PRIMARIES = ['main', 'master', 'develop', 'trunk']
const OPERATION_MARKS: readonly (readonly [string, Operation])[] = [
  ['rebase-merge', 'rebase'],
  ['rebase-apply', 'rebase'],
  ['MERGE_HEAD', 'merge'],
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['REVERT_HEAD', 'revert'],
  ['BISECT_LOG', 'bisect'],
]

/** A remote's branch as `Refs` names it, such as `origin/main`. Without a remote, it is the name of none. */
export const remoteBranchName = (remote: string | null, branch: string): string => `${remote ?? ''}/${branch}`

/** The remote's own choice, else the first of the usual names that exists, else the name for new repositories. */
export async function findPrimaryBranch(
  { git }: Repository,
  refs: Refs,
  remote: string,
  defaultName = 'main',
): Promise<string> {
  const prefix = `refs/remotes/${remote}/`
  const remoteHead = refs.remoteBranches.has(remoteBranchName(remote, 'HEAD'))
    ? await git.lookUp(['symbolic-ref', '--quiet', `${prefix}HEAD`])
    : null
  const exists = (name: string): boolean =>
    refs.branches.has(name) || refs.remoteBranches.has(remoteBranchName(remote, name))
  return (
    [...(remoteHead ? [remoteHead.slice(prefix.length)] : []), ...USUAL_PRIMARIES].find(exists) ?? defaultName
  )
}

export async function readPlace(repository: Repository): Promise<Place> {
  const { git, gitDir } = repository
  const [refs, headRef, settings] = await Promise.all([
    readRefs(repository),
    git.lookUp(['symbolic-ref', '--quiet', 'HEAD']),
    readGitConfig(repository, String.raw`^(remote\..*\.url|branch\..*\.(remote|merge)|init\.defaultbranch)$`),
  ])
  const remotes = [...settings.keys()].flatMap(name => /^remote\.(.*)\.url$/.exec(name)?.[1] ?? [])
  const remote = remotes.includes('origin') ? 'origin' : (remotes[0] ?? null)
  const prefix = remote ?? 'origin'
  const branch = headRef?.replace(/^refs\/heads\//, '') ?? null
  const [head, primaryBranch] = await Promise.all([
    branch === null ? findCommit(repository, 'HEAD') : (refs.branches.get(branch) ?? null),
    findPrimaryBranch(repository, refs, prefix, settings.get('init.defaultbranch')),
  ])
  const tracked = (key: string): string => settings.get(`branch.${branch ?? ''}.${key}`) ?? ''
  const upstreamName = `${tracked('remote')}/${tracked('merge').replace(/^refs\/heads\//, '')}`
  const upstreamTip = refs.remoteBranches.get(upstreamName)
  return {
    head,
    branch,
    primaryBranch,
    primaryTips: [
      refs.remoteBranches.get(remoteBranchName(prefix, primaryBranch)),
      refs.branches.get(primaryBranch),
    ].filter(tip => tip !== undefined),
    remote,
    remoteUrl: settings.get(`remote.${prefix}.url`) ?? null,
    upstream: upstreamTip ? { name: upstreamName, tip: upstreamTip } : null,
    operation: OPERATION_MARKS.find(([mark]) => existsSync(join(gitDir, mark)))?.[1] ?? null,
    refs,
  }
}
