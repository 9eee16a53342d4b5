import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { readBlame, type BlamedLines } from '../../../git/blame.js'
import { readTypeAt } from '../../../git/contents.js'
import { readEdits } from '../../../git/edits.js'
import { findCommit } from '../../../git/refs.js'
import type { Repository } from '../../../git/repository.js'
import { readTree } from '../../../git/tree.js'
import type { Config } from '../../../model/config.js'
import type { CommitEdit, Followed, History } from '../../../model/history.js'
import { names } from '../../../render/page.js'
import { CannotError, UsageError } from '../../../util/errors.js'
import { nearest } from '../../../util/nearest.js'
import { nameOf } from '../../../util/paths.js'
import { quote } from '../../../util/text.js'
import { unique } from '../../../util/values.js'
import { findDefinitions, spanOf, symbolTrail } from './symbol.js'
import { readTimeline } from './timeline.js'
import { fileTrail, folderTrail, textTrail } from './trail.js'

interface Found extends Followed {
  /** The commits that changed it, newest first. */
  trail: CommitEdit[]
  blame: BlamedLines[]
}

/** The path as git names it: from the top, with forward slashes. */
function fromTop(root: string | null, cwd: string, given: string): string {
  const here = realpathSync(cwd)
  const whole = resolve(here, given)
  const isLinked = isAbsolute(given) && existsSync(dirname(whole))
  const path = relative(root ?? here, isLinked ? join(realpathSync(dirname(whole)), basename(whole)) : whole)
  if (path.split(sep)[0] === '..' || isAbsolute(path))
    throw new UsageError(
      `${quote(given, 200)} is outside this repository. Name a path inside it, or use \`-C DIR\`.`,
    )
  return path.split(sep).join('/')
}

async function unknownPath(repository: Repository, head: string, path: string): Promise<UsageError> {
  const paths = [...(await readTree(repository, head)).keys()]
  const sameName = paths.filter(each => each.endsWith(`/${nameOf(path)}`))
  const close = sameName.length > 0 ? sameName : [nearest(path, paths)].flatMap(each => each ?? [])
  const cure =
    close.length > 0
      ? `Did you mean ${close.length > 1 ? 'one of ' : ''}${names(close, 3)}?`
      : 'Check the path, or use `--symbol` for a name in the code.'
  return new UsageError(`No commit of this branch has ${quote(path, 200)}. ${cure}`)
}

async function followPath(repository: Repository, head: string, given: string): Promise<Found> {
  const [type, path] = [await readTypeAt(repository, head, given), given || '.']
  const [asFile, blame] = await Promise.all([
    type === 'tree' ? [] : fileTrail(repository, head, path),
    type === 'blob' ? readBlame(repository, head, path, { ignoreSpace: true }) : [],
  ])
  const trail =
    asFile[0]?.path === path || type === 'blob' ? asFile : await folderTrail(repository, head, path)
  const [last] = trail
  if (!last) throw await unknownPath(repository, head, path)
  const found = { path, symbol: null, line: null, trail, blame }
  if (type !== null) return found
  const move = (await readEdits(repository, last.hash)).find(({ from }) => from === last.path)
  return { ...found, removal: { hash: last.hash, movedTo: move?.path ?? null } }
}

async function followSymbol(
  repository: Repository,
  head: string,
  symbol: string,
  path: string,
): Promise<Found> {
  const within = path === '' ? [] : [path]
  const [location, ...others] = await findDefinitions(repository, head, symbol, within)
  if (location) {
    const span = await spanOf(repository, head, location)
    const [trail, blame] = await Promise.all([
      symbolTrail(repository, head, symbol, location),
      readBlame(repository, head, location.path, { span, ignoreSpace: true }),
    ])
    const alsoDefinedIn = unique(others.map(other => other.path)).filter(other => other !== location.path)
    if (trail.length > 0) return { ...location, symbol, alsoDefinedIn, trail, blame }
  }
  const trail = await textTrail(repository, head, symbol, within)
  if (trail.length > 0) return { path: path || null, symbol, line: null, trail, blame: [] }
  throw new UsageError(
    `--symbol: no commit of this branch has ${quote(symbol)}${path && ` in ${quote(path, 200)}`}. Check the spelling and the letter case.`,
  )
}

/** The history of a name in the code, or else of a file or folder. `path` is as the user typed it in `cwd`. */
export async function readHistory(
  repository: Repository,
  config: Config,
  { cwd, path, symbol }: { cwd: string; path?: string; symbol?: string },
): Promise<History> {
  const head = await findCommit(repository, 'HEAD')
  if (head === null)
    throw new CannotError('There are no commits yet, so there is no history. Make a commit first.')
  const within = path ? fromTop(repository.root, cwd, path) : ''
  const { trail, blame, ...followed } = await (symbol === undefined
    ? followPath(repository, head, within)
    : followSymbol(repository, head, symbol, within))
  const timeline = await readTimeline(repository, config, head, trail, blame)
  return { ...followed, ...timeline, shallow: repository.shallow }
}
