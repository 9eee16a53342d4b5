import type { Env } from '../git/git.js'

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
}
