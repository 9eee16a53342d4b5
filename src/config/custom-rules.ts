import type { Layer, Settings } from '../model/config.js'
import { builtInRules } from '../rules/built-in.js'
import { quote } from '../util/text.js'
import { configError, type ConfigDocument } from './document.js'

/** What the schema cannot see: a name that is taken, and a rule that the files together leave unfinished. */
export function checkCustomRules(
  rules: NonNullable<Settings['custom-rules']>,
  inherited: readonly Layer[],
  { lineOf }: ConfigDocument,
  file: string,
): void {
  for (const [name, own] of Object.entries(rules)) {
    const refuse = (fault: string): Error =>
      configError(file, lineOf(['custom-rules', name]), `The custom rule ${quote(name)} ${fault}`)
    if (builtInRules.some(rule => rule.name === name))
      throw refuse('has the name of a built-in rule. Rename it, or set the built-in one under `rules`.')
    const parts = [...inherited.map(({ settings }) => settings['custom-rules']?.[name]), own]
    if (!parts.some(part => part?.in))
      throw refuse('needs `in`: header, subject, body, trailers, author-email or branch.')
    if (!parts.some(part => part?.require || part?.forbid))
      throw refuse('needs a pattern under `require` or `forbid`.')
  }
}
