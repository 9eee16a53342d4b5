import type { Config } from '../model/config.js'
import { groupBy, unique } from '../util/values.js'
import { commitlintRules } from './commitlint/rules.js'
import { ON_MESSAGE } from './on-message.js'
import { ON_REPOSITORY } from './on-repository.js'
import { FAMILIES, hasOptions, type Family, type Rule, type RuleTable } from './rule.js'

/** The part of a config that decides which rule a name means. */
type RuleChoice = Pick<Config, 'preset'> & Partial<Pick<Config, 'rules'>>

export interface RuleFamily {
  title: string
  rules: readonly Rule[]
}

const TABLES: readonly RuleTable[] = [ON_MESSAGE, ON_REPOSITORY, { commitlint: commitlintRules }]

/** Every rule that gitwise ships, in the order of the reference. */
export const builtInFamilies: readonly RuleFamily[] = Object.entries(FAMILIES).map(([family, title]) => ({
  title,
  rules: TABLES.flatMap(table => table[family as Family] ?? []),
}))

export const builtInRules: readonly Rule[] = builtInFamilies.flatMap(({ rules }) => rules)

const byName = groupBy(builtInRules, ({ name }) => name)

/**
 * The rule that a name means under a config. Where gitwise and commitlint both have one, `conventional` takes
 * commitlint's and the other presets gitwise's, unless only the other has the options that the config gives.
 */
export function findRule(name: string, { preset, rules }: RuleChoice): Rule | undefined {
  const both = byName.get(name) ?? []
  const preferred = preset === 'conventional' ? both.toReversed() : both
  return preferred.find(rule => hasOptions(rule, rules?.get(name)?.options ?? {})) ?? preferred[0]
}

/** The rules that a config can name, on or off, with one rule for each name. */
export function familiesOf(config: RuleChoice): RuleFamily[] {
  return builtInFamilies.map(({ title, rules }) => ({
    title,
    rules: rules.filter(rule => findRule(rule.name, config) === rule),
  }))
}

export function rulesOf(config: RuleChoice): Rule[] {
  return unique(builtInRules.flatMap(({ name }) => findRule(name, config) ?? []))
}
