import { parseMessage } from '../../message/parse.js'
import { repairHeader } from '../../message/repair.js'
import type { CommitRule } from '../rule.js'

/**
 * The rule with a fix that mends the whole header and not its own fault alone, so that every finding on
 * a header offers the same one. A repair that would not satisfy the rule is not offered.
 */
export function withWholeRepair(rule: CommitRule): CommitRule {
  return {
    ...rule,
    check(context, options) {
      const problems = rule.check(context, options)
      const { config, commit, message } = context
      if (problems.length === 0 || config.commitlint['header-pattern'] !== undefined) return problems
      return problems.map(problem => {
        const fix = repairHeader(problem.fix ?? message.header, config)
        if (fix === message.header) return problem
        const repaired = { ...context, commit: { ...commit, text: fix }, message: parseMessage(fix) }
        return rule.check(repaired, options).length === 0 ? { ...problem, fix } : problem
      })
    },
  }
}
