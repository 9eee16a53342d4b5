import { ownLines } from '../message/lines.js'
import { parseMessage } from '../message/parse.js'
import { pullNumberOf, type PullNumber } from '../message/pull-number.js'
import { advisories, issueReferences, type IssueReference } from '../message/references.js'
import type { Message } from '../model/commit.js'
import type { Config } from '../model/config.js'
import type { Bump } from '../model/release.js'
import { declaredBump } from '../message/types.js'
import type { Counted } from './tally.js'

/** One line of the release notes or of a pull request's description. */
export interface NotedChange {
  hash: string | null
  message: Message
  bump: Bump
  isRevert: boolean
  pullRequest: PullNumber | null
  closes: IssueReference[]
  advisories: string[]
}

/** The messages to list for a commit: those that its bump comes from. A breaking squash is listed beside its headers. */
function messagesOf({ commit, by }: Counted, own: Message): Message[] {
  if (by === 'pull-title') return [parseMessage(commit.pullTitle?.text ?? '')]
  const lines = by === 'squashed' ? (commit.squashed?.headers ?? []).map(header => parseMessage(header)) : []
  return by === 'message' || own.breaking ? [own, ...lines] : lines
}

export function changesOf(counted: readonly Counted[], { types }: Config): NotedChange[] {
  return counted.flatMap(item => {
    const { hash, source, reverts } = item.commit
    const own = parseMessage(source.text, source)
    const pullRequest = pullNumberOf(own.header)
    return messagesOf(item, own).map(message => ({
      hash,
      message,
      bump: item.by === 'message' ? item.bump : declaredBump(message, types),
      isRevert: reverts !== null && !reverts.alsoChanges,
      pullRequest,
      closes: issueReferences(message).filter(
        ({ closes, number }) => closes && `#${number}` !== pullRequest?.reference,
      ),
      advisories: advisories(ownLines(message).join('\n')),
    }))
  })
}
