import type { Repository } from '../../../git/repository.js'
import { addPaths, indexPath, listEntries, usingIndex, writeTree } from '../../../git/staging.js'
import { readUnmerged } from '../../../git/unmerged.js'
import type { SavedFile, Staged } from '../../../model/write.js'
import { names } from '../../../render/page.js'
import { CannotError, UsageError } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'
import { followLink, putFile, saveFile, withScratchPath } from '../../files.js'
import { withSignalsHeld } from '../../signals.js'

/** Pathspecs, which start from the folder `cwd`. */
export interface NamedPaths {
  cwd: string
  paths: readonly string[]
}

/** Lends the repository with a copy of `index` in place of its own. */
export function withIndex<T>(
  repository: Repository,
  index: SavedFile,
  work: (copy: Repository) => Promise<T>,
): Promise<T> {
  return withScratchPath(repository.gitDir, path => {
    putFile(path, index)
    return work(usingIndex(repository, path))
  })
}

/** What is staged, with the named paths added. The real index stays as it is. */
export function readStaged(repository: Repository, named?: NamedPaths): Promise<Staged> {
  async function read(copy: Repository): Promise<Staged> {
    const [entries, unmerged] = await Promise.all([listEntries(copy), readUnmerged(copy)])
    const conflicts = unmerged.map(({ path }) => path)
    if (conflicts.length > 0)
      throw new CannotError(
        `There are unresolved conflicts in ${names(conflicts)}. Resolve them, stage the result with \`git add\`, then run this again.`,
      )
    const failure = named ? await addPaths(copy, named.cwd, named.paths) : null
    if (failure !== null)
      throw new UsageError(
        `The paths after \`--\` cannot be staged: ${quote(failure, 300)}. Check them, or stage them with \`git add\` first.`,
      )
    return { index: saveFile(indexPath(copy)), entries, tree: await writeTree(copy) }
  }
  // A signal would leave the copy behind.
  return withSignalsHeld(stop =>
    withIndex(repository, saveFile(followLink(indexPath(repository))), read).finally(() => {
      stop.throwIfAborted()
    }),
  )
}
