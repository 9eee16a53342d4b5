import { resolve } from 'node:path'
import { parseCount } from '../../config/overrides.js'
import { adviceFile, advicePage } from '../../render/commands/advise.js'
import { adviseLocally, saveAdvice } from '../../tasks/check/advice.js'
import { currentTime } from '../../util/clock.js'
import { UsageError } from '../../util/errors.js'
import { defineCommand } from '../command.js'

type Flags = Partial<Record<'plan' | 'files' | 'lines' | 'directories' | 'output', string>>

export default defineCommand<Flags>({
  summary: 'Say how big the work is, and whether it wants a branch and a pull request',
  examples: ['gitwise advise', 'gitwise advise --plan "Fix the rounding of totals" --files 4 --lines 120'],
  formats: ['yaml'],
  setup: command =>
    command
      .option('--plan <text>', 'advise on work that is only planned')
      .option('--files <count>', 'with --plan: the files it will touch')
      .option('--lines <count>', 'with --plan: the lines it will add and delete')
      .option('--directories <count>', 'with --plan: the top-level folders it will span')
      .option('--output <file>', 'also write the document to this file'),
  async run(session, flags) {
    const counts = (['files', 'lines', 'directories'] as const).flatMap(name =>
      flags[name] === undefined ? [] : [[name, parseCount(`--${name}`, flags[name])] as const],
    )
    if (flags.plan === undefined && counts[0])
      throw new UsageError(`--${counts[0][0]} describes planned work. Add \`--plan "what you will do"\`.`)
    const plan = flags.plan === undefined ? undefined : { text: flags.plan, ...Object.fromEntries(counts) }
    const [repository, config] = await Promise.all([session.findRepository(), session.config()])
    const advice = await adviseLocally(repository, config, { plan, now: currentTime(session.io.env) })
    const shown =
      flags.output === undefined
        ? advice
        : saveAdvice(advice, resolve(session.cwd, flags.output), saved => adviceFile(saved, session.format))
    session.print(advicePage(shown, session))
  },
})
