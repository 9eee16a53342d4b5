import { sentencesOf } from '../../../analysis/body-score/prose.js'
import { parseMessage } from '../../../message/parse.js'
import { streamCommits } from '../../../git/commits.js'
import type { Repository } from '../../../git/repository.js'
import type { Message } from '../../../model/commit.js'
import { redact } from '../../../analysis/secrets/scan.js'
import { quote, shorten } from '../../../util/text.js'

const SENTENCES = 3
const LONGEST = 400

/** The whole messages of these commits, without their secrets. */
export async function readMessages(
  repository: Repository,
  hashes: readonly string[],
): Promise<Map<string, Message>> {
  const messages = new Map<string, Message>()
  for await (const batch of streamCommits(repository, hashes))
    for (const commit of batch) messages.set(commit.hash, parseMessage(redact(commit.text), commit))
  return messages
}

/** What a body says first, in its author's words. */
export function reasonIn({ lines }: Message): string | null {
  const sentences = sentencesOf(lines).filter(
    ({ text }) => text.trim().split(/\s+/).length > 2 || !/^[ -~]*$/.test(text),
  )
  const why = sentences.filter(({ section }) => section === 'why')
  const chosen = (why.length > 0 ? why : sentences).slice(0, SENTENCES)
  const text = chosen
    .map(({ text: each }, at) => (/[.!:。]$/.test(each) || at === chosen.length - 1 ? each : `${each};`))
    .join(' ')
  return text === '' ? null : shorten(text, LONGEST)
}

export function reasonSentence(reason: string | null, header: string): string {
  if (reason !== null) return `Its message says: ${quote(reason, LONGEST)}`
  const reference = /#\d+/.exec(header)?.[0]
  return `Its message gives no reason${reference ? `; ${reference} may` : ''}.`
}
