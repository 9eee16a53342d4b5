import { lstatSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Git } from '../../../git/git.js'
import type { Repository } from '../../../git/repository.js'
import { CannotError, UsageError } from '../../../util/errors.js'
import { listing, quote } from '../../../util/text.js'
import { unique } from '../../../util/values.js'
import { indexPath, save, withIndex, type Saved } from './files.js'
import { withSignalsHeld } from '../../signals.js'

/** What is about to be committed. Reading it leaves the index alone. */
export interface Staged {
  /** The index, with the named paths added. */
  index: Saved
  tree: string
  /** The entries of the real index, by which a later change to it is noticed. */
  entries: Buffer
}

export function listEntries({ git }: Repository): Promise<Buffer> {
  return git.bytes(['ls-files', '--stage', '-z'])
}

function refuseConflicts(entries: Buffer): void {
  const paths = unique(
    entries
      .toString()
      .split('\0')
      .flatMap(entry => /^\d+ \w+ [123]\t(.*)$/s.exec(entry)?.[1] ?? []),
  )
  const names = listing(
    paths.map(path => quote(path)),
    { most: 5 },
  )
  if (paths.length > 0)
    throw new CannotError(
      `There are unresolved conflicts in ${names}. Resolve them, stage the result with \`git add\`, then run this again.`,
    )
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

async function add(git: Git, paths: readonly string[]): Promise<void> {
  const attempt = (some: readonly string[]) =>
    git.attempt(['add', '--pathspec-from-file=-', '--pathspec-file-nul'], some.join('\0'))
  if ((await attempt(paths)).status === 0) return
  const present: string[] = []
  for (const path of paths) if (!(await isRemoved(git, path))) present.push(path)
  if (present.length === 0) return
  const { status, stderr } = await attempt(present)
  const said = stderr.split('\n').filter(line => line !== '' && !line.startsWith('hint:'))
  if (status !== 0)
    throw new UsageError(
      `The paths after \`--\` cannot be staged: ${quote(said.join(' '), 300)}. Check them, or stage them with \`git add\` first.`,
    )
}

/** `named` are pathspecs, which start from the folder `cwd`. */
export function readStaged(
  repository: Repository,
  named: { cwd: string; paths: readonly string[] } | null = null,
): Promise<Staged> {
  async function read(copy: Repository, path: string): Promise<Staged> {
    const entries = await listEntries(copy)
    refuseConflicts(entries)
    if (named && named.paths.length > 0) await add(copy.userGit.with({ cwd: named.cwd }), named.paths)
    const index = save(path)
    return { index, entries, tree: await copy.git.text(['write-tree']) }
  }
  // A signal would leave the copy behind.
  return withSignalsHeld(stop =>
    withIndex(repository, save(indexPath(repository)), read).finally(() => {
      stop.throwIfAborted()
    }),
  )
}
