import type { Library } from '../../languages/api/reader.js'
import type { ApiBump, ApiChange, ApiGap, ApiReport } from '../../model/api.js'
import type { Baseline } from '../../release/baseline.js'
import type { ReleaseCommit } from '../../release/commit.js'
import { groupBy } from '../../util/values.js'
import { baselineAt, type Releases, startOfUnreleased } from './releases.js'
import { type ApiTrees, changesOf } from './trees.js'

export interface ApiChanges {
  changes: ApiChange[]
  gaps: ApiGap[]
}

export interface UnreleasedApi {
  /** Each series that has a package with a public API. */
  bySeries: Map<Baseline, ApiChange[]>
  gaps: ApiGap[]
}

export const NO_API: UnreleasedApi = { bySeries: new Map(), gaps: [] }

export function bumpOf(changes: readonly ApiChange[]): ApiBump {
  return changes.some(({ breaking }) => breaking) ? 'major' : changes.length > 0 ? 'minor' : 'none'
}

/** The breaks come first. */
export function reportOn(changes: readonly ApiChange[]): ApiReport {
  return {
    bump: bumpOf(changes),
    changes: changes.toSorted((a, b) => Number(b.breaking) - Number(a.breaking)),
  }
}

/** What differs between two commits, in the libraries that are wanted. */
export async function changesBetween(
  trees: ApiTrees,
  [from, to]: readonly [string, string],
  isWanted: (library: Library) => boolean,
): Promise<ApiChanges> {
  const [before, after] = await Promise.all([trees.folder(from), trees.folder(to)])
  const { libraries, gaps } = await trees.comparer.compare(before, after, isWanted)
  return { changes: libraries.flatMap(({ library, differences }) => changesOf(library, differences)), gaps }
}

/** How the API of each series has changed since its current release. A pull request's two sides are added up. */
export async function readUnreleased(
  trees: ApiTrees,
  releases: Releases,
  isWanted: (library: Library, baseline: Baseline) => boolean = (_, { series }) =>
    series.config.api !== 'off',
): Promise<UnreleasedApi> {
  const found = await Promise.all(
    releases.history.tips.map(async tip => {
      const libraries = await trees.comparer.librariesIn(await trees.folder(tip))
      const wanted = libraries.filter(library => isWanted(library, baselineAt(releases, library.path)))
      return Promise.all(
        Array.from(
          groupBy(wanted, ({ path }) => baselineAt(releases, path)),
          async ([baseline, own]) => {
            const start = startOfUnreleased(releases, baseline, tip)
            const since =
              start && (await changesBetween(trees, [start, tip], library => own.includes(library)))
            return { baseline, changes: [], gaps: [], ...since }
          },
        ),
      )
    }),
  )
  const bySeries = Array.from(
    groupBy(found.flat(), ({ baseline }) => baseline),
    ([baseline, sides]) => {
      const changes = sides.flatMap(side => side.changes)
      const once = new Map(
        changes.map(each => [`${each.package} ${each.symbol} ${each.reason} ${each.file}`, each]),
      )
      return [baseline, Array.from(once.values())] as const
    },
  )
  return { bySeries: new Map(bySeries), gaps: found.flat().flatMap(({ gaps }) => gaps) }
}

/** The breaks that no commit among `commits` both made and declared. A declaration that names the symbol counts too. */
export async function unexplainedBreaks(
  trees: ApiTrees,
  changes: readonly ApiChange[],
  commits: readonly ReleaseCommit[],
): Promise<ApiChange[]> {
  let open = changes.filter(({ breaking }) => breaking)
  for (const { hash, source, breaking } of commits) {
    const [parent] = source.parents
    if (!breaking || open.length === 0 || !hash || !parent) continue
    const made = await changesBetween(trees, [parent, hash], ({ name }) =>
      open.some(each => each.package === name),
    )
    const declared = new Set(made.changes.filter(each => each.breaking).map(({ symbol }) => symbol))
    for (const name of source.text.match(/[\w$]+(?:(?:\.|::)[\w$]+)+|(?<=`)[\w$]+(?=[`(])/g) ?? [])
      declared.add(name)
    open = open.filter(({ symbol }) => !declared.has(symbol))
  }
  return open
}
