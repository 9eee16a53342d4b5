import { historyPage } from '../../render/commands/history.js'
import { readHistory } from '../../tasks/branch/history/history.js'
import { UsageError } from '../../util/errors.js'
import { defineCommand } from '../command.js'

export default defineCommand<{ symbol?: string }>({
  summary: 'Tell the story of a file, a folder or a name in the code',
  examples: [
    'gitwise history src/cart.js',
    'gitwise history --symbol applyCoupon',
    'gitwise history src/cart.js --verbose   # every commit',
  ],
  setup: command =>
    command
      .argument('[path]', 'a file or folder; with --symbol, where to look for it')
      .option('--symbol <name>', 'follow a function, class or other name'),
  async run(session, { symbol }, [path]) {
    if (symbol === undefined ? !path : symbol.trim() === '' || symbol.includes('\n'))
      throw new UsageError('Name what to follow: `gitwise history PATH` or `gitwise history --symbol NAME`.')
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const history = await session.during('Reading the history', () =>
      readHistory(repository, config, { cwd: session.cwd, path, symbol }),
    )
    session.print(historyPage(history, session.detail === 'verbose'))
  },
})
