import type { Command } from 'commander'
import type { CommitPlan } from '../../model/write.js'
import { commitPlanPage, commitResultPage } from '../../render/commands/commit.js'
import { makeCommit } from '../../tasks/write/commit/make.js'
import { findDraftCommand } from '../../tasks/write/draft-command.js'
import { Composer } from '../../tasks/write/staging/compose.js'
import { prepareCommit, wasCommitted } from '../../tasks/write/staging/prepare.js'
import { trailersOf, type TrailerFlags } from '../../tasks/write/staging/trailers.js'
import { CannotError, EXIT, UsageError } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import { defineCommand } from '../command.js'
import type { Session } from '../session.js'
import { ask, requireTerminal, willAsk, type AskFlags } from '../writing/ask.js'
import { addWritingFlags, collect, parseChoices, WITH_FLAG, type ChoiceFlags } from '../writing/flags.js'
import { givenMessage, keepMessage, type GivenFlags } from '../writing/given.js'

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

async function carryOut(session: Session, plan: CommitPlan): Promise<number> {
  const page = commitPlanPage(plan, session.detail)
  if (plan.commit.refusals.length > 0) {
    session.print(page)
    return EXIT.invalid
  }
  const target = plan.push
  if (!(await session.confirm(page, target ? 'Commit and push?' : 'Commit?'))) return EXIT.fine
  const { made, pushed } = await makeCommit(await session.repository(), plan, session.io)
  session.print(commitResultPage(plan, made, pushed, session.detail))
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
      .option(...WITH_FLAG)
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
    const { amend, push } = flags
    const named = { cwd: session.cwd, paths }
    const { pending, ...prepared } = await session.during('Reading what is staged…', () =>
      prepareCommit(repository, config, { named, amend, push, mayMerge: true, hasMessage: own !== null }),
    )

    const composer = new Composer(repository)
    // The setting only stands in for a draft. The flag also replaces the message of an amended commit.
    const kept = own ?? prepared.inherited
    const command = kept === null || flags.with ? await findDraftCommand(repository, flags.with) : null
    const given = command
      ? await session.during('Drafting…', () => composer.draftBy(command, pending, choices))
      : kept
    const request = { pending, given, choices, trailers }
    const first = await composer.compose(request)
    if (!willAsk(session, flags, [first])) return carryOut(session, { ...prepared, commit: first })
    const typed = await ask(session, flags, composer, request, first)
    try {
      return await carryOut(session, { ...prepared, commit: typed })
    } finally {
      if (!flags.dryRun && !(await wasCommitted(repository, prepared)))
        keepMessage(session, repository, typed.message)
    }
  },
})
