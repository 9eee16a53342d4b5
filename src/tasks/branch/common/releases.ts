import { extendGraph } from '../../../git/commits.js'
import { readRefs } from '../../../git/refs.js'
import type { Repository } from '../../../git/repository.js'
import type { Config } from '../../../model/config.js'
import type { Shipped } from '../../../model/history.js'
import { Graph } from '../../../release/graph.js'
import { allSeries, hasPackages } from '../../../release/packages.js'
import { isStable, rootSeries, tagsOf, type VersionTag } from '../../../release/series.js'
import { isInside } from '../../../util/paths.js'
import { readLayout } from '../../release/layout.js'

/** The version tags of the package that holds all of `paths`, else the repository's. Lowest first. */
async function tagsFor(
  repository: Repository,
  { release }: Config,
  head: string,
  paths: readonly string[],
): Promise<VersionTag[]> {
  const { tags } = await readRefs(repository)
  const root = tagsOf(rootSeries(release), tags)
  if (root.length === tags.size || paths.length === 0) return root.reverse()
  const monorepo = hasPackages(release) ? release : { ...release, packages: 'auto' as const }
  const own = allSeries(monorepo, await readLayout(repository, monorepo, head), tags)
    .packages.filter(series => paths.every(path => isInside(path, series.package?.path ?? '')))
    .map(series => tagsOf(series, tags))
    .findLast(found => found.length > 0)
  return (own ?? root).reverse()
}

/** Where each commit first shipped. That cannot be told without version tags, or in a shallow clone. */
export async function readShipped(
  repository: Repository,
  config: Config,
  { head, hashes, paths }: { head: string; hashes: readonly string[]; paths: readonly string[] },
): Promise<{ hasReleases: boolean; shipped: (hash: string) => Shipped }> {
  const tags = repository.shallow ? [] : await tagsFor(repository, config, head, paths)
  if (tags.length === 0) return { hasReleases: false, shipped: () => ({ release: null, prerelease: null }) }
  const graph = new Graph()
  await extendGraph(repository, graph, [head, ...tags.map(({ commit }) => commit)])
  const [any, stable] = [graph.firstToReach(tags, hashes), graph.firstToReach(tags.filter(isStable), hashes)]
  const shipped = (hash: string): Shipped => {
    const first = any.get(hash)
    return {
      release: stable.get(hash)?.name ?? null,
      prerelease: first && !isStable(first) ? first.name : null,
    }
  }
  return { hasReleases: true, shipped }
}
