import { realpathSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { readBlame } from '../../../git/blame.js'
import { listCommits } from '../../../git/commits.js'
import { readFileAt } from '../../../git/contents.js'
import { readEdits } from '../../../git/edits.js'
import type { Repository } from '../../../git/repository.js'
import { readUnmerged } from '../../../git/unmerged.js'
import type { FileEdit } from '../../../model/change.js'
import type { ConflictedFile, Conflicts, Side, SideChange, Unmerged } from '../../../model/conflicts.js'
import { requireWorkTree } from '../../guards.js'
import { readContent } from './content.js'
import { compareHunks } from './hunks.js'
import { linesOf } from './markers.js'
import { settledVersion } from './settle.js'
import { readSides, type SideHistory, type Sides } from './sides.js'

/** A side's edits, each under its new and its old path. */
async function editsByPath(
  repository: Repository,
  { from, to }: SideHistory,
): Promise<Map<string, FileEdit>> {
  const edits = from && to ? await readEdits(repository, from, to) : []
  return new Map([
    ...edits.flatMap(edit => (edit.from === null ? [] : [[edit.from, edit] as const])),
    ...edits.map(edit => [edit.path, edit] as const),
  ])
}

/** The commits that last wrote these passages of a file, which are in order. It stops at what `exclude` reaches. */
async function commitsThatWrote(
  repository: Repository,
  { tip, exclude, path }: { tip?: string | null; exclude?: readonly string[]; path: string },
  passages: readonly string[],
): Promise<Set<string>> {
  if (!tip) return new Set()
  const [blame, bytes] = await Promise.all([
    readBlame(repository, tip, path, { exclude }),
    readFileAt(repository, tip, path),
  ])
  const whole = `\n${bytes.toString('latin1')}`
  let [from, line] = [0, 0]
  const spans = passages.flatMap(passage => {
    const at = passage === '' ? -1 : whole.indexOf(`\n${passage}`, from)
    if (at < 0) return []
    line += whole.slice(from, at + 1).split('\n').length - 1
    from = at + 1
    return { first: line, last: line + linesOf(passage).length - 1 }
  })
  const overlapping = blame.filter(({ first, last }) =>
    spans.some(span => first <= span.last && last >= span.first),
  )
  return new Set(overlapping.map(({ hash }) => hash))
}

async function filesThatGrew(repository: Repository, hash: string): Promise<string[]> {
  const growth = ({ added, deleted }: FileEdit): number => added - deleted
  return (await readEdits(repository, hash))
    .filter(edit => growth(edit) > 0)
    .sort((a, b) => growth(b) - growth(a))
    .map(({ path }) => path)
}

async function examine(
  repository: Repository,
  sides: Sides,
  edits: Record<Side, Map<string, FileEdit>>,
  file: Unmerged,
): Promise<Omit<ConflictedFile, 'typedPath'>> {
  const origin = edits.ours.get(file.path)?.from ?? edits.theirs.get(file.path)?.from ?? file.path
  const content = await readContent(repository, file)
  const hunks = compareHunks(file.path, content?.marked ?? [])
  const changeBy = async (side: Side): Promise<SideChange> => {
    const edit = edits[side].get(file.path) ?? edits[side].get(origin) ?? null
    const path = edit?.path ?? origin
    const { to, commits: selection } = sides[side]
    const commits = await listCommits(repository, { ...selection, paths: [origin, path], noMerges: true })
    const where = { tip: content && commits.length > 1 ? to : null, exclude: selection.exclude, path }
    const passages = hunks.map(hunk => hunk[side])
    const wrote = await commitsThatWrote(repository, where, passages)
    const flagged = commits.map(commit => ({ ...commit, inConflict: wrote.has(commit.hash) }))
    const grown = edit?.status === 'D' && commits[0] ? await filesThatGrew(repository, commits[0].hash) : []
    return { edit, grown, commits: flagged.sort((a, b) => Number(b.inConflict) - Number(a.inConflict)) }
  }
  const beforePick = { tip: sides.missing.tips[0], exclude: sides.missing.exclude, path: origin }
  const bases = hunks.map(({ base }) => base)
  const [ours, theirs, earlier, needed] = await Promise.all([
    changeBy('ours'),
    changeBy('theirs'),
    listCommits(repository, { ...sides.missing, paths: [origin], noMerges: true }),
    content && commitsThatWrote(repository, beforePick, bases),
  ])
  const missing = earlier.filter(({ hash }) => needed?.has(hash) ?? true)
  return { file, content, hunks, ours, theirs, missing, settled: settledVersion(file, content, hunks) }
}

/** Every conflict in the work tree, with what each side did. It changes nothing: see `applySettled`. */
export async function readConflicts(
  repository: Repository,
  cwd: string,
  progress: (text: string) => void,
): Promise<Conflicts> {
  const root = requireWorkTree(repository)
  const [sides, unmerged] = await Promise.all([readSides(repository), readUnmerged(repository)])
  const conflicts: Conflicts = { ...sides.stopped, hasBase: sides.theirs.from !== null, files: [] }
  if (unmerged.length === 0) return conflicts
  const [ours, theirs] = await Promise.all([
    editsByPath(repository, sides.ours),
    editsByPath(repository, sides.theirs),
  ])
  for (const [at, file] of unmerged.entries()) {
    progress(`Reading conflict ${at + 1} of ${unmerged.length}`)
    const typedPath = relative(realpathSync(cwd), join(root, file.path)).split(sep).join('/')
    conflicts.files.push({ ...(await examine(repository, sides, { ours, theirs }, file)), typedPath })
  }
  return conflicts
}
