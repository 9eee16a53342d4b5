import input from '@inquirer/input'
import type { PendingCommit, ReviewedCommit } from '../../model/write.js'
import { review } from '../../tasks/write/staging/review.js'
import { withReasons } from '../../tasks/write/staging/wording.js'
import { questionAbout } from '../../analysis/body-score/question.js'
import { parseMessage } from '../../message/parse.js'
import { findRule } from '../../rules/registry.js'

export interface Streams {
  input?: NodeJS.ReadableStream
  output: NodeJS.WritableStream
}

const refusesBody = ({ refusals, body, config }: ReviewedCommit): boolean =>
  refusals.some(({ rule }) => findRule(rule, config)?.lacks === 'reason') && Boolean(body?.question)

/**
 * Asks for the why where the tier wants one, and for more for as long as the rules would refuse the body.
 * An empty answer ends it. `hasWhy` is whether the author has given a reason already.
 */
export async function askReasons(
  pending: PendingCommit,
  message: string,
  hasWhy: boolean,
  streams: Streams,
): Promise<string> {
  const answers: string[] = []
  let current = await review(pending, message)
  for (let lacksWhy = !hasWhy && current.body?.needed; lacksWhy || refusesBody(current); lacksWhy = false) {
    const question = lacksWhy ? questionAbout('why', parseMessage(message).type) : current.body?.question
    const answer = await input({ message: `${question ?? ''}\n ` }, streams)
    if (answer.trim() === '') break
    answers.push(answer)
    current = await review(pending, withReasons(message, answers, pending.config))
  }
  return current.message
}
