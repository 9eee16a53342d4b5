import { rulePage, rulesPage } from '../../render/commands/explain.js'
import { findRule, rulesOf } from '../../rules/registry.js'
import { UsageError } from '../../util/errors.js'
import { nearest } from '../../util/nearest.js'
import { quote } from '../../util/text.js'
import { defineCommand } from '../command.js'

export default defineCommand({
  summary: "Show a rule's reason, options and examples, or list the rules",
  examples: ['gitwise explain subject-imperative', 'gitwise explain'],
  setup: command => command.argument('[rule]', 'the name in brackets at the end of a finding'),
  async run(session, _, [name]) {
    const config = await session.config()
    const rule = name === undefined ? undefined : findRule(name.toLowerCase(), config)
    if (name !== undefined && !rule) {
      const close = nearest(
        name,
        rulesOf(config).map(known => known.name),
      )
      throw new UsageError(
        `${quote(name)} is not a rule. ${close ? `Did you mean \`${close}\`?` : '`gitwise explain` lists them.'}`,
      )
    }
    session.print(rule ? rulePage(rule, config) : rulesPage(config))
  },
})
