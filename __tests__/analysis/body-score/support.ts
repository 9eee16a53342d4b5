import { scoreBody } from '../../../src/analysis/body-score/score.js'
import { parseMessage } from '../../../src/message/parse.js'
import { BUILT_IN_TYPES, tierOf } from '../../../src/message/types.js'

/** A change of so many lines, spread over `files` source files. */
export const sized = (lines, files = 1) => ({
  files: Array.from({ length: files }, (_, at) => ({
    kind: 'source',
    added: at === 0 ? lines : 0,
    deleted: 0,
  })),
})

export function scored(text, change, fromBot = false) {
  const message = parseMessage(text)
  const tier = tierOf(message.type, message.breaking, BUILT_IN_TYPES)
  return scoreBody({ message, type: message.type, tier, change, fromBot })
}
