import type { AdviceWarning, WorkType } from '../../model/advice.js'
import type { FileChange, Size } from '../../model/change.js'
import type { AdviceConfig, Limits } from '../../model/config.js'
import { plural } from '../../util/text.js'
import { groupBy } from '../../util/values.js'
import { linesChanged } from '../diff/size.js'

export type MeasuredFile = Pick<FileChange, 'path' | 'kind' | 'added' | 'deleted'>

export interface Figures {
  files: number
  lines: number
  directories: number
  /** The lines that are in code, not in docs or configuration. */
  codeLines: number
  workType: WorkType
  lockfilesOnly: boolean
}

const SIZES: readonly Size[] = ['trivial', 'minor', 'moderate', 'major']
const LARGE = { files: 50, lines: 5000 }

function workTypeOfFile({ path }: MeasuredFile): WorkType {
  if (/\.(?:md|rst|txt)$/i.test(path)) return 'documentation'
  return /\.(?:ya?ml|json|toml|cfg|ini|env)$/i.test(path) ? 'configuration' : 'code'
}

function workTypeOf(files: readonly MeasuredFile[]): WorkType {
  if (files.filter(({ path }) => /(?:^|\/)skills\//.test(path)).length * 2 > files.length) return 'skill'
  return (
    [...groupBy(files, workTypeOfFile)].find(([, some]) => some.length * 5 >= files.length * 4)?.[0] ??
    'mixed'
  )
}

/** The first part of a path. Files at the root share the empty one. */
const topFolder = ({ path }: MeasuredFile): string => path.slice(0, Math.max(0, path.indexOf('/')))

/** `files` are without those marked as generated. Lockfiles are left out here. */
export function measure(all: readonly MeasuredFile[]): Figures {
  const files = all.filter(({ kind }) => kind !== 'lockfile')
  const lockfilesOnly = files.length === 0 && all.length > 0
  return {
    files: files.length,
    lines: linesChanged(files),
    directories: new Set(files.map(topFolder)).size,
    codeLines: linesChanged(files.filter(file => workTypeOfFile(file) === 'code')),
    workType: lockfilesOnly ? 'configuration' : workTypeOf(files),
    lockfilesOnly,
  }
}

export function describeFigures({ files, lines, directories }: Figures): string {
  return `${plural(files, 'file')} and ${plural(lines, 'line')} in ${plural(directories, 'directory', 'directories')}`
}

export function sizeOf(figures: Figures, limits: AdviceConfig): { size: Size; warnings: AdviceWarning[] } {
  const { files, lines, codeLines, lockfilesOnly } = figures
  if (files > LARGE.files || lines > LARGE.lines) {
    const message = `${describeFigures(figures)} is more than a reviewer can take in. Split it up.`
    return { size: 'major', warnings: [{ code: 'LARGE_CHANGE', message }] }
  }
  const levelOf = (value: number, upper: Limits): number => upper.filter(limit => value > limit).length
  const levels = (['files', 'lines', 'directories'] as const).map(name => ({
    name,
    level: levelOf(figures[name], limits[name]),
  }))
  const raised = levels.filter(({ level }) => level > 0)
  const lone = raised.length === 1 ? raised[0] : undefined
  let level = Math.max(...levels.map(each => each.level)) - (lone ? 1 : 0)
  const [fewLines] = limits.lines
  if (codeLines > fewLines || lockfilesOnly) level = Math.max(level, 1)
  if (lines <= fewLines) level = Math.min(level, 1)
  const size = SIZES[level] ?? 'major'
  const message = `Only the count of ${lone?.name ?? ''} is above trivial, so this is near a boundary. It is taken as ${size}.`
  return { size, warnings: lone ? [{ code: 'SCOPE_BOUNDARY', message }] : [] }
}
