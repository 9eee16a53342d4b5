import type { ApiReader, Library } from '../../languages/api/reader.js'
import { API_LANGUAGES, type ApiLanguage } from '../../languages/api/readers.js'
import type { ApiGap } from '../../languages/api/symbols.js'
import { compareApis, type Difference } from './compare.js'
import { fileOpener, type Listing, type ReadBlobs } from './files.js'

/** A tree, as each language sees it. */
export type Snapshot = (language: ApiLanguage) => Promise<Listing>

export interface LibraryChanges {
  library: Library
  differences: Difference[]
}

export interface Comparison {
  libraries: LibraryChanges[]
  gaps: ApiGap[]
}

export const belongsTo = ({ sources, manifests }: ApiLanguage, path: string): boolean =>
  sources.test(path) || manifests.test(path)

/** Gives a function that compares the APIs of two trees, which differ in the paths `changed`. */
export function apiComparer(
  readBlobs: ReadBlobs,
): (before: Snapshot, after: Snapshot, changed: readonly string[]) => Promise<Comparison> {
  const open = fileOpener(readBlobs)
  return async (before, after, changed) => {
    const comparison: Comparison = { libraries: [], gaps: [] }
    for (const language of API_LANGUAGES) {
      const own = changed.filter(path => belongsTo(language, path))
      if (own.length === 0) continue
      const reader: ApiReader = (await language.load()).reader
      const [old, now] = [
        open(await before(language), comparison.gaps),
        open(await after(language), comparison.gaps),
      ]
      const [were, are] = await Promise.all([reader.libraries(old), reader.libraries(now)])
      for (const library of are) {
        const was =
          were.find(({ name }) => name === library.name) ?? were.find(({ path }) => path === library.path)
        const paths = was ? own.filter(path => was.dependsOn(path) || library.dependsOn(path)) : []
        if (!was || paths.length === 0) continue
        const apis = await Promise.all([reader.read(was, old, paths), reader.read(library, now, paths)])
        comparison.gaps.push(...apis.flatMap(({ gaps }) => gaps))
        comparison.libraries.push({ library, differences: compareApis(...apis, reader.compatibility) })
      }
    }
    return comparison
  }
}
