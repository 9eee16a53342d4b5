import { isRecord } from './values.js'

export const EXIT = { fine: 0, invalid: 1, usage: 2, cannot: 3 } as const

/** A failure that is the user's to read. Its message names the cause and the cure. */
export class GitwiseError extends Error {
  constructor(
    message: string,
    readonly exitCode: number,
  ) {
    super(message)
  }
}

/** A wrong flag, input, ref or config. */
export class UsageError extends GitwiseError {
  constructor(message: string) {
    super(message, EXIT.usage)
  }
}

/** The request is fine, but the repository or the machine does not allow it. */
export class CannotError extends GitwiseError {
  constructor(message: string) {
    super(message, EXIT.cannot)
  }
}

export function messageOf(error: unknown): string {
  return isRecord(error) && typeof error.message === 'string' ? error.message : String(error)
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return isRecord(error) && typeof error.code === 'string' ? error.code : undefined
}
