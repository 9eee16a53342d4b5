import type { Repository } from '../../../git/repository.js'
import { groupBy, sum } from '../../../util/values.js'
import { EDIT_FORMAT, parseEdits, readEdits, type Edit } from '../shared/edits.js'

/** What one commit did to the thing that is followed. */
export interface Touch extends Edit {
  hash: string
}

/** Each of these turns off a setting of the user's that would change the output. */
export const PLAIN_LOG = [
  'log',
  '--no-show-signature',
  '--no-notes',
  '--no-color',
  '--no-relative',
  '--no-ext-diff',
  '--no-textconv',
  '--root',
]
const MOST_MOVES = 20

async function logEdits(
  { git }: Repository,
  args: readonly string[],
): Promise<{ hash: string; edits: Edit[] }[]> {
  const output = await git
    .with({ options: ['--literal-pathspecs', '-c', 'log.follow=false'] })
    .text([...PLAIN_LOG, '--format=%x00/%H', ...EDIT_FORMAT, ...args])
  // No path starts with a slash.
  return output
    .split('\0/')
    .map(record => ({ hash: record.slice(0, record.indexOf('\0')), edits: parseEdits(record) }))
    .filter(({ edits }) => edits.length > 0)
}

const total = (edits: readonly Edit[]): Pick<Edit, 'added' | 'deleted'> => ({
  added: sum(edits, ({ added }) => added),
  deleted: sum(edits, ({ deleted }) => deleted),
})

/** Newest first. A copy ends the trail, since what came before is another file's past. */
export async function fileTrail(repository: Repository, head: string, path: string): Promise<Touch[]> {
  const commits = await logEdits(repository, ['--follow', head, '--', path])
  const touches = commits.flatMap(({ hash, edits }) =>
    edits.slice(0, 1).map(edit => ({ hash, ...edit, ...total(edits) })),
  )
  const copy = touches.findIndex(({ status }) => status === 'C')
  return copy < 0 ? touches : touches.slice(0, copy + 1)
}

/** The folder that most of a new folder's files were moved from. */
function formerFolder(edits: readonly Edit[], folder: string): string | null {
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
): Promise<Touch[]> {
  const commits = await logEdits(repository, [head, '--', folder])
  const touches = commits.map(({ hash, edits }): Touch => ({
    hash,
    path: folder,
    status: 'M',
    from: null,
    ...total(edits),
  }))
  const oldest = touches.pop()
  if (!oldest) return []
  const edits = await readEdits(repository, oldest.hash)
  const from = moves < MOST_MOVES ? formerFolder(edits, folder) : null
  if (from === null) return [...touches, { ...oldest, status: 'A' }]
  const move = {
    ...oldest,
    status: 'R',
    from,
    ...total(edits.filter(({ path }) => path.startsWith(`${folder}/`))),
  }
  return [...touches, move, ...(await folderTrail(repository, `${oldest.hash}^`, from, moves + 1))]
}

/** The commits that changed how often a text occurs. */
export async function textTrail(
  repository: Repository,
  head: string,
  text: string,
  paths: readonly string[],
): Promise<Touch[]> {
  const commits = await logEdits(repository, [`-S${text}`, head, '--', ...paths])
  return commits.map(({ hash, edits }) => ({
    hash,
    path: edits[0]?.path ?? '',
    status: 'M',
    from: null,
    ...total(edits),
  }))
}
