import { plural, quote, shorten, shortHash } from '../../../util/text.js'
import { command, names, type Block } from '../../../render/page.js'
import type { Conflict } from './apply.js'
import type { Step, SyncPlan } from './plan.js'

const INCOMING_SHOWN = 5

function intentOf({ action, target, incoming, own, because }: Step, branch: string): string {
  const source = `${quote(target.name)}, which has ${plural(incoming.length, 'new commit')}`
  if (action === 'fast-forward') return `Fast-forward ${quote(branch)} to ${source}:`
  if (action === 'rebase') return `Rebase ${plural(own.length, 'unpublished commit')} onto ${source}:`
  return `Merge ${quote(target.name)}, since ${because ?? ''}. It has ${plural(incoming.length, 'new commit')}:`
}

export function planBlocks({ branch, steps, targets, notes }: SyncPlan): Block[] {
  if (steps.length === 0)
    return [
      targets.length > 0
        ? `${quote(branch)} is up to date with ${names(targets)}.`
        : 'There is nothing to bring in.',
      ...notes,
    ]
  const stepBlocks = steps.flatMap((step): Block[] => {
    const rows = step.incoming
      .slice(0, INCOMING_SHOWN)
      .map(({ hash, header, author }) => [shortHash(hash), `${shorten(header, 80)} (${author})`])
    const more = step.incoming.length - rows.length
    return [
      intentOf(step, branch),
      { columns: ['Commit', 'Subject'], rows: more > 0 ? [...rows, ['', `and ${more} more`]] : rows },
    ]
  })
  return [...notes, ...stepBlocks]
}

export function planJson({ branch, head, steps, notes }: SyncPlan): object {
  return {
    branch,
    before: head,
    steps: steps.map(({ action, target, incoming, own, because }) => ({
      action,
      target: target.name,
      hash: target.tip,
      incoming: incoming.length,
      own: own.length,
      because: because ?? null,
    })),
    notes,
  }
}

function byHand({ action, target, after }: Step): string {
  if (action !== 'rebase') return command('git', 'merge', target.name)
  return after
    ? command('git', 'rebase', '--onto', target.name, shortHash(after))
    : command('git', 'rebase', target.name)
}

export function conflictMessage({ steps }: SyncPlan, { step, files }: Conflict): string {
  const commands = steps.slice(0, steps.indexOf(step) + 1).map(byHand)
  return [
    `${quote(step.target.name)} conflicts with this branch in ${names(files, 20)}. Everything is as it was.`,
    `To settle it, run ${commands.join(', then ')}; \`gitwise conflicts\` then explains each file.`,
  ].join('\n')
}
