import type { SyncPlan, SyncResult, SyncStatus, SyncStep } from '../../model/sync.js'
import { plural, quote, shorten, shortHash } from '../../util/text.js'
import { command, names, type Block, type Page } from '../page.js'

const INCOMING_SHOWN = 5

function intentOf({ action, target, incoming, own, because = '' }: SyncStep, branch: string): string {
  const news = plural(incoming.length, 'new commit')
  const source = `${quote(target.name)}, which has ${news}`
  if (action === 'fast-forward') return `Fast-forward ${quote(branch)} to ${source}:`
  if (action === 'rebase') return `Rebase ${plural(own.length, 'unpublished commit')} onto ${source}:`
  return `Merge ${quote(target.name)}, since ${because}. It has ${news}:`
}

function stepBlocks(step: SyncStep, branch: string): Block[] {
  const rows = step.incoming
    .slice(0, INCOMING_SHOWN)
    .map(({ hash, header, author }) => [shortHash(hash), `${shorten(header, 80)} (${author})`])
  const more = step.incoming.length - rows.length
  if (more > 0) rows.push(['', `and ${more} more`])
  return [intentOf(step, branch), { columns: ['Commit', 'Subject'], rows }]
}

function planJson({ branch, head, steps, notes }: SyncPlan): object {
  const shown = steps.map(({ action, target, incoming, own, because = null }) => ({
    action,
    target: target.name,
    hash: target.hash,
    incoming: incoming.length,
    own: own.length,
    because,
  }))
  return { branch, before: head, steps: shown, notes, done: steps.length === 0, after: head, conflicts: [] }
}

export function syncPlanPage(plan: SyncPlan): Page {
  const { branch, steps, targets, notes } = plan
  const idle =
    targets.length > 0
      ? `${quote(branch)} is up to date with ${names(targets)}.`
      : 'There is nothing to bring in.'
  const blocks = [steps.length === 0 && idle, ...notes, ...steps.flatMap(step => stepBlocks(step, branch))]
  return { json: planJson(plan), blocks }
}

export function syncResultPage(plan: SyncPlan, result: SyncResult): Page {
  if ('conflicts' in result) return { json: { ...planJson(plan), conflicts: result.conflicts }, blocks: [] }
  const undo = command('git', 'reset', '--keep', shortHash(plan.head))
  return {
    json: { ...planJson(plan), done: true, after: result.after },
    blocks: [
      `${quote(plan.branch)} is up to date, at ${shortHash(result.after)}. Nothing was pushed. To undo: ${undo}.`,
    ],
  }
}

function byHand({ action, target, after }: SyncStep): string {
  if (action !== 'rebase') return command('git', 'merge', target.name)
  const where = after ? ['--onto', target.name, shortHash(after)] : [target.name]
  return command('git', 'rebase', ...where, '--reapply-cherry-picks')
}

export function conflictMessage({ steps }: SyncPlan, step: SyncStep, conflicts: readonly string[]): string {
  const commands = steps.slice(0, steps.indexOf(step) + 1).map(byHand)
  return [
    `${quote(step.target.name)} conflicts with this branch in ${names(conflicts, 20)}. Everything is as it was.`,
    `To settle it, run ${commands.join(', then ')}; \`gitwise conflicts\` then explains each file.`,
  ].join('\n')
}

export function syncStatusPage(status: SyncStatus, isQuiet: boolean): Page {
  const { branch, upstream, hidden, behind, problems } = status
  const ok = problems.length === 0
  const blocks = [
    ok ? `Everything on ${quote(branch)} is committed and pushed.` : `${quote(branch)} is not in sync:`,
    { list: problems },
    hidden.length > 0 && `The edits in ${names(hidden)}, which \`git status\` hides, exist only here.`,
    behind > 0 && `At the last fetch, ${quote(upstream ?? '')} had ${plural(behind, 'new commit')}.`,
  ]
  return { json: { ok, ...status }, blocks: ok && isQuiet ? [] : blocks }
}
