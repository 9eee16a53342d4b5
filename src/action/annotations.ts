import type { Level } from '../model/config.js'
import type { Finding, Report } from '../model/report.js'
import { capitalise, quote, shortHash } from '../util/text.js'
import { groupBy } from '../util/values.js'
import type { Annotation } from './log.js'

/** What the runner shows of one step: ten of each level, 4,096 UTF-16 units each. */
const PER_LEVEL = 10
const MESSAGE_UNITS = 2500
const FIX_UNITS = 1000

const LEVELS: readonly Level[] = ['error', 'warning', 'notice']
/** These cost more than a reworded message if they are missed. */
const URGENT = ['secret', 'sensitive-file', 'conflict-marker', 'release-surprise', 'tag-mismatch']

interface Located {
  finding: Finding
  /** The commit, or what else the finding is about. */
  place: () => string
}

const cut = (text: string, units: number): string =>
  text.length <= units ? text : `${text.slice(0, units - 1)}…`

function locate({ commits, findings, title }: Report): Located[] {
  const about = ({ about = 'release' }: Finding): string =>
    about === 'title' && title ? `Title ${quote(title.header)}` : capitalise(about)
  return [
    ...findings.map(finding => ({ finding, place: () => about(finding) })),
    ...commits.flatMap(({ hash, header, findings }) =>
      findings.map(finding => ({ finding, place: () => `${shortHash(hash ?? '')} ${quote(header)}` })),
    ),
  ]
}

/** By level. Within one, each rule has its first turn before any has a second, so a flood hides no other rule. */
function byImportance(located: readonly Located[]): Located[] {
  const turns = [...groupBy(located, ({ finding }) => `${finding.level} ${finding.rule}`).values()].flatMap(
    same => same.map((each, turn) => ({ each, turn })),
  )
  const level = ({ finding }: Located): number => LEVELS.indexOf(finding.level)
  const calm = ({ finding }: Located): number => Number(!URGENT.includes(finding.rule))
  const repeat = (turn: number): number => Math.min(turn, 1)
  return turns
    .sort(
      (a, b) =>
        level(a.each) - level(b.each) ||
        repeat(a.turn) - repeat(b.turn) ||
        calm(a.each) - calm(b.each) ||
        a.turn - b.turn,
    )
    .map(({ each }) => each)
}

export interface Annotated {
  annotations: Annotation[]
  /** How many findings found no room. */
  omitted: number
}

/** The step's annotations within the runner's limits. `own` are about the run itself, and always have room. */
export function annotationsOf(report: Report, strict: boolean, own: readonly Annotation[]): Annotated {
  const located = byImportance(locate(report))
  const shownAs = ({ finding: { level } }: Located): Level =>
    level === 'error' && !strict ? 'warning' : level
  const shown = LEVELS.flatMap(level => {
    const room = PER_LEVEL - own.filter(annotation => annotation.level === level).length
    return located.filter(each => shownAs(each) === level).slice(0, room)
  })
  const annotations = shown.map((each): Annotation => {
    const { rule, message, fix, unsafe, file, line } = each.finding
    const cure = fix === undefined ? [] : [`${unsafe ? 'Perhaps' : 'Fix'}: ${cut(fix, FIX_UNITS)}`]
    const lines = [`${each.place()}: ${cut(message, MESSAGE_UNITS)} [${rule}]`, ...cure]
    return { level: shownAs(each), title: `gitwise: ${rule}`, lines, file, line }
  })
  return { annotations: [...annotations, ...own], omitted: located.length - shown.length }
}
