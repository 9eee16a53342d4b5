import { sentencesOf } from '../../../analysis/body-score/prose.js'
import { parseMessage } from '../../../message/parse.js'
import type { Commit, Message } from '../../../model/commit.js'
import type { Explanation } from '../../../model/history.js'
import { mask } from '../../../render/mask.js'
import { shorten } from '../../../util/text.js'

const SENTENCES = 3
const LONGEST = 400

/** What a body says first, in its author's words. */
function reasonIn({ lines }: Message): string | null {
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

export function explanationOf(commit: Commit): Explanation {
  // A private key is no longer recognised once its lines are joined into sentences.
  const message = parseMessage(mask(commit.text), undefined, commit)
  return { reason: reasonIn(message), breaking: message.breaking }
}
