import type { Env } from '../git/git.js'
import { mask } from '../render/mask.js'
import type { Cache } from '../tasks/cache.js'
import { printable } from '../util/text.js'

/** The process as the command line sees it. Tests give their own. */
export interface Io {
  cwd: string
  env: Env
  stdout: (text: string) => void
  stderr: (text: string) => void
  /** Standard input, up to a little past `limit` bytes. */
  readInput: (limit: number) => Promise<Buffer>
  /** Which of the three streams are a terminal. */
  terminal: { input: boolean; output: boolean; error: boolean }
  /** What earlier runs worked out. Only `lint` has it, because hooks run that. */
  cache?: Cache | undefined
}

export function errorLine(message: string): string {
  return `gitwise: ${mask(message).split('\n').map(printable).join('\n')}`
}
