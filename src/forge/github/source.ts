import { primaryBranchOf, readGitConfig } from '../../git/place.js'
import { findCommits, readRefs, type Refs } from '../../git/refs.js'
import type { Repository } from '../../git/repository.js'
import { GitwiseError } from '../../util/errors.js'
import { quote, shortHash } from '../../util/text.js'
import { unique } from '../../util/values.js'
import type { Access } from './access.js'
import { shortcomingOf, TELLING_SETTINGS } from './checkout.js'
import type { Context } from './context.js'
import { commitOfEnd, type End } from './ends.js'
import { defaultBranchOf } from './event.js'

/** What a run reads besides the primary branch and the tags. */
export interface Needs {
  /** Commits and branches without which a checkout will not do. */
  commits: readonly string[]
  branches: readonly string[]
  /** Commits that are worth a fetch, though there is an answer without them. */
  wishes: readonly string[]
  ends: readonly End[]
}

/** The repository that a run reads. */
export interface Source {
  repository: Repository
  refs: Refs
  /** The commit behind each name in `Needs` that has one. */
  commits: ReadonlyMap<string, string>
  primaryBranch: string
}

export function tipOf({ refs }: Pick<Source, 'refs'>, branch: string): string | null {
  return refs.remoteBranches.get(`origin/${branch}`) ?? refs.branches.get(branch) ?? null
}

async function guessPrimaryBranch({ git }: Repository, refs: Refs): Promise<string> {
  const remoteHead = refs.remoteBranches.has('origin/HEAD')
    ? await git.lookUp(['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD'])
    : null
  return primaryBranchOf(refs, 'origin', remoteHead)
}

async function survey(repository: Repository, needs: Needs, defaultBranch: string | null): Promise<Source> {
  const names = unique([...needs.commits, ...needs.wishes, ...needs.ends.flatMap(end => end.spellings)])
  const [refs, ids] = await Promise.all([readRefs(repository), findCommits(repository, names)])
  const commits = new Map(names.flatMap((name, at) => (ids[at] ? [[name, ids[at]] as const] : [])))
  const primaryBranch = defaultBranch ?? (await guessPrimaryBranch(repository, refs))
  return { repository, refs, commits, primaryBranch }
}

const lacks = (id: string | undefined): string | null => (id ? `lacks the commit ${shortHash(id)}` : null)

/** `usable` is the checkout where it can give a right answer. `lack` says why a fetch is called for. */
async function judgeCheckout(
  checkout: Repository | null,
  needs: Needs,
  context: Context,
): Promise<{ usable: Source; lack: null } | { usable: Source | null; lack: string }> {
  if (!checkout) return { usable: null, lack: 'is missing' }
  if (checkout.shallow) return { usable: null, lack: 'is shallow' }
  const [source, settings] = await Promise.all([
    // A partial clone may refuse even to say what it lacks.
    survey(checkout, needs, defaultBranchOf(context.event)).catch(() => null),
    readGitConfig(checkout, TELLING_SETTINGS),
  ])
  if (!source) return { usable: null, lack: 'cannot be read' }
  const absent = (id: string): boolean => !source.commits.has(id)
  const fault =
    shortcomingOf(checkout, { ...source, settings }, context.repositoryUrl) ??
    lacks(needs.commits.find(absent))
  if (fault) return { usable: null, lack: fault }
  // A repository without a remote is the original, as under act. There is nothing more to get.
  if (!settings.has('remote.origin.url')) return { usable: source, lack: null }
  const branch = [source.primaryBranch, ...needs.branches].find(name => !tipOf(source, name))
  if (branch) return { usable: null, lack: `lacks the branch ${quote(branch)}` }
  const end = needs.ends.find(each => !commitOfEnd(each, source.commits))
  if (end) return { usable: source, lack: `lacks ${quote(end.given)}` }
  const lack = lacks(needs.wishes.find(absent))
  return lack ? { usable: source, lack } : { usable: source, lack: null }
}

async function fetchSource(needs: Needs, context: Context, access: Access): Promise<Source> {
  const { fetchHistory } = await import('./private.js')
  const extras = [...needs.commits, ...needs.wishes, ...needs.ends.flatMap(end => end.extra ?? [])]
  const { repository, askDefaultBranch } = await fetchHistory(context, access, extras)
  return survey(repository, needs, defaultBranchOf(context.event) ?? (await askDefaultBranch()))
}

/** The checkout where it is complete, and otherwise a private repository with the history fetched. */
export async function chooseSource(
  checkout: Repository | null,
  needs: Needs,
  context: Context,
  access: Access,
): Promise<Source> {
  const { usable, lack } = await judgeCheckout(checkout, needs, context)
  if (lack === null) return usable
  access.say(`The checkout ${lack}, so the history is fetched into a temporary repository.`)
  try {
    return await fetchSource(needs, context, access)
  } catch (error) {
    if (!usable || !(error instanceof GitwiseError)) throw error
    access.say('The fetch failed, so the checkout has to do.')
    return usable
  }
}
