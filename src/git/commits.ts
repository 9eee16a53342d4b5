import type { Author, StoredCommit } from '../model/commit.js'
import { LIMITS } from '../util/limits.js'
import { asLines, NUL, records } from './records.js'
import type { Repository } from './repository.js'

/** The commits that `head` reaches and none of `exclude` does. All are full ids. */
export interface Range {
  head: string
  exclude: readonly string[]
}

const FORMAT = ['--encoding=UTF-8', '--format=%P%n%an%n%ae%n%B%x00']
const FIELD_ROOM = 4096

let lastAuthor: Author = { name: '', email: '' }

/** Commits come in runs by one author, which share one object. */
function authorOf(name: string, email: string): Author {
  return name === lastAuthor.name && email === lastAuthor.email ? lastAuthor : (lastAuthor = { name, email })
}

/** A record is git's own line "commit <id>", then the fields of `FORMAT`. */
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

async function* list(
  { git }: Repository,
  args: string[],
  revisions: readonly string[],
): AsyncGenerator<StoredCommit[]> {
  if (revisions.length === 0) return
  const output = git.stream(['rev-list', ...FORMAT, ...args, '--stdin'], asLines(revisions))
  for await (const batch of records(output, NUL, LIMITS.messageBytes + FIELD_ROOM))
    yield batch.filter(record => record.length > 1).map(parseCommit)
}

/** The commits of a range, parents before children, a batch at a time. With `most`, only the newest so many. */
export function streamOldestFirst(
  repository: Repository,
  { head, exclude }: Range,
  most?: number,
): AsyncGenerator<StoredCommit[]> {
  const order = most === undefined ? '--topo-order' : `--max-count=${most}`
  return list(repository, [order, '--reverse'], [head, ...exclude.map(id => `^${id}`)])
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
  for await (const batch of list(repository, [], [...awaited])) {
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
  return list(repository, ['--no-walk=unsorted'], hashes)
}
