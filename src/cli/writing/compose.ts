import { draftsFor, scopesUsedOn, type Choices } from '../../tasks/write/staging/drafts.js'
import { isBeyondWording, review, type Pending, type Review } from '../../tasks/write/staging/review.js'
import { headerOf, withHeader, withReasons, withTrailers } from '../../tasks/write/staging/wording.js'
import type { Habits } from '../../tasks/write/suggest.js'
import { parseMessage } from '../../message/parse.js'
import type { Config } from '../../model/config.js'
import { redact } from '../../analysis/secrets/scan.js'
import { UsageError } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import type { Session } from '../session.js'

export interface AskFlags {
  interactive?: boolean
  yes?: boolean
  dryRun?: boolean
}

export interface Brief {
  pending: Pending
  /** The author's own message. Without one, it is drafted. */
  given: string | null
  choices: Choices
  trailers: readonly string[]
  habits: () => Promise<Habits>
}

export interface Composed extends Review {
  /** Whether it is a draft without the why that its tier wants. */
  lacksWhy: boolean
}

export function requireTerminal(session: Session, { interactive }: AskFlags): void {
  if (interactive && !session.interactive)
    throw new UsageError('`-i` needs a terminal to ask on. Give the message with `-m` instead.')
}

function applyChoices(given: string, { pending, choices: { type, scope, why } }: Brief): string {
  if (scope && type === undefined && parseMessage(given).type === null)
    throw new UsageError(`--scope: ${quote(headerOf(given))} has no type to go with it. Add \`--type\`.`)
  const parts = { ...(type !== undefined && { type }), ...(scope !== undefined && { scope }) }
  const message = Object.keys(parts).length > 0 ? withHeader(given, parts) : given
  return withReasons(message, [why ?? ''], pending.config)
}

async function drafts({ pending, habits, choices }: Brief, more: Choices = {}) {
  return draftsFor(pending, await habits(), { ...choices, ...more })
}

/** The message without asking anything: the author's own, or the best draft. */
export async function compose(brief: Brief): Promise<Composed> {
  const { pending, given, trailers } = brief
  const [best] = given === null ? await drafts(brief) : []
  const message = given === null ? (best?.message ?? '') : applyChoices(given, brief)
  const lacksWhy = best?.missing.includes('why') ?? false
  return { ...(await review(pending, withTrailers(message, trailers))), lacksWhy }
}

/** Whether to ask. Nobody should type a message for a commit that is refused whatever it says. */
export function willAsk(
  session: Session,
  flags: AskFlags,
  config: Config,
  composed: readonly Composed[],
): boolean {
  if (composed.some(({ refusals }) => refusals.some(finding => isBeyondWording(finding, config))))
    return false
  const mayAsk = session.interactive && !flags.yes && !flags.dryRun
  return flags.interactive === true || (mayAsk && composed.some(({ lacksWhy }) => lacksWhy))
}

/** Asks for the whole message with `-i`, and else only for the why of a draft. */
export async function ask(
  session: Session,
  flags: AskFlags,
  brief: Brief,
  first: Composed,
): Promise<Composed> {
  const { pending, choices, trailers } = brief
  const streams = { output: process.stderr }
  const given = brief.given === null ? null : first.message
  let { message } = first
  if (flags.interactive) {
    const { askMessage } = await import('../prompts/message.js')
    const draft = (more: Choices) => drafts(brief, more)
    const usualScopes = scopesUsedOn(pending, await brief.habits())
    message = await askMessage({ pending, given, draft, usualScopes, colours: session.colours, streams })
  } else session.note(`Draft: ${redact(headerOf(message))}`)
  const { askReasons } = await import('../prompts/reasons.js')
  const hasWhy =
    given === null
      ? Boolean(choices.why?.trim())
      : parseMessage(given).lines.some(({ kind }) => kind === 'text')
  message = await askReasons(pending, withTrailers(message, trailers), hasWhy, streams)
  session.note('')
  return { ...(await review(pending, message)), lacksWhy: false }
}
