import { suggestNotes, suggestPage } from '../../render/commands/suggest.js'
import { suggest } from '../../tasks/write/suggest.js'
import { EXIT } from '../../util/errors.js'
import { listing } from '../../util/text.js'
import { defineCommand } from '../command.js'
import { parseChoices, STYLES, WITH_FLAG, type ChoiceFlags } from '../writing/flags.js'

export default defineCommand<ChoiceFlags>({
  summary: 'Draft three messages from what is staged',
  examples: [
    'gitwise suggest',
    'gitwise suggest "round totals once" --why "Half cents upset the invoice"',
    'gitwise suggest --quiet | git commit --file -     # the best draft alone',
  ],
  setup: command =>
    command
      .argument('[hint...]', 'what the change does, in your own words')
      .option('--type <type>', 'use this type')
      .option('--scope <scope>', 'use this scope, or none for ""')
      .option('--tier <tier>', 'write the body that tier 1, 2 or 3 asks for')
      .option('--why <text>', 'the reason, which no diff shows')
      .option('--style <style>', `${listing(STYLES, { last: 'or' })} (default: standard)`)
      .option(...WITH_FLAG),
  async run(session, flags, words) {
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const result = await suggest(
      repository,
      config,
      {
        ...parseChoices(flags, config),
        hint: words.join(' '),
      },
      flags.with,
    )
    session.print(suggestPage(result, session.detail, session.format === 'markdown'))
    for (const note of suggestNotes(result)) session.note(note)
    return result.isRefused ? EXIT.invalid : EXIT.fine
  },
})
