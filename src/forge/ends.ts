import { asId, isNullId } from '../git/records.js'
import { UsageError } from '../util/errors.js'
import { quote } from '../util/text.js'

/** The `from` or `to` input. */
export interface RangeEnd {
  /** The input or flag, as a sentence starts with it. */
  input: string
  given: string
  /** The revisions that it may mean, the likeliest first. */
  spellings: string[]
  /** What to fetch for it beyond branches and tags. */
  extra: string | null
}

const HEAD = /^(?:HEAD|@)(?=$|[~^])/

export const mentionsHead = (given: string): boolean => HEAD.test(given)

/** Null for an empty input, and for the all-zero id that `github.event.before` is on a new branch. */
export function readEnd(input: string, given: string, checkedOut: string): RangeEnd | null {
  if (given === '' || isNullId(given)) return null
  const revision = given.replace(HEAD, checkedOut)
  const [start = ''] = revision.split(/[~^]/, 1)
  // A runner has branches only as those of the remote.
  const spellings = [revision, `refs/remotes/origin/${revision.replace(/^refs\/heads\//, '')}`]
  const extra = /^refs\/pull\/\d+\/(?:head|merge)$/.test(start) ? start : asId(start)
  return { input, given, spellings, extra }
}

export function commitOfEnd(end: RangeEnd, commits: ReadonlyMap<string, string>): string | undefined {
  return end.spellings.map(name => commits.get(name)).find(id => id !== undefined)
}

export function resolveEnd(end: RangeEnd | null, commits: ReadonlyMap<string, string>): string | null {
  if (!end) return null
  const commit = commitOfEnd(end, commits)
  if (commit) return commit
  throw new UsageError(
    `${end.input} is ${quote(end.given)}, which is not a commit, branch or tag of this repository. Check the spelling, and that it has been pushed.`,
  )
}
