import { readEditLog, readEdits } from '../../../git/edits.js'
import type { Repository } from '../../../git/repository.js'
import type { FileEdit } from '../../../model/change.js'
import type { CommitEdit } from '../../../model/history.js'
import { groupBy, sum } from '../../../util/values.js'

const MOST_MOVES = 20

const total = (edits: readonly FileEdit[]): Pick<FileEdit, 'added' | 'deleted'> => ({
  added: sum(edits, ({ added }) => added),
  deleted: sum(edits, ({ deleted }) => deleted),
})

function modification(hash: string, path: string, edits: readonly FileEdit[]): CommitEdit {
  return { hash, path, status: 'M', from: null, ...total(edits) }
}

/** Newest first. It ends at a copy, since what came before is another file's past. */
export async function fileTrail(repository: Repository, head: string, path: string): Promise<CommitEdit[]> {
  const commits = await readEditLog(repository, head, { paths: [path], follow: true })
  const trail = commits.flatMap(({ hash, edits }) =>
    edits.slice(0, 1).map(edit => ({ hash, ...edit, ...total(edits) })),
  )
  const copy = trail.findIndex(({ status }) => status === 'C')
  return copy < 0 ? trail : trail.slice(0, copy + 1)
}

/** The folder that most of a new folder's files were moved from. */
function formerFolder(edits: readonly FileEdit[], folder: string): string | null {
  const inside = edits.filter(({ path }) => path.startsWith(`${folder}/`))
  const sources = groupBy(inside, ({ from, path }) => {
    const rest = path.slice(folder.length)
    return from?.endsWith(rest) ? from.slice(0, -rest.length) : null
  })
  return (
    [...sources].find(([source, moved]) => source !== null && moved.length * 2 > inside.length)?.[0] ?? null
  )
}

/** Git follows only single files, so a folder is followed from move to move. */
export async function folderTrail(
  repository: Repository,
  head: string,
  folder: string,
  moves = 0,
): Promise<CommitEdit[]> {
  const commits = await readEditLog(repository, head, { paths: [folder] })
  const trail = commits.map(({ hash, edits }) => modification(hash, folder, edits))
  const oldest = trail.pop()
  if (!oldest) return []
  const edits = await readEdits(repository, oldest.hash)
  const from = moves < MOST_MOVES ? formerFolder(edits, folder) : null
  if (from === null) return [...trail, { ...oldest, status: 'A' }]
  const move = {
    ...oldest,
    status: 'R',
    from,
    ...total(edits.filter(({ path }) => path.startsWith(`${folder}/`))),
  }
  return [...trail, move, ...(await folderTrail(repository, `${oldest.hash}^`, from, moves + 1))]
}

/** The commits that changed how often a text occurs. */
export async function textTrail(
  repository: Repository,
  head: string,
  text: string,
  paths: readonly string[],
): Promise<CommitEdit[]> {
  const commits = await readEditLog(repository, head, { paths, text })
  return commits.map(({ hash, edits }) => modification(hash, edits[0]?.path ?? '', edits))
}
