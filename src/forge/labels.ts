import { pullNumberOf } from '../message/pull-number.js'
import type { StoredCommit } from '../model/commit.js'
import type { CheckRequest } from '../model/request.js'
import { messageOf } from '../util/errors.js'
import type { Access, CiRun, QueueEntry } from './run.js'

/** Each commit of a push takes one call to the API. */
const MOST_LOOKED_UP = 100

/** The labels of the pull request that each commit belongs to, and what kept some from being read. */
export interface CommitLabels {
  labels: ReadonlyMap<string, readonly string[]>
  gap?: string
}

/** `commits` are oldest first. A look-up that costs a call for each commit is made only for the `faulty` ones. */
export type ReadLabels = (
  commits: readonly StoredCommit[],
  faulty: readonly string[],
) => Promise<CommitLabels>

/** The pull request of each commit in a merge queue's group, which also holds those that are ahead of `entry`. */
export function pullsInQueue(commits: readonly StoredCommit[], entry: QueueEntry): Map<string, number> {
  const byHash = new Map(commits.map(commit => [commit.hash, commit]))
  const numberOf = ({ text }: StoredCommit): number | undefined =>
    pullNumberOf(text.split('\n', 1)[0] ?? '')?.number
  const pulls = new Map<string, number>()
  const line: StoredCommit[] = []
  for (let at = commits.at(-1); at; at = byHash.get(at.parents[0] ?? '')) line.unshift(at)
  const head = line.at(-1)
  // A merge or a squash is one commit. A rebase is all those after the entry's start.
  const isOneCommit = head !== undefined && (head.parents.length > 1 || numberOf(head) === entry.number)
  const lastAhead = isOneCommit
    ? line.length - 2
    : line.slice(0, -1).findIndex(({ hash }) => hash === entry.start)
  const seen = new Set<string>()
  for (const [at, commit] of line.entries()) {
    const number = at > lastAhead ? entry.number : numberOf(commit)
    const brought = [commit.hash]
    for (const hash of brought) {
      if (seen.has(hash) || !byHash.has(hash)) continue
      seen.add(hash)
      if (number !== undefined) pulls.set(hash, number)
      brought.push(...(byHash.get(hash)?.parents ?? []))
    }
  }
  return pulls
}

/** Finds the labels in a merge queue, and those of the pull requests that landed commits. */
export function labelReader({ trigger, connect }: CiRun, request: CheckRequest, access: Access): ReadLabels {
  return async (commits, faulty) => {
    const labels = new Map<string, readonly string[]>()
    const entry = trigger.kind === 'queue' ? trigger.entry : null
    const hasLanded = request.direct || request.tag !== null
    if (!connect || faulty.length === 0 || !(entry || hasLanded)) return { labels }
    try {
      const api = await connect(access)
      if (entry) {
        const byNumber = new Map<number, readonly string[]>()
        for (const [hash, number] of pullsInQueue(commits, entry)) {
          if (!byNumber.has(number)) byNumber.set(number, (await api.readPullRequest(number))?.labels ?? [])
          labels.set(hash, byNumber.get(number) ?? [])
        }
        return { labels }
      }
      for (const hash of faulty.slice(-MOST_LOOKED_UP))
        labels.set(hash, await api.readLandedLabels(hash, request.branch ?? request.primaryBranch))
      const gap = `Labels were looked up only for the newest ${MOST_LOOKED_UP} commits with findings.`
      return { labels, ...(faulty.length > MOST_LOOKED_UP && { gap }) }
    } catch (error) {
      return { labels, gap: `The labels that waive a commit could not be read: ${messageOf(error)}` }
    }
  }
}
