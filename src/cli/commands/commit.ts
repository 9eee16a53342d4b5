import type { Command } from 'commander'
import { makeCommit } from '../../tasks/write/commit/make.js'
import { prepareCommit, type Prepared } from '../../tasks/write/commit/prepare.js'
import { push } from '../../tasks/write/commit/push.js'
import { trailersOf, type TrailerFlags } from '../../tasks/write/staging/trailers.js'
import { tidy } from '../../tasks/write/staging/wording.js'
import { readHabits, type Habits } from '../../tasks/write/suggest.js'
import { findCommit } from '../../git/refs.js'
import { CannotError, EXIT, UsageError } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import { defineCommand } from '../command.js'
import type { Session } from '../session.js'
import { commitPlan, commitResult } from '../writing/commit-view.js'
import { ask, compose, requireTerminal, willAsk, type AskFlags, type Composed } from '../writing/compose.js'
import { addWritingFlags, collect, parseChoices, type ChoiceFlags } from '../writing/flags.js'
import { givenMessage, keepMessage, type GivenFlags } from '../writing/given.js'
import { confirmPlan, whileReading } from '../writing/view.js'

interface Flags extends AskFlags, ChoiceFlags, GivenFlags, TrailerFlags {
  amend?: boolean
  push?: boolean
}

/** A word without `--` before it is more often a message that lacks its `-m` than a path to stage. */
function refuseLooseOperands({ args, parent }: Command): void {
  const { rawArgs } = parent as Command & { rawArgs: string[] }
  const [first] = args
  if (first !== undefined && rawArgs.at(-args.length - 1) !== '--')
    throw new UsageError(
      `${quote(first)} stands alone. Put a message after \`-m\`, in quotes, and paths after \`--\`.`,
    )
}

async function carryOut(
  session: Session,
  flags: Flags,
  prepared: Prepared,
  composed: Composed,
): Promise<number> {
  const plan = commitPlan(session, prepared, composed)
  if (composed.refusals.length > 0) {
    session.print(plan)
    return EXIT.invalid
  }
  const { repository, push: target } = prepared
  if (!(await confirmPlan(session, flags, plan, target ? 'Commit and push?' : 'Commit?'))) return EXIT.fine
  const made = await makeCommit(prepared, composed, session.io)
  const pushed = target !== null && (await push(repository, target, session.io))
  session.print(commitResult(session, prepared, made, pushed))
  if (target && !pushed)
    throw new CannotError(
      `The commit is made, but the push did not go through. Put right what git printed above, then run ${quote(`git push -u ${target.remote} HEAD`, 200)}. If the remote is ahead, \`gitwise sync\` catches up.`,
    )
  return EXIT.fine
}

export default defineCommand<Flags>({
  summary: 'Check what is staged and its message, then commit',
  examples: [
    'gitwise commit -i                                   # step by step',
    'gitwise commit --why "Half cents upset the invoice" # a draft, with your reason',
    'gitwise commit -m "fix(cart): round once" --push -- src/cart',
    'gitwise commit --template phase --set n=2 --yes',
  ],
  changes: true,
  setup(command) {
    command
      .usage('[options] [-- paths...]')
      .argument('[paths...]', 'after `--`: stage these too, if the commit goes ahead')
      .option('-m, --message <text>', 'the message; repeats for more paragraphs (default: a draft)', collect)
      .option('-F, --file <file>', 'read the message from a file, or from standard input for -')
      .option('--type <type>', 'use this type')
      .option('--scope <scope>', 'use this scope, or none for ""')
      .option('--why <text>', 'the reason, which no diff shows')
    addWritingFlags(command)
      .option('--template <name>', 'take the message from `commit.templates` in the config')
      .option('--set <key=value>', "fill the template's {key}; repeats", collect)
      .option('--amend', 'replace the last commit, unless a remote has it')
      .option('--push', 'push the branch afterwards, and set its upstream')
      .hook('preAction', refuseLooseOperands)
  },
  async run(session, flags, paths) {
    requireTerminal(session, flags)
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const [own, choices] = [await givenMessage(session, flags), parseChoices(flags, config)]
    const trailers = await trailersOf(repository, flags)
    const request = { cwd: session.cwd, paths, amend: flags.amend === true, push: flags.push === true }
    const prepared = await whileReading(session, () => prepareCommit(repository, config, request))

    const text = own ?? prepared.inherited
    let habits: Promise<Habits> | undefined
    const brief = {
      pending: prepared,
      given: text === null ? null : tidy(text),
      choices,
      trailers,
      habits: () => (habits ??= readHabits(repository, prepared.head)),
    }
    const first = await compose(brief)
    if (!willAsk(session, flags, config, [first])) return carryOut(session, flags, prepared, first)
    const typed = await ask(session, flags, brief, first)
    try {
      return await carryOut(session, flags, prepared, typed)
    } finally {
      if (!flags.dryRun && (await findCommit(repository, 'HEAD')) === prepared.head)
        keepMessage(session, repository, typed.message)
    }
  },
})
