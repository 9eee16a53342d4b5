import { stringify } from 'yaml'
import type { Advice } from '../model/advice.js'
import { printable } from '../util/text.js'

/** Read as YAML 1.1 too, so that a branch named `no` or a timestamp stays text for every reader. */
export function renderAdviceYaml(advice: Advice): string {
  return stringify(advice, { lineWidth: 0, version: '1.1', aliasDuplicateObjects: false })
}

/** The advice in a few lines, for a person. */
export function adviceLines({
  git_strategy_recommendation: { summary, strategy, warnings, confidence },
}: Advice): string[] {
  const name = strategy.branch?.suggested_name
  return [
    `${summary}${confidence === 'high' || confidence === 'none' ? '' : ` (confidence: ${confidence})`}`,
    ...(name ? [`Start the branch with \`git switch -c ${name}\`.`] : []),
    ...warnings.filter(({ message }) => message !== summary).map(({ message }) => message),
  ].map(printable)
}
