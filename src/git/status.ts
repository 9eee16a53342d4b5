import { unique } from '../util/values.js'
import { asFields, asLines, fieldsOf } from './records.js'
import type { Repository } from './repository.js'
import { withScratchIndex } from './scratch.js'

/** An edit that `git status` does not show, with the flag of `git update-index` that hides it. */
export interface HiddenEdit {
  path: string
  flag: 'assume-unchanged' | 'skip-worktree'
}

/** A folder that is untracked or ignored as a whole is one entry, which ends in a slash. */
export interface Status {
  /** Tracked files with staged or unstaged edits. */
  changed: string[]
  hidden: HiddenEdit[]
  untracked: string[]
  ignored: string[]
}

/** Git compares the flagged files itself, in an index without the flags, so filters and line ends count as usual. */
async function readHiddenEdits({ git }: Repository): Promise<HiddenEdit[]> {
  // Latin-1 keeps the bytes of any path. The tag is S for skip-worktree, and lower case for assume-unchanged.
  const index = (await git.bytes(['ls-files', '--stage', '-v', '-z'])).toString('latin1')
  const flagged = fieldsOf(index).filter(entry => /^[hsS]/.test(entry))
  if (flagged.length === 0) return []
  const entries = Buffer.from(asFields(flagged.map(entry => entry.slice(2))), 'latin1')
  const differences = await withScratchIndex(git, entries, async scratch => {
    await scratch.bytes(['update-index', '-q', '--refresh'])
    return scratch.bytes(['diff-files', '--name-status', '-z', '--ignore-submodules=untracked'])
  })
  const skipped = new Set(
    flagged.filter(entry => !entry.startsWith('h')).map(entry => entry.slice(entry.indexOf('\t') + 1)),
  )
  return [...differences.toString('latin1').matchAll(/(\w)\0([^\0]+)\0/g)].flatMap(([, letter, raw = '']) => {
    // A sparse checkout leaves files out in just this way.
    if (letter === 'D' && skipped.has(raw)) return []
    const path = Buffer.from(raw, 'latin1').toString()
    return { path, flag: skipped.has(raw) ? 'skip-worktree' : 'assume-unchanged' }
  })
}

export async function readStatus(repository: Repository): Promise<Status> {
  const listing = ['--untracked-files=normal', '--ignored=matching', '--ignore-submodules=untracked']
  const [output, hidden] = await Promise.all([
    repository.git.text(['status', '--porcelain', '-z', '--no-renames', ...listing]),
    readHiddenEdits(repository),
  ])
  const status: Status = { changed: [], hidden, untracked: [], ignored: [] }
  for (const entry of fieldsOf(output)) {
    const kind = entry.startsWith('?') ? 'untracked' : entry.startsWith('!') ? 'ignored' : 'changed'
    status[kind].push(entry.slice(3))
  }
  return status
}

/** A change of the checked-out files: to a commit, from another or else from its parents. */
export interface Move {
  to: string
  from?: string
}

/** The input of `git diff-tree --stdin`. */
export const asMoves = (moves: readonly Move[]): string =>
  asLines(moves.map(({ to, from }) => (from === undefined ? to : `${to} ${from}`)))

/** The paths at which these moves put a new file. */
export async function readAddedPaths({ git }: Repository, moves: readonly Move[]): Promise<string[]> {
  const listing = ['-r', '-m', '-z', '--root', '--no-commit-id', '--name-only', '--no-renames']
  const output = await git.text(['diff-tree', '--stdin', ...listing, '--diff-filter=A'], asMoves(moves))
  return unique(fieldsOf(output))
}
