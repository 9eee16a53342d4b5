import { parseMessage } from '../../message/parse.js'
import type { Bump } from '../../model/release.js'
import type { BumpChange, RepairedMessage, RewordPlan, RewordResult } from '../../model/write.js'
import { plural, printable, quote, shorten, shortHash } from '../../util/text.js'
import { codeBlock } from '../markup.js'
import type { Page } from '../page.js'

const releaseOf = (bump: Bump): string => (bump === 'none' ? 'no release' : `a ${bump} release`)

export const bumpSentence = ({ before, after }: BumpChange): string =>
  `This can change the version: it now calls for ${releaseOf(after)}, and called for ${releaseOf(before)}.`

/** What the author of a repaired message should still know. */
export function repairNotes({ findings, guessable, bump }: RepairedMessage): string[] {
  const remaining = findings.map(({ level, message, rule }) => {
    const hint = guessable.includes(rule) ? ' `--unsafe` takes a guess.' : ''
    return `Still ${level === 'error' ? 'an' : 'a'} ${level}: ${message} [${rule}]${hint}`
  })
  return bump ? [...remaining, bumpSentence(bump)] : remaining
}

const jsonOf = ({ message, changed, findings, bump }: RepairedMessage): object => ({
  message,
  changed,
  findings,
  bump,
})

/** The message keeps its tabs, since it may be committed from a pipe. */
export function repairedMessagePage(repaired: RepairedMessage): Page {
  const document = repaired.message.replace(/[^\n\t]+/g, printable)
  return { json: jsonOf(repaired), blocks: [{ document, markdown: codeBlock(document) }] }
}

export function repairedFilePage(repaired: RepairedMessage, file: string): Page {
  const blocks = repaired.changed
    ? [`${quote(file, 200)} will read:`, { code: repaired.message.split('\n') }]
    : ['There is nothing to repair.']
  return { json: { ...jsonOf(repaired), file }, blocks, spaced: true }
}

function changesOf({ commits, messages, bumps }: RewordPlan) {
  const headerOf = (text: string): string => shorten(parseMessage(text).header, 200)
  return commits
    .filter(({ hash }) => messages.has(hash) || bumps.has(hash))
    .map(({ hash, text }) => ({
      hash,
      before: headerOf(text),
      after: headerOf(messages.get(hash) ?? text),
      bump: bumps.get(hash) ?? null,
    }))
}

export function rewordPlanPage(plan: RewordPlan): Page {
  const { branch, messages, guessable } = plan
  const commits = changesOf(plan)
  const code = commits.flatMap(({ hash, before, after, bump }) => [
    `${shortHash(hash)} ${before}`,
    ...(messages.has(hash) ? [`     → ${before === after ? '(only the body changes)' : after}`] : []),
    ...(bump ? [`       ${bumpSentence(bump)}`] : []),
  ])
  return {
    json: { commits, applied: false },
    blocks: [
      messages.size === 0
        ? 'There is nothing with one right answer to repair.'
        : `Reword ${plural(messages.size, 'commit')} on ${quote(branch)}:`,
      { code, margin: 2 },
      guessable > 0 &&
        `${plural(guessable, 'commit needs', 'commits need')} a guess at the type, which can change the version. \`--unsafe\` makes it.`,
    ],
  }
}

export function rewordResultPage(plan: RewordPlan, { tip, backup, unsigned }: RewordResult): Page {
  const base = shortHash(plan.rewritten[0]?.parents[0] ?? '') || '--root'
  return {
    json: { commits: changesOf(plan), applied: true, tip, backup },
    blocks: [
      `Done. To undo: \`git reset --soft ${backup}\``,
      unsigned > 0 &&
        `${plural(unsigned, 'signature')} could not be kept. To sign again: \`git rebase --force-rebase --rebase-merges --gpg-sign ${base}\``,
      plan.published && 'To update the remote: `git push --force-with-lease`',
    ],
  }
}
