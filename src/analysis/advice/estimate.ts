import { kindOfPath } from '../diff/kinds.js'
import type { WorkType } from '../../model/advice.js'
import { unique } from '../../util/values.js'
import { anyWord, regexWith } from '../../util/regex.js'
import { measure, type Figures } from './measure.js'

/** Work that is only described, with the counts that the user gave. */
export interface PlannedWork {
  text: string
  files?: number
  lines?: number
  directories?: number
}

type Counts = Pick<Figures, 'files' | 'lines' | 'directories'>

const REBUILDING = anyWord('rewrit overhaul redesign re-?architect migrat restructur')
const EVERYWHERE = anyWord('across entire whole throughout everywhere codebase')
const BUILDING = anyWord('implement feature integrat endpoint refactor reorgani[sz] introduc support')
const CODE_WORD = anyWord('bug crash function class module api endpoint component tests? feature code')
const TOUCH_UP = anyWord('typos? spelling one-?liner? wording whitespace')
const SMALL_JOB = anyWord('fix bug patch repair tweak adjust update rename bump add remove change document')
const SMALL: Counts = { files: 2, lines: 30, directories: 1 }

/** Words that tell the size of a job, with counts that are typical of it. The first match decides. */
const SIZE_WORDS: readonly (readonly [RegExp, Counts])[] = [
  [regexWith('i')`\b(?:${REBUILDING}|${EVERYWHERE}\b)`, { files: 10, lines: 400, directories: 4 }],
  [regexWith('i')`\b(?:${TOUCH_UP}|broken link)\b`, { files: 1, lines: 2, directories: 1 }],
  [regexWith('i')`\b(?:${BUILDING}|(?:build|create|new)\b)`, { files: 4, lines: 120, directories: 2 }],
  [regexWith('i')`\b${SMALL_JOB}`, SMALL],
]
const TYPICAL_LINES_A_FILE = [5, 15, 30]

const WORK_WORDS: readonly (readonly [RegExp, WorkType])[] = [
  [/\b(?:docs?|document\w*|readme|guide|changelog|tutorial|typos?)\b/i, 'documentation'],
  [/\b(?:config\w*|settings?|ya?ml|toml|workflow)\b/i, 'configuration'],
  [regexWith('i')`\b(?:${CODE_WORD}\b|refactor|implement)`, 'code'],
]

function workTypeOf(text: string, paths: readonly string[]): WorkType {
  if (paths.length > 0)
    return measure(paths.map(path => ({ path, kind: kindOfPath(path), added: 0, deleted: 0 }))).workType
  if (/\bskills?\b/i.test(text)) return 'skill'
  const [only, ...others] = WORK_WORDS.filter(([pattern]) => pattern.test(text))
  if (only) return others.length === 0 ? only[1] : 'mixed'
  return /\b(?:fix|add|rewrite|migrate|build)\b/i.test(text) ? 'code' : 'mixed'
}

/** Figures for work that is only planned. Counts win over the wording. `isBlind` says that there was neither. */
export function estimate(plan: PlannedWork): { figures: Figures; isBlind: boolean } {
  const text = plan.text.slice(0, 10_000)
  const stated = (noun: string): number | undefined =>
    Number(new RegExp(`\\b(\\d{1,9}) (?:\\w+ )?${noun}\\b`, 'i').exec(text)?.[1]) || undefined
  const paths = unique(
    text
      .split(/[\s,;()`"']+/)
      .map(word => word.replace(/\.$/, ''))
      .filter(word => /^[\w./-]*\w\.[a-z]{2,4}$/.test(word)),
  )
  const typical = SIZE_WORDS.find(([pattern]) => pattern.test(text))?.[1]
  const known = {
    files: plan.files ?? stated('files?') ?? (paths.length || undefined),
    lines: plan.lines ?? stated('lines?'),
    directories: plan.directories ?? stated('(?:director|folder)\\w*'),
  }
  const fallback = typical ?? SMALL
  const files = known.files ?? (known.lines === undefined ? fallback.files : Math.ceil(known.lines / 40))
  const lines =
    known.lines ??
    (known.files === undefined || files === fallback.files
      ? fallback.lines
      : files * (TYPICAL_LINES_A_FILE[files - 1] ?? 30))
  const directories =
    known.directories ??
    Math.min(files, files === fallback.files ? fallback.directories : Math.ceil(files / 3))
  const workType = workTypeOf(text, paths)
  const codeLines = workType === 'code' || workType === 'mixed' ? lines : 0
  return {
    figures: { files, lines, directories, codeLines, workType, lockfilesOnly: false },
    isBlind: !typical && Object.values(known).every(count => count === undefined),
  }
}
