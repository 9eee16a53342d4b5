import { kindOfPath } from '../../../analysis/diff/kinds.js'
import { redact } from '../../../analysis/secrets/scan.js'
import { decodeText } from '../../../util/decode.js'
import { capitalise, plural, quote, shorten } from '../../../util/text.js'
import { sizeOf } from '../shared/edits.js'
import { dayOf, mention, type Logged } from '../shared/log.js'
import type { Block } from '../../../render/page.js'
import type { Examined } from './examine.js'
import { linesOf, type Reading, type SideName } from './hunks.js'
import { hunkAdvice, recommend } from './recommend.js'
import type { Sides } from './sides.js'

interface SideReport {
  change: string
  commits: (Logged & { inConflict: boolean })[]
}

interface HunkReport extends Record<SideName | 'base', string[]> {
  /** In the file as it is now. Null where that cannot be told. */
  line: number | null
  kind: Reading['kind']
  advice: string
  combined: string[] | null
}

export interface FileReport extends Record<SideName, SideReport> {
  path: string
  kind: 'content' | 'add/add' | 'modify/delete' | 'rename' | 'location'
  certain: boolean
  edited: boolean
  hunks: HunkReport[]
  recommendation: string
}

const SHOWN = { commits: 3, hunks: 3, lines: 5 }
const ALL = { commits: Infinity, hunks: Infinity, lines: Infinity }
/** The lines of these are not for reading, or not for showing. */
const UNSHOWN = /(?:^|\/)\.env(?:\.|$)|\.(?:pem|key)$/

const readable = (latin1: string): string[] => linesOf(redact(decodeText(Buffer.from(latin1, 'latin1'))))

function changeOf(examined: Examined, side: SideName, { base }: Sides): string {
  const { edit } = examined[side]
  if (!edit && !examined.file[side]) return 'does not have it'
  if (!edit && !examined.file.base) return 'added it'
  if (!edit) return base === null ? 'has its own version' : 'has not changed it since the sides parted'
  if (edit.status === 'D') return 'deleted it'
  const size = edit.added + edit.deleted > 0 ? ` (${sizeOf(edit)})` : ''
  if (edit.from !== null) return `renamed ${quote(edit.from, 200)} to ${quote(edit.path, 200)}${size}`
  return `${edit.status === 'A' ? 'added' : 'changed'} it${size}`
}

function kindOf({ file, ours, theirs }: Examined): FileReport['kind'] {
  if (file.ours && file.theirs) return file.base ? 'content' : 'add/add'
  if (ours.edit?.from || theirs.edit?.from) return 'rename'
  return file.base ? 'modify/delete' : 'location'
}

export function reportOn(examined: Examined, sides: Sides, typed: (path: string) => string): FileReport {
  const { file, content, settled } = examined
  const isForReading = !['lockfile', 'generated'].includes(kindOfPath(file.path)) && !UNSHOWN.test(file.path)
  const hunks = isForReading && (!content?.edited || content.markers.length > 0) ? examined.hunks : []
  const sideReport = (side: SideName): SideReport => ({
    change: changeOf(examined, side, sides),
    commits: examined[side].commits,
  })
  return {
    path: file.path,
    kind: kindOf(examined),
    certain: settled !== null,
    edited: content?.edited ?? false,
    ours: sideReport('ours'),
    theirs: sideReport('theirs'),
    hunks: hunks.map(({ reading, base, ours, theirs }, at) => ({
      line: content?.markers.length === hunks.length ? (content.markers[at] ?? null) : null,
      kind: reading.kind,
      advice: hunkAdvice(reading, sides),
      base: readable(base),
      ours: readable(ours),
      theirs: readable(theirs),
      combined: 'combined' in reading ? readable(reading.combined) : null,
    })),
    recommendation: recommend(examined, sides, typed),
  }
}

/** What a side did to the base, as the lines that it took out and put in. */
function excerpt(label: string, base: readonly string[], lines: readonly string[], most: number): string[] {
  const [before, after] = [new Set(base), new Set(lines)]
  const cut = (sign: string, all: readonly string[]): string[] => [
    ...all.slice(0, most).map(line => `${sign} ${shorten(line, 140)}`),
    ...(all.length > most ? [`${sign} … ${plural(all.length - most, 'more line')}`] : []),
  ]
  const changes = [
    ...cut(
      '-',
      base.filter(line => !after.has(line)),
    ),
    ...cut(
      label === 'both' ? ' ' : '+',
      lines.filter(line => !before.has(line)),
    ),
  ]
  return (changes.length > 0 ? changes : ['  (reordered or repeated lines)']).map(
    (line, at) => (at === 0 ? label : '').padEnd(7) + line,
  )
}

function sideBlocks(side: SideName, { change, commits }: SideReport, sides: Sides, most: number): Block[] {
  const list = commits
    .slice(0, most)
    .map(
      commit =>
        `${mention(commit)} (${shorten(commit.author, 40)}, ${dayOf(commit)})${commit.inConflict ? ', in the conflict' : ''}`,
    )
  const more = commits.length > most ? [`and ${commits.length - most} more`] : []
  return [
    `${capitalise(sides[side].label)} (${side}) ${change}${commits.length > 0 ? ':' : '.'}`,
    { list: [...list, ...more] },
  ]
}

export function fileBlocks(report: FileReport, sides: Sides, showsAll: boolean): Block[] {
  const { path, hunks, recommendation } = report
  const most = showsAll ? ALL : SHOWN
  return [
    { heading: quote(path, 300) },
    ...sideBlocks('ours', report.ours, sides, most.commits),
    ...sideBlocks('theirs', report.theirs, sides, most.commits),
    ...hunks.slice(0, most.hunks).flatMap(({ line, advice, base, ours, theirs, combined }, at): Block[] => [
      `${line === null ? `Conflict ${at + 1}` : `Line ${line}`}: ${advice}`,
      {
        code: [
          ...excerpt('ours', base, ours, most.lines),
          ...excerpt('theirs', base, theirs, most.lines),
          ...(combined ? excerpt('both', [], combined, most.lines * 2) : []),
        ],
      },
    ]),
    hunks.length > most.hunks ? `--verbose shows ${plural(hunks.length - most.hunks, 'more conflict')}.` : '',
    recommendation,
  ]
}

export function nextStep({ operation }: Sides, left: number): string {
  if (operation === null) return ''
  const go = `\`git ${operation} --continue\``
  return left === 0
    ? `Go on with ${go}.`
    : `When all is settled, run ${go}. \`git ${operation} --abort\` backs out.`
}
