import type { Repository } from '../../../git/repository.js'
import { readTree } from '../../../git/tree.js'
import { UsageError } from '../../../util/errors.js'
import { nearest } from '../../../util/nearest.js'
import { quote, shortHash } from '../../../util/text.js'
import { unique } from '../../../util/values.js'
import { readBlame, type Blamed } from '../shared/blame.js'
import { readEdits } from '../shared/edits.js'
import { names } from '../../../render/page.js'
import { findDefinitions, spanOf, symbolTrail } from './symbol.js'
import { fileTrail, folderTrail, textTrail, type Touch } from './trail.js'

/** What is followed, and the commits that touched it, newest first. */
export interface Subject {
  path: string | null
  symbol: string | null
  line: number | null
  notes: string[]
  touches: Touch[]
  blame: Blamed[]
}

async function unknownPath(repository: Repository, head: string, path: string): Promise<UsageError> {
  const paths = [...(await readTree(repository, head)).keys()]
  const sameName = paths.filter(each => each.endsWith(`/${path.slice(path.lastIndexOf('/') + 1)}`))
  const close = sameName.length > 0 ? sameName : [nearest(path, paths)].flatMap(each => each ?? [])
  const cure =
    close.length > 0
      ? `Did you mean ${close.length > 1 ? 'one of ' : ''}${names(close, 3)}?`
      : 'Check the path, or use `--symbol` for a name in the code.'
  return new UsageError(`No commit of this branch has ${quote(path, 200)}. ${cure}`)
}

async function whereItWent(repository: Repository, { hash, path }: Touch): Promise<string> {
  const move = (await readEdits(repository, hash)).find(({ from }) => from === path)
  return `It is no longer there${move ? `: ${shortHash(hash)} moved it to ${quote(move.path, 200)}` : ''}.`
}

export async function followPath(repository: Repository, head: string, path: string): Promise<Subject> {
  const kind = (await repository.git.attempt(['cat-file', '-t', `${head}:${path}`])).stdout.toString().trim()
  const [asFile, blame] = await Promise.all([
    kind === 'tree' ? [] : fileTrail(repository, head, path || '.'),
    kind === 'blob' ? readBlame(repository, head, path, ['-w']) : [],
  ])
  const touches =
    asFile[0]?.path === path || kind === 'blob' ? asFile : await folderTrail(repository, head, path || '.')
  if (touches.length === 0) throw await unknownPath(repository, head, path)
  const notes = kind === '' && touches[0] ? [await whereItWent(repository, touches[0])] : []
  return { path: path || '.', symbol: null, line: null, notes, touches, blame }
}

export async function followSymbol(
  repository: Repository,
  head: string,
  symbol: string,
  path: string,
): Promise<Subject> {
  const within = path === '' ? [] : [path]
  const [definition, ...others] = await findDefinitions(repository, head, symbol, within)
  if (definition) {
    const [touches, blame] = await Promise.all([
      symbolTrail(repository, head, symbol, definition),
      spanOf(repository, head, definition).then(span =>
        readBlame(repository, head, definition.path, ['-w', `-L${span}`]),
      ),
    ])
    const elsewhere = unique(others.map(other => other.path)).filter(other => other !== definition.path)
    const notes =
      elsewhere.length > 0
        ? [`It is also defined in ${names(elsewhere, 3)}. Add the path to follow one of those.`]
        : []
    if (touches.length > 0) return { ...definition, symbol, notes, touches, blame }
  }
  const touches = await textTrail(repository, head, symbol, within)
  if (touches.length === 0)
    throw new UsageError(
      `--symbol: no commit of this branch has ${quote(symbol)}${path && ` in ${quote(path, 200)}`}. Check the spelling and the letter case.`,
    )
  const notes = [
    'No definition of it is there today, so these are the commits that added or removed that text.',
  ]
  return { path: path || null, symbol, line: null, notes, touches, blame: [] }
}
