import { lstatSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { runGitAttached, type Attachment } from './attached.js'
import { readCleanup } from './cleanup.js'
import type { Git } from './git.js'
import { asFields, isNullId } from './records.js'
import type { Repository } from './repository.js'
import { decodeAsGit, utf8Names } from './settings.js'

export function indexPath({ userGit, gitDir }: Repository): string {
  return userGit.setup.env.GIT_INDEX_FILE ?? join(gitDir, 'index')
}

/** The files that `git commit` changes or deletes: the index, and what a merge leaves for it. */
export function commitFiles(repository: Repository): string[] {
  const ofMerge = ['MERGE_HEAD', 'MERGE_MODE', 'MERGE_MSG', 'SQUASH_MSG']
  return [indexPath(repository), ...ofMerge.map(name => join(repository.gitDir, name))]
}

/** The same repository with the index at `path` in place of its own. */
export function usingIndex(repository: Repository, path: string): Repository {
  const env = { GIT_INDEX_FILE: path }
  return { ...repository, git: repository.git.with({ env }), userGit: repository.userGit.with({ env }) }
}

/** Bytes that differ whenever the entries of the index do. */
export function listEntries({ git }: Repository): Promise<Buffer> {
  return git.bytes(['ls-files', '--stage', '-z'])
}

export function writeTree({ git }: Repository): Promise<string> {
  return git.text(['write-tree'])
}

/** Whether `git rm` or `git mv` has taken a path away already, after which `git add` no longer knows it. */
async function isRemoved(git: Git, path: string): Promise<boolean> {
  if (path === '' || lstatSync(resolve(git.setup.cwd, path), { throwIfNoEntry: false })) return false
  const [known, removed] = await Promise.all([
    git.attempt(['ls-files', '--cached', '--others', '--exclude-standard', '--', path]),
    git.attempt(['diff-index', '--cached', '--name-only', '--diff-filter=D', 'HEAD', '--', path]),
  ])
  return known.stdout.length === 0 && removed.stdout.length > 0
}

/** Stages pathspecs that start from the folder `cwd`. Returns git's reason if it refuses, and else null. */
export async function addPaths(
  { userGit }: Repository,
  cwd: string,
  paths: readonly string[],
): Promise<string | null> {
  const git = userGit.with({ cwd })
  async function add(some: readonly string[]): Promise<string | null> {
    if (some.length === 0) return null
    const { status, stderr } = await git.attempt(
      ['add', '--pathspec-from-file=-', '--pathspec-file-nul'],
      some.join('\0'),
    )
    const said = stderr.split('\n').filter(line => line !== '' && !line.startsWith('hint:'))
    return status === 0 ? null : said.join(' ')
  }
  if ((await add(paths)) === null) return null
  const present: string[] = []
  for (const path of paths) if (!(await isRemoved(git, path))) present.push(path)
  return add(present)
}

/** Stages files by their exact paths from the top, ignored or not. */
export async function stageFiles({ userGit }: Repository, paths: readonly string[]): Promise<void> {
  await userGit.bytes(['update-index', '--add', '-z', '--stdin'], asFields(paths))
}

/** Lets the index learn which of its files are unchanged, without which `git diff-index` takes them for edited. */
export async function refreshIndex({ userGit }: Repository): Promise<void> {
  await userGit.attempt(['update-index', '-q', '--refresh'])
}

/** A path that differs between two trees. */
export interface TreeDifference {
  path: string
  isNew: boolean
  /** The record for `git update-index` that takes it back, a character for each byte: a name need not be UTF-8. */
  reversal: string
}

export async function compareTrees({ git }: Repository, from: string, to: string): Promise<TreeDifference[]> {
  const flags = ['-r', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules=none']
  const output = (await git.bytes(['diff-tree', ...flags, from, to])).toString('latin1')
  return Array.from(
    output.matchAll(/:(\d+) \d+ (\w+) [^\0]+\0([^\0]+)\0/g),
    ([, mode = '', id = '', name = '']) => ({
      path: Buffer.from(name, 'latin1').toString(),
      isNew: isNullId(id),
      reversal: `${mode} ${id}\t${name}\0`,
    }),
  )
}

/** Takes changes out of the index. New paths go first, to make room for a file where they have a folder. */
export async function unstage({ git }: Repository, changes: readonly TreeDifference[]): Promise<void> {
  const records = changes
    .toSorted((a, b) => Number(b.isNew) - Number(a.isNew))
    .map(({ reversal }) => reversal)
  await git.bytes(['update-index', '-z', '--index-info'], Buffer.from(records.join(''), 'latin1'))
}

/** The commits that the merge under way brings in, and the message that git has prepared, with its comments. */
export async function readPendingMerge(
  repository: Repository,
): Promise<{ heads: string[]; message: string; marker?: string }> {
  const read = (name: string): Buffer => readFileSync(join(repository.gitDir, name))
  const { marker } = await readCleanup(repository.git.setup)
  return {
    marker,
    heads: read('MERGE_HEAD').toString().trim().split('\n'),
    message: await decodeAsGit(repository, read('MERGE_MSG')),
  }
}

/** Runs `git commit` on the UTF-8 message in `file`, and returns its exit code. */
export async function commitIndex(
  repository: Repository,
  { file, amend }: { file: string; amend: boolean },
  attachment: Attachment,
  stop: AbortSignal,
): Promise<number | null> {
  const git = repository.userGit.with({
    options: ['-c', 'i18n.commitEncoding=UTF-8'],
    env: await utf8Names(repository),
  })
  const args = ['commit', '--quiet', '--cleanup=whitespace', '--file', file, ...(amend ? ['--amend'] : [])]
  return runGitAttached(git, args, attachment, stop)
}
