import type { CommitReport } from '../../model/report.js'
import { listing, plural, quote, shortHash } from '../../util/text.js'
import { groupBy } from '../../util/values.js'
import { linesOf, type MeasuredFile } from './measure.js'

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
    return [...topics].slice(0, MOST_PARTS).map(
      ([topic, some]) =>
        `${quote(topic)}: ${listing(
          some.map(({ hash }) => shortHash(hash ?? '')),
          { most: 4 },
        )}`,
    )
  const areas = [
    ...groupBy(
      files.filter(({ kind }) => kind !== 'lockfile'),
      areaOf,
    ),
  ]
    .filter(([area, some]) => area !== '' && linesOf(some) * 10 >= linesOf(files))
    .sort(([, a], [, b]) => linesOf(b) - linesOf(a))
  return areas.length < 2
    ? []
    : areas
        .slice(0, MOST_PARTS)
        .map(
          ([area, some]) =>
            `${quote(area)}: ${plural(some.length, 'file')}, ${plural(linesOf(some), 'line')}`,
        )
}
