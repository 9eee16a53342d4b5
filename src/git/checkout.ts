import { dirname, join, sep } from 'node:path'
import { GitwiseError } from '../util/errors.js'
import { withAncestors } from '../util/folders.js'
import type { Env } from './git.js'
import { fieldsOf } from './records.js'
import type { Refs } from './refs.js'
import { findRepository, OFFLINE, readGitFile, type Repository } from './repository.js'
import { readGitConfig } from './settings.js'

/**
 * The checkout that a CI system made in `workspace` and that holds `cwd`, for reading offline.
 * Null where there is none, or git cannot use it.
 */
export async function findCheckout(cwd: string, workspace: string, env: Env): Promise<Repository | null> {
  // In a container the checkout belongs to another user, so each folder that could be its top is declared safe.
  const tops = withAncestors(cwd).filter(
    path => path === cwd || join(path, sep).startsWith(join(workspace, sep)),
  )
  return findRepository({
    cwd,
    env: { ...env, ...OFFLINE, GIT_CEILING_DIRECTORIES: dirname(workspace) },
    options: tops.flatMap(path => ['-c', `safe.directory=${path.replaceAll(sep, '/')}`]),
  }).catch((error: unknown) => {
    if (error instanceof GitwiseError) return null
    throw error
  })
}

/** How a repository was cloned, as its config tells. */
export interface CloneSettings {
  originUrl: string | null
  partial: boolean
  singleBranch: boolean
  noTags: boolean
}

export async function readCloneSettings(repository: Repository): Promise<CloneSettings> {
  const settings = await readGitConfig(
    repository,
    String.raw`^(remote\..*\.(url|fetch|tagopt|promisor)|extensions\.partialclone)$`,
  )
  return {
    originUrl: settings.get('remote.origin.url') ?? null,
    partial: [...settings.keys()].some(name => /\.(?:promisor|partialclone)$/.test(name)),
    singleBranch: /^\+refs\/heads\/[^*]+$/.test(settings.get('remote.origin.fetch') ?? ''),
    noTags: settings.get('remote.origin.tagopt') === '--no-tags',
  }
}

const CONNECTING = String.raw`^(url|http|credential|protocol|ssh)\.|^core\.(sshcommand|askpass|gitproxy)$|^remote\.origin\.(proxy|uploadpack)$`

/** The clone's own settings for reaching a server, in order, each as its name and value. They can hold a token. */
export async function readConnectionSettings({ git }: Repository): Promise<string[][]> {
  const fields = fieldsOf(
    (await git.lookUp(['config', '-z', '--show-scope', '--get-regexp', CONNECTING])) ?? '',
  )
  // Each setting follows its scope. Those of the other scopes hold in any repository, and a header must not be sent twice.
  return fields
    .filter((_, at) => at % 2 === 1 && ['local', 'worktree'].includes(fields[at - 1] ?? ''))
    .map(field => {
      const [name = '', ...lines] = field.split('\n')
      return [name, lines.length === 0 ? 'true' : lines.join('\n')]
    })
}

/** The command that last moved the branch by fetching, from its reflog. A push moves it too, but brings no commits. */
function lastFetchOf(repository: Repository, branch: string): string {
  const moves = readGitFile(repository, `logs/refs/remotes/origin/${branch}`) ?? ''
  return moves.match(/\t(?!update by push).*/g)?.at(-1) ?? ''
}

/** Whether it is a fresh clone, or its fetch asked for every tag. A fetch of named branches brings none. */
export function surelyHasAllTags(repository: Repository, primaryBranch: string): boolean {
  if (readGitFile(repository, 'FETCH_HEAD') === null) return true
  return / --tags\b|refs\/tags\/\*/.test(lastFetchOf(repository, primaryBranch))
}

/** Whether the last fetch left the tags out, as one with a depth does even if it brings the whole history. */
export function wasFetchedWithoutTags(repository: Repository, refs: Refs, primaryBranch: string): boolean {
  const fetched = readGitFile(repository, 'FETCH_HEAD')
  if (!fetched || fetched.includes("\ttag '")) return false
  if (!fetched.includes("\tbranch '") && refs.tags.size === 0) return true
  const command = lastFetchOf(repository, primaryBranch)
  return command.includes(' --no-tags') && !command.includes('refs/tags/*')
}
