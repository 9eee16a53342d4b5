import { existsSync, readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import type { Repository } from '../../../git/repository.js'
import { readStatus } from '../../../git/status.js'
import { readFiles, type Tree } from '../../../git/tree.js'
import type { Rewrite } from '../../../model/release-run.js'
import type { FileEdit } from '../../../release/edits/workspace.js'
import { names } from '../../../render/page.js'
import { decodeExactly } from '../../../util/decode.js'
import { CannotError, GitwiseError, messageOf } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'
import { groupBy } from '../../../util/values.js'
import { followLink, isThere } from '../../files.js'
import { requireNoHiddenEdits, requireWorkTree } from '../../guards.js'

/** The repository's own name for a file, which may be reached through a link. Nothing outside it is written. */
export function resolveInside(root: string, file: string): string {
  const [folder = '', name = ''] = /^(.*)\/(.*)$/.exec(file)?.slice(1) ?? ['', file]
  const whole = join(root, file)
  const real =
    existsSync(whole) || folder === '' ? followLink(whole) : join(root, resolveInside(root, folder), name)
  const path = relative(root, real).replaceAll(sep, '/')
  if (!/^(?:\.\.|\.git)(?:\/|$)|^\w:/i.test(path)) return path
  throw new CannotError(`${quote(file, 200)} lies outside the repository's files. Name a file inside it.`)
}

async function edited(file: string, bytes: Buffer, edits: readonly FileEdit[]): Promise<Buffer> {
  const { text, encode } = decodeExactly(bytes)
  let result = text
  try {
    for (const [, edit] of edits) result = await edit(result)
  } catch (error) {
    if (error instanceof GitwiseError) throw error
    const [cause = ''] = messageOf(error).split('\n')
    throw new CannotError(
      `${quote(file, 200)} is malformed, so it cannot take the version. Correct it: ${quote(cause, 120)}.`,
    )
  }
  return result === text ? bytes : encode(result)
}

/**
 * What the edits make of the checked-out files, which have the user's line ends. It refuses where one that would
 * change has uncommitted edits. `dirty` lists all the files that have some.
 */
export async function rewritesOf(
  repository: Repository,
  tree: Tree,
  edits: readonly FileEdit[],
): Promise<{ rewrites: Rewrite[]; dirty: string[] }> {
  const root = requireWorkTree(repository)
  const byFile = groupBy(edits, ([file]) => file)
  const { changed, hidden, untracked } = await readStatus(repository)
  const dirty = new Set([...changed, ...hidden.map(({ path }) => path)])
  // Whether a file with edits would be touched is told by what is committed.
  const unfit = [...byFile.keys()].filter(
    file => dirty.has(file) || tree.has(file) !== isThere(join(root, file)),
  )
  const committed = await readFiles(repository, tree, unfit)
  const rewrites: Rewrite[] = []
  for (const [file, some] of byFile) {
    const isRead = tree.has(file) && !unfit.includes(file)
    const before = isRead ? readFileSync(join(root, file)) : (committed.get(file) ?? null)
    const after = await edited(file, before ?? Buffer.alloc(0), some)
    if (!before?.equals(after)) rewrites.push({ file, before, after })
  }
  const blocked = rewrites.map(({ file }) => file).filter(file => unfit.includes(file))
  requireNoHiddenEdits(hidden.filter(({ path }) => blocked.includes(path)))
  const absent = blocked.filter(file => tree.has(file) && !dirty.has(file))
  if (absent.length > 0)
    throw new CannotError(
      `The release would write to ${names(absent)}, which this sparse checkout leaves out. Run \`git sparse-checkout disable\`, then run this again.`,
    )
  if (blocked.length > 0)
    throw new CannotError(
      `There are uncommitted changes in ${names(blocked)}, which the release would write to. Commit them, or put them aside with \`git stash -u\`, and run this again.`,
    )
  return { rewrites: rewrites.sort((a, b) => (a.file < b.file ? -1 : 1)), dirty: [...dirty, ...untracked] }
}
