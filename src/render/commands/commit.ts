import { parseMessage } from '../../message/parse.js'
import { declaredBump } from '../../message/types.js'
import type { CommitPlan, MadeCommit, PushTarget } from '../../model/write.js'
import { quote, shortHash } from '../../util/text.js'
import type { Detail } from '../options.js'
import type { Page } from '../page.js'
import {
  commitJson,
  contentBlocks,
  gapsBlock,
  indented,
  madeLine,
  undoCommand,
  withRefusals,
} from '../pending.js'
import { findingLines } from '../text.js'
import { bumpSentence } from './fix.js'

const nameOf = ({ remote, branch }: PushTarget): string => quote(`${remote}/${branch}`, 200)

function title({ kind, branch, head }: CommitPlan): string {
  if (kind === 'amend') return `Amend ${shortHash(head ?? '')} on ${quote(branch)}:`
  return `${kind === 'merge' ? 'Conclude the merge' : 'Commit'} on ${quote(branch)}:`
}

function jsonOf({ branch, kind, commit, push }: CommitPlan, made?: MadeCommit): object {
  const shown = made ?? commit
  const verdict = { committed: made !== undefined, valid: shown.refusals.length === 0 }
  return {
    ...verdict,
    ...commitJson(shown),
    branch,
    kind,
    checks: commit.config.commit.checks,
    push,
    gaps: shown.gaps,
  }
}

/** Says so where an amended commit will release something else than it did. */
function amendedBump({ kind, inherited, commit: { message, config } }: CommitPlan): string | false {
  const bumpOf = (text: string) => declaredBump(parseMessage(text, config.grammar), config.types)
  const [before, after] = [bumpOf(inherited ?? ''), bumpOf(message)]
  return kind === 'amend' && before !== after && bumpSentence({ before, after })
}

export function commitPlanPage(plan: CommitPlan, detail: Detail): Page {
  const { commit, push } = plan
  const isValid = commit.refusals.length === 0
  const checks = isValid ? commit.config.commit.checks : []
  const blocks = withRefusals([commit], detail, [
    title(plan),
    ...contentBlocks(commit, detail),
    indented(findingLines(commit.findings)),
    gapsBlock([commit]),
    amendedBump(plan),
    commit.lacksWhy && 'The draft does not say why. Add that with `--why "…"`.',
    checks.length > 0 && 'These checks run first:',
    indented(checks.flatMap(check => check.trimEnd().split('\n'))),
    isValid && push && `Then it is pushed to ${nameOf(push)}.`,
  ])
  return { json: jsonOf(plan), blocks, spaced: true }
}

function undoOf({ kind, head }: CommitPlan, hash: string, pushed: boolean): string {
  if (pushed) return `git revert ${kind === 'merge' ? '-m 1 ' : ''}${shortHash(hash)}`
  return kind === 'merge' ? `git reset --keep ${shortHash(head ?? '')}` : undoCommand(head)
}

export function commitResultPage(plan: CommitPlan, made: MadeCommit, pushed: boolean, detail: Detail): Page {
  const undo = undoOf(plan, made.hash, pushed)
  const wasChanged = made.change !== plan.commit.change || made.message !== plan.commit.message
  const blocks = [
    ...(wasChanged ? ['A check or a hook changed the commit:', ...contentBlocks(made, detail)] : []),
    {
      lines: [
        madeLine(made),
        ...(pushed && plan.push ? [`Pushed to ${nameOf(plan.push)}.`] : []),
        `To undo: \`${undo}\``,
      ],
    },
  ]
  return {
    json: { ...jsonOf(plan, made), pushed, undo },
    blocks: detail === 'quiet' ? [] : blocks,
    spaced: true,
  }
}
