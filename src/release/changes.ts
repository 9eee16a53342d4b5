import { BREAKING_TOKEN, ownLines } from '../message/lines.js'
import { parseMessage } from '../message/parse.js'
import { pullNumberOf, withoutPullNumbers, type PullNumber } from '../message/pull-number.js'
import { advisories, issueReferences, type IssueReference } from '../message/references.js'
import { declaredBump } from '../message/types.js'
import type { Message } from '../model/commit.js'
import type { Config } from '../model/config.js'
import type { Bump } from '../model/release.js'
import { groupBy } from '../util/values.js'
import { exceeds } from './bump.js'
import { ruledBump } from './bump-rules.js'
import type { ReleaseCommit } from './commit.js'
import type { History } from './history.js'
import type { Counted, Tally } from './tally.js'

/** One line of the release notes or of a pull request's description. */
export interface NotedChange {
  hash: string | null
  author: string | null
  message: Message
  /** The message's type, or `revert` for a revert that has none. */
  type: string | null
  bump: Bump
  /** Whether its message or its bump says so. */
  isBreaking: boolean
  isRevert: boolean
  pullRequest: PullNumber | null
  closes: IssueReference[]
  advisories: string[]
}

/** GitLab names the merge request in the last line, where other forges use the header. */
function pullRequestOf({ header, source: { text } }: ReleaseCommit): PullNumber | null {
  const number = text.includes('See merge request') && /^See merge request \S*!(\d+)\s*$/m.exec(text)?.[1]
  return number ? { number: Number(number), reference: `!${number}` } : pullNumberOf(header)
}

/** The messages to list for a commit: those that its bump comes from. A breaking squash is listed beside its lines. */
function messagesOf(
  { commit: { source, pullTitle, squashed }, by, bump }: Counted,
  { grammar }: Config,
): Message[] {
  const own = parseMessage(source.text, grammar, source)
  // A forge's header says nothing of the change, so the title stands for a revert or a footer under it too.
  const title = pullTitle?.header ?? ''
  if (by === 'pull-title' || (by === 'message' && bump !== 'none' && title && !BREAKING_TOKEN.test(title)))
    return [parseMessage(pullTitle?.text ?? '', grammar)]
  if (by === 'message') return [own]
  // The lines that a bot pastes are another project's changes.
  if (own.fromDependencyBot && own.type !== null) return [own]
  const listed = (squashed?.messages ?? []).map(text => parseMessage(text, grammar))
  return own.breaking ? [own, ...listed] : listed
}

export function changesOf(
  counted: readonly Counted[],
  config: Config,
  rules = config.release.rules,
): NotedChange[] {
  return counted.flatMap(item => {
    const { hash, source, reverts } = item.commit
    const pullRequest = pullRequestOf(item.commit)
    const isRevert = reverts !== null && !reverts.alsoChanges
    return messagesOf(item, config).map((message, _, all) => {
      const bump =
        all.length > 1
          ? ruledBump(message, declaredBump(message, config.types), rules, message.text)
          : item.bump
      return {
        hash,
        author: source.author?.name ?? null,
        message,
        type: isRevert ? 'revert' : message.type,
        bump,
        isBreaking: message.breaking || bump === 'major',
        isRevert,
        pullRequest,
        closes: issueReferences(message).filter(
          ({ closes, repository, number }) =>
            closes && `${repository ?? ''}#${number}` !== pullRequest?.reference,
        ),
        advisories: advisories(ownLines(message).join('\n')),
      }
    })
  })
}

const wordsOf = ({ message }: NotedChange): string => withoutPullNumbers(message.subject).toLowerCase()

/** A merge's title and the commits that it brought tell of the same work. Those commits get its pull request. */
function mergedTwice(
  changes: readonly NotedChange[],
  merges: readonly ReleaseCommit[],
  { graph }: History,
): NotedChange[] {
  const byHash = groupBy(changes, ({ hash }) => hash)
  return merges.flatMap(merge => {
    const [title] = byHash.get(merge.hash) ?? []
    const pullRequest = pullRequestOf(merge)
    if (!title && !pullRequest) return []
    const brought = graph.broughtBy(merge.hash ?? '').flatMap(hash => byHash.get(hash) ?? [])
    for (const change of brought) change.pullRequest ??= pullRequest
    if (!title) return []
    const same = brought.find(change => wordsOf(change) === wordsOf(title))
    const other = same ?? brought.find(({ type }) => type === title.type)
    if (!other) return []
    const saysMore =
      exceeds(title.bump, other.bump) ||
      title.message.breakingNotes.length > other.message.breakingNotes.length
    if (saysMore && !same) return []
    const [kept, dropped] = saysMore ? [title, other] : [other, title]
    kept.closes = [...kept.closes, ...dropped.closes]
    return dropped
  })
}

/** The later of a commit and its cherry-pick. Without `-x`, that is the same message and author on another branch. */
function pickedTwice(changes: readonly NotedChange[], { graph, copies }: History): NotedChange[] {
  const listed = new Set<string | null>()
  const byMessage = new Map<string, string>()
  return changes.filter(({ hash, author, message }) => {
    if (hash === null) return false
    const key = `${author ?? ''}\n${message.text}`
    const alike = byMessage.get(key)
    const isRepeat =
      copies?.twins.get(hash)?.some(twin => listed.has(twin)) === true ||
      (alike !== undefined && !graph.has(graph.reachable([hash]), alike))
    byMessage.set(key, hash)
    if (!isRepeat) listed.add(hash)
    return isRepeat
  })
}

/** `changes` without those that another of them already tells of. They come from the tally's commits. */
export function onceEach(changes: NotedChange[], { commits, history }: Tally): NotedChange[] {
  const merges = commits.filter(({ source }) => source.parents.length > 1)
  // Only a merge can bring one change twice.
  if (merges.length === 0) return changes
  const twice = new Set([...mergedTwice(changes, merges, history), ...pickedTwice(changes, history)])
  return changes.filter(change => !twice.has(change))
}
