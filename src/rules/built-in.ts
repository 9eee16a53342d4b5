import type { Config } from '../model/config.js'
import { groupBy } from '../util/values.js'
import { commitlintRules } from './commitlint/rules.js'
import { ON_MESSAGE } from './on-message.js'
import { ON_REPOSITORY } from './on-repository.js'
import { FAMILIES, hasOptions, type Family, type Rule, type RuleTable } from './rule.js'

/** The part of a config that decides which rule a name means. */
export type RuleChoice = Pick<Config, 'preset'> & Partial<Pick<Config, 'rules' | 'customRules'>>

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
 * Where gitwise and commitlint both have a rule of this name, `conventional` takes commitlint's and the other
 * presets gitwise's, unless only the other has the options that the config gives.
 */
export function findBuiltInRule(name: string, { preset, rules }: RuleChoice): Rule | undefined {
  const both = byName.get(name) ?? []
  const preferred = preset === 'conventional' ? both.toReversed() : both
  return preferred.find(rule => hasOptions(rule, rules?.get(name)?.options ?? {})) ?? preferred[0]
}
