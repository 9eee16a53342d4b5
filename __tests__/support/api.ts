import { apiComparer, belongsTo } from '../../src/analysis/api/changes.js'

/** Compares two trees, each given as `{ path: text }`, without git. */
export async function compareTrees(before, after) {
  // A file's text serves as its blob's id.
  const snapshot = files => async language => ({
    paths: Object.keys(files).filter(path => belongsTo(language, path)),
    blobOf: path => (belongsTo(language, path) ? files[path] : undefined),
  })
  const changed = Object.keys({ ...before, ...after }).filter(path => before[path] !== after[path])
  const { libraries, gaps } = await apiComparer(async ids => [...ids])(
    snapshot(before),
    snapshot(after),
    changed,
  )
  const changes = libraries.flatMap(({ differences }) => differences)
  const breaks = changes.filter(({ breaking }) => breaking).map(({ symbol, reason }) => `${symbol} ${reason}`)
  return { changes, breaks, gaps }
}
