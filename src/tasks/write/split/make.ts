import type { Attachment } from '../../../git/attached.js'
import { emptyTree } from '../../../git/diff.js'
import type { Repository } from '../../../git/repository.js'
import { compareTrees, unstage, writeTree } from '../../../git/staging.js'
import type { MadeCommit, SplitPlan } from '../../../model/write.js'
import { names } from '../../../render/page.js'
import { CannotError } from '../../../util/errors.js'
import { Transaction } from '../../transaction.js'
import { reviewMade } from '../staging/review.js'
import { withIndex } from '../staging/staged.js'

/**
 * Makes all of the commits or none. Each comes from a copy of the index that lacks the later ones, so the
 * real index and the files are never written.
 */
export function makeSplit(
  repository: Repository,
  plan: SplitPlan,
  attachment: Attachment,
  onStep: (at: number) => void,
): Promise<MadeCommit[]> {
  const { head, staged, commits } = plan
  const commitOfPath = new Map(
    commits.flatMap(({ change }, at) =>
      change.files.flatMap(({ path, oldPath }) => [[path, at] as const, [oldPath ?? path, at] as const]),
    ),
  )
  return Transaction.run(repository, attachment, async transaction => {
    await transaction.holdBranch(plan)
    const all = await compareTrees(repository, head ?? (await emptyTree(repository)), staged.tree)
    const made: MadeCommit[] = []
    for (const [at, commit] of commits.entries()) {
      onStep(at)
      const later = all.filter(({ path }) => (commitOfPath.get(path) ?? commits.length - 1) > at)
      const { plannedTree, hash } = await withIndex(repository, staged.index, async source => {
        await unstage(source, later)
        return {
          plannedTree: await writeTree(source),
          hash: await transaction.commit(commit.message, { source }),
        }
      })
      const edited = (await compareTrees(repository, plannedTree, hash)).map(({ path }) => path)
      if (edited.length > 0)
        throw new CannotError(
          `A git hook changed ${names(edited)} in a commit, which then was not what you staged. Stage the hook's edits and run this again, or commit the parts with \`gitwise commit\`.`,
        )
      made.push(await reviewMade(repository, commit, { hash, plannedTree }))
    }
    return made
  })
}
