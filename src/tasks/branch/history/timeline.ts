import { kindOfPath } from '../../../analysis/diff/kinds.js'
import { streamPaths } from '../../../git/diff.js'
import type { Repository } from '../../../git/repository.js'
import { readTree } from '../../../git/tree.js'
import type { Message } from '../../../model/commit.js'
import type { Config } from '../../../model/config.js'
import { groupBy, sum } from '../../../util/values.js'
import type { Blamed } from '../shared/blame.js'
import { dayOf, readLog, type Logged } from '../shared/log.js'
import { byPerson, isBot } from '../shared/people.js'
import { readMessages, reasonIn } from '../shared/reason.js'
import { readShipped, type Shipped } from '../shared/releases.js'
import type { Touch } from './trail.js'

export interface Event extends Touch, Shipped, Omit<Logged, 'parents'> {
  reason: string | null
  breaking: boolean
  /** Whether it is among the few that shaped the subject most. */
  key: boolean
}

export interface Person {
  name: string
  commits: number
  /** The percentage of today's lines that they last wrote. Null where there are no lines to go by. */
  share: number | null
  last: string
  /** Whether they made any commit in the history's last year. */
  active: boolean
}

export interface Timeline {
  /** Oldest first. */
  commits: Event[]
  hasReleases: boolean
  people: Person[]
  changesWith: { path: string; commits: number }[]
}

const KEY_COMMITS = 12
const SHOWN = 5
/** A commit with more files than this is about the project, and says little about any one of them. */
const SWEEPING = 30
const YEAR = 365 * 86_400
const WEIGHTS: Readonly<Record<string, number>> = {
  feat: 2,
  security: 2,
  perf: 1,
  fix: 1,
  revert: 1,
  chore: -2,
  style: -4,
}

async function filesOf(repository: Repository, commits: readonly Logged[]): Promise<Map<string, string[]>> {
  const files = new Map<string, string[]>()
  for await (const [hash, paths] of streamPaths(repository, commits)) files.set(hash, paths)
  return files
}

/** The first and the last commit, every move, and then the weightiest. */
function keyCommits(
  events: readonly Event[],
  messages: ReadonlyMap<string, Message>,
  files: ReadonlyMap<string, string[]>,
): Set<Event> {
  const places = new Map(events.map((event, at) => [event, at]))
  const weight = (event: Event): number =>
    Math.log2(1 + event.added + event.deleted) +
    (WEIGHTS[messages.get(event.hash)?.type ?? ''] ?? 0) +
    // Early commits are the largest, but later ones say more about what is there today.
    (2 * (places.get(event) ?? 0)) / events.length +
    (event.breaking ? 1 : 0) -
    ((files.get(event.hash)?.length ?? 0) > SWEEPING ? 2 : 0) -
    (isBot(event) ? 4 : 0)
  const key = new Set(
    events.filter(({ status }, at) => at === 0 || at === events.length - 1 || 'RD'.includes(status)),
  )
  for (const event of events.toSorted((a, b) => weight(b) - weight(a)))
    if (key.size < KEY_COMMITS) key.add(event)
  return key
}

async function peopleOf(
  repository: Repository,
  head: string,
  events: readonly Event[],
  blame: readonly Blamed[],
): Promise<Person[]> {
  const newest = Number((await repository.git.text(['rev-list', '-1', '--timestamp', head])).split(' ')[0])
  const recent = await readLog(repository, [head], { options: [`--max-age=${Math.max(0, newest - YEAR)}`] })
  const around = new Set(recent.flatMap(({ author, email }) => [author, email]))
  const written = groupBy(blame, ({ hash }) => hash)
  const lines = sum(blame, ({ count }) => count)
  const people = byPerson(events).map((own): Person => {
    const latest = own.reduce((a, b) => (a.date > b.date ? a : b))
    const wrote = sum(own, ({ hash }) => sum(written.get(hash) ?? [], ({ count }) => count))
    return {
      name: latest.author,
      commits: own.length,
      share: lines === 0 ? null : Math.round((100 * wrote) / lines),
      last: dayOf(latest),
      active: own.some(({ author, email }) => around.has(author) || around.has(email)),
    }
  })
  const knowledge = ({ commits, share, active }: Person): number =>
    ((100 * commits) / events.length + (share ?? 0)) * (active ? 2 : 1)
  return people.sort((a, b) => knowledge(b) - knowledge(a)).slice(0, SHOWN)
}

function companions(
  events: readonly Event[],
  files: ReadonlyMap<string, string[]>,
  present: ReadonlyMap<string, string>,
): Timeline['changesWith'] {
  const others = events
    .filter(event => !isBot(event))
    .flatMap(({ hash, path: own }) => {
      const paths = files.get(hash) ?? []
      return paths.length > SWEEPING
        ? []
        : paths.filter(
            path => present.has(path) && kindOfPath(path) !== 'lockfile' && !`${path}/`.startsWith(`${own}/`),
          )
    })
  return [...groupBy(others, path => path)]
    .map(([path, { length }]) => ({ path, commits: length }))
    .filter(({ commits }) => commits >= Math.max(2, events.length / 25))
    .sort((a, b) => b.commits - a.commits)
    .slice(0, SHOWN)
}

/** `touches` come newest first. */
export async function readTimeline(
  repository: Repository,
  config: Config,
  head: string,
  touches: readonly Touch[],
  blame: readonly Blamed[],
): Promise<Timeline> {
  const hashes = touches.map(({ hash }) => hash)
  const logged = await readLog(repository, hashes, { options: ['--no-walk'] })
  const [messages, files, shipped, tree] = await Promise.all([
    readMessages(repository, hashes),
    filesOf(repository, logged),
    readShipped(repository, config, { head, hashes, paths: touches.slice(0, 1).map(({ path }) => path) }),
    readTree(repository, head),
  ])
  const byHash = new Map(logged.map(commit => [commit.hash, commit]))
  const events = touches.toReversed().flatMap((touch): Event[] => {
    const [commit, message] = [byHash.get(touch.hash), messages.get(touch.hash)]
    if (!commit || !message) return []
    const { author, email, date, header } = commit
    const release = shipped?.(touch.hash) ?? { release: null, prerelease: null }
    return [
      {
        ...touch,
        header,
        author,
        email,
        date,
        ...release,
        reason: reasonIn(message),
        breaking: message.breaking,
        key: false,
      },
    ]
  })
  for (const event of keyCommits(events, messages, files)) event.key = true
  return {
    commits: events,
    hasReleases: shipped !== null,
    people: await peopleOf(repository, head, events, blame),
    changesWith: companions(events, files, tree),
  }
}
