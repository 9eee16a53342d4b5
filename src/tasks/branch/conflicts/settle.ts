import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Repository } from '../../../git/repository.js'
import { CannotError } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'
import { withSignalsHeld } from '../../signals.js'
import { readContent, readUnmerged, readWorkFile, STAGES, type Unmerged } from './content.js'
import type { Examined } from './examine.js'

/** The lines for `update-index --index-info` that make a path unmerged again. */
function stagesOf(file: Unmerged): string[] {
  const versions = STAGES.flatMap((stage, at) =>
    file[stage] ? `${file[stage].mode} ${file[stage].id} ${at + 1}\t${file.path}\0` : [],
  )
  return [`0 ${'0'.repeat(file.ours?.id.length ?? 0)}\t${file.path}\0`, ...versions]
}

/** Writes and stages each file that is certain: all of them, or none. */
export async function applySettled(repository: Repository, examined: readonly Examined[]): Promise<void> {
  const { userGit, root } = repository
  const now = new Map((await readUnmerged(repository)).map(file => [file.path, JSON.stringify(file)]))
  const changes: { file: Unmerged; entry: string; before: Buffer }[] = []
  for (const { file, settled } of examined) {
    if (!settled) continue
    const before = readWorkFile(repository, file.path)
    if (
      !before ||
      now.get(file.path) !== JSON.stringify(file) ||
      (await readContent(repository, file))?.edited
    )
      throw new CannotError(`${quote(file.path, 200)} has changed since the plan was made. Run this again.`)
    const id = await userGit.text(
      ['hash-object', '-w', '--no-filters', '--stdin'],
      Buffer.from(settled.text, 'latin1'),
    )
    changes.push({ file, entry: `${settled.mode} ${id} 0\t${file.path}\0`, before })
  }
  const updateIndex = (entries: readonly string[]): Promise<string> =>
    userGit.text(['update-index', '-z', '--index-info'], entries.join(''))
  await withSignalsHeld(async signal => {
    await updateIndex(changes.map(({ entry }) => entry))
    try {
      // Git writes the files, so that they get the line ends and filters of any checkout.
      await userGit.text(
        ['checkout-index', '--force', '--index', '-z', '--stdin'],
        changes.map(({ file }) => `${file.path}\0`).join(''),
      )
      signal.throwIfAborted()
    } catch (error) {
      await updateIndex(changes.flatMap(({ file }) => stagesOf(file)))
      for (const { file, before } of changes)
        if (!readWorkFile(repository, file.path)?.equals(before))
          writeFileSync(join(root ?? '', file.path), before)
      signal.throwIfAborted()
      throw error
    }
  })
}
