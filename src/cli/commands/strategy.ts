import { strategyPage } from '../../render/commands/strategy.js'
import { recommendStrategy } from '../../tasks/branch/strategy/strategy.js'
import { currentTime } from '../../util/clock.js'
import { defineCommand } from '../command.js'

export default defineCommand({
  summary: 'Recommend trunk-based development, GitHub flow or git-flow, from the evidence',
  examples: [
    'gitwise strategy',
    'git fetch --prune && gitwise strategy   # with the branches as they are now',
  ],
  async run(session) {
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const now = currentTime(session.io.env)
    const found = await session.during('Reading the history', () =>
      recommendStrategy(repository, config, now),
    )
    session.print(strategyPage(found, session.detail))
  },
})
