import { leadingFiles, SCOPE_SHARE } from '../analysis/detect/scope.js'
import { linesChanged } from '../analysis/diff/size.js'
import { topicWords } from '../analysis/diff/topics.js'
import type { Change } from '../model/change.js'
import { folderOf, nameOf, stemOf } from '../util/paths.js'
import { groupBy, unique } from '../util/values.js'
import type { Habits } from './habits.js'

const FILES_READ = 200

/** The deepest folder that holds most of the changed lines. It is empty for the top folder. */
function mainFolder(change: Change): string {
  const files = leadingFiles(change).slice(0, FILES_READ)
  const [largest] = files.toSorted((a, b) => linesChanged([b]) - linesChanged([a]))
  const holdsMost = (folder: string): boolean =>
    linesChanged(files.filter(({ path }) => path.startsWith(`${folder}/`))) >=
    SCOPE_SHARE * linesChanged(files)
  let folder = folderOf(largest?.path ?? '')
  while (folder !== '' && !holdsMost(folder)) folder = folderOf(folder)
  return folder
}

/** Whether the authors name an area by its whole folder, as in `net/http`. */
function namesFolders({ commits }: Habits): boolean {
  const areas = commits.filter(({ scope }) => scope !== null)
  const folders = areas.filter(
    ({ scope, paths }) => scope?.includes('/') && paths.some(path => path.startsWith(`${scope}/`)),
  )
  return folders.length >= areas.length / 3
}

/** The areas that fit a change, best first. A header needs one, so the paths stand in where `scopes` has none. */
export function rankAreas(scopes: readonly (string | null)[], change: Change, habits: Habits): string[] {
  const folder = mainFolder(change)
  const isTelling = topicWords(folder).length > 0
  const stems = [...groupBy(leadingFiles(change), ({ path }) => stemOf(path) || nameOf(path)).keys()]
  return unique([
    ...(isTelling && namesFolders(habits) ? [folder.replace(/^src\//, '')] : []),
    ...scopes.flatMap(scope => scope ?? []),
    (stems.length === 1 ? stems[0] : nameOf(folder)) || 'all',
  ])
}
