import { unique } from '../util/values.js'
import {
  builtInFamilies,
  builtInRules,
  findBuiltInRule,
  type RuleChoice,
  type RuleFamily,
} from './built-in.js'
import { customRule } from './custom.js'
import type { Rule } from './rule.js'

export { builtInFamilies, builtInRules, type RuleFamily }

const customRulesOf = ({ customRules }: RuleChoice): Rule[] =>
  [...(customRules?.values() ?? [])].map(customRule)

/** The rule that a name means under a config, built in or the project's own. */
export function findRule(name: string, config: RuleChoice): Rule | undefined {
  const custom = config.customRules?.get(name)
  return custom ? customRule(custom) : findBuiltInRule(name, config)
}

/** The rules that a config can name, on or off, with one rule for each name. */
export function familiesOf(config: RuleChoice): RuleFamily[] {
  const custom = customRulesOf(config)
  return [
    ...(custom.length > 0 ? [{ title: "The project's own rules", rules: custom }] : []),
    ...builtInFamilies.map(({ title, rules }) => ({
      title,
      rules: rules.filter(rule => findRule(rule.name, config) === rule),
    })),
  ]
}

export function rulesOf(config: RuleChoice): Rule[] {
  return [
    ...unique(builtInRules.flatMap(({ name }) => findRule(name, config) ?? [])),
    ...customRulesOf(config),
  ]
}
