import type { Config, RuleLevel } from '../../model/config.js'
import { familiesOf } from '../../rules/registry.js'
import type { Rule } from '../../rules/rule.js'
import type { Page } from '../page.js'
import { levelsByPreset, renderRule } from '../rule.js'
import { helpLines } from '../wording.js'

const levelOf = ({ name }: Rule, { rules }: Config): RuleLevel => rules.get(name)?.level ?? 'off'

/** Every rule with its level under this config. */
export function rulesPage(config: Config): Page {
  const families = familiesOf(config)
  return {
    json: families.flatMap(({ rules }) =>
      rules.map(rule => ({ name: rule.name, level: levelOf(rule, config), reason: rule.reason })),
    ),
    blocks: families.flatMap(({ title, rules }) => [
      { heading: title },
      { columns: ['Rule', 'Level'], rows: rules.map(rule => [rule.name, levelOf(rule, config)]) },
    ]),
  }
}

export function rulePage(rule: Rule, config: Config): Page {
  const { name, reason, cure, options, examples } = rule
  const level = levelOf(rule, config)
  const help = helpLines({ helpUrl: config.helpUrl ?? undefined })
  // A custom rule's sentences are the user's text, so they are passed as lines, which get escaped.
  const text = config.customRules.has(name)
    ? [`${reason} ${cure}`, "It is one of the config's `custom-rules`."]
    : [{ document: renderRule(rule, 'text'), markdown: renderRule(rule, 'markdown') }]
  return {
    json: { name, level, reason, cure, levels: levelsByPreset(rule), options, examples },
    blocks: [{ heading: `${name} (here: ${level})` }, ...text, ...help],
    spaced: true,
  }
}
