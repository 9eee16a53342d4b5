import { parseMessage } from '../../message/parse.js'
import { bringsOutType, repairHeader } from '../../message/repair.js'
import { declaredBump } from '../../message/types.js'
import type { Message } from '../../model/commit.js'
import type { Bump } from '../../model/release.js'
import type { Problem } from '../../model/report.js'
import { ruledBump } from '../../release/bump-rules.js'
import type { CommitContext } from '../rule.js'

/** Whether a commit would release under this header what its author did not declare. `gitwise fix` leaves that to `--unsafe`. */
function guessesRelease(header: string, { message, config, source }: CommitContext): boolean {
  if (source !== 'range') return false
  const bumpOf = (each: Message): Bump =>
    ruledBump(each, declaredBump(each, config.types), config.release.rules, each.text)
  const repaired = parseMessage(
    message.text.replace(message.header, () => header),
    config.grammar,
  )
  return bumpOf(repaired) !== bumpOf(message) && !bringsOutType(message.text, repaired.text, config)
}

/** A repaired header as a problem offers it. */
export function offered(fix: string, context: CommitContext): Pick<Problem, 'fix' | 'unsafe'> {
  return guessesRelease(fix, context) ? { fix, unsafe: true } : { fix }
}

/** A problem that offers the header with all its faults put right, so that one paste settles every finding on it. */
export function withCorrectedHeader(message: string, context: CommitContext): Problem {
  const { header } = context.message
  const safe = repairHeader(header, context.config)
  const guessed = repairHeader(header, context.config, context.detected)
  if (guessed !== safe) return { message, fix: guessed, unsafe: true }
  return safe === header ? { message } : { message, ...offered(safe, context) }
}
