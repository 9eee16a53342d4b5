import { commitlintRules } from './commitlint/rules.js'
import type { Preset } from '../model/config.js'
import { groupBy } from '../util/values.js'
import { bodyRules } from './body/index.js'
import { contentRules } from './content/index.js'
import { diffRules } from './diff/index.js'
import { messageRules } from './message/index.js'
import { policyRules } from './policy/index.js'
import type { Rule } from './rule.js'
import { runRules } from './run.js'

/** In the order of the reference. */
export const RULE_FAMILIES: Readonly<Record<string, readonly Rule[]>> = {
  'The message': messageRules,
  'The body': bodyRules,
  'The message against the diff': diffRules,
  'What must not be committed': contentRules,
  'Team policy': policyRules,
  'The release and the config': runRules,
  "commitlint's rules": commitlintRules,
}

export const allRules: readonly Rule[] = Object.values(RULE_FAMILIES).flat()

const byName = groupBy(allRules, ({ name }) => name)

export const ruleNames: readonly string[] = [...byName.keys()]

/**
 * The rule of this name. Where gitwise and commitlint both have one, `conventional` takes commitlint's
 * and the other presets gitwise's, unless only the other has the options that were given.
 */
export function findRule(
  name: string,
  preset: Preset,
  options: Readonly<Record<string, unknown>> = {},
): Rule | undefined {
  const both = byName.get(name) ?? []
  const preferred = preset === 'conventional' ? both.toReversed() : both
  return preferred.find(rule => Object.keys(options).every(key => key in rule.options)) ?? preferred[0]
}
