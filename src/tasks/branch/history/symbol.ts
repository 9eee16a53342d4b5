import { kindOfPath } from '../../../analysis/diff/kinds.js'
import type { LineSpan } from '../../../git/blame.js'
import { findLines, readFileAt, readFilesAt } from '../../../git/contents.js'
import { readEdits, readLineLog } from '../../../git/edits.js'
import { findCommit } from '../../../git/refs.js'
import type { Repository } from '../../../git/repository.js'
import { definitionOn, endOfDefinition, type Definition } from '../../../languages/definitions.js'
import { hasParser, parseAllDefinitions, parseDefinitions } from '../../../languages/parsed-definitions.js'
import type { CommitEdit } from '../../../model/history.js'
import { escapePattern } from '../../../util/regex.js'
import { unique } from '../../../util/values.js'

export interface Location {
  path: string
  line: number
}

const MOST_MOVES = 10
/** A common name stands in thousands of files. The line patterns choose which to parse, and judge the rest. */
const MOST_PARSED = 30

/** Source files come before others, and then public definitions before private and local ones. */
function rankOf(path: string, { sort, isNested, isPublic }: Definition): number {
  return (
    (kindOfPath(path) === 'source' ? 10 : 0) + (sort === 'variable' ? 1 : isNested ? 2 : isPublic ? 4 : 3)
  )
}

const byRank = (a: { rank: number }, b: { rank: number }): number => b.rank - a.rank

/** Where a commit defines a name, the likeliest place first. */
export async function findDefinitions(
  repository: Repository,
  commit: string,
  name: string,
  paths: readonly string[] = [],
): Promise<Location[]> {
  const mentions = (await findLines(repository, commit, name, paths)).filter(
    ({ path }) => kindOfPath(path) !== 'docs',
  )
  const guesses = mentions
    .flatMap(({ path, line, text }) => {
      const definition = definitionOn(path, text)
      return definition?.name === name ? { path, line, rank: rankOf(path, definition) } : []
    })
    .sort(byRank)
  const toParse = unique([...guesses, ...mentions].map(({ path }) => path))
    .filter(hasParser)
    .slice(0, MOST_PARSED)
  let found = guesses
  for (const [path, parsed] of await parseAllDefinitions(await readFilesAt(repository, commit, toParse))) {
    const own = parsed
      .filter(each => each.name === name)
      .map(each => ({ path, line: each.first, rank: rankOf(path, each) }))
    found = [...found.filter(each => each.path !== path), ...own]
  }
  const order = unique(mentions.map(({ path }) => path))
  return found
    .sort((a, b) => byRank(a, b) || order.indexOf(a.path) - order.indexOf(b.path))
    .map(({ path, line }) => ({ path, line }))
}

export async function spanOf(
  repository: Repository,
  commit: string,
  { path, line }: Location,
): Promise<LineSpan> {
  const text = (await readFileAt(repository, commit, path)).toString()
  const parsed = (await parseDefinitions(path, text))?.find(({ first }) => first === line)
  return { first: line, last: parsed?.last ?? endOfDefinition(text.split('\n'), line) }
}

/** The commits that changed a definition's lines, back to the one that wrote it. */
async function lineTrail(
  repository: Repository,
  commit: string,
  name: string,
  location: Location,
): Promise<CommitEdit[]> {
  const span = await spanOf(repository, commit, location)
  const edits = await readLineLog(repository, commit, location.path, span)
  const word = new RegExp(String.raw`(?<![\w$])${escapePattern(name)}(?![\w$])`)
  const hasName = (lines: readonly string[]): boolean => lines.some(line => word.test(line))
  const trail: CommitEdit[] = []
  for (const { hash, path, oldPath, added, deleted, kept } of edits) {
    // Git goes on through whatever stood in these lines before. That is the same thing only if most of it stayed.
    const isMostlyNew = kept.filter(line => /\w/.test(line)).length < added.length
    const begins = isMostlyNew && hasName(added) && !hasName([...deleted, ...kept])
    const status = begins ? 'A' : oldPath === path ? 'M' : 'R'
    const from = status === 'R' ? oldPath : null
    trail.push({ hash, path, status, from, added: added.length, deleted: deleted.length })
    if (begins) break
  }
  return trail
}

/** Where a commit that seems to write a definition took it from. */
async function formerLocation(
  repository: Repository,
  { hash, path }: CommitEdit,
  name: string,
): Promise<Location | undefined> {
  const paths = (await readEdits(repository, hash)).flatMap(edit => [edit.path, edit.from])
  // A root commit has no parent to look in.
  if (!(await findCommit(repository, `${hash}^`))) return undefined
  const [before, after] = await Promise.all([
    findDefinitions(repository, `${hash}^`, name),
    findDefinitions(repository, hash, name),
  ])
  const stays = new Set(after.map(each => each.path))
  return before.find(each => paths.includes(each.path) && (each.path === path || !stays.has(each.path)))
}

/** Newest first, across renames of its file and moves between files. */
export async function symbolTrail(
  repository: Repository,
  commit: string,
  name: string,
  location: Location,
  moves = 0,
): Promise<CommitEdit[]> {
  const trail = await lineTrail(repository, commit, name, location)
  const oldest = trail.at(-1)
  const former = oldest && moves < MOST_MOVES && (await formerLocation(repository, oldest, name))
  if (!former) return trail
  const move = former.path === oldest.path ? { status: 'M', from: null } : { status: 'R', from: former.path }
  return [
    ...trail.slice(0, -1),
    { ...oldest, ...move },
    ...(await symbolTrail(repository, `${oldest.hash}^`, name, former, moves + 1)),
  ]
}
