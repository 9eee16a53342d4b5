import type { Change, FileChange } from '../../model/change.js'
import { sum } from '../../util/values.js'

/** The files that a person wrote: no lockfiles, nothing generated. */
export function authoredFiles({ files }: Change): FileChange[] {
  return files.filter(({ kind }) => kind !== 'lockfile' && kind !== 'generated')
}

export function linesChanged(files: readonly FileChange[]): number {
  return sum(files, ({ added, deleted }) => added + deleted)
}
