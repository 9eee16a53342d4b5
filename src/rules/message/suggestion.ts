import { repairHeader } from '../../message/repair.js'
import type { Problem } from '../../model/report.js'
import type { CommitContext } from '../rule.js'

/** A problem that offers the header with all its faults put right, so that one paste settles every finding on it. */
export function withCorrectedHeader(message: string, context: CommitContext): Problem {
  const { header } = context.message
  const safe = repairHeader(header, context.config)
  const guessed = repairHeader(header, context.config, context.detected)
  if (guessed !== safe) return { message, fix: guessed, unsafe: true }
  return safe === header ? { message } : { message, fix: safe }
}
