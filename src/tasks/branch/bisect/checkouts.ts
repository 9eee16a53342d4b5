import { forceCheckout, saveEdits } from '../../../git/bisect.js'
import { switchTarget, type Checkout } from '../../../git/branches.js'
import { readPlace } from '../../../git/place.js'
import type { Failure } from '../../../git/failure.js'
import type { Repository } from '../../../git/repository.js'
import { command } from '../../../render/page.js'
import { CannotError, messageOf } from '../../../util/errors.js'
import { quote, shortHash } from '../../../util/text.js'
import { requireClean, requireRoomFor, requireStillAt } from '../../guards.js'

/** Its reflog holds each set of edits that was made to a commit under test. */
const EDITS_REF = 'refs/gitwise/bisect'

/** Lets `work` check out other commits in a tree that is clean, and goes back to `home` whatever happens. */
export async function withCheckouts<T>(
  repository: Repository,
  home: Checkout,
  { cwd, note }: { cwd: string; note: (text: string) => void },
  work: (checkOut: (hash: string) => Promise<void>) => Promise<T>,
): Promise<T> {
  await requireStillAt(repository, home)
  const status = await requireClean(repository)
  const visited: string[] = []
  let keptEdits = false

  /** A build may edit tracked files. Such edits must not reach the next commit, nor be lost. */
  async function go(checkout: Checkout): Promise<Failure | null> {
    if (await saveEdits(repository, EDITS_REF)) keptEdits = true
    return forceCheckout(repository, checkout, cwd)
  }

  async function goHome(): Promise<void> {
    const failure = await go(home).catch((error: unknown) => ({ words: quote(messageOf(error), 500) }))
    if (keptEdits)
      note(
        `Tracked files were edited during the search. The edits are kept: see \`git reflog ${EDITS_REF}\`.`,
      )
    // A hook that fails does so after git has moved.
    const { branch, head } = await readPlace(repository)
    if (failure && (branch !== home.branch || head !== home.head))
      throw new CannotError(
        `The search could not go back: ${failure.words}. Put that right, then run ${command('git', 'switch', ...switchTarget(home))}.`,
      )
  }

  try {
    return await work(async hash => {
      await requireRoomFor(repository, status, [{ to: hash, from: visited.at(-1) ?? home.head }])
      visited.push(hash)
      const failure = await go({ branch: null, head: hash })
      if (failure)
        throw new CannotError(
          `Git or one of its hooks refused to check out ${shortHash(hash)}: ${failure.words}. Put that right and run this again.`,
        )
    })
  } finally {
    if (visited.length > 0) await goHome()
  }
}
