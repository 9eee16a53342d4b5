import { mergeBase } from '../../../git/refs.js'
import type { Repository } from '../../../git/repository.js'
import { readBlame } from '../shared/blame.js'
import { readEdits, type Edit } from '../shared/edits.js'
import { readLog, type Logged } from '../shared/log.js'
import { readContent, type Content, type Unmerged } from './content.js'
import {
  certainSide,
  hunksOf,
  linesOf,
  readHunk,
  resolveWith,
  type Hunk,
  type Marked,
  type Reading,
  type SideName,
} from './hunks.js'
import type { Sides } from './sides.js'

export interface SideChange {
  /** What it did to the file since the base. Null where that is not known. */
  edit: Edit | null
  /** Those that wrote conflicting lines come first, and then the newest. */
  commits: (Logged & { inConflict: boolean })[]
  /** Where it deleted the file: the files that grew most in the same commit. */
  heirs: string[]
}

export interface Examined extends Record<SideName, SideChange> {
  file: Unmerged
  content: Content | null
  hunks: (Hunk & { reading: Reading })[]
  /** Earlier commits that wrote what a picked commit changes, and that this branch lacks. */
  missing: Logged[]
  /** The settled file, where there is no doubt about it. */
  settled: { text: string; mode: string } | null
}

/** A side's edits, each under its new and its old path. */
async function editsByPath(
  repository: Repository,
  base: string | null,
  tip: string | null,
): Promise<Map<string, Edit>> {
  const edits = base && tip ? await readEdits(repository, base, tip) : []
  return new Map([
    ...edits.flatMap(edit => (edit.from === null ? [] : [[edit.from, edit] as const])),
    ...edits.map(edit => [edit.path, edit] as const),
  ])
}

/** The commits up to `tip` and past `limit` that last wrote one part of the conflicts. */
async function authorsOfConflict(
  repository: Repository,
  [tip, limit]: readonly (string | null | undefined)[],
  side: SideName | 'base',
  path: string,
  marked: Marked,
): Promise<Set<string>> {
  if (!tip || !limit) return new Set()
  const [blame, text] = await Promise.all([
    readBlame(repository, tip, path, [limit]),
    repository.git.attempt(['cat-file', 'blob', `${tip}:${path}`]),
  ])
  const whole = `\n${text.stdout.toString('latin1')}`
  let [from, line] = [0, 0]
  const spans = hunksOf(marked).flatMap(hunk => {
    const at = hunk[side] === '' ? -1 : whole.indexOf(`\n${hunk[side]}`, from)
    if (at < 0) return []
    line += whole.slice(from, at + 1).split('\n').length - 1
    from = at + 1
    return { first: line, last: line + linesOf(hunk[side]).length - 1 }
  })
  return new Set(
    blame
      .filter(({ start, count }) => spans.some(({ first, last }) => start <= last && start + count > first))
      .map(({ hash }) => hash),
  )
}

async function filesThatGrew(repository: Repository, hash: string): Promise<string[]> {
  const growth = ({ added, deleted }: Edit): number => added - deleted
  return (await readEdits(repository, hash))
    .filter(edit => growth(edit) > 0)
    .sort((a, b) => growth(b) - growth(a))
    .map(({ path }) => path)
}

function settle(
  { base, ours, theirs }: Unmerged,
  content: Content | null,
  hunks: Examined['hunks'],
): Examined['settled'] {
  if (!content || content.edited || !ours || !theirs) return null
  // Without a conflict in its lines, git stopped for a reason that they do not show.
  if (hunks.length === 0 && ours.id !== theirs.id) return null
  const mode =
    ours.mode === theirs.mode || theirs.mode === base?.mode
      ? ours.mode
      : ours.mode === base?.mode
        ? theirs.mode
        : null
  const choices = new Map(hunks.map(({ line, reading }) => [line, certainSide(reading)]))
  if (mode === null || [...choices.values()].includes(null)) return null
  return { mode, text: resolveWith(content.marked, ({ line }) => choices.get(line) ?? 'ours') }
}

function readHunks(path: string, marked: Marked): Examined['hunks'] {
  return marked.flatMap((piece, at) =>
    typeof piece === 'string'
      ? []
      : { ...piece, reading: readHunk(path, () => resolveWith(marked.slice(0, at), () => 'ours'), piece) },
  )
}

export async function examine(
  repository: Repository,
  sides: Sides,
  files: readonly Unmerged[],
  progress: (text: string) => void,
): Promise<Examined[]> {
  const { base, ours, theirs, operation } = sides
  // A replayed commit's parent has the branch's earlier commits, so the other side's work is counted from the fork.
  const fork =
    operation !== 'revert' && base && ours.tip ? await mergeBase(repository, base, [ours.tip]) : base
  const [ourEdits, theirEdits] = await Promise.all([
    editsByPath(repository, fork, ours.tip),
    editsByPath(repository, base, theirs.tip),
  ])
  const edits = { ours: ourEdits, theirs: theirEdits }
  const examined: Examined[] = []
  for (const file of files) {
    progress(`Reading conflict ${examined.length + 1} of ${files.length}`)
    const origin = ourEdits.get(file.path)?.from ?? theirEdits.get(file.path)?.from ?? file.path
    const content = await readContent(repository, file)
    const changeBy = async (side: SideName): Promise<SideChange> => {
      const edit = edits[side].get(file.path) ?? edits[side].get(origin) ?? null
      const path = edit?.path ?? origin
      const commits = await readLog(repository, sides[side].range, {
        paths: [origin, path],
        options: ['--no-merges'],
      })
      const { tip, range } = sides[side]
      const wrote =
        content && commits.length > 1
          ? await authorsOfConflict(repository, [tip, range[1]], side, path, content.marked)
          : null
      const flagged = commits.map(commit => ({ ...commit, inConflict: wrote?.has(commit.hash) ?? false }))
      const heirs = edit?.status === 'D' && commits[0] ? await filesThatGrew(repository, commits[0].hash) : []
      return { edit, heirs, commits: flagged.sort((a, b) => Number(b.inConflict) - Number(a.inConflict)) }
    }
    const [ourChange, theirChange, earlier, needed] = await Promise.all([
      changeBy('ours'),
      changeBy('theirs'),
      readLog(repository, sides.missing, { paths: [origin], options: ['--no-merges'] }),
      content && authorsOfConflict(repository, sides.missing, 'base', origin, content.marked),
    ])
    const missing = earlier.filter(({ hash }) => needed?.has(hash) ?? true)
    const hunks = readHunks(file.path, content?.marked ?? [])
    examined.push({
      file,
      content,
      hunks,
      ours: ourChange,
      theirs: theirChange,
      missing,
      settled: settle(file, content, hunks),
    })
  }
  progress('')
  return examined
}
