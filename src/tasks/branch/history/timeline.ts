import { kindOfPath } from '../../../analysis/diff/kinds.js'
import type { BlamedLines } from '../../../git/blame.js'
import { listCommits, readCommits, summaryOf } from '../../../git/commits.js'
import { streamPaths } from '../../../git/diff.js'
import type { Repository } from '../../../git/repository.js'
import { readTree } from '../../../git/tree.js'
import { parseMessage } from '../../../message/parse.js'
import type { Config } from '../../../model/config.js'
import type { CommitEdit, HistoryCommit, Person, Timeline } from '../../../model/history.js'
import { dayOf } from '../../../render/commit.js'
import { groupBy, sum } from '../../../util/values.js'
import { byPerson, isBot } from '../common/people.js'
import { explanationOf } from '../common/reason.js'
import { readShipped } from '../common/releases.js'

/** The paths that each commit changed. */
type PathsByCommit = ReadonlyMap<string, string[]>

const KEY_COMMITS = 12
const SHOWN = 5
/** A commit with more files than this is about the project, and says little about any one of them. */
const SWEEPING = 30
const YEAR = 365 * 86_400_000
const WEIGHTS: Readonly<Record<string, number>> = {
  feat: 2,
  security: 2,
  perf: 1,
  fix: 1,
  revert: 1,
  chore: -2,
  style: -4,
}

/** The first and the last commit, every move and deletion, and then the weightiest. */
function keyCommits(
  commits: readonly HistoryCommit[],
  files: PathsByCommit,
  { grammar }: Config,
): Set<HistoryCommit> {
  const weighed = commits.map((commit, at) => ({
    commit,
    weight:
      Math.log2(1 + commit.added + commit.deleted) +
      (WEIGHTS[parseMessage(commit.header, grammar).type ?? ''] ?? 0) +
      // Early commits are the largest, but later ones say more about what is there today.
      (2 * at) / commits.length +
      (commit.breaking ? 1 : 0) -
      ((files.get(commit.hash)?.length ?? 0) > SWEEPING ? 2 : 0) -
      (isBot(commit) ? 4 : 0),
  }))
  const key = new Set(
    commits.filter(({ status }, at) => at === 0 || at === commits.length - 1 || 'RD'.includes(status)),
  )
  for (const { commit } of weighed.sort((a, b) => b.weight - a.weight))
    if (key.size < KEY_COMMITS) key.add(commit)
  return key
}

/** The names and addresses of those who made a commit in the year up to `head`. */
async function readActive(repository: Repository, head: string): Promise<Set<string>> {
  const [newest] = await readCommits(repository, { tips: [head], most: 1 })
  const recent = await listCommits(repository, { tips: [head], since: (newest?.committedAt ?? 0) - YEAR })
  return new Set(recent.flatMap(({ author, email }) => [author, email]))
}

const countLines = (blame: readonly BlamedLines[]): number =>
  sum(blame, ({ first, last }) => last - first + 1)

function peopleOf(
  commits: readonly HistoryCommit[],
  blame: readonly BlamedLines[],
  active: ReadonlySet<string>,
): Person[] {
  const written = groupBy(blame, ({ hash }) => hash)
  const lines = countLines(blame)
  const people = byPerson(commits).map((own): Person => {
    const latest = own.reduce((a, b) => (a.date > b.date ? a : b))
    const wrote = sum(own, ({ hash }) => countLines(written.get(hash) ?? []))
    return {
      name: latest.author,
      commits: own.length,
      share: lines === 0 ? null : Math.round((100 * wrote) / lines),
      last: dayOf(latest),
      active: own.some(({ author, email }) => active.has(author) || active.has(email)),
    }
  })
  const knowledge = (person: Person): number =>
    ((100 * person.commits) / commits.length + (person.share ?? 0)) * (person.active ? 2 : 1)
  return people.sort((a, b) => knowledge(b) - knowledge(a)).slice(0, SHOWN)
}

function filesChangedAlong(
  commits: readonly HistoryCommit[],
  files: PathsByCommit,
  present: ReadonlyMap<string, string>,
): Timeline['changesWith'] {
  const others = commits
    .filter(commit => !isBot(commit))
    .flatMap(({ hash, path: own }) => {
      const paths = files.get(hash) ?? []
      return paths.length > SWEEPING ? [] : paths.filter(path => !`${path}/`.startsWith(`${own}/`))
    })
    .filter(path => present.has(path) && kindOfPath(path) !== 'lockfile')
  return [...groupBy(others, path => path)]
    .map(([path, { length }]) => ({ path, commits: length }))
    .filter(other => other.commits >= Math.max(2, commits.length / 25))
    .sort((a, b) => b.commits - a.commits)
    .slice(0, SHOWN)
}

/** `trail` comes newest first. */
export async function readTimeline(
  repository: Repository,
  config: Config,
  head: string,
  trail: readonly CommitEdit[],
  blame: readonly BlamedLines[],
): Promise<Timeline> {
  const hashes = trail.map(({ hash }) => hash)
  const [details, { hasReleases, shipped }, tree, active] = await Promise.all([
    readCommits(repository, { tips: hashes, tipsOnly: true }),
    readShipped(repository, config, { head, hashes, paths: trail.slice(0, 1).map(({ path }) => path) }),
    readTree(repository, head),
    readActive(repository, head),
  ])
  const files = new Map<string, string[]>()
  for await (const [hash, paths] of streamPaths(repository, details)) files.set(hash, paths)
  const byHash = new Map(details.map(commit => [commit.hash, commit]))
  const commits = trail.toReversed().flatMap((edit): HistoryCommit[] => {
    const commit = byHash.get(edit.hash)
    if (!commit) return []
    const { header, author, email, date } = summaryOf(commit)
    return [
      { ...edit, header, author, email, date, ...shipped(edit.hash), ...explanationOf(commit), key: false },
    ]
  })
  for (const commit of keyCommits(commits, files, config)) commit.key = true
  return {
    commits,
    hasReleases,
    people: peopleOf(commits, blame, active),
    changesWith: filesChangedAlong(commits, files, tree),
  }
}
