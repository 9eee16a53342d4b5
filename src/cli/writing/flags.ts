import type { Command } from 'commander'
import type { Choices } from '../../tasks/write/suggest.js'
import { allowedScope } from '../../analysis/detect/scope.js'
import type { Style } from '../../draft/body.js'
import { parseChoice } from '../../config/overrides.js'
import type { Tier } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import { UsageError } from '../../util/errors.js'
import { listing, printable, quote } from '../../util/text.js'

export type ChoiceFlags = Partial<Record<'type' | 'scope' | 'tier' | 'why' | 'style' | 'with', string>>

export const WITH_FLAG = [
  '--with <command>',
  "draft with your own program (default: git's gitwise.draftCommand)",
] as const

export const STYLES: readonly Style[] = ['concise', 'standard', 'verbose']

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

/** A scope as the config spells it. */
function parseScope(text: string, config: Config): string {
  const { scopes } = config
  const scope = text.trim()
  if (/[()]/.test(scope) || printable(scope) !== scope)
    throw new UsageError(
      `--scope: ${quote(text)} cannot stand in a header. Leave out brackets and line breaks.`,
    )
  if (scopes.size === 0 || scope === '' || scopes.has(scope)) return scope
  const known = (part: string): string => {
    const allowed = allowedScope(part.trim(), config)
    if (allowed !== null) return allowed
    const names = listing(
      [...scopes.keys()].map(name => quote(name)),
      { most: 15, last: 'or' },
    )
    throw new UsageError(`--scope: ${quote(part)} is not an allowed scope. Use ${names}.`)
  }
  return scope.split(',').map(known).join(',')
}

export function parseChoices({ type, scope, tier, why, style }: ChoiceFlags, config: Config): Choices {
  return {
    type: type === undefined ? undefined : parseChoice('--type', type, config.allowedTypes),
    scope: scope === undefined ? undefined : parseScope(scope, config),
    tier: tier === undefined ? undefined : (Number(parseChoice('--tier', tier, ['1', '2', '3'])) as Tier),
    style: style === undefined ? undefined : parseChoice('--style', style, STYLES),
    why,
  }
}
