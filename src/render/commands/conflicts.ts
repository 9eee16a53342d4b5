import { kindOfPath } from '../../analysis/diff/kinds.js'
import type { ConflictedFile, Conflicts, Difference, Side, SideChange, Stage } from '../../model/conflicts.js'
import { decodeText } from '../../util/decode.js'
import { capitalise, plural, quote, shorten } from '../../util/text.js'
import { unique } from '../../util/values.js'
import { dayOf, mention, sizeOf } from '../commit.js'
import type { Detail } from '../options.js'
import { mask } from '../mask.js'
import type { Block, Page } from '../page.js'
import { hunkAdvice, nameSides, recommend, type NamedSides } from './conflicts-advice.js'

interface SideReport extends Pick<SideChange, 'commits'> {
  change: string
}

interface HunkReport extends Record<Stage, string[]> {
  /** In the file as it is now. Null where that cannot be told. */
  line: number | null
  kind: Difference['kind']
  advice: string
  combined: string[] | null
}

interface FileReport extends Record<Side, SideReport> {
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

/** A private key is masked before it is split, because no single line of it looks like one. */
function readable(latin1: string): string[] {
  const text = mask(decodeText(Buffer.from(latin1, 'latin1')))
  return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/)
}

function changeOf(conflict: ConflictedFile, side: Side, hasBase: boolean): string {
  const { edit } = conflict[side]
  if (!edit && !conflict.file[side]) return 'does not have it'
  if (!edit && !conflict.file.base) return 'added it'
  if (!edit) return hasBase ? 'has not changed it since the sides parted' : 'has its own version'
  if (edit.status === 'D') return 'deleted it'
  const size = edit.added + edit.deleted > 0 ? ` (${sizeOf(edit)})` : ''
  if (edit.from !== null) return `renamed ${quote(edit.from, 200)} to ${quote(edit.path, 200)}${size}`
  return `${edit.status === 'A' ? 'added' : 'changed'} it${size}`
}

function kindOf({ file, ours, theirs }: ConflictedFile): FileReport['kind'] {
  if (file.ours && file.theirs) return file.base ? 'content' : 'add/add'
  if (ours.edit?.from || theirs.edit?.from) return 'rename'
  return file.base ? 'modify/delete' : 'location'
}

function reportOn(conflict: ConflictedFile, sides: NamedSides, hasBase: boolean): FileReport {
  const { file, content, settled } = conflict
  const isForReading = !['lockfile', 'generated'].includes(kindOfPath(file.path)) && !UNSHOWN.test(file.path)
  const hunks = isForReading && (!content?.edited || content.markers.length > 0) ? conflict.hunks : []
  const sideReport = (side: Side): SideReport => ({
    change: changeOf(conflict, side, hasBase),
    commits: conflict[side].commits,
  })
  return {
    path: file.path,
    kind: kindOf(conflict),
    certain: settled !== null,
    edited: content?.edited ?? false,
    ours: sideReport('ours'),
    theirs: sideReport('theirs'),
    hunks: hunks.map(({ difference, base, ours, theirs }, at) => ({
      line: content?.markers.length === hunks.length ? (content.markers[at] ?? null) : null,
      kind: difference.kind,
      advice: hunkAdvice(difference, sides),
      base: readable(base),
      ours: readable(ours),
      theirs: readable(theirs),
      combined: 'combined' in difference ? readable(difference.combined) : null,
    })),
    recommendation: recommend(conflict, sides),
  }
}

/** What a side did to the base, as the lines that it took out and put in. */
function excerpt(label: string, base: readonly string[], lines: readonly string[], most: number): string[] {
  const [before, after] = [new Set(base), new Set(lines)]
  const cut = (sign: string, all: readonly string[]): string[] => [
    ...all.slice(0, most).map(line => `${sign} ${shorten(line, 140)}`),
    ...(all.length > most ? [`${sign} … ${plural(all.length - most, 'more line')}`] : []),
  ]
  const [removed, added] = [base.filter(line => !after.has(line)), lines.filter(line => !before.has(line))]
  const changes = [...cut('-', removed), ...cut(label === 'both' ? ' ' : '+', added)]
  return (changes.length > 0 ? changes : ['  (reordered or repeated lines)']).map(
    (line, at) => (at === 0 ? label : '').padEnd(7) + line,
  )
}

function sideBlocks(side: Side, { change, commits }: SideReport, sides: NamedSides, most: number): Block[] {
  const list = commits
    .slice(0, most)
    .map(
      commit =>
        `${mention(commit)} (${shorten(commit.author, 40)}, ${dayOf(commit)})${commit.inConflict ? ', in the conflict' : ''}`,
    )
  const more = commits.length > most ? [`and ${commits.length - most} more`] : []
  return [
    `${capitalise(sides[side])} (${side}) ${change}${commits.length > 0 ? ':' : '.'}`,
    { list: [...list, ...more] },
  ]
}

function fileBlocks(report: FileReport, sides: NamedSides, showsAll: boolean): Block[] {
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

function nextStep({ operation }: Conflicts, left: number): string {
  if (operation === null) return ''
  const go = `\`git ${operation} --continue\``
  return left === 0
    ? `Go on with ${go}.`
    : `When all is settled, run ${go}. \`git ${operation} --abort\` backs out.`
}

function jsonOf(
  conflicts: Conflicts,
  applied: string[] = [],
): { files: FileReport[] } & Record<string, unknown> {
  const sides = nameSides(conflicts)
  const files = conflicts.files.map(file => reportOn(file, sides, conflicts.hasBase))
  return { operation: sides.operation, ours: sides.ours, theirs: sides.theirs, files, applied }
}

/** `triedToApply` is for `--apply` when no file is certain. */
export function conflictsPage(conflicts: Conflicts, detail: Detail, triedToApply = false): Page {
  const [json, sides] = [jsonOf(conflicts), nameSides(conflicts)]
  const { files } = json
  if (files.length === 0)
    return { json, blocks: [`There are no conflicts. ${nextStep(conflicts, 0)}`.trim()] }
  if (detail === 'quiet')
    return { json, blocks: files.map(({ path, recommendation }) => `${quote(path, 300)}: ${recommendation}`) }
  const blocks = [
    sides.summary,
    `${plural(files.length, 'file conflicts', 'files conflict')}${triedToApply ? ', and none is certain, so nothing was changed' : ''}.`,
    ...files.flatMap(file => fileBlocks(file, sides, detail === 'verbose')),
    sides.operation && { heading: 'Next' },
    nextStep(conflicts, files.length),
  ]
  return { json, blocks }
}

export function settlePlanPage(conflicts: Conflicts): Page {
  const json = jsonOf(conflicts)
  const list = json.files
    .filter(({ certain }) => certain)
    .map(({ path, hunks }) =>
      [`${quote(path, 300)}.`, ...unique(hunks.map(({ advice }) => advice))].join(' '),
    )
  return { json, blocks: [`Settle and stage ${plural(list.length, 'file')}:`, { list }] }
}

export function settledPage(conflicts: Conflicts): Page {
  const applied = conflicts.files.filter(({ settled }) => settled).map(({ file }) => file.path)
  const left = conflicts.files.length - applied.length
  const blocks = [
    `Settled ${plural(applied.length, 'file')}. \`git checkout --merge -- PATH\` brings a conflict back.`,
    left > 0
      ? `${plural(left, 'file is', 'files are')} left to you: see \`gitwise conflicts\`.`
      : nextStep(conflicts, 0),
  ]
  return { json: jsonOf(conflicts, applied), blocks }
}
