import { readCloneSettings, surelyHasAllTags, wasFetchedWithoutTags } from '../git/checkout.js'
import { findPrimaryBranch } from '../git/place.js'
import { findCommits, readRefs, type Refs } from '../git/refs.js'
import type { Repository } from '../git/repository.js'
import { GitwiseError } from '../util/errors.js'
import { quote, shortHash } from '../util/text.js'
import { unique } from '../util/values.js'
import { commitOfEnd, type RangeEnd } from './ends.js'
import type { Access, CiRun } from './run.js'

/** What a run reads besides the primary branch and the tags. */
export interface Needs {
  /** Commits and branches without which a checkout will not do. */
  commits: readonly string[]
  branches: readonly string[]
  /** Commits that are worth a fetch, though there is an answer without them. */
  optionalCommits: readonly string[]
  ends: readonly RangeEnd[]
}

/** The repository that a run reads: the checkout, or a private clone. */
export interface Source {
  repository: Repository
  refs: Refs
  /** The commit behind each name in `Needs` that has one. */
  commits: ReadonlyMap<string, string>
  primaryBranch: string
  /** Where its branches come from: the server just now, a checkout's earlier fetch, or a repository with no remote. */
  origin: 'server' | 'checkout' | 'none'
  /** Why its branches and tags may not be the right ones. */
  gap?: string | undefined
}

export function tipOf({ refs }: Source, branch: string): string | null {
  return refs.remoteBranches.get(`origin/${branch}`) ?? refs.branches.get(branch) ?? null
}

async function readSource(
  repository: Repository,
  needs: Needs,
  defaultBranch: string | null,
): Promise<Source> {
  const names = unique([
    ...needs.commits,
    ...needs.optionalCommits,
    ...needs.ends.flatMap(end => end.spellings),
  ])
  const [refs, ids] = await Promise.all([readRefs(repository), findCommits(repository, names)])
  const commits = new Map(names.flatMap((name, at) => (ids[at] ? [[name, ids[at]] as const] : [])))
  const primaryBranch = defaultBranch ?? (await findPrimaryBranch(repository, refs, 'origin'))
  return { repository, refs, commits, primaryBranch, origin: 'server' }
}

/** The host and the path of a web or SSH address, in lower case. */
function addressOf(url: string): { host: string; path: string } | null {
  const parts = /^(?:[a-z+]+:\/\/)?(?:[^@/]*@)?([^:/]+)(?::\d+\/|[:/])(.*)$/.exec(url.toLowerCase())
  return parts && { host: parts[1] ?? '', path: (parts[2] ?? '').replace(/(?:\.git)?\/?$/, '') }
}

/** Such as a fork, which has the same commits but branches and tags of its own. */
function isAnotherRepository(originUrl: string, repositoryUrl: string): boolean {
  const [theirs, ours] = [addressOf(originUrl), addressOf(repositoryUrl)]
  return theirs?.host === ours?.host && theirs?.path !== ours?.path
}

/** `usable` is the checkout if it can give a right answer. `lack` calls for a fetch, and ends "The checkout …". */
type Verdict = { usable: Source; lack: null } | { usable: Source | null; lack: string }

async function judgeCheckout(checkout: Repository | null, needs: Needs, run: CiRun): Promise<Verdict> {
  const unusable = (lack: string): Verdict => ({ usable: null, lack })
  if (!checkout) return unusable('is missing')
  if (checkout.shallow) return unusable('is shallow')
  // The settings come first, because asking a partial clone for a commit that it lacks starts a fetch.
  const { originUrl, partial, singleBranch, noTags } = await readCloneSettings(checkout)
  if (partial) return unusable('is a partial clone')
  if (run.likeCheckout?.isFork ?? isAnotherRepository(originUrl ?? '', run.repositoryUrl))
    return unusable('is of another repository')
  if (singleBranch) return unusable('has only one branch')

  const read = await readSource(checkout, needs, run.defaultBranch).catch(() => null)
  if (!read) return unusable('cannot be read')
  const source: Source = { ...read, origin: originUrl === null ? 'none' : 'checkout' }
  // A fetch can skip the tags without a trace, so it takes a sign that they came. `fetch-depth: 0` leaves one.
  const mayLackTags = originUrl !== null && !surelyHasAllTags(checkout, source.primaryBranch)
  if (noTags || (mayLackTags && wasFetchedWithoutTags(checkout, source.refs, source.primaryBranch)))
    return unusable('was fetched without tags')
  const isAbsent = (id: string): boolean => !source.commits.has(id)
  const commit = needs.commits.find(isAbsent)
  if (commit) return unusable(`lacks the commit ${shortHash(commit)}`)
  // A repository without a remote is the original, as under act. There is nothing more to get.
  if (originUrl === null) return { usable: source, lack: null }
  const branch = [source.primaryBranch, ...needs.branches].find(name => !tipOf(source, name))
  if (branch) return unusable(`lacks the branch ${quote(branch)}`)
  if (mayLackTags) {
    const gap = 'The tags could not be fetched, so the version goes by those that the checkout has.'
    return { usable: source.refs.tags.size > 0 ? { ...source, gap } : null, lack: 'may lack tags' }
  }
  const end = needs.ends.find(each => !commitOfEnd(each, source.commits))
  if (end) return { usable: source, lack: `lacks ${quote(end.given)}` }
  const optional = needs.optionalCommits.find(isAbsent)
  if (optional) return { usable: source, lack: `lacks the commit ${shortHash(optional)}` }
  return { usable: source, lack: null }
}

export async function fetchSource(needs: Needs, run: CiRun, access: Access): Promise<Source> {
  const { fetchHistory } = await import('./private-clone.js')
  const extras = [...needs.commits, ...needs.optionalCommits, ...needs.ends.flatMap(end => end.extra ?? [])]
  const { repository, askDefaultBranch, gap } = await fetchHistory(run, access, unique(extras))
  return { ...(await readSource(repository, needs, run.defaultBranch ?? (await askDefaultBranch()))), gap }
}

/** The checkout where it is complete, and otherwise a private clone with the history fetched. */
export async function chooseSource(
  checkout: Repository | null,
  needs: Needs,
  run: CiRun,
  access: Access,
): Promise<Source> {
  const { usable, lack } = await judgeCheckout(checkout, needs, run)
  if (lack === null) return usable
  access.say(`The checkout ${lack}, so the history is fetched into a temporary repository.`)
  try {
    return await fetchSource(needs, run, access)
  } catch (error) {
    if (!usable || !(error instanceof GitwiseError)) throw error
    access.say('The fetch failed, so the checkout has to do.')
    return usable
  }
}
