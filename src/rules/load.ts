import type { Config } from '../model/config.js'
import { bodyRules } from './body/index.js'
import { secret } from './content/secret.js'
import { messageRules } from './message/index.js'
import { securityReference } from './policy/security-reference.js'
import { presetSetting } from './presets.js'
import type { Rule } from './rule.js'
import { runRules } from './run.js'

/** All that the default preset can say of a message alone. */
const ALWAYS_LOADED: readonly Rule[] = [...messageRules, ...bodyRules, secret, securityReference, ...runRules]

const byName = (rules: readonly Rule[]): Map<string, Rule> => new Map(rules.map(rule => [rule.name, rule]))

/**
 * Finds the rules that a config has on, and loads no more than it must: a hook's time is start-up time.
 * Without a diff, the rules that judge only a diff are not found.
 */
export async function ruleFinder(
  { preset, rules }: Config,
  withDiff: boolean,
): Promise<(name: string) => Rule | undefined> {
  const loaded = byName(ALWAYS_LOADED)
  const isUsual = ([name, { level, options }]: [string, { level: string; options: object }]): boolean => {
    const rule = loaded.get(name)
    return (
      level === 'off' ||
      (rule
        ? Object.keys(options).every(key => key in rule.options)
        : presetSetting('recommended', name).level !== 'off')
    )
  }
  if (preset === 'conventional' || ![...rules].every(isUsual)) {
    const { findRule } = await import('./registry.js')
    return name => findRule(name, preset, rules.get(name)?.options)
  }
  const onDiff = byName(withDiff ? (await import('./on-diff.js')).rulesOnDiff : [])
  return name => loaded.get(name) ?? onDiff.get(name)
}
