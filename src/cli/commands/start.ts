import { Option } from 'commander'
import { removedPage, startedPage, startPlanPage, worktreesPage } from '../../render/commands/start.js'
import { applyStart, planStart, type StartRequest } from '../../tasks/branch/start/begin.js'
import { readWorktreeStates, removeWorktrees } from '../../tasks/branch/start/worktrees.js'
import { CannotError, UsageError } from '../../util/errors.js'
import { defineCommand } from '../command.js'
import type { Session } from '../session.js'

type Flags = Omit<StartRequest, 'text'> & { list?: boolean; clean?: boolean }

async function tidy(session: Session, clean: boolean): Promise<void> {
  const repository = await session.repository()
  const worktrees = await session.during('', progress => readWorktreeStates(repository, progress))
  if (!clean || !worktrees.some(({ removable }) => removable)) session.print(worktreesPage(worktrees, false))
  else if (await session.confirm(worktreesPage(worktrees, true))) {
    const result = await session.during('', progress => removeWorktrees(repository, worktrees, progress))
    session.print(removedPage(worktrees, result.removed))
    if (result.failures.length > 0) throw new CannotError(result.failures.join('\n'))
  }
}

async function begin(session: Session, request: StartRequest): Promise<void> {
  if (request.text === '' && request.name === undefined)
    throw new UsageError('Say what the work is, as in `gitwise start "Fix the cart rounding"`.')
  const [repository, config] = await Promise.all([session.repository(), session.config()])
  const plan = await planStart(repository, config, request)
  if (!(await session.confirm(startPlanPage(plan)))) return
  await session.during(`Checking out ${plan.branch}`, () => applyStart(repository, plan))
  session.print(startedPage(plan))
}

const MAKING = ['issue', 'name', 'from', 'worktree']

export default defineCommand<Flags>({
  summary: 'Make and enter a well-named branch, in a folder of its own if you like',
  examples: [
    'gitwise start "Fix the cart rounding" --issue 42   # fix/42-cart-rounding',
    'gitwise start "Add coupons" --worktree',
    'gitwise start --clean                              # remove merged, clean folders',
  ],
  changes: true,
  setup: definition =>
    definition
      .argument('[text...]', 'what the work is')
      .option('--issue <number>', 'put this issue number or ticket key first')
      .addOption(new Option('--name <branch>', 'use exactly this name').conflicts('issue'))
      .option('--from <ref>', 'start here (default: the primary branch)')
      .option('--worktree', 'give the branch a folder of its own, beside this one')
      .addOption(new Option('--list', 'show such folders').conflicts([...MAKING, 'clean']))
      .addOption(new Option('--clean', 'remove those that are merged and clean').conflicts(MAKING)),
  run(session, flags, operands) {
    const text = operands.join(' ').trim()
    if (!flags.list && !flags.clean) return begin(session, { ...flags, text })
    if (text !== '')
      throw new UsageError(`${flags.list ? '--list' : '--clean'} takes no text. Leave out one of the two.`)
    return tidy(session, flags.clean ?? false)
  },
})
