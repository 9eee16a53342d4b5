import type { Command } from 'commander'
import { makeCommit } from '../../author/commit/make.js'
import { prepareCommit } from '../../author/commit/prepare.js'
import { push } from '../../author/commit/push.js'
import { fillMessageTemplate } from '../../author/commit/template.js'
import { trailersOf, type TrailerFlags } from '../../author/staging/trailers.js'
import { tidy } from '../../author/staging/wording.js'
import { readHabits, type Habits } from '../../author/suggest.js'
import type { Config } from '../../model/config.js'
import { CannotError, EXIT, UsageError } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import { defineCommand } from '../command.js'
import { commitPlan, commitResult } from '../writing/commit-view.js'
import { ask, compose, requireTerminal, willAsk, type AskFlags } from '../writing/compose.js'
import { addWritingFlags, collect, parseChoices, type ChoiceFlags } from '../writing/flags.js'
import { endPlan, whileReading } from '../writing/view.js'

interface Flags extends AskFlags, ChoiceFlags, TrailerFlags {
  message?: string[]
  template?: string
  set?: string[]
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

function givenMessage({ message, template, set = [] }: Flags, config: Config): string | null {
  if (message && template !== undefined)
    throw new UsageError('--message and --template each give the message. Give one of them.')
  if (set.length > 0 && template === undefined)
    throw new UsageError('--set fills a template. Name one with `--template NAME`.')
  const text = template === undefined ? message?.join('\n\n') : fillMessageTemplate(config, template, set)
  if (text?.trim() === '')
    throw new UsageError('The message is empty. Write one, or leave out the flag to get a draft.')
  return text ?? null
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
    const [own, choices] = [givenMessage(flags, config), parseChoices(flags, config)]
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
    let composed = await compose(brief)
    if (willAsk(session, flags, config, [composed])) composed = await ask(session, flags, brief, composed)
    const plan = commitPlan(session, prepared, composed)
    if (composed.refusals.length > 0) {
      session.print(plan)
      return EXIT.invalid
    }
    if (!(await session.confirm(plan, prepared.push ? 'Commit and push?' : 'Commit?'))) return EXIT.fine

    endPlan(session)
    const made = await makeCommit(prepared, composed, session.io)
    const pushed = prepared.push !== null && (await push(repository, prepared.push, session.io))
    session.print(commitResult(session, prepared, made, pushed))
    if (prepared.push && !pushed)
      throw new CannotError(
        `The commit is made, but the push did not go through. Put right what git printed above, then run ${quote(`git push -u ${prepared.push.remote} HEAD`, 200)}. If the remote is ahead, \`gitwise sync\` catches up.`,
      )
    return EXIT.fine
  },
})
