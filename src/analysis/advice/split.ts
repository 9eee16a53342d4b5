import type { CommitReport } from '../../model/report.js'
import { listing, plural, quote, shortHash } from '../../util/text.js'
import { groupBy } from '../../util/values.js'
import type { MeasuredFile } from './measure.js'
import { linesChanged } from '../diff/size.js'

const MOST_PARTS = 5
/** Folders that hold the parts of a project, and are no part themselves. */
const CONTAINER = /^(?:src|lib|app|apps|packages|crates|services|tests?|__tests__)$/

function areaOf({ path }: MeasuredFile): string {
  const folders = path.split('/').slice(0, -1)
  return folders.find(folder => !CONTAINER.test(folder)) ?? ''
}

/** Lines along which a major change could be divided: its features and fixes, or else its folders. */
export function splitLines(commits: readonly CommitReport[], files: readonly MeasuredFile[]): string[] {
  const topics = groupBy(
    commits.filter(({ skipped, tier, type }) => !skipped && type !== null && tier === 1),
    ({ type, scope }) => `${type ?? ''}${scope ? `(${scope})` : ''}`,
  )
  if (topics.size > 1)
    return [...topics].slice(0, MOST_PARTS).map(([topic, some]) => {
      const hashes = some.map(({ hash }) => shortHash(hash ?? ''))
      return `${quote(topic)}: ${listing(hashes, { most: 4 })}`
    })
  const withoutLockfiles = files.filter(({ kind }) => kind !== 'lockfile')
  const areas = [...groupBy(withoutLockfiles, areaOf)]
    .map(([area, some]) => ({ area, count: some.length, lines: linesChanged(some) }))
    .filter(({ area, lines }) => area !== '' && lines * 10 >= linesChanged(files))
    .sort((a, b) => b.lines - a.lines)
    .slice(0, MOST_PARTS)
  if (areas.length < 2) return []
  return areas.map(
    ({ area, count, lines }) => `${quote(area)}: ${plural(count, 'file')}, ${plural(lines, 'line')}`,
  )
}
