import type { ApiReader, Library } from '../../languages/api/reader.js'
import { API_LANGUAGES, type ApiLanguage, belongsTo } from '../../languages/api/readers.js'
import type { ApiGap } from '../../model/api.js'
import { LIMITS } from '../../util/limits.js'
import { Recent } from '../../util/recent.js'
import { isTimeout, withinTime } from '../../util/time-limit.js'
import { memoize } from '../../util/values.js'
import { compareApis, type Difference } from './compare.js'
import { fileOpener, type Listing, type ReadBlobs } from './files.js'
import { blobAt, changedPaths, type Folder, pathLister } from './folders.js'

export interface Comparison {
  libraries: { library: Library; differences: Difference[] }[]
  gaps: ApiGap[]
}

/** A range is read from two places at once, and each has its release. */
const TREES_IN_USE = 6

const areEqual = (some: readonly string[], others: readonly string[]): boolean =>
  some.length === others.length && some.every((path, at) => path === others[at])

/** Lists one language's files and libraries, tree after tree. Most trees have those of the one before. */
function surveyor(language: ApiLanguage, open: ReturnType<typeof fileOpener>) {
  const list = pathLister(path => belongsTo(language, path))
  const lists = new Recent<readonly string[], readonly string[]>(TREES_IN_USE)
  const byPaths = memoize((paths: readonly string[]) => ({
    manifests: paths.filter(path => language.manifests.test(path)),
    found: new Recent<string, Promise<Library[]>>(TREES_IN_USE),
  }))
  return memoize(async (top: Folder): Promise<{ listing: Listing; libraries: Library[] }> => {
    const listed = list(top)
    const paths = lists.values().find(known => areEqual(known, listed)) ?? listed
    lists.get(paths, () => paths)
    const listing: Listing = {
      paths,
      blobOf: path => (belongsTo(language, path) ? blobAt(top, path) : undefined),
    }
    const { manifests, found } = byPaths(paths)
    if (manifests.length === 0) return { listing, libraries: [] }
    const read = async (): Promise<Library[]> => (await language.load()).reader.libraries(open(listing, []))
    return { listing, libraries: await found.get(manifests.map(path => blobAt(top, path)).join(), read) }
  })
}

/** Each library of the later tree that the earlier one had, with the changed paths that can affect it. */
function affected(language: ApiLanguage, were: Library[], are: Library[], changed: readonly string[]) {
  return are.flatMap(is => {
    const was =
      were.find(({ name, path }) => name === is.name && path === is.path) ??
      were.find(({ name }) => name === is.name) ??
      were.find(({ path }) => path === is.path)
    const paths = was ? changed.filter(path => was.dependsOn(path) || is.dependsOn(path)) : []
    const hasSameSettings = is.settings !== undefined && is.settings === was?.settings
    const matters = (path: string): boolean => !hasSameSettings || !language.manifests.test(path)
    return was && paths.some(matters) ? [{ was, is, paths }] : []
  })
}

const sourcesOf = ({ listing, libraries }: { listing: Listing; libraries: Library[] }): string[] =>
  listing.paths.flatMap(path => (libraries.some(each => each.dependsOn(path)) && listing.blobOf(path)) || [])

/** Compares the public APIs of trees. What it has parsed for one pair serves the next. */
export class ApiComparer {
  private readonly open
  private readonly languages

  /** `fetchBlobs` is for a repository without blobs of its own. */
  constructor(
    readBlobs: ReadBlobs,
    private readonly fetchBlobs?: (ids: readonly string[]) => Promise<void>,
  ) {
    const open = fileOpener(readBlobs)
    this.open = open
    this.languages = API_LANGUAGES.map(language => ({ language, survey: surveyor(language, open) }))
  }

  /** The packages of a tree that have a public API. No source is read for this. */
  async librariesIn(top: Folder): Promise<Library[]> {
    const surveys = await Promise.all(this.languages.map(({ survey }) => survey(top)))
    return surveys.flatMap(({ libraries }) => libraries)
  }

  async compare(
    before: Folder,
    after: Folder,
    isWanted?: (library: Library) => boolean,
  ): Promise<Comparison> {
    const comparison: Comparison = { libraries: [], gaps: [] }
    const changed = changedPaths(before, after)
    for (const { language, survey } of this.languages) {
      const own = changed.filter(path => belongsTo(language, path))
      if (own.length === 0) continue
      const [old, now] = await Promise.all([survey(before), survey(after)])
      const wanted = isWanted ? now.libraries.filter(isWanted) : now.libraries
      const pairs = affected(language, old.libraries, wanted, own)
      if (pairs.length === 0) continue
      // A reader finds the files that it needs step by step, and each step would be a fetch.
      await this.fetchBlobs?.([old, now].flatMap(sourcesOf))
      const reader: ApiReader = (await language.load()).reader
      for (const { was, is, paths } of pairs)
        try {
          const earlier = { library: was, files: this.open(old.listing, comparison.gaps) }
          const later = { library: is, files: this.open(now.listing, comparison.gaps) }
          const apis = await Promise.all([
            reader.read(was, earlier.files, paths, later),
            reader.read(is, later.files, paths, earlier),
          ])
          comparison.gaps.push(...apis.flatMap(({ gaps }) => gaps))
          comparison.libraries.push({
            library: is,
            differences: withinTime(LIMITS.parseMilliseconds, () =>
              compareApis(...apis, reader.compatibility),
            ),
          })
        } catch (error) {
          if (!(error instanceof RangeError) && !isTimeout(error)) throw error
          comparison.gaps.push({
            file: is.path || '.',
            problem: 'has an API that is too intricate to compare',
          })
        }
    }
    return comparison
  }
}
