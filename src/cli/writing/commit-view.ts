import type { Made } from '../../tasks/write/commit/make.js'
import type { Prepared } from '../../tasks/write/commit/prepare.js'
import type { PushTarget } from '../../tasks/write/commit/push.js'
import { findingLines } from '../../render/text.js'
import { redact } from '../../analysis/secrets/scan.js'
import { printable, quote, shortHash } from '../../util/text.js'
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

const nameOf = ({ remote, branch }: PushTarget): string => quote(redact(`${remote}/${branch}`), 200)

function title({ kind, branch, head }: Prepared): string {
  if (kind === 'amend') return `Amend ${shortHash(head ?? '')} on ${quote(branch)}:`
  return `${kind === 'merge' ? 'Conclude the merge' : 'Commit'} on ${quote(branch)}:`
}

function context({ branch, kind, config, push }: Prepared): object {
  const target = push && { ...push, remote: redact(push.remote) }
  return { branch, kind, checks: config.commit.checks.map(redact), push: target }
}

/** The plan, or with refusals in `composed` the reasons why there is none. */
export function commitPlan(session: Session, prepared: Prepared, composed: Composed): Output {
  const { colours } = session
  const { change, config, push } = prepared
  const { message, findings, refusals, lacksWhy, gaps } = composed
  const valid = refusals.length === 0
  const checks = valid ? config.commit.checks : []
  const json = { committed: false, valid, ...commitJson(null, composed, change), ...context(prepared), gaps }
  if (!valid && session.detail === 'quiet') return outputOf(json, [findingLines(refusals, colours)])
  return outputOf(json, [
    title(prepared),
    messageBlock(message, colours),
    filesBlock(change, session),
    findingLines(findings, colours),
    gapsBlock([composed]),
    lacksWhy ? 'The draft does not say why. Add that with `--why "…"`.' : '',
    checks.length > 0 ? 'These checks run first:' : '',
    checks.flatMap(check => redact(check).trimEnd().split('\n').map(printable)),
    valid && push ? `Then it is pushed to ${nameOf(push)}.` : '',
    valid ? '' : refusalLine(refusals, colours),
  ])
}

function undoOf({ kind, head }: Prepared, hash: string, pushed: boolean): string {
  if (pushed) return `git revert ${kind === 'merge' ? '-m 1 ' : ''}${shortHash(hash)}`
  return kind === 'merge' ? `git reset --keep ${shortHash(head ?? '')}` : undoCommand(head)
}

export function commitResult(session: Session, prepared: Prepared, made: Made, pushed: boolean): Output {
  const { colours } = session
  const { hash, change, review } = made
  const undo = undoOf(prepared, hash, pushed)
  const json = { committed: true, valid: true, ...commitJson(hash, review, change), ...context(prepared) }
  const lines = [
    madeLine(hash, review.message, change, colours),
    ...(pushed && prepared.push ? [`Pushed to ${nameOf(prepared.push)}.`] : []),
    `To undo: \`${undo}\``,
  ]
  const wasChanged = change !== prepared.change
  return outputOf(
    { ...json, gaps: review.gaps, pushed, undo },
    session.detail === 'quiet'
      ? []
      : [
          ...(wasChanged
            ? [
                'A check or a hook changed the commit:',
                messageBlock(review.message, colours),
                filesBlock(change, session),
              ]
            : []),
          lines.join('\n'),
        ],
  )
}
