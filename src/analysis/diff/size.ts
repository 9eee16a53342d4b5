import type { Change, FileChange } from '../../model/change.js'
import { sum } from '../../util/values.js'

/** Whether a person wrote the file: it is no lockfile, and not generated. */
export const isAuthored = ({ kind }: FileChange): boolean => kind !== 'lockfile' && kind !== 'generated'

export const authoredFiles = ({ files }: Change): FileChange[] => files.filter(isAuthored)

export function linesChanged(files: readonly Pick<FileChange, 'added' | 'deleted'>[]): number {
  return sum(files, ({ added, deleted }) => added + deleted)
}
