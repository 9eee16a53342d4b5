import { authoredFiles } from '../../analysis/diff/size.js'
import type { Change } from '../../model/change.js'
import type { Problem } from '../../model/report.js'
import { quote, quotedList } from '../../util/text.js'
import { problem, type CommitContext } from '../rule.js'
import { compareWithDiff, type FileList, findFileList, namesFor } from '../../analysis/diff/file-list.js'

const BULLET = /^\s*[-*+•] +\S/
const MOST_SHOWN = 5
const LONGEST_PATH = 300

const shown = (names: readonly string[]): string => quotedList(names, { most: MOST_SHOWN })

function listFault(list: FileList | null, label: string, change: Change | null): string | null {
  if (!list || list.entries.length === 0)
    return list ? `The \`${label}\` list is empty.` : `The body has no \`${label}\` list.`
  if (!change) return null
  const { unchanged, unlisted } = compareWithDiff(list.entries, change)
  const faults = [
    ...(unchanged.length > 0 ? [`names ${shown(unchanged)}, which the commit does not change`] : []),
    ...(unlisted.length > 0 ? [`leaves out ${shown(unlisted)}`] : []),
  ]
  return faults.length > 0 ? `The \`${label}\` list ${faults.join(', and ')}.` : null
}

function listProblems(list: FileList | null, label: string, change: Change | null): Problem[] {
  const fault = listFault(list, label, change)
  if (fault === null) return []
  const names = change
    ? namesFor(authoredFiles(change).length > 0 ? authoredFiles(change) : change.files)
    : []
  const line = `${label} ${names.join(', ')}`
  const cure =
    names.length > 0
      ? `Write: ${quote(line, (names.length + 1) * LONGEST_PATH)}`
      : 'Name there the files that the commit changes.'
  return problem(`${fault} ${cure}`)
}

/** What the `tiered` preset wants a body to look like. */
export function structureProblems({ message, tier, change, body }: CommitContext): Problem[] {
  const list = findFileList(message.lines)
  if (tier !== 1) return listProblems(list, 'Files:', change)
  const hasBullets = message.lines.some(
    ({ kind, text }, at) =>
      kind === 'text' && BULLET.test(text) && !(list && at >= list.from && at < list.to),
  )
  return [
    ...(hasBullets
      ? []
      : problem('The body has no bullets. List what changed, each item on a line that starts with `- `.')),
    ...(body?.missing.includes('impact') && !body.unread
      ? problem('The body has no impact sentence. Say what users or callers will notice.')
      : []),
    ...listProblems(list, 'Affected files/components:', change),
  ]
}
