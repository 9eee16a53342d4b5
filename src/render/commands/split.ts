import type { MadeCommit, ReviewedCommit, SplitPlan } from '../../model/write.js'
import { listing, plural, quote } from '../../util/text.js'
import type { Detail } from '../options.js'
import type { Page } from '../page.js'
import {
  commitJson,
  contentBlocks,
  gapsBlock,
  gapsOf,
  indented,
  madeLine,
  undoCommand,
  withRefusals,
} from '../pending.js'
import { findingLines } from '../text.js'

function jsonOf(branch: string, commits: readonly ReviewedCommit[], committed: boolean): object {
  return {
    committed,
    valid: commits.every(({ refusals }) => refusals.length === 0),
    branch,
    commits: commits.map(commit => ({ concern: commit.concern, ...commitJson(commit) })),
    gaps: gapsOf(commits),
  }
}

function whyLine(commits: readonly ReviewedCommit[]): string {
  const numbers = commits.flatMap(({ lacksWhy }, at) => (lacksWhy ? [`${at + 1}`] : []))
  if (numbers.length === 0) return ''
  const drafts = numbers.length === 1 ? `Draft ${numbers.join()} does` : `Drafts ${listing(numbers)} do`
  return `${drafts} not say why. Add that with \`--why "${numbers[0] ?? ''}=…"\`.`
}

export function splitPlanPage({ branch, commits }: SplitPlan, detail: Detail): Page {
  const blocks = withRefusals(commits, detail, [
    commits.length === 1
      ? `What is staged is one concern, so it makes one commit on ${quote(branch)}.`
      : `${plural(commits.length, 'commit')} on ${quote(branch)}, in this order.`,
    ...commits.flatMap((commit, at) => [
      `Commit ${at + 1}, ${quote(commit.concern ?? '')}:`,
      ...contentBlocks(commit, detail),
      indented(findingLines(commit.findings)),
    ]),
    gapsBlock(commits),
    whyLine(commits),
  ])
  return { json: jsonOf(branch, commits, false), blocks, spaced: true }
}

export function splitResultPage(
  { branch, head }: SplitPlan,
  made: readonly MadeCommit[],
  detail: Detail,
): Page {
  const undo = undoCommand(head)
  return {
    json: { ...jsonOf(branch, made, true), undo },
    blocks: [detail !== 'quiet' && { lines: [...made.map(madeLine), `To undo: \`${undo}\``] }],
  }
}
