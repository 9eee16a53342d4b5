import type { Config } from '../../model/config.js'
import { levelsByPreset, renderRule } from '../../render/rule.js'
import { findRule, RULE_FAMILIES, ruleNames } from '../../rules/registry.js'
import type { Rule } from '../../rules/rule.js'
import { EXIT, UsageError } from '../../util/errors.js'
import { nearest } from '../../util/nearest.js'
import { quote } from '../../util/text.js'
import { defineCommand } from '../command.js'
import type { Output } from '../session.js'

const inForce = (name: string, { preset, rules }: Config): Rule | undefined =>
  findRule(name, preset, rules.get(name)?.options)
const levelOf = ({ name }: Rule, { rules }: Config): string => rules.get(name)?.level ?? 'off'

function overview(config: Config): Output {
  const families = Object.entries(RULE_FAMILIES).map(([family, rules]) => ({
    family,
    rules: rules.filter(rule => inForce(rule.name, config) === rule),
  }))
  const list = (heading: (family: string) => string, line: (rule: Rule) => string): string =>
    families.map(({ family, rules }) => [heading(family), ...rules.map(line)].join('\n')).join('\n\n')
  return {
    json: families.flatMap(({ rules }) =>
      rules.map(rule => ({ name: rule.name, level: levelOf(rule, config), reason: rule.reason })),
    ),
    text: list(
      family => family,
      rule => `  ${rule.name.padEnd(32)}${levelOf(rule, config)}`,
    ),
    markdown: list(
      family => `## ${family}\n`,
      rule => `- \`${rule.name}\`: ${levelOf(rule, config)}`,
    ),
  }
}

export default defineCommand({
  summary: "Show a rule's reason, options and examples, or list the rules",
  examples: ['gitwise explain subject-imperative', 'gitwise explain'],
  setup: command => command.argument('[rule]', 'the name in brackets at the end of a finding'),
  async run(session, _, [name]) {
    const config = await session.config()
    const rule = name === undefined ? undefined : inForce(name.toLowerCase(), config)
    if (name === undefined) session.print(overview(config))
    else if (rule) {
      const { reason, cure, options, examples } = rule
      const level = levelOf(rule, config)
      session.print({
        json: { name: rule.name, level, reason, cure, levels: levelsByPreset(rule), options, examples },
        text: `${session.colours.bold(rule.name)} (here: ${level})\n\n${renderRule(rule, 'text')}`,
        markdown: `## ${rule.name}\n\n${renderRule(rule, 'markdown')}`,
      })
    } else {
      const close = nearest(name, ruleNames)
      throw new UsageError(
        `${quote(name)} is not a rule. ${close ? `Did you mean \`${close}\`?` : '`gitwise explain` lists them.'}`,
      )
    }
    return EXIT.fine
  },
})
