import type { Advice } from '../../model/advice.js'
import { renderAdviceYaml } from '../advice.js'
import { codeBlock } from '../markup.js'
import { maskData } from '../mask.js'
import type { Page } from '../page.js'

/** The advice in a few lines, for a person. */
function adviceLines({
  git_strategy_recommendation: { summary, strategy, warnings, confidence },
}: Advice): string[] {
  const name = strategy.branch?.suggested_name
  return [
    `${summary}${confidence === 'high' || confidence === 'none' ? '' : ` (confidence: ${confidence})`}`,
    ...(name ? [`Start the branch with \`git switch -c ${name}\`.`] : []),
    ...warnings.filter(({ message }) => message !== summary).map(({ message }) => message),
  ]
}

/** The text of the file that `--output` names. */
export function adviceFile(advice: Advice, format: string): string {
  const masked = maskData(advice)
  return format === 'json' ? `${JSON.stringify(masked, null, 2)}\n` : renderAdviceYaml(masked)
}

export function advicePage(advice: Advice, { format, detail }: { format: string; detail: string }): Page {
  const yaml = adviceFile(advice, 'yaml')
  const document = { document: yaml, markdown: codeBlock(yaml.trimEnd(), 'yaml') }
  const lines = adviceLines(advice)
  if (format === 'yaml') return { json: advice, blocks: [document] }
  return {
    json: advice,
    blocks: format === 'text' && detail === 'quiet' ? [lines[0]] : [{ lines }, document],
  }
}
