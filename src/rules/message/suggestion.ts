import { repairHeader } from '../../message/repair.js'
import type { Problem } from '../../model/report.js'
import type { CommitContext } from '../rule.js'

/** The header with all its faults put right, so that one paste settles every finding on it. */
export function correctedHeader({
  message,
  config,
  detected,
}: CommitContext): Pick<Problem, 'fix' | 'unsafe'> {
  const safe = repairHeader(message.header, config)
  const guessed = repairHeader(message.header, config, detected)
  if (guessed !== safe) return { fix: guessed, unsafe: true }
  return safe === message.header ? {} : { fix: safe }
}
