import type { SplitPlan } from '../../model/write.js'
import { splitPlanPage, splitResultPage } from '../../render/commands/split.js'
import { names } from '../../render/page.js'
import { splitByConcern } from '../../tasks/write/split/groups.js'
import { makeSplit } from '../../tasks/write/split/make.js'
import { Composer } from '../../tasks/write/staging/compose.js'
import { prepareCommit } from '../../tasks/write/staging/prepare.js'
import { trailersOf, type TrailerFlags } from '../../tasks/write/staging/trailers.js'
import { tidy } from '../../tasks/write/staging/wording.js'
import { EXIT, UsageError } from '../../util/errors.js'
import { plural, quote } from '../../util/text.js'
import { defineCommand } from '../command.js'
import type { Session } from '../session.js'
import { ask, requireTerminal, willAsk, type AskFlags } from '../writing/ask.js'
import { addWritingFlags, collect, parseChoices } from '../writing/flags.js'

interface Flags extends AskFlags, TrailerFlags {
  message?: string[]
  why?: string[]
  style?: string
}

/** Values of the form `2=text`, by the index of their commit in the plan. */
function byCommit(flag: string, values: readonly string[] = [], count: number): Map<number, string> {
  const texts = new Map<number, string>()
  for (const value of values) {
    const [, number = '', text = ''] = /^(\d+)=(.*)$/s.exec(value) ?? []
    const at = Number(number) - 1
    if (text.trim() === '' || at < 0 || at >= count)
      throw new UsageError(
        `${flag}: ${quote(value)} is not a commit's number and a text. The plan has ${plural(count, 'commit')}: write it as \`${flag} "${count}=…"\`.`,
      )
    texts.set(at, tidy(`${texts.get(at) ?? ''}\n\n${text}`))
  }
  return texts
}

async function planSplit(session: Session, flags: Flags): Promise<SplitPlan> {
  const [repository, config] = await Promise.all([session.repository(), session.config()])
  const choices = parseChoices({ style: flags.style }, config)
  const trailers = await trailersOf(repository, flags)
  const { branch, head, staged, pending } = await session.during('Reading what is staged…', () =>
    prepareCommit(repository, config),
  )
  const composer = new Composer(repository)
  const parts = splitByConcern(pending, await composer.readHabits(pending))
  const messages = byCommit('--message', flags.message, parts.length)
  const reasons = byCommit('--why', flags.why, parts.length)

  const steps = []
  for (const [at, part] of parts.entries()) {
    const request = {
      pending: part,
      given: messages.get(at) ?? null,
      choices: { ...choices, why: reasons.get(at) },
      trailers,
    }
    steps.push({ request, commit: await session.during('Drafting…', () => composer.compose(request)) })
  }
  const drafts = steps.map(({ commit }) => commit)
  const asks = willAsk(session, flags, drafts)
  for (const [at, step] of steps.entries()) {
    if (!asks || (!flags.interactive && !step.commit.lacksWhy)) continue
    const paths = step.commit.change.files.map(({ path }) => path)
    session.note(`Commit ${at + 1} of ${steps.length}: ${names(paths, 4)}`)
    step.commit = await ask(session, flags, composer, step.request, step.commit)
  }
  return { branch, head, staged, commits: steps.map(({ commit }) => commit) }
}

export default defineCommand<Flags>({
  summary: 'Commit what is staged as one commit for each concern',
  examples: [
    'gitwise split --dry-run      # the groups and their drafts',
    'gitwise split -i             # word each message yourself',
    'gitwise split --why "1=Half cents upset the invoice" -m "2=ci: lint on push" --yes',
  ],
  changes: true,
  setup: command =>
    addWritingFlags(
      command
        .option('-m, --message <n=text>', 'the message of commit n in the plan; repeats', collect)
        .option('--why <n=text>', 'the reason for commit n; repeats', collect),
    ),
  async run(session, flags) {
    requireTerminal(session, flags)
    const plan = await planSplit(session, flags)
    const [page, count] = [splitPlanPage(plan, session.detail), plan.commits.length]
    if (plan.commits.some(({ refusals }) => refusals.length > 0)) {
      session.print(page)
      return EXIT.invalid
    }
    if (!(await session.confirm(page, `Make ${plural(count, 'commit')}?`))) return EXIT.fine
    // Each step gets a whole line, because hooks print below it.
    const made = await makeSplit(await session.repository(), plan, session.io, at => {
      if (session.io.terminal.error) session.note(`Committing ${at + 1} of ${count}…`)
    })
    session.print(splitResultPage(plan, made, session.detail))
    return EXIT.fine
  },
})
