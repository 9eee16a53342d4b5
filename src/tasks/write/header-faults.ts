import { looseCommit, parseMessage } from '../../message/parse.js'
import { tierOf } from '../../message/types.js'
import type { Config } from '../../model/config.js'
import { findRule } from '../../rules/registry.js'
import { optionValues } from '../../rules/rule.js'
import { sum } from '../../util/values.js'

const COSTS = { error: 100, warning: 10, notice: 0 }

/** How badly a header fails the rules in force. They are asked, so that no option of theirs is restated here. */
export function faultsOf(header: string, config: Config): number {
  const message = parseMessage(header, config.grammar)
  const context = {
    commit: looseCommit(header),
    message,
    config,
    tier: tierOf(message.type ?? 'feat', message.breaking, config.types),
    ...{ change: null, project: null, body: null, detected: null, branch: null, suffix: '' },
    source: 'draft' as const,
  }
  return sum([...config.rules], ([name, { level, options }]) => {
    if (level === 'off') return 0
    const rule = findRule(name, config)
    if (rule?.on !== 'message' && rule?.on !== 'content') return 0
    return rule.check({ ...context, level }, optionValues(rule, options)).length * COSTS[level]
  })
}
