import { parseMessage } from '../message/parse.js'
import type { Config, Level } from '../model/config.js'
import type { CommitReport, Finding, Problem } from '../model/report.js'
import type { CheckRequest } from '../model/request.js'
import { ruleFinder } from '../rules/load.js'
import { optionValues, type OptionValues, type Rule, type RunRule } from '../rules/rule.js'
import { detach } from '../util/text.js'

export interface Enabled<R extends Rule = Rule> {
  rule: R
  level: Level
  options: OptionValues
}

/** The rules that are on. For a message `alone`, those that need a repository may be left out. */
export async function enabledRules(config: Config, { alone = false } = {}): Promise<Enabled[]> {
  if (config.mode === 'disabled') return []
  const find = await ruleFinder(config, alone)
  return [...config.rules].flatMap(([name, { level, options }]) => {
    const rule = find(name)
    return rule && level !== 'off' ? [{ rule, level, options: optionValues(rule, options) }] : []
  })
}

/** The config for a draft pull request, on which some rules are milder. */
export async function forDraft(config: Config): Promise<Config> {
  const rules = new Map(config.rules)
  for (const { rule, options } of await enabledRules(config))
    if (rule.draftLevel) rules.set(rule.name, { level: rule.draftLevel, options })
  return { ...config, rules }
}

/** A message may quote a line of the diff: the finding must not keep the whole patch in memory. */
export function toFinding(rule: string, level: Level, { message, tentative, ...rest }: Problem): Finding {
  return { rule, level: tentative ? 'notice' : level, message: detach(message), ...rest }
}

/** Findings of a rule whose problems arise elsewhere. None where the rule is off. */
export function runFindings(
  { rules, mode }: Config,
  { name }: RunRule,
  about: Finding['about'],
  messages: readonly string[],
): Finding[] {
  const level = mode === 'disabled' ? 'off' : (rules.get(name)?.level ?? 'off')
  return level === 'off' ? [] : messages.map(message => ({ ...toFinding(name, level, { message }), about }))
}

/** What the rules on branches say of work with these messages. */
export async function branchFindings(
  config: Config,
  { branch, primaryBranch, direct }: Pick<CheckRequest, 'branch' | 'primaryBranch' | 'direct'>,
  judged: readonly Pick<CommitReport, 'message'>[],
): Promise<Finding[]> {
  if (branch === null || judged.length === 0) return []
  return (await enabledRules(config)).flatMap(({ rule, level, options }) => {
    if (rule.on !== 'branch') return []
    const messages = judged.map(({ message }) => parseMessage(message, config.grammar))
    return rule
      .check({ config, branch, primaryBranch, direct, messages }, options)
      .map(problem => ({ ...toFinding(rule.name, level, problem), about: 'branch' as const }))
  })
}
