import { gitFailure } from './git.js'
import type { Repository } from './repository.js'
import { asMoves, type Move } from './status.js'

/**
 * The patch id of each move that changes something. Ids ignore white space and the place in the file, so an
 * equal id is only a hint that two changes are the same. `trialMerge` settles it.
 */
export async function readPatchIds(
  { git }: Repository,
  moves: readonly Move[],
): Promise<{ id: string; commit: string }[]> {
  const diff = ['diff-tree', '--stdin', '-p', '-U0', '--full-index', '--no-renames']
  const ids = await git.text(['patch-id', '--stable'], await git.bytes(diff, asMoves(moves)))
  return [...ids.matchAll(/^(\w+) (\w+)$/gm)].map(([, id = '', commit = '']) => ({ id, commit }))
}

export type MergeEffect = 'nothing' | 'conflict' | 'change'

/** A section is a line such as "changed in both", a line for each side, and a diff from our side to the result. */
function effectOnFile(section: string): MergeEffect {
  const entryOf = (side: string): { mode?: string; id?: string } =>
    new RegExp(String.raw`^  ${side} +(?<mode>\d{6}) (?<id>\w+)`, 'm').exec(section)?.groups ?? {}
  const [base, ours, theirs] = [entryOf('base'), entryOf('our'), entryOf('their')]
  const isOursUntouched = section.startsWith('merged') || (ours.mode === base.mode && ours.id === base.id)
  if (isOursUntouched) return 'change'
  // Git prints no diff for a submodule or for a change of mode.
  if (!ours.mode?.startsWith('100') || !theirs.mode?.startsWith('100')) return 'conflict'
  if (theirs.mode !== ours.mode && theirs.mode !== base.mode) return 'change'
  if (!/^@@ /m.test(section)) return 'nothing'
  return /^\+<{7,} /m.test(section) ? 'conflict' : 'change'
}

/**
 * What applying the change from `base` to `tip` would do to the commit `onto`. It is a change if any file would
 * change without a conflict. This form of `git merge-tree` writes nothing, and git 2.31 has no other.
 */
export async function trialMerge(
  { git }: Repository,
  { base, tip, onto }: Record<'base' | 'tip' | 'onto', string>,
): Promise<MergeEffect> {
  const args = ['merge-tree', base, onto, tip]
  const result = await git.attempt(args)
  if (result.status !== 0) throw gitFailure(args, result)
  const sections = result.stdout
    .toString('latin1')
    .replaceAll('\r', '')
    .split(/^(?=[a-z])/m)
  const effects = sections.filter(Boolean).map(effectOnFile)
  if (effects.includes('change')) return 'change'
  // For a binary file git keeps our side, and only warns.
  return effects.includes('conflict') || result.stderr.includes('binary') ? 'conflict' : 'nothing'
}
