import type { Config } from '../../../model/config.js'
import type { WorkspacePackage } from '../../../model/workspace.js'
import { editChangelog } from '../../../release/edits/changelog.js'
import { folderOfSeries, type Due } from '../../../release/edits/members.js'
import type { Edit } from '../../../release/edits/values.js'
import { notesOf } from '../../../release/notes.js'
import { renderNotes } from '../../../render/notes.js'
import { isInside, joinPath } from '../../../util/paths.js'
import type { ForgeLinks } from '../../../util/remote.js'
import { pathIn } from './edits.js'

const USUAL = 'CHANGELOG.md'

interface Changelog {
  file: string
  edit: Edit
  /** Whether it is made where it does not exist. */
  isWanted: boolean
}

/** A release's own changelog, and those of the members that take its version, each with the changes to its files. */
export function changelogsOf(
  due: Due,
  members: readonly WorkspacePackage[],
  config: Config,
  forge: ForgeLinks | null,
): Changelog[] {
  const { changelog, members: which } = due.series.config
  const notes = notesOf(due, config)
  if (changelog === false || notes === null) return []
  const folder = folderOfSeries(due.series)
  const file = pathIn(folder, changelog ?? USUAL)
  const own = {
    file,
    edit: editChangelog(file, renderNotes(notes, forge)),
    isWanted: changelog !== undefined,
  }
  if (which !== 'changed') return [own]
  const pathsOf = new Map(due.tally.commits.map(({ hash, paths }) => [hash, paths]))
  const ofMembers = members
    .filter(({ path }) => path !== folder && isInside(path, folder))
    .map(({ path }) => {
      const sections = notes.sections.flatMap(section => {
        const changes = section.changes.filter(({ hash }) =>
          pathsOf.get(hash)?.some(each => isInside(each, path)),
        )
        return changes.length > 0 ? { ...section, changes } : []
      })
      const edit = editChangelog(USUAL, renderNotes({ ...notes, sections }, forge))
      return { file: joinPath(path, USUAL), edit, isWanted: false }
    })
  return [own, ...ofMembers]
}
