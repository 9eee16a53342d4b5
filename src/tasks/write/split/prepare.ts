import { groupByConcern } from '../../../analysis/diff/concerns.js'
import { readPlace } from '../../../git/place.js'
import type { Repository } from '../../../git/repository.js'
import type { Config } from '../../../model/config.js'
import { CannotError } from '../../../util/errors.js'
import { requireBranch, requireNoOperation, requireWorkTree } from '../../guards.js'
import { readContent, type Pending } from '../staging/review.js'
import { readStaged } from '../staging/staged.js'
import type { Start } from '../staging/transaction.js'
import { joinEntangled } from './groups.js'

export interface Part extends Pending {
  /** The concern, as in `cart` or `CI`. */
  label: string
}

/** Divides what is staged into commits, in their order. It changes nothing. */
export async function prepareSplit(
  repository: Repository,
  config: Config,
): Promise<{ start: Start; parts: Part[] }> {
  requireWorkTree(repository)
  const place = await readPlace(repository)
  requireNoOperation(place)
  const branch = requireBranch(place)
  const { head, primaryBranch } = place
  const staged = await readStaged(repository)
  const { change, project } = await readContent(repository, config, staged.tree, head === null ? [] : [head])
  if (change.files.length === 0)
    throw new CannotError('Nothing is staged. Stage your changes with `git add`, then run this again.')
  const shared = { repository, config, head, branch, primaryBranch, project }
  const concerns = joinEntangled(groupByConcern(change, project))
  return {
    start: { repository, branch, head, staged },
    parts: concerns.map(({ label, files }) => ({ ...shared, label, change: { files } })),
  }
}
