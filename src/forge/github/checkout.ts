import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { OFFLINE } from '../../git/offline.js'
import type { Refs } from '../../git/refs.js'
import { findRepository, type Repository } from '../../git/repository.js'
import { GitwiseError, UsageError } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import type { Context } from './context.js'

/** What lies in the workspace. */
export interface Workspace {
  /** Null where nothing is checked out, or git cannot use it. */
  checkout: Repository | null
  /** The top of the checkout, or else the workspace. */
  root: string
  /** The working directory, from `root` and with forward slashes. Empty for the root itself. */
  folder: string
}

/** The git settings that `shortcomingOf` goes by. */
export const TELLING_SETTINGS = String.raw`^(remote\..*\.(url|fetch|tagopt|promisor)|extensions\.partialclone)$`

const isInside = (path: string, folder: string): boolean => {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

function withAncestors(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...withAncestors(dirname(path))]
}

/** `directory` need not exist: without a checkout it is only a path in the commit. */
export async function openWorkspace({ workspace, env }: Context, directory: string): Promise<Workspace> {
  const wanted = resolve(workspace, directory)
  const existing = withAncestors(wanted).find(path => existsSync(path)) ?? workspace
  const cwd = realpathSync(existing)
  const top = existsSync(workspace) ? realpathSync(workspace) : workspace
  // In a container the checkout belongs to another user, and actions/checkout's exemption ends with its step.
  const trusted = withAncestors(cwd).filter(path => path === cwd || isInside(path, top))
  const checkout = await findRepository({
    cwd,
    env: { ...env, ...OFFLINE, GIT_CEILING_DIRECTORIES: dirname(top) },
    options: trusted.flatMap(path => ['-c', `safe.directory=${path.replaceAll(sep, '/')}`]),
  }).catch((error: unknown) => {
    if (error instanceof GitwiseError) return null
    throw error
  })
  const root = checkout?.root ?? top
  const folder = relative(root, join(cwd, relative(existing, wanted))).replaceAll(sep, '/')
  return { checkout, root, folder }
}

/** A misspelt working directory would otherwise go on under the wrong config. */
export async function requireFolder(
  { root, folder }: Workspace,
  { git }: Repository,
  commit: string,
): Promise<void> {
  if (folder === '' || existsSync(join(root, folder))) return
  const { status } = await git.attempt(['cat-file', '-e', `${commit}:${folder}/`])
  if (status === 0) return
  throw new UsageError(
    `The input \`working-directory\` names ${quote(folder, 200)}, which is neither in the workspace nor in the commit. Correct the path.`,
  )
}

/** The host and the path of a web or SSH address, in lower case. */
function addressOf(url: string): { host: string; path: string } | null {
  const parts = /^(?:[a-z+]+:\/\/)?(?:[^@/]*@)?([^:/]+)(?::\d+\/|[:/])(.*)$/.exec(url.toLowerCase())
  return parts && { host: parts[1] ?? '', path: (parts[2] ?? '').replace(/(?:\.git)?\/?$/, '') }
}

/** A fork has the same commits, but branches and tags of its own. */
function isNeighbour(origin: string, repositoryUrl: string): boolean {
  const [theirs, ours] = [addressOf(origin), addressOf(repositoryUrl)]
  return theirs?.host === ours?.host && theirs?.path !== ours?.path
}

function readIfThere(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8') : ''
}

/** With a depth beyond the whole history a checkout is not shallow, and still it has no tags. */
function wasFetchedWithoutTags({ gitDir }: Repository, refs: Refs, primaryBranch: string): boolean {
  const fetched = readIfThere(join(gitDir, 'FETCH_HEAD'))
  if (fetched === '' || fetched.includes("\ttag '")) return false
  if (!fetched.includes("\tbranch '") && refs.tags.size === 0) return true
  // The reflog has the command that last moved the branch.
  const moves = readIfThere(join(gitDir, 'logs/refs/remotes/origin', primaryBranch)).trimEnd()
  const command = moves.slice(moves.lastIndexOf('\t'))
  return command.includes(' --no-tags') && !command.includes('refs/tags/*')
}

export interface Survey {
  refs: Refs
  settings: ReadonlyMap<string, string>
  primaryBranch: string
}

/** Why a checkout that is not shallow could still give a wrong answer, as the end of "The checkout …". */
export function shortcomingOf(
  checkout: Repository,
  { refs, settings, primaryBranch }: Survey,
  repositoryUrl: string,
): string | null {
  const names = [...settings.keys()]
  if (names.some(name => name.endsWith('.promisor') || name === 'extensions.partialclone'))
    return 'is a partial clone'
  if (isNeighbour(settings.get('remote.origin.url') ?? '', repositoryUrl)) return 'is of another repository'
  if (/^\+refs\/heads\/[^*]+$/.test(settings.get('remote.origin.fetch') ?? '')) return 'has only one branch'
  const withoutTags =
    settings.get('remote.origin.tagopt') === '--no-tags' ||
    (settings.has('remote.origin.url') && wasFetchedWithoutTags(checkout, refs, primaryBranch))
  return withoutTags ? 'was fetched without tags' : null
}
