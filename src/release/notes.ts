import type { Config } from '../model/config.js'
import { groupBy } from '../util/values.js'
import type { ReleasePlan } from './plan.js'
import { ownLines } from '../message/lines.js'
import { parseMessage } from '../message/parse.js'
import { pullNumberOf, type PullNumber } from '../message/pull-number.js'
import { advisories, issueReferences, type IssueReference } from '../message/references.js'
import type { Message } from '../model/commit.js'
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
function messagesOf({ commit, by }: Counted, own: Message, grammar: Config['grammar']): Message[] {
  if (by === 'pull-title') return [parseMessage(commit.pullTitle?.text ?? '', grammar)]
  const lines =
    by === 'squashed' ? (commit.squashed?.headers ?? []).map(header => parseMessage(header, grammar)) : []
  return by === 'message' || own.breaking ? [own, ...lines] : lines
}

export function changesOf(counted: readonly Counted[], { types, grammar }: Config): NotedChange[] {
  return counted.flatMap(item => {
    const { hash, source, reverts } = item.commit
    const own = parseMessage(source.text, grammar, source)
    const pullRequest = pullNumberOf(own.header)
    return messagesOf(item, own, grammar).map(message => ({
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

export interface NotesSection {
  title: string
  /** Whether its changes are shown with the way to migrate. */
  isBreaking: boolean
  changes: NotedChange[]
}

/** What a release's notes say, in no format yet. */
export interface ReleaseNotes {
  tag: string
  previousTag: string | null
  /** Those that have changes, in the order to show them. */
  sections: NotesSection[]
}

const [BREAKING, REVERTS, OTHER] = ['Breaking changes', 'Reverts', 'Other changes']
const TITLES_BY_TYPE = new Map([
  ['security', 'Security'],
  ['feat', 'Features'],
  ['fix', 'Fixes'],
  ['perf', 'Performance'],
])
const TITLES = [BREAKING, ...TITLES_BY_TYPE.values(), REVERTS, OTHER]

function titleFor({ message: { breaking, type }, isRevert, advisories }: NotedChange): string {
  if (breaking) return BREAKING
  if (isRevert) return REVERTS
  return TITLES_BY_TYPE.get(type === 'fix' && advisories.length > 0 ? 'security' : (type ?? '')) ?? OTHER
}

/** The notes of the planned release, or of the tag that started the run. Null where there is neither. */
export function notesOf(plan: ReleasePlan, config: Config): ReleaseNotes | null {
  const tag = plan.pushedTag?.name ?? plan.tag
  if (tag === null) return null
  const bumps = ({ bump }: Pick<NotedChange, 'bump'>): boolean => bump !== 'none'
  const byTitle = groupBy(changesOf(plan.tally.counted.filter(bumps), config).filter(bumps), titleFor)
  const sections = TITLES.flatMap(title => {
    const changes = byTitle.get(title)
    return changes ? [{ title, isBreaking: title === BREAKING, changes }] : []
  })
  return { tag, previousTag: plan.current?.name ?? null, sections }
}
