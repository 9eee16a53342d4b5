import { page } from '../../render/page.js'
import { headline, stepsFor, strategyBlocks } from '../../tasks/branch/strategy/describe.js'
import { readFacts } from '../../tasks/branch/strategy/read.js'
import { weigh } from '../../tasks/branch/strategy/weigh.js'
import { readPlace } from '../../git/place.js'
import { shallowError } from '../../git/repository.js'
import { currentTime } from '../../util/clock.js'
import { CannotError, EXIT } from '../../util/errors.js'
import { defineCommand } from '../command.js'

export default defineCommand({
  summary: 'Recommend trunk-based development, GitHub flow or git-flow, from the evidence',
  examples: [
    'gitwise strategy',
    'git fetch --prune && gitwise strategy   # with the branches as they are now',
  ],
  async run(session) {
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    if (repository.shallow) throw shallowError('its authors, releases and branches cannot be counted')
    const place = await readPlace(repository)
    const tip = place.primaryTips[0] ?? place.head
    if (tip === null)
      throw new CannotError(
        'There are no commits yet, so there is nothing to go by. Run this when there are some.',
      )
    const primary =
      place.primaryTips.length > 0 ? {} : { primaryBranch: place.branch ?? 'HEAD', primaryTips: [tip] }
    session.progress('Reading the history')
    const facts = await readFacts(
      repository,
      config,
      { ...place, ...primary },
      tip,
      currentTime(session.io.env),
    ).finally(() => {
      session.progress('')
    })
    const verdict = weigh(facts)
    const steps = stepsFor(facts, verdict)
    const blocks = session.detail === 'quiet' ? [headline(verdict)] : strategyBlocks(facts, verdict, steps)
    session.print(page({ ...verdict, steps, facts }, blocks, session.colours))
    return EXIT.fine
  },
})
