import type { Attachment } from '../../git/attached.js'
import { emptyTree } from '../../git/diff.js'
import { isNullId } from '../../git/records.js'
import type { Repository } from '../../git/repository.js'
import type { Change } from '../../model/change.js'
import { CannotError } from '../../util/errors.js'
import { listing, quote } from '../../util/text.js'
import { withIndex } from '../staging/files.js'
import { Transaction, type Start } from '../staging/transaction.js'

export interface Step {
  change: Change
  message: string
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

async function requireTree(repository: Repository, tree: string, commit: string): Promise<void> {
  const changed = (await differences(repository, tree, commit)).map(({ path }) => quote(path))
  if (changed.length > 0)
    throw new CannotError(
      `A git hook changed ${listing(changed, { most: 5 })} in a commit, which then was not what you staged. Stage the hook's edits and run this again, or commit the parts with \`gitwise commit\`.`,
    )
}

/**
 * Makes a commit for each step, all or none, and returns their hashes. Each is made from a copy of the
 * index that lacks the later steps, so the real index and the files are never written.
 */
export function makeSplit(
  start: Start,
  steps: readonly Step[],
  attachment: Attachment,
  onStep: (at: number) => void,
): Promise<string[]> {
  const { repository, head, staged } = start
  const stepOfPath = new Map(
    steps.flatMap(({ change }, at) =>
      change.files.flatMap(({ path, oldPath }) => [[path, at] as const, [oldPath ?? path, at] as const]),
    ),
  )
  return Transaction.run(start, attachment, async transaction => {
    const all = await differences(repository, head ?? (await emptyTree(repository)), staged.tree)
    const hashes: string[] = []
    for (const [at, { message }] of steps.entries()) {
      onStep(at)
      const later = all.filter(({ path }) => (stepOfPath.get(path) ?? steps.length - 1) > at)
      await withIndex(repository, staged.index, async copy => {
        await takeBack(copy, later)
        const tree = await copy.git.text(['write-tree'])
        const hash = await transaction.commit(copy.userGit, message)
        await requireTree(repository, tree, hash)
        hashes.push(hash)
      })
    }
    return hashes
  })
}
