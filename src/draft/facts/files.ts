import { EXECUTABLE, SUBMODULE, type FileChange } from '../../model/change.js'
import { folderOf, nameOf } from '../../util/paths.js'
import { type Fact, fileName } from './fact.js'

/** The folder that a file moved to, without the end that it shares with the old one. */
function destination(from: string, to: string): string {
  const [before, after] = [folderOf(from).split('/'), folderOf(to).split('/')]
  while (before.length > 1 && after.length > 1 && before.at(-1) === after.at(-1)) {
    before.pop()
    after.pop()
  }
  return after.join('/')
}

function renaming(from: string, to: string): Fact {
  if (nameOf(from) !== nameOf(to))
    return { verb: 'rename', thing: `${nameOf(from)} to ${nameOf(to)}`, weight: 8 }
  const folder = destination(from, to)
  const detail = folder === '' ? 'to the top folder' : `to ${folder}/`
  return { verb: 'move', thing: nameOf(to), detail, noun: 'files', weight: 8 }
}

/** What happened to the file as a whole. */
export function fileFacts({ path, oldPath, status, mode, oldMode, blob, binary }: FileChange): Fact[] {
  const thing = fileName(path)
  if (oldPath !== null) return [renaming(oldPath, path)]
  const weight = binary || path.endsWith('.svg') ? 2.5 : 5
  if (status === 'deleted') return [{ verb: 'remove', thing, noun: 'files', weight }]
  if (status === 'added') return [{ verb: 'add', thing, noun: 'files', weight }]
  if (mode === SUBMODULE)
    return [{ verb: 'update', thing: `the ${thing} submodule`, detail: `to ${blob.slice(0, 7)}`, weight: 5 }]
  if ((mode === EXECUTABLE) === (oldMode === EXECUTABLE)) return []
  return [{ verb: 'make', thing: `${thing} ${mode === EXECUTABLE ? '' : 'non-'}executable`, weight: 4 }]
}
