import { ApiComparer } from '../../src/analysis/api/changes.js'
import { EMPTY_FOLDER, withChanges } from '../../src/analysis/api/folders.js'

/** A file's text serves as its blob's id. */
const folderOf = files =>
  withChanges(
    EMPTY_FOLDER,
    Object.entries(files).map(([path, blob]) => ({ path, blob, oldPath: null, status: 'added' })),
  )

/** Compares two trees, each given as `{ path: text }`, without git. */
export async function compareTrees(before, after) {
  const comparer = new ApiComparer(async ids => [...ids])
  const { libraries, gaps } = await comparer.compare(folderOf(before), folderOf(after))
  const changes = libraries.flatMap(({ differences }) => differences)
  const breaks = changes.filter(({ breaking }) => breaking).map(({ symbol, reason }) => `${symbol} ${reason}`)
  return { changes, breaks, gaps }
}
