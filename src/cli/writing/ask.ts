import { parseMessage } from '../../message/parse.js'
import type { ReviewedCommit } from '../../model/write.js'
import type { Composer, MessageRequest } from '../../tasks/write/staging/compose.js'
import { isBeyondWording, review } from '../../tasks/write/staging/review.js'
import { headerOf, withTrailers } from '../../tasks/write/staging/wording.js'
import type { Choices } from '../../tasks/write/suggest.js'
import { UsageError } from '../../util/errors.js'
import type { Session } from '../session.js'

export interface AskFlags {
  interactive?: boolean
  yes?: boolean
  dryRun?: boolean
}

export function requireTerminal(session: Session, { interactive }: AskFlags): void {
  if (interactive && !session.interactive)
    throw new UsageError('`-i` needs a terminal to ask on. Give the message with `-m` instead.')
}

/** Whether to ask. Nobody should type a message for a commit that is refused whatever it says. */
export function willAsk(session: Session, flags: AskFlags, commits: readonly ReviewedCommit[]): boolean {
  if (commits.some(isBeyondWording)) return false
  const mayAsk = session.interactive && !flags.yes && !flags.dryRun
  return flags.interactive === true || (mayAsk && commits.some(({ lacksWhy }) => lacksWhy))
}

/** Asks for the whole message with `-i`, and else only for the why of a draft. */
export async function ask(
  session: Session,
  flags: AskFlags,
  composer: Composer,
  request: MessageRequest,
  { message }: ReviewedCommit,
): Promise<ReviewedCommit> {
  const { pending, choices, trailers } = request
  const streams = { output: process.stderr }
  const given = request.given === null ? null : message
  if (flags.interactive) {
    const { askMessage } = await import('../prompts/message.js')
    const draft = (more: Choices) =>
      composer.drafts(pending, { ...choices, ...more, style: choices.style ?? more.style })
    const usualScopes = await composer.usualScopes(pending)
    message = await askMessage({ pending, given, draft, usualScopes, colours: session.colours, streams })
  } else session.note(`Draft: ${headerOf(message)}`)
  const { askReasons } = await import('../prompts/reasons.js')
  const hasWhy =
    given === null
      ? Boolean(choices.why?.trim())
      : parseMessage(given).lines.some(({ kind }) => kind === 'text')
  message = await askReasons(pending, withTrailers(message, trailers), hasWhy, streams)
  session.note('')
  return review(pending, message)
}
