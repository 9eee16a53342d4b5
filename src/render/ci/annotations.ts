import type { Config, Level } from '../../model/config.js'
import type { Finding, Report } from '../../model/report.js'
import { messageRules } from '../../rules/on-message.js'
import { ON_REPOSITORY } from '../../rules/on-repository.js'
import { rulesIn } from '../../rules/rule.js'
import { capitalise, quote, shortHash } from '../../util/text.js'
import { groupBy } from '../../util/values.js'
import { mask } from '../mask.js'
import { helpLines } from '../wording.js'

export interface Annotation {
  level: Level
  title: string
  /** Each is shown on a line of its own. */
  lines: readonly string[]
  file?: string
  line?: number
}

/** What the runner shows of one step: ten of each level, 4,096 UTF-16 units each. */
const PER_LEVEL = 10
const MESSAGE_UNITS = 2500
const FIX_UNITS = 1000

const LEVELS: readonly Level[] = ['error', 'warning', 'notice']
// The registry would also load commitlint's rules, none of which is urgent.
const URGENT = new Set(
  [...messageRules, ...rulesIn(ON_REPOSITORY)].filter(({ urgent }) => urgent).map(({ name }) => name),
)

interface Located {
  finding: Finding
  /** The commit, or what else the finding is about. */
  subject: () => string
}

const cut = (text: string, units: number): string =>
  text.length <= units ? text : `${mask(text).slice(0, units - 1)}…`

function locate({ commits, findings, title }: Report): Located[] {
  const about = ({ about = 'release' }: Finding): string =>
    about === 'title' && title ? `Title ${quote(title.header)}` : capitalise(about)
  return [
    ...findings.map(finding => ({ finding, subject: () => about(finding) })),
    ...commits.flatMap(({ hash, header, findings }) =>
      findings.map(finding => ({ finding, subject: () => `${shortHash(hash ?? '')} ${quote(header)}` })),
    ),
  ]
}

/** By level. Within a level, each rule's first finding comes before any rule's second, so a flood hides no rule. */
function byImportance(located: readonly Located[]): Located[] {
  const groups = groupBy(located, ({ finding }) => `${finding.level} ${finding.rule}`)
  return [...groups.values()]
    .flatMap(group =>
      group.map((each, nth) => ({
        each,
        nth,
        level: LEVELS.indexOf(each.finding.level),
        isRepeat: Number(nth > 0),
        canWait: Number(!URGENT.has(each.finding.rule)),
      })),
    )
    .sort((a, b) => a.level - b.level || a.isRepeat - b.isRepeat || a.canWait - b.canWait || a.nth - b.nth)
    .map(({ each }) => each)
}

/** The annotations that fit the runner's limits, and how many did not. `own` are about the run, and always fit. */
export function annotationsOf(
  report: Report,
  config: Config,
  own: readonly Annotation[],
): { annotations: Annotation[]; omitted: number } {
  const located = byImportance(locate(report))
  const shownAs = ({ finding: { level } }: Located): Level =>
    level === 'error' && config.mode !== 'strict' ? 'warning' : level
  const shown = LEVELS.flatMap(level => {
    const room = PER_LEVEL - own.filter(annotation => annotation.level === level).length
    return located.filter(each => shownAs(each) === level).slice(0, room)
  })
  const annotations = shown.map((each): Annotation => {
    const { rule, message, fix, unsafe, file, line } = each.finding
    const cure = fix === undefined ? [] : [`${unsafe ? 'Perhaps' : 'Fix'}: ${cut(fix, FIX_UNITS)}`]
    const lines = [
      `${each.subject()}: ${cut(message, MESSAGE_UNITS)} [${rule}]`,
      ...cure,
      ...helpLines(report),
    ]
    return { level: shownAs(each), title: `gitwise: ${rule}`, lines, file, line }
  })
  return { annotations: [...annotations, ...own], omitted: located.length - shown.length }
}
