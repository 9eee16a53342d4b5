import { readPlace, type Place } from '../../git/place.js'
import { readTagTimes } from '../../git/refs.js'
import type { Repository } from '../../git/repository.js'
import type { Config } from '../../model/config.js'
import { releasesOf, type PastRelease } from '../../release/past.js'
import { unique } from '../../util/values.js'
import { packageNamed } from './bump.js'
import { Versions } from './versions.js'

interface Past {
  place: Place
  /** Its history has every tag's. No message of a released commit has been read yet. */
  versions: Versions
  /** Of the repository and its packages, or of the one package that was asked for. Each series has its highest first. */
  releases: PastRelease[]
}

/** Every release that has been tagged, on any branch. */
export async function readPast(
  repository: Repository,
  config: Config,
  only: string | undefined,
): Promise<Past> {
  const place = await readPlace(repository)
  const { tags } = place.refs
  // The last tip is the one whose packages count.
  const tips = [...unique(tags.values()), ...(place.head === null ? [] : [place.head])]
  const versions = await Versions.read(repository, config, { tips, tags })
  const { root, packages, history } = versions
  const baselines = only === undefined ? [root, ...packages] : [packageNamed(versions, only)]
  return { place, versions, releases: baselines.flatMap(baseline => releasesOf(baseline, history)) }
}

/** By the time of their tags. Those of one second go by their commits, and then keep their order. */
export async function newestFirst(
  repository: Repository,
  releases: readonly PastRelease[],
  { history: { graph, tips } }: Versions,
): Promise<PastRelease[]> {
  const times = await readTagTimes(repository)
  const positions = new Map(graph.range(tips, []).map((hash, at) => [hash, at]))
  const timeOf = ({ tag }: PastRelease): number => times.get(tag.name) ?? 0
  const positionOf = ({ tag }: PastRelease): number => positions.get(tag.commit) ?? 0
  return releases.toSorted((a, b) => timeOf(b) - timeOf(a) || positionOf(b) - positionOf(a))
}
