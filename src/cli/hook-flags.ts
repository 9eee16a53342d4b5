import type { MessageFlags } from './message-input.js'

/** Recognises `lint` and `lint --edit FILE`. Hooks run these on every commit, so they skip loading the flag parser. */
export function hookFlags([command, flag, file, ...rest]: readonly string[]): MessageFlags | undefined {
  if (command !== 'lint' || rest.length > 0) return undefined
  if (flag === undefined) return {}
  return flag === '--edit' && file !== undefined && !file.startsWith('-') ? { edit: file } : undefined
}
