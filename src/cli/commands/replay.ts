import { replayPage } from '../../render/commands/replay.js'
import { replay } from '../../tasks/release/replay.js'
import { UsageError } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import { defineCommand } from '../command.js'
import { addVersionFlags } from '../flags.js'

export default defineCommand<{ last?: string; package?: string }>({
  summary: 'Work out the past releases again, and explain where the tags differ',
  examples: ['gitwise replay --last 20', 'gitwise replay --zero-major minor   # try a setting'],
  setup: command =>
    addVersionFlags(
      command
        .option('--last <n>', 'only the newest so many')
        .option('--package <name>', 'a package of a monorepo'),
    ),
  async run(session, { last, package: only }) {
    if (last !== undefined && !/^[1-9]\d*$/.test(last))
      throw new UsageError(`--last: ${quote(last)} must be a whole number above 0, such as \`20\`.`)
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const { releases, gaps } = await replay(repository, config, { last: Number(last ?? Infinity), only })
    session.print(replayPage(releases, session.detail))
    for (const gap of gaps) session.note(`Not read: ${gap}`)
  },
})
