import { constants } from 'node:os'
import { join } from 'node:path'
import type { Attachment } from '../../../git/attached.js'
import { readRefValues } from '../../../git/ref-updates.js'
import type { Repository } from '../../../git/repository.js'
import { compareTrees, refreshIndex, stageFiles, unstage, writeTree } from '../../../git/staging.js'
import { pushAtomically, signsTags, signTag, storeTags, type NewTag } from '../../../git/tags.js'
import type { ReleaseCommitPlan, ReleaseRun } from '../../../model/release-run.js'
import { names } from '../../../render/page.js'
import { decodeText } from '../../../util/decode.js'
import { CannotError, GitwiseError } from '../../../util/errors.js'
import { isInside } from '../../../util/paths.js'
import { quote } from '../../../util/text.js'
import { requireWorkTree } from '../../guards.js'
import { BY_SIGNAL, throwIfStopped } from '../../signals.js'
import { Transaction } from '../../transaction.js'
import { withIndex } from '../../write/staging/staged.js'

interface Work {
  repository: Repository
  transaction: Transaction
  attachment: Attachment
}

const refOf = ({ name }: NewTag): string => `refs/tags/${name}`

/** Commits the files from a copy of the index, so that other staged work stays staged and out of the commit. */
async function commitFiles(
  { repository, transaction }: Work,
  { head, staged, dirty }: ReleaseCommitPlan,
  message: string,
  files: readonly string[],
): Promise<string> {
  const hash = await withIndex(repository, staged.index, async source => {
    await unstage(source, await compareTrees(repository, head, staged.tree))
    await stageFiles(source, files)
    const taken = new Set(
      (await compareTrees(repository, head, await writeTree(source))).map(({ path }) => path),
    )
    const left = files.filter(file => !taken.has(file))
    if (left.length > 0)
      throw new CannotError(
        `git overlooks edits to ${names(left)}. Undo \`--assume-unchanged\` or \`--skip-worktree\` with \`git update-index\`, and run this again.`,
      )
    return transaction.commit(message, { source })
  })
  const committed = await compareTrees(repository, hash, head)
  const swept = committed
    .map(({ path }) => path)
    .filter(path => !files.includes(path) && dirty.some(each => isInside(path, each.replace(/\/$/, ''))))
  if (swept.length > 0)
    throw new CannotError(
      `A git hook added your uncommitted work in ${names(swept)} to the release. Commit it or put it aside, and run this again.`,
    )
  // Taking back the way from the new commit to the old one gives the index the new commit's entries.
  await unstage(repository, committed)
  await refreshIndex(repository)
  return hash
}

async function makeTags(
  { repository, transaction, attachment }: Work,
  tags: readonly NewTag[],
): Promise<void> {
  const values = await readRefValues(repository, tags.map(refOf))
  const taken = tags.filter((_, at) => values[at] !== null).map(({ name }) => name)
  if (taken.length > 0)
    throw new CannotError(`Something else made ${names(taken)} meanwhile. Run this again.`)
  if (!(await signsTags(repository))) {
    const objects = await storeTags(repository, tags)
    const moves = tags.map((tag, at) => ({ ref: refOf(tag), from: null, to: objects[at] ?? null }))
    return transaction.moveRefs(moves, 'gitwise: release')
  }
  for (const tag of tags)
    if (
      !(await transaction.changeRef(refOf(tag), () => signTag(repository, tag, attachment, transaction.stop)))
    )
      throw new CannotError(
        `git could not sign ${quote(tag.name)}. Put right what it printed above, then run this again.`,
      )
}

async function release(work: Work, { releases, rewrites, commit }: ReleaseRun): Promise<string | null> {
  const { repository, transaction, attachment } = work
  const root = requireWorkTree(repository)
  if (commit) await transaction.holdBranch(commit)
  transaction.editFiles(
    rewrites.map(({ file, before, after }) => ({
      write: join(root, file),
      content: after,
      replaces: before && decodeText(before),
    })),
  )
  if (!commit) return null
  const { head, message, push, branch, remote } = commit
  const files = rewrites.map(({ file }) => file)
  const hash = message === null ? head : await commitFiles(work, commit, message, files)
  const tags = releases.map(({ tag, notes }) => ({
    name: tag,
    commit: hash,
    message: notes.replace(/^.*/, () => tag),
  }))
  await makeTags(work, tags)
  if (!push || remote === null) return hash
  const refs = [`refs/heads/${branch}`, ...tags.map(refOf)]
  const status = await pushAtomically(repository, remote, refs, attachment, transaction.stop)
  if (status !== 0) {
    await throwIfStopped(transaction.stop, status)
    throw new CannotError(
      `The push to ${quote(remote)} failed. Put right what git printed above, as with \`git pull\` if the branch has moved, then run this again.`,
    )
  }
  transaction.keep()
  return hash
}

/** Writes, commits, tags and pushes, all or nothing. Returns the commit that has the tags. */
export async function makeRelease(
  repository: Repository,
  run: ReleaseRun,
  attachment: Attachment,
): Promise<string | null> {
  try {
    return await Transaction.run(repository, attachment, transaction =>
      release({ repository, transaction, attachment }, run),
    )
  } catch (error) {
    if (!(error instanceof GitwiseError)) throw error
    const [signal] =
      Object.entries(constants.signals).find(([, number]) => BY_SIGNAL + number === error.exitCode) ?? []
    if (signal === undefined) throw error
    const doubt = run.commit?.push ? ' If the push had begun, `git fetch` shows whether it arrived.' : ''
    throw new CannotError(
      `The signal ${signal} stopped the release, and the repository is as it was.${doubt}`,
    )
  }
}
