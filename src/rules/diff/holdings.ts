import type { Work } from '../../analysis/claims/objects.js'
import { authoredFiles, linesChanged } from '../../analysis/diff/size.js'
import type { Change } from '../../model/change.js'
import { quote, quotedList } from '../../util/text.js'
import type { CommitContext } from '../rule.js'

/** The files that a change is mostly about, the largest first, for a finding. */
export function mainFiles(change: Change): string {
  const authored = authoredFiles(change)
  const files = authored.length > 0 ? authored : [...change.files]
  files.sort((a, b) => linesChanged([b]) - linesChanged([a]))
  return quotedList(
    files.map(({ path }) => path),
    { most: 3 },
  )
}

/** What a diff lacks that does not bear a claim out. */
export function lackOf({ sort, object }: Work): string {
  if (sort === 'name') return `no changed line has ${quote(object)}`
  if (sort === 'tests') return 'no test changes'
  if (sort === 'file') return `${quote(object)} does not change`
  return /^doc/i.test(object) ? 'no documentation changes' : `no ${object} changes`
}

/** The diff, where it is all that the message speaks of. That of a merge is not, and a revert speaks of another commit. */
export function describedChange({ change, commit, message, hasIgnoredFiles }: CommitContext): Change | null {
  const isWhole = commit.parents.length < 2 && !hasIgnoredFiles && message.type !== 'revert'
  return change && change.files.length > 0 && isWhole ? change : null
}
