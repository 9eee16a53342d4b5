import { parseMessage } from '../../message/parse.js'
import { repairHeader } from '../../message/repair.js'
import type { Problem } from '../../model/report.js'
import { offered } from '../message/suggestion.js'
import type { CommitContext, CommitRule, OptionValues, Rule } from '../rule.js'
import { breakingRules } from './breaking-rules.js'
import { caseRules } from './case-rules.js'
import { enumRules } from './enum-rules.js'
import { layoutRules } from './layout-rules.js'
import { lengthRules } from './length-rules.js'
import { presenceRules } from './presence-rules.js'
import { trailerRules } from './trailer-rules.js'

/** A repair that would not satisfy the rule is not offered. */
function repaired(
  rule: CommitRule,
  problem: Problem,
  context: CommitContext,
  options: OptionValues,
): Problem {
  const { config, commit, message } = context
  const fix = repairHeader(problem.fix ?? message.header, config)
  if (fix === message.header) return problem
  const mended = { ...context, commit: { ...commit, text: fix }, message: parseMessage(fix, config.grammar) }
  return rule.check(mended, options).length === 0 ? { ...problem, ...offered(fix, context) } : problem
}

/** The rule with a fix that mends the whole header and not its own fault alone, so that every finding on a header offers the same one. */
function withWholeRepair(rule: CommitRule): CommitRule {
  const repairAll = (problems: Problem[], context: CommitContext, options: OptionValues): Problem[] =>
    problems.map(problem => repaired(rule, problem, context, options))
  const { check } = rule
  return {
    ...rule,
    check(context, options) {
      const problems = check(context, options)
      if (problems.length === 0 || context.config.commitlint['header-pattern'] !== undefined) return problems
      return repairAll(problems, context, options)
    },
  }
}

const ON_THE_HEADER = new Set<Rule['part']>(['header', 'type', 'scope', 'subject'])

/** Every built-in rule of commitlint. The options' defaults are config-conventional's. */
export const commitlintRules: readonly Rule[] = [
  ...presenceRules,
  ...enumRules,
  ...caseRules,
  ...layoutRules,
  ...lengthRules,
  ...breakingRules,
  ...trailerRules,
].map(rule => (ON_THE_HEADER.has(rule.part) ? withWholeRepair(rule) : rule))
