import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Repository } from '../../../git/repository.js'
import { checkOutStaged, readUnmerged, restoreUnmerged, stageSettled } from '../../../git/unmerged.js'
import { EXECUTABLE } from '../../../model/change.js'
import type { ConflictedFile, Conflicts, Unmerged } from '../../../model/conflicts.js'
import { CannotError } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'
import { withSignalsHeld } from '../../signals.js'
import { mergedMode, readContent, readWorkFile, type Content } from './content.js'
import { certainSide } from './hunks.js'
import { GIT_MARKER_SIZE, hunksOf, parseMarked, resolveWith } from './markers.js'

/** The file without its conflicts, if the outcome of each is beyond doubt. */
export function settledVersion(
  file: Unmerged,
  content: Content | null,
  hunks: ConflictedFile['hunks'],
): ConflictedFile['settled'] {
  const [mode, choices] = [mergedMode(file), hunks.map(({ difference }) => certainSide(difference))]
  if (!content || content.edited || mode === null || choices.includes(null)) return null
  // Without markers, git stopped for a reason that the lines do not show, such as an attribute that forbids merging them.
  if ((choices.length === 0 || content.markers.length === 0) && file.ours?.id !== file.theirs?.id) return null
  const text = resolveWith(content.marked, at => choices[at] ?? 'ours')
  // A side can hold the markers of another conflict, as when a rename and an addition meet at one path.
  return hunksOf(parseMarked(text, GIT_MARKER_SIZE)).length > 0 ? null : { mode, text }
}

/** Writes and stages each file that is certain: all of them, or none. */
export async function applySettled(repository: Repository, { files }: Conflicts): Promise<void> {
  const now = new Map((await readUnmerged(repository)).map(file => [file.path, JSON.stringify(file)]))
  const changes: (Unmerged & { mode: string; text: string; before: Buffer })[] = []
  for (const { file, settled } of files) {
    if (!settled) continue
    const before = readWorkFile(repository, file.path)
    if (
      !before ||
      now.get(file.path) !== JSON.stringify(file) ||
      (await readContent(repository, file))?.edited
    )
      throw new CannotError(`${quote(file.path, 200)} has changed since the plan was made. Run this again.`)
    changes.push({ ...file, ...settled, before })
  }
  await withSignalsHeld(async signal => {
    await stageSettled(repository, changes)
    try {
      signal.throwIfAborted()
      await checkOutStaged(repository, changes)
      signal.throwIfAborted()
    } catch (error) {
      // The files come first, because the index may be locked. Git deletes a file before it fails to write it.
      for (const { path, before, mode } of changes)
        if (!readWorkFile(repository, path)?.equals(before))
          writeFileSync(join(repository.root ?? '', path), before, {
            mode: mode === EXECUTABLE ? 0o777 : 0o666,
          })
      await restoreUnmerged(repository, changes)
      signal.throwIfAborted()
      throw error
    }
  })
}
