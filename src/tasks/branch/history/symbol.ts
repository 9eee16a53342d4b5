import { kindOfPath } from '../../../analysis/diff/kinds.js'
import type { Repository } from '../../../git/repository.js'
import { definitionOn, endOfDefinition } from '../../../languages/definitions.js'
import { escapePattern } from '../../../util/regex.js'
import { PLAIN_LOG, type Touch } from './trail.js'

export interface Definition {
  path: string
  line: number
}

const MOST_MOVES = 10

function rankOf(path: string, line: string, name: string): number {
  const definition = definitionOn(path, line)
  if (definition?.name !== name) return 0
  return definition.sort === 'variable' ? 1 : definition.isNested ? 2 : definition.isPublic ? 4 : 3
}

/** The likeliest first: in source files, then exported before local. */
export async function findDefinitions(
  { git }: Repository,
  commit: string,
  name: string,
  paths: readonly string[],
): Promise<Definition[]> {
  const output = await git
    .with({ options: ['--literal-pathspecs'] })
    .lookUp(['grep', '-z', '-n', '-I', '-F', '--no-color', '--no-column', '-e', name, commit, '--', ...paths])
  return (output?.split('\n') ?? [])
    .flatMap(hit => {
      const [where = '', line, text = ''] = hit.split('\0')
      const path = where.slice(commit.length + 1)
      const [rank, kind] = [rankOf(path, text, name), kindOfPath(path)]
      return rank === 0 || kind === 'docs'
        ? []
        : { path, line: Number(line), rank: rank + (kind === 'source' ? 10 : 0) }
    })
    .sort((a, b) => b.rank - a.rank)
    .map(({ path, line }) => ({ path, line }))
}

export async function spanOf(
  { git }: Repository,
  commit: string,
  { path, line }: Definition,
): Promise<string> {
  const lines = (await git.text(['cat-file', 'blob', `${commit}:${path}`])).split('\n')
  return `${line},${endOfDefinition(lines, line)}`
}

/** The commits that changed a definition's lines, back to the one that wrote it. */
async function lineTrail(
  repository: Repository,
  commit: string,
  name: string,
  definition: Definition,
): Promise<Touch[]> {
  const range = `-L${await spanOf(repository, commit, definition)}:${definition.path}`
  const output = await repository.git.text([...PLAIN_LOG, '--format=%x00%H', '-M', range, commit])
  const mention = new RegExp(String.raw`(?<![\w$])${escapePattern(name)}(?![\w$])`)
  const touches: Touch[] = []
  for (const record of output.split('\0')) {
    const lines = record.split('\n')
    const start = lines.findIndex(line => line.startsWith('@@'))
    if (start < 0) continue
    const pathAfter = (mark: string): string | undefined =>
      lines
        .slice(0, start)
        .find(line => line.startsWith(mark))
        ?.slice(mark.length)
    const [path = definition.path, before = path] = [pathAfter('+++ b/'), pathAfter('--- a/')]
    const [added = [], deleted = [], kept = []] = ['+', '-', ' '].map(sign =>
      lines.slice(start).filter(line => line.startsWith(sign)),
    )
    const names = (among: readonly string[]): boolean => among.some(line => mention.test(line))
    // Git goes on through whatever stood in these lines before. That is the same thing only if most of it stayed.
    const begins =
      names(added) &&
      !names(deleted) &&
      !names(kept) &&
      kept.filter(line => /\w/.test(line)).length < added.length
    const status = begins ? 'A' : before === path ? 'M' : 'R'
    touches.push({
      hash: lines[0] ?? '',
      path,
      status,
      from: status === 'R' ? before : null,
      added: added.length,
      deleted: deleted.length,
    })
    if (begins) break
  }
  return touches
}

/** Where a commit that seems to write a definition took it from. */
async function formerPlace(
  repository: Repository,
  { hash, path }: Touch,
  name: string,
): Promise<Definition | undefined> {
  const changed = await repository.git.text([
    'diff-tree',
    '-r',
    '-z',
    '--no-commit-id',
    '--name-only',
    '--no-renames',
    hash,
  ])
  if (changed === '') return undefined
  const paths = new Set(changed.split('\0'))
  const [before, after] = await Promise.all([
    findDefinitions(repository, `${hash}^`, name, []),
    findDefinitions(repository, hash, name, []),
  ])
  const stays = new Set(after.map(each => each.path))
  return before.find(each => paths.has(each.path) && (each.path === path || !stays.has(each.path)))
}

/** Newest first, across renames of its file and moves between files. */
export async function symbolTrail(
  repository: Repository,
  commit: string,
  name: string,
  definition: Definition,
  moves = 0,
): Promise<Touch[]> {
  const touches = await lineTrail(repository, commit, name, definition)
  const oldest = touches.at(-1)
  const former = oldest && moves < MOST_MOVES && (await formerPlace(repository, oldest, name))
  if (!former) return touches
  const move = former.path === oldest.path ? { status: 'M', from: null } : { status: 'R', from: former.path }
  return [
    ...touches.slice(0, -1),
    { ...oldest, ...move },
    ...(await symbolTrail(repository, `${oldest.hash}^`, name, former, moves + 1)),
  ]
}
