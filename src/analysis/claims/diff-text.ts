import type { Change, FileChange } from '../../model/change.js'
import { KIB } from '../../util/limits.js'
import { memoize } from '../../util/values.js'
import { isAuthored } from '../diff/size.js'

/** Nearly any word is somewhere in a longer diff, so searching it would cost time and show nothing. */
const MOST_READ = 256 * KIB

/** The old and new paths of the changed files, in lower case. */
export const pathsText = memoize(({ files }: Change): string =>
  files
    .map(({ path, oldPath }) => (oldPath ? `${path}\n${oldPath}` : path))
    .join('\n')
    .toLowerCase(),
)

function linesOf(files: readonly FileChange[]): string | null {
  let text = ''
  for (const { hunks, cut } of files) {
    if (cut) return null
    for (const { heading, added, removed } of hunks) {
      text += `${heading}\n${added.join('\n')}\n${removed.join('\n')}\n`
      if (text.length > MOST_READ) return null
    }
  }
  return text.toLowerCase()
}

/** The changed lines and the definitions around them, in lower case. Null where there are too many to tell what they lack. */
export const linesText = memoize(({ files }: Change): string | null =>
  linesOf(files.some(isAuthored) ? files.filter(isAuthored) : files),
)

/** A name as code would spell it: `roundToCents()`, `Cart.total` or `MAX_SIZE`. */
export const CODE_NAME = /[a-z\d][A-Z][a-z]|[A-Za-z\d]_[A-Za-z]|\w\(\)|^--[a-z]/

/** Whether a text in lower case has the name, also in another style: `dry-run`, `dry_run` or `dryRun`. */
export function hasName(text: string, name: string): boolean {
  if (text.includes(name.toLowerCase())) return true
  const words = name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z\d]+/g) ?? []
  return words.length > 1 && ['', '_', '-'].some(joint => text.includes(words.join(joint).toLowerCase()))
}
