import { makeSplit } from '../../tasks/write/split/make.js'
import { prepareSplit } from '../../tasks/write/split/prepare.js'
import { trailersOf, type TrailerFlags } from '../../tasks/write/staging/trailers.js'
import { tidy } from '../../tasks/write/staging/wording.js'
import { readHabits } from '../../tasks/write/suggest.js'
import { EXIT, UsageError } from '../../util/errors.js'
import { listing, plural, quote } from '../../util/text.js'
import { defineCommand } from '../command.js'
import { ask, compose, requireTerminal, willAsk, type AskFlags, type Brief } from '../writing/compose.js'
import { addWritingFlags, collect, parseChoices } from '../writing/flags.js'
import { splitPlan, splitResult, type Planned } from '../writing/split-view.js'
import { confirmPlan, whileReading } from '../writing/view.js'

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
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const choices = parseChoices({ style: flags.style }, config)
    const trailers = await trailersOf(repository, flags)
    const { start, parts } = await whileReading(session, () => prepareSplit(repository, config))
    const messages = byCommit('--message', flags.message, parts.length)
    const reasons = byCommit('--why', flags.why, parts.length)
    const habits = await readHabits(repository, start.head)

    const planned: (Planned & { brief: Brief })[] = []
    await whileReading(session, async () => {
      for (const [at, pending] of parts.entries()) {
        const brief = {
          pending,
          given: messages.get(at) ?? null,
          choices: { ...choices, why: reasons.get(at) },
          trailers,
          habits: () => Promise.resolve(habits),
        }
        planned.push({ ...(await compose(brief)), part: pending, brief })
      }
    })
    for (const [at, each] of willAsk(session, flags, config, planned) ? planned.entries() : []) {
      if (!flags.interactive && !each.lacksWhy) continue
      const paths = each.part.change.files.map(({ path }) => quote(path))
      session.note(`Commit ${at + 1} of ${planned.length}: ${listing(paths, { most: 4 })}`)
      Object.assign(each, await ask(session, flags, each.brief, each))
    }
    const plan = splitPlan(session, start, planned)
    if (planned.some(({ refusals }) => refusals.length > 0)) {
      session.print(plan)
      return EXIT.invalid
    }
    if (!(await confirmPlan(session, flags, plan, `Make ${plural(planned.length, 'commit')}?`)))
      return EXIT.fine

    // Each step gets a whole line, because hooks print below it.
    const made = await makeSplit(start, planned, session.io, at => {
      if (session.io.terminal.error) session.note(`Committing ${at + 1} of ${planned.length}…`)
    })
    session.print(splitResult(session, start, made))
    return EXIT.fine
  },
})
