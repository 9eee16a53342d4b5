import { parseMessage } from '../message/parse.js'
import { pullNumberOf, type PullNumber } from '../message/pull-number.js'
import { advisories, issueReferences, type IssueReference } from '../message/references.js'
import type { Message } from '../model/commit.js'
import type { Config } from '../model/config.js'
import type { Bump } from '../model/release.js'
import { redact } from '../analysis/secrets/scan.js'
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

/** The messages that speak for a commit: its own, the title that it carries, or its squashed lines. */
function messagesOf({ entry, by }: Counted, own: Message): Message[] {
  if (by === 'title') return [parseMessage(redact(entry.carried?.text ?? ''))]
  const lines =
    by === 'lines' ? (entry.squashed?.headers ?? []).map(header => parseMessage(redact(header))) : []
  return by === 'own' || own.breaking ? [own, ...lines] : lines
}

export function changesOf(counted: readonly Counted[], { types }: Config): NotedChange[] {
  return counted.flatMap(item => {
    const { hash, commit, undoes } = item.entry
    const own = parseMessage(redact(commit.text), commit)
    const pullRequest = pullNumberOf(own.header)
    return messagesOf(item, own).map(message => ({
      hash,
      message,
      bump: item.by === 'own' ? item.bump : declaredBump(message, types),
      isRevert: undoes !== null && !undoes.alsoChanges,
      pullRequest,
      closes: issueReferences(message).filter(
        ({ closes, number }) => closes && `#${number}` !== pullRequest?.reference,
      ),
      advisories: advisories(
        [
          message.header,
          ...message.lines
            .filter(({ kind }) => kind === 'text' || kind === 'trailer')
            .map(({ text }) => text),
        ].join('\n'),
      ),
    }))
  })
}
