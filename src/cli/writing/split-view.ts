import type { Step } from '../../tasks/write/split/make.js'
import type { Start } from '../../tasks/write/staging/transaction.js'
import { findingLines } from '../../render/text.js'
import { redact } from '../../analysis/secrets/scan.js'
import { listing, plural, quote } from '../../util/text.js'
import { unique } from '../../util/values.js'
import type { Output, Session } from '../session.js'
import type { Composed } from './compose.js'
import {
  commitJson,
  filesBlock,
  gapsBlock,
  madeLine,
  messageBlock,
  outputOf,
  refusalLine,
  undoCommand,
} from './view.js'

export type Planned = Composed & Step

function jsonOf({ branch }: Start, steps: readonly (Step & { hash?: string })[]): object {
  return {
    committed: steps.every(({ hash }) => hash !== undefined),
    valid: steps.every(({ refusals }) => refusals.length === 0),
    branch,
    commits: steps.map(step => ({
      concern: redact(step.part.label),
      ...commitJson(step.hash ?? null, step, step.part.change),
    })),
    gaps: unique(steps.flatMap(({ gaps }) => gaps)),
  }
}

function whyLine(planned: readonly Planned[]): string {
  const numbers = planned.flatMap(({ lacksWhy }, at) => (lacksWhy ? [`${at + 1}`] : []))
  if (numbers.length === 0) return ''
  const drafts = numbers.length === 1 ? `Draft ${numbers.join()} does` : `Drafts ${listing(numbers)} do`
  return `${drafts} not say why. Add that with \`--why "${numbers[0] ?? ''}=…"\`.`
}

/** The plan, or with refusals in it the reasons why there is none. */
export function splitPlan(session: Session, start: Start, planned: readonly Planned[]): Output {
  const { colours } = session
  const refusals = planned.flatMap(each => each.refusals)
  const json = jsonOf(start, planned)
  if (refusals.length > 0 && session.detail === 'quiet')
    return outputOf(json, [findingLines(refusals, colours)])
  return outputOf(json, [
    planned.length === 1
      ? `What is staged is one concern, so it makes one commit on ${quote(start.branch)}.`
      : `${plural(planned.length, 'commit')} on ${quote(start.branch)}, in this order.`,
    ...planned.flatMap(({ part: { label, change }, message, findings }, at) => [
      `Commit ${at + 1}, ${quote(redact(label))}:`,
      messageBlock(message, colours),
      filesBlock(change, session),
      findingLines(findings, colours),
    ]),
    gapsBlock(planned),
    whyLine(planned),
    refusals.length > 0 ? refusalLine(refusals, colours) : '',
  ])
}

export function splitResult(
  { colours, detail }: Session,
  start: Start,
  made: readonly (Step & { hash: string })[],
): Output {
  const undo = undoCommand(start.head)
  const lines = made.map(({ hash, message, part }) => madeLine(hash, message, part.change, colours))
  return outputOf(
    { ...jsonOf(start, made), undo },
    detail === 'quiet' ? [] : [[...lines, `To undo: \`${undo}\``].join('\n')],
  )
}
