import type { FileChange } from '../../model/change.js'
import { KIB, MIB } from '../../util/limits.js'
import { plural, quote } from '../../util/text.js'
import { sum } from '../../util/values.js'
import { defineRule, option } from '../rule.js'
import { capped } from './lines.js'

function readable(bytes: number): string {
  if (bytes < KIB) return plural(bytes, 'byte')
  return bytes < MIB ? `${Number((bytes / KIB).toFixed(1))} kB` : `${Number((bytes / MIB).toFixed(1))} MB`
}

/** Small text files are not measured, but a new one's size shows in its lines. */
function sizeOf({ bytes, status, hunks }: FileChange): number {
  return bytes ?? (status === 'added' ? sum(hunks, ({ added }) => sum(added, line => line.length + 1)) : 0)
}

/** Package managers want these committed, whatever their size. */
const belongsInGit = ({ kind, path }: FileChange): boolean =>
  kind === 'lockfile' || path.startsWith('.yarn/releases/')

export const largeFile = defineRule({
  name: 'large-file',
  on: 'content',
  needs: ['diff'],
  options: { max: option.number(MIB, 'The largest size that passes, in bytes') },
  reason: 'Every clone downloads a large file for good, even after it has been deleted.',
  cure: 'Keep the file in Git LFS, a release or other storage, and take it out of the commit.',
  examples: {
    config: 'rules:\n  large-file: { max: 10240 }\n',
    bad: { message: 'chore: add sample orders', files: { 'data/orders.csv': 1000 } },
    good: { message: 'chore: add sample orders', files: { 'data/orders.csv': 20 } },
  },
  check: ({ change }, { max }) =>
    capped(
      (change?.files ?? [])
        .filter(file => sizeOf(file) > max && (file.oldBytes ?? 0) <= max && !belongsInGit(file))
        .map(file => ({
          message: `${quote(file.path)} is ${readable(sizeOf(file))}, over the limit of ${readable(max)}. Keep it in Git LFS or outside the repository, or list it under \`ignore.paths\`.`,
          file: file.path,
          line: 1,
        })),
    ),
})
