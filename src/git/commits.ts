import type { Author, CommitDetails, CommitSummary, StoredCommit } from '../model/commit.js'
import type { Graph } from '../release/graph.js'
import { LIMITS } from '../util/limits.js'
import { asLines, NEWLINE, NUL, records } from './records.js'
import type { Repository } from './repository.js'

/** The commits that `head` reaches and none of `exclude` does. All are full ids. */
export interface Range {
  head: string
  exclude: readonly string[]
}

/** Which commits to read: those that `tips` reach, less whatever the other fields leave out. All ids are full. */
export interface Selection {
  tips: readonly string[]
  /** Leaves out what these commits reach. */
  exclude?: readonly string[]
  /** Leaves out what any ref of these kinds reaches. */
  excludeRefs?: readonly ('branches' | 'tags' | 'remotes')[]
  /** The tips alone, in the order given. */
  tipsOnly?: boolean
  firstParent?: boolean
  noMerges?: boolean
  /** Leaves out what was committed before this time, in milliseconds since 1970. */
  since?: number
  /** Only commits that change one of these. They are taken literally. */
  paths?: readonly string[]
  /** Only the newest so many. */
  most?: number
}

const STORED = '%P%n%an%n%ae%n%B%x00'
/** The fields that `STORED` lacks come last, so that one parser reads both. */
const DETAILED = '%P%n%aN%n%aE%n%B%x00%T %aI %ct%x00'
const FIELD_ROOM = 4096
/** The project's own .mailmap applies, and none that the user's settings name. */
const OWN_MAILMAP = ['-c', 'mailmap.file=', '-c', 'mailmap.blob=HEAD:.mailmap']

/** Runs `git rev-list`, which unlike `git log` ignores the settings for signatures, notes and colour. */
async function* revList({ git }: Repository, selection: Selection, args: string[]): AsyncGenerator<Buffer> {
  const { tips, exclude = [], excludeRefs = [], paths = [], since, most } = selection
  if (tips.length === 0) return
  const limits = [
    selection.tipsOnly && '--no-walk=unsorted',
    selection.firstParent && '--first-parent',
    selection.noMerges && '--no-merges',
    since !== undefined && `--max-age=${Math.max(0, Math.floor(since / 1000))}`,
    most !== undefined && `--max-count=${most}`,
  ].filter(limit => typeof limit === 'string')
  const refs = excludeRefs.map(kind => `--${kind}`)
  // Standard input holds any number of paths, but none with a line break.
  const isOneLine = (path: string): boolean => !/[\r\n]/.test(path)
  yield* git
    .with({ options: paths.length > 0 ? [...OWN_MAILMAP, '--literal-pathspecs'] : OWN_MAILMAP })
    .stream(
      [
        'rev-list',
        ...args,
        ...limits,
        '--stdin',
        '--not',
        ...refs,
        '--',
        ...paths.filter(path => !isOneLine(path)),
      ],
      asLines([...tips, ...exclude.map(id => `^${id}`), '--', ...paths.filter(isOneLine)]),
    )
}

function formatted(
  repository: Repository,
  selection: Selection,
  format: string,
  order: string[] = [],
): AsyncGenerator<string[]> {
  const output = revList(repository, selection, ['--encoding=UTF-8', `--format=${format}`, ...order])
  return records(output, NUL, LIMITS.messageBytes + FIELD_ROOM)
}

let lastAuthor: Author = { name: '', email: '' }

/** Commits come in runs by one author, which share one object. */
function authorOf(name: string, email: string): Author {
  return name === lastAuthor.name && email === lastAuthor.email ? lastAuthor : (lastAuthor = { name, email })
}

/** A record is git's own line "commit <id>", then the fields of `STORED`. */
function parseCommit(record: string): StoredCommit {
  const hashEnd = record.indexOf('\n', 1)
  const parentsEnd = record.indexOf('\n', hashEnd + 1)
  const nameEnd = record.indexOf('\n', parentsEnd + 1)
  const emailEnd = record.indexOf('\n', nameEnd + 1)
  const parents = record.slice(hashEnd + 1, parentsEnd)
  const text = record.slice(emailEnd + 1)
  const commit = {
    hash: record.slice(record.indexOf(' ') + 1, hashEnd),
    parents: parents.includes(' ') ? parents.split(' ') : parents === '' ? [] : [parents],
    author: authorOf(record.slice(parentsEnd + 1, nameEnd), record.slice(nameEnd + 1, emailEnd)),
    text,
  }
  if (text.length * 3 <= LIMITS.messageBytes || Buffer.byteLength(text) <= LIMITS.messageBytes) return commit
  return { ...commit, text: Buffer.from(text).subarray(0, LIMITS.messageBytes).toString(), cut: true }
}

async function* streamStored(
  repository: Repository,
  selection: Selection,
  order?: string[],
): AsyncGenerator<StoredCommit[]> {
  for await (const batch of formatted(repository, selection, STORED, order))
    yield batch.filter(record => record.length > 1).map(parseCommit)
}

/** The commits of a range, parents before children, a batch at a time. With `most`, only the newest so many. */
export function streamOldestFirst(
  repository: Repository,
  { head, exclude }: Range,
  most?: number,
): AsyncGenerator<StoredCommit[]> {
  const order = most === undefined ? ['--topo-order', '--reverse'] : ['--reverse']
  return streamStored(repository, { tips: [head], exclude, most }, order)
}

export async function readRange(
  repository: Repository,
  range: Range,
  most?: number,
): Promise<StoredCommit[]> {
  const batches: StoredCommit[][] = []
  for await (const batch of streamOldestFirst(repository, range, most)) batches.push(batch)
  return batches.flat()
}

/**
 * Every commit that `tips` reach and `bounds` do not, and perhaps some more, a batch at a time.
 * Given the bounds, git would say nothing until its walk was over. Without them it streams, and is stopped here.
 */
export async function* streamUpTo(
  repository: Repository,
  tips: readonly string[],
  bounds: readonly string[],
): AsyncGenerator<StoredCommit[]> {
  const covered = new Set(bounds)
  const awaited = new Set(tips.filter(tip => !covered.has(tip)))
  for await (const batch of streamStored(repository, { tips: [...awaited] })) {
    const wanted: StoredCommit[] = []
    for (const commit of batch) {
      if (awaited.delete(commit.hash)) {
        wanted.push(commit)
        for (const parent of commit.parents) if (!covered.has(parent)) awaited.add(parent)
      } else
        // It is one of the bounds or behind one, and so are its parents.
        for (const parent of commit.parents) {
          covered.add(parent)
          awaited.delete(parent)
        }
    }
    yield wanted
    // Where a clock was wrong, a parent may be awaited that has come already. Then the walk just runs to its end.
    if (awaited.size === 0) return
  }
}

/** These very commits, in this order, a batch at a time. */
export function streamCommits(
  repository: Repository,
  hashes: readonly string[],
): AsyncGenerator<StoredCommit[]> {
  return streamStored(repository, { tips: hashes, tipsOnly: true })
}

/** The id of each commit's tree. */
export async function readTreeIds(
  repository: Repository,
  hashes: readonly string[],
): Promise<Map<string, string>> {
  const trees = new Map<string, string>()
  for await (const batch of formatted(repository, { tips: hashes, tipsOnly: true }, '%T%x00'))
    for (const record of batch) {
      const [, hash, tree] = record.trim().split(/\s/)
      if (hash && tree) trees.set(hash, tree)
    }
  return trees
}

/** Commits with their messages, trees and dates, newest first. Authors follow the project's .mailmap. */
export async function readCommits(repository: Repository, selection: Selection): Promise<CommitDetails[]> {
  const commits: CommitDetails[] = []
  let stored: StoredCommit | undefined
  for await (const batch of formatted(repository, selection, DETAILED))
    for (const record of batch.filter(each => each.length > 1)) {
      if (!stored) {
        stored = parseCommit(record)
        continue
      }
      const [tree = '', date = '', seconds] = record.split(' ')
      commits.push({ ...stored, tree, date, committedAt: Number(seconds) * 1000 })
      stored = undefined
    }
  return commits
}

export function summaryOf({ hash, parents, author, date, text }: CommitDetails): CommitSummary {
  const header = text.trimStart().split('\n', 1).join().trimEnd()
  return { hash, parents, author: author?.name ?? '', email: author?.email ?? '', date, header }
}

/** Commits as a list shows them, newest first. */
export async function listCommits(repository: Repository, selection: Selection): Promise<CommitSummary[]> {
  return (await readCommits(repository, selection)).map(summaryOf)
}

/** The ids alone, newest first. */
export async function listHashes(repository: Repository, selection: Selection): Promise<string[]> {
  const batches: string[][] = []
  for await (const batch of records(revList(repository, selection, []), NEWLINE)) batches.push(batch)
  return batches.flat()
}

export async function countCommits(repository: Repository, selection: Selection): Promise<number> {
  return (await listHashes(repository, selection)).length
}

/** Adds the whole history of these commits to a graph. Ids of other kinds of object are passed over. */
export async function extendGraph(
  repository: Repository,
  graph: Graph,
  tips: readonly string[],
): Promise<void> {
  for await (const lines of records(revList(repository, { tips }, ['--parents']), NEWLINE))
    for (const line of lines) {
      const [id = '', ...parents] = line.split(' ')
      graph.add(id, parents)
    }
}

/** The first of these commits that only looks like a root, because a shallow clone ends at it. */
export async function findShallowEnd(
  { git, shallow }: Repository,
  commits: readonly StoredCommit[],
): Promise<StoredCommit | undefined> {
  for (const commit of shallow ? commits.filter(({ parents }) => parents.length === 0) : [])
    if (/^tree \S+\nparent /.test(await git.text(['cat-file', 'commit', commit.hash]))) return commit
  return undefined
}
