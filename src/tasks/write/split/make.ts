import type { Attachment } from '../../../git/attached.js'
import { emptyTree } from '../../../git/diff.js'
import { isNullId } from '../../../git/records.js'
import type { Repository } from '../../../git/repository.js'
import { CannotError } from '../../../util/errors.js'
import { listing, quote } from '../../../util/text.js'
import { withIndex } from '../staging/files.js'
import { readCommit, reviewAgain } from '../staging/made.js'
import type { Review } from '../staging/review.js'
import { Transaction, type Start } from '../staging/transaction.js'
import type { Part } from './prepare.js'

export interface Step extends Review {
  part: Part
}

/** A path that differs between two trees. */
interface Difference {
  path: string
  isNew: boolean
  /** The record for `git update-index` that takes it back, a character for each byte: a name need not be UTF-8. */
  reversal: string
}

async function differences({ git }: Repository, from: string, to: string): Promise<Difference[]> {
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

/** Takes changes out of an index. New paths go first, to make room for a file where they have a folder. */
async function takeBack({ git }: Repository, later: readonly Difference[]): Promise<void> {
  const records = later.toSorted((a, b) => Number(b.isNew) - Number(a.isNew)).map(({ reversal }) => reversal)
  await git.bytes(['update-index', '-z', '--index-info'], Buffer.from(records.join(''), 'latin1'))
}

async function changedByHook(repository: Repository, planned: string, actual: string): Promise<CannotError> {
  const changed = (await differences(repository, planned, actual)).map(({ path }) => quote(path))
  return new CannotError(
    `A git hook changed ${listing(changed, { most: 5 })} in a commit, which then was not what you staged. Stage the hook's edits and run this again, or commit the parts with \`gitwise commit\`.`,
  )
}

/**
 * Makes a commit for each step, all or none, and returns them as made. Each comes from a copy of the
 * index that lacks the later steps, so the real index and the files are never written.
 */
export function makeSplit(
  start: Start,
  steps: readonly Step[],
  attachment: Attachment,
  onStep: (at: number) => void,
): Promise<(Step & { hash: string })[]> {
  const { repository, head, staged } = start
  const stepOfPath = new Map(
    steps.flatMap(({ part }, at) =>
      part.change.files.flatMap(({ path, oldPath }) => [[path, at] as const, [oldPath ?? path, at] as const]),
    ),
  )
  return Transaction.run(start, attachment, async transaction => {
    const all = await differences(repository, head ?? (await emptyTree(repository)), staged.tree)
    const made = []
    for (const [at, step] of steps.entries()) {
      onStep(at)
      const later = all.filter(({ path }) => (stepOfPath.get(path) ?? steps.length - 1) > at)
      const [tree, hash] = await withIndex(repository, staged.index, async copy => {
        await takeBack(copy, later)
        return [
          await copy.git.text(['write-tree']),
          await transaction.commit(copy.userGit, step.message),
        ] as const
      })
      const actual = await readCommit(repository, hash)
      if (actual.tree !== tree) throw await changedByHook(repository, tree, actual.tree)
      made.push({
        ...step,
        ...(actual.message !== step.message && (await reviewAgain(step.part, actual.message))),
        hash,
      })
    }
    return made
  })
}
