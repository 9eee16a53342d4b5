import { existsSync } from 'node:fs'
import { switchTarget, type Checkout } from './branches.js'
import { asFields, fieldsOf } from './records.js'
import { tryChange, type Failure } from './failure.js'
import type { Repository } from './repository.js'
import { withScratchIndex } from './scratch.js'
import { listEntries } from './staging.js'
import { readStatus } from './status.js'

/** The commits between the good ones and `bad`. Those that halve the rest best come first. */
export async function listMidpoints(
  { git }: Repository,
  good: readonly string[],
  bad: string,
): Promise<string[]> {
  const lines = await git.text(['rev-list', '--bisect-all', bad, '--not', ...good, '--'])
  return (lines.match(/^\w+/gm) ?? []).filter(hash => hash !== bad)
}

/** Records the edits to tracked files as a stash in the reflog of `ref`, and returns whether there were any. */
export async function saveEdits(repository: Repository, ref: string): Promise<boolean> {
  const { git, userGit } = repository
  const { changed, hidden } = await readStatus(repository)
  if (changed.length === 0 && hidden.length === 0) return false
  // In a copy of the index, only the files that are not edited stay marked, so that none counts as deleted.
  const skipped = fieldsOf(await git.text(['ls-files', '-t', '-z']))
    .filter(entry => entry.startsWith('S'))
    .map(entry => entry.slice(2))
    .filter(path => !hidden.some(edit => edit.path === path))
  const stash = await withScratchIndex(userGit, await listEntries(repository), async scratch => {
    await scratch.bytes(['update-index', '--skip-worktree', '-z', '--stdin'], asFields(skipped))
    return scratch.text(['stash', 'create'])
  })
  if (stash !== '') await userGit.text(['update-ref', '--create-reflog', '-m', 'gitwise bisect', ref, stash])
  return stash !== ''
}

/** Throws edits away. Git runs in `folder` and so spares it, which keeps the user's shell out of a deleted one. */
export function forceCheckout(
  { userGit }: Repository,
  checkout: Checkout,
  folder: string,
): Promise<Failure | null> {
  const git = existsSync(folder) ? userGit.with({ cwd: folder }) : userGit
  return tryChange(git, ['switch', '--quiet', '--discard-changes', ...switchTarget(checkout)])
}
