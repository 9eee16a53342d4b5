import type { Command } from 'commander'
import type { Choices } from '../../author/staging/drafts.js'
import type { Style } from '../../change/draft/body.js'
import { parseChoice } from '../../config/overrides.js'
import type { Config } from '../../model/config.js'
import { UsageError } from '../../util/errors.js'
import { listing, printable, quote } from '../../util/text.js'

export type ChoiceFlags = Partial<Record<'type' | 'scope' | 'why' | 'style', string>>

const STYLES: readonly Style[] = ['concise', 'standard', 'verbose']

/** Gathers a flag that repeats. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

/** The flags that `commit` and `split` share. */
export function addWritingFlags(command: Command): Command {
  return command
    .option('-i, --interactive', 'ask for the message step by step')
    .option('--style <style>', `how much a draft says: ${listing(STYLES, { last: 'or' })}`)
    .option('--co-author <person>', 'credit "Name <address>"; repeats', collect)
    .option('--trailer <line>', 'add "Key: value" to the end; repeats', collect)
    .option('-s, --signoff', 'add your Signed-off-by')
}

/** Whether the scope is allowed is for the rules to say. */
function parseScope(text: string): string {
  if (!/[()]/.test(text) && printable(text) === text) return text.trim()
  throw new UsageError(
    `--scope: ${quote(text)} cannot stand in a header. Leave out brackets and line breaks.`,
  )
}

export function parseChoices({ type, scope, why, style }: ChoiceFlags, config: Config): Choices {
  return {
    type: type === undefined ? undefined : parseChoice('--type', type, config.allowedTypes),
    scope: scope === undefined ? undefined : parseScope(scope),
    style: style === undefined ? undefined : parseChoice('--style', style, STYLES),
    why,
  }
}
