import type { Config } from '../model/config.js'
import { messageRules } from './on-message.js'
import { hasOptions, rulesIn, type Rule } from './rule.js'

/**
 * As `findRule`, but it loads no more than it must, because a hook's time is start-up time. For a message
 * `alone` it may not find the rules that need a repository.
 */
export async function ruleFinder(
  config: Config,
  alone: boolean,
): Promise<(name: string) => Rule | undefined> {
  if (config.customRules.size > 0) {
    const { findRule } = await import('./registry.js')
    return name => findRule(name, config)
  }
  const rules = alone
    ? messageRules
    : [...messageRules, ...rulesIn((await import('./on-repository.js')).ON_REPOSITORY)]
  const byName = new Map(rules.map(rule => [rule.name, rule]))
  const isLoaded = (name: string): boolean => {
    const rule = byName.get(name)
    return rule !== undefined && hasOptions(rule, config.rules.get(name)?.options ?? {})
  }
  // Only `conventional` and a name in the config can call for a rule beyond these tables.
  const named = config.layers.flatMap(({ settings }) => Object.keys(settings.rules ?? {}))
  if (config.preset !== 'conventional' && named.every(isLoaded)) return name => byName.get(name)
  const { findBuiltInRule } = await import('./built-in.js')
  return name => findBuiltInRule(name, config)
}
