import type { StartPlan, WorktreeState } from '../../model/start.js'
import { plural, quote, shortHash } from '../../util/text.js'
import { command, type Block, type Page } from '../page.js'

export function startPlanPage(plan: StartPlan): Page {
  const { branch, from, worktree, notes } = plan
  const where = worktree === null ? 'and switch to it' : `in the new folder ${quote(worktree, 500)}`
  const intent = `Make ${quote(branch)} from ${quote(from.name)} (${shortHash(from.hash)}) ${where}.`
  return { json: { ...plan, done: false }, blocks: [intent, { list: notes }] }
}

export function startedPage(plan: StartPlan): Page {
  const { branch, worktree } = plan
  const result =
    worktree === null
      ? `You are on ${quote(branch)}.`
      : `Made ${quote(branch)}. Go there with ${command('cd', worktree)}.`
  return { json: { ...plan, done: true }, blocks: [result] }
}

const table = (worktrees: readonly WorktreeState[], goes: string, stays: string): Block => ({
  columns: ['Folder', 'Branch', 'State'],
  rows: worktrees.map(({ path, branch, removable, reason }) => [
    path,
    branch ?? '',
    `${removable ? goes : stays}: ${reason}`,
  ]),
  showColumns: true,
})

/** The list of worktrees. With `removes`, it is the plan to remove those that can go. */
export function worktreesPage(worktrees: readonly WorktreeState[], removes: boolean): Page {
  const json = { worktrees, removed: [] }
  if (worktrees.length === 0)
    return { json, blocks: ['There are no worktrees. `gitwise start "TEXT" --worktree` makes one.'] }
  const going = worktrees.filter(({ removable }) => removable).length
  const folders = plural(going, 'folder')
  const intent = `Remove ${folders}, with any caches such as \`node_modules\`. Branches stay.`
  if (removes) return { json, blocks: [table(worktrees, 'remove', 'keep'), intent] }
  const hint = going === 0 ? 'None of them can be removed.' : `\`gitwise start --clean\` removes ${folders}.`
  return { json, blocks: [table(worktrees, 'done', 'kept'), hint] }
}

export function removedPage(worktrees: readonly WorktreeState[], removed: readonly string[]): Page {
  return { json: { worktrees, removed }, blocks: [`Removed ${plural(removed.length, 'folder')}.`] }
}
