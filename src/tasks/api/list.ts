import { apiGapLines } from '../../engine/gaps.js'
import { readPlace } from '../../git/place.js'
import { mergeBase, resolveCommit } from '../../git/refs.js'
import type { Repository } from '../../git/repository.js'
import type { Library } from '../../languages/api/reader.js'
import type { ApiListing } from '../../model/api.js'
import type { Config } from '../../model/config.js'
import { packageFinder } from '../../release/packages.js'
import { CannotError, UsageError } from '../../util/errors.js'
import { joinPath } from '../../util/paths.js'
import { quote, quotedList } from '../../util/text.js'
import { unique } from '../../util/values.js'
import { Versions } from '../release/versions.js'
import { baselineAt } from './releases.js'
import { ApiTrees } from './trees.js'
import { type ApiChanges, changesBetween, readUnreleased, reportOn } from './unreleased.js'

export interface ApiRequest {
  from?: string
  to?: string
  package?: string
}

/** The libraries that `--package` means: by the name in a manifest, by folder, or by the name in the config. */
async function librariesNamed(
  wanted: string,
  all: Library[],
  history: () => Promise<Versions>,
): Promise<Library[]> {
  const own = all.filter(({ name, path }) => name === wanted || path === joinPath('', wanted))
  if (own.length > 0) return own
  const versions = await history()
  const series = packageFinder([versions.root, ...versions.packages].map(each => each.series))(wanted)
  if (series) return all.filter(({ path }) => baselineAt(versions, path).series === series)
  const names = unique(all.map(({ name }) => name))
  const known =
    names.length > 0
      ? `Name one of ${quotedList(names, { most: 20, last: 'or' })}.`
      : 'No package here has one.'
  throw new UsageError(`--package: ${quote(wanted)} is not a package with a public API. ${known}`)
}

/** What `gitwise api` lists. */
export async function listApiChanges(
  repository: Repository,
  config: Config,
  request: ApiRequest,
): Promise<ApiListing> {
  const { from, to } = request
  const [{ head, refs }, start, end] = await Promise.all([
    readPlace(repository),
    from === undefined ? null : resolveCommit(repository, from, '--from'),
    to === undefined ? null : resolveCommit(repository, to, '--to'),
  ])
  const tip = end ?? head
  if (tip === null)
    throw new CannotError('This branch has no commits yet. Commit the source, then run this again.')
  let reading: Promise<Versions> | undefined
  const history = (): Promise<Versions> =>
    (reading ??= Versions.read(repository, config, { tips: [tip], tags: refs.tags }))
  const trees = new ApiTrees(repository)

  async function read(isWanted: (library: Library) => boolean): Promise<ApiChanges & { since: string[] }> {
    if (from === undefined || start === null || tip === null) {
      const { bySeries, gaps } = await readUnreleased(trees, await history(), isWanted)
      const since = [...bySeries.keys()].flatMap(({ current }) => current?.name ?? [])
      return { changes: [...bySeries.values()].flat(), gaps, since }
    }
    // What another branch has gained since the two parted was not removed here.
    const isBranch = refs.branches.has(from) || refs.remoteBranches.has(from)
    const base = (isBranch ? await mergeBase(repository, tip, [start]) : null) ?? start
    return { ...(await changesBetween(trees, [base, tip], isWanted)), since: [from] }
  }

  try {
    const all = await trees.comparer.librariesIn(await trees.folder(tip))
    const libraries =
      request.package === undefined ? all : await librariesNamed(request.package, all, history)
    const { changes, gaps, since } = await read(library => libraries.includes(library))
    return {
      ...reportOn(changes),
      packages: unique(libraries.map(({ name }) => name)),
      since,
      gaps: apiGapLines(gaps),
    }
  } finally {
    trees.close()
  }
}
