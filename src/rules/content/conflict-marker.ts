import type { FileChange } from '../../model/change.js'
import type { Problem } from '../../model/report.js'
import { quote } from '../../util/text.js'
import { defineRule } from '../rule.js'
import { addedLines, capped, isAllowed } from './lines.js'

const MARKER = /^(?:<{7}|>{7}|\|{7})(?: \S|$)/
const FENCE = /^\s{0,12}(?:```|~~~)/
/** Recorded output and patches hold conflicts on purpose. */
const RECORDED = /(?:^|\/)(?:testdata|fixtures?|__fixtures__|__snapshots__)\/|\.(?:snap|patch|diff|rej)$/

const isMarker = (line: string): boolean => line.charCodeAt(0) === line.charCodeAt(6) && MARKER.test(line)

function firstMarker(file: FileChange): Problem[] {
  if (!file.hunks.some(({ added }) => added.some(isMarker)) || RECORDED.test(file.path)) return []
  const lines = addedLines(file)
  const markers: typeof lines = []
  let fenced = false
  for (const line of lines) {
    if (FENCE.test(line.text)) fenced = !fenced
    // A guide shows a conflict inside a code fence that it adds too.
    else if (isMarker(line.text) && !(fenced && file.kind === 'docs')) markers.push(line)
  }
  // Git labels its markers. A bare row of arrows counts only beside its counterpart.
  const isSure = markers.some(({ text }) => text.length > 7 || text[0] !== markers[0]?.text[0])
  const [first] = markers
  if (!first || !isSure || markers.some(({ text }) => isAllowed(text))) return []
  return [
    {
      message: `${quote(file.path)} has a conflict marker at line ${first.line}. Finish resolving the conflict and remove the markers.`,
      file: file.path,
      line: first.line,
    },
  ]
}

/** Written out, the example would put a conflict into the bundle. */
const row = (mark: string): string => mark.repeat(7)

export const conflictMarker = defineRule({
  name: 'conflict-marker',
  urgent: true,
  on: 'content',
  needs: ['diff'],
  reason: 'A marker that git wrote during a merge or rebase means that the conflict was never resolved.',
  cure: 'Keep the right side of the conflict, delete the markers and amend the commit.',
  examples: {
    bad: {
      message: 'fix: wait longer for the bank',
      files: {
        'src/bank.js': `${row('<')} HEAD\nconst wait = 20\n${row('=')}\nconst wait = 30\n${row('>')} main\n`,
      },
    },
    good: { message: 'fix: wait longer for the bank', files: { 'src/bank.js': 'const wait = 30\n' } },
  },
  check: ({ change }) => capped(change?.files.flatMap(firstMarker) ?? []),
})
