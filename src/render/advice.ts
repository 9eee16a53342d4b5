import type { Advice } from '../model/advice.js'
import { printable } from '../util/text.js'
import { maskData } from './mask.js'

/** Words that need no quotes, because no YAML reader takes them for a boolean, a null or a number. */
const PLAIN_WORD = /^(?!(?:y|n|yes|no|on|off|true|false|null|e-?\d+)$)[a-z][\w/-]*$/i

function yamlLines(value: object, margin: string): string[] {
  return Object.entries(value).flatMap(([key, item]: [string, unknown]) => {
    const lead = `${margin}${Array.isArray(value) ? '-' : `${key}:`}`
    if (typeof item === 'string')
      return `${lead} ${PLAIN_WORD.test(item) ? item : JSON.stringify(printable(item))}`
    const inner = typeof item === 'object' && item !== null ? yamlLines(item, `${margin}  `) : []
    if (inner.length === 0) return `${lead} ${JSON.stringify(item)}`
    return Array.isArray(value)
      ? [`${lead} ${inner[0]?.trimStart() ?? ''}`, ...inner.slice(1)]
      : [lead, ...inner]
  })
}

/** Written without the YAML library, which is slow to load and not needed for so plain a document. */
export function renderAdviceYaml(advice: Advice): string {
  return `${yamlLines(maskData(advice), '').join('\n')}\n`
}
