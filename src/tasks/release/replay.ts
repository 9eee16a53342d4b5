import type { Repository } from '../../git/repository.js'
import type { Config } from '../../model/config.js'
import type { ReplayedRelease } from '../../model/past.js'
import type { Baseline } from '../../release/baseline.js'
import { differenceOf } from '../../release/difference.js'
import { hasLinks } from '../../release/links.js'
import { baselineBefore, historyAt, tagsBelow, type PastRelease } from '../../release/past.js'
import { isStable, writtenVersion } from '../../release/series.js'
import { groupBy } from '../../util/values.js'
import { newestFirst, readPast } from './past.js'
import type { Versions } from './versions.js'

/** The releases that were made together: on one commit, and at most one of each series. */
type Round = [PastRelease, ...PastRelease[]]

const API_GAP = 'A replay goes by the messages alone, so `release.api` raises no past version.'

/** A version on record and the one that is asked for next are of today, and would decide every past release. */
function withoutToday(config: Config): Config {
  const { release } = config
  const cleared = { recorded: undefined, releaseAs: undefined }
  const packages =
    release.packages === 'auto' ? 'auto' : release.packages.map(each => ({ ...each, ...cleared }))
  return { ...config, release: { ...release, ...cleared, packages } }
}

function roundsOf(releases: readonly PastRelease[]): Round[] {
  const keyOf = ({ baseline: { tags }, tag }: PastRelease): string =>
    `${tag.commit} ${tags.filter(({ commit, version }) => commit === tag.commit && version.compare(tag.version) < 0).length}`
  return [...groupBy(releases, keyOf).values()] as Round[]
}

/** The repository just before a round, with the baselines that its plans need, each by its baseline of today. */
function rewind(versions: Versions, round: Round): { then: Versions; baselines: Map<Baseline, Baseline> } {
  const history = historyAt(versions.history, round[0].tag.commit)
  const tags = new Map(round.map(({ baseline, tag }) => [baseline, tag]))
  const baselines = new Map<Baseline, Baseline>()
  const then = versions.at(history, today => {
    if (tags.has(today) || hasLinks(versions.links))
      baselines.set(today, baselineBefore(today, tags.get(today) ?? round[0].tag, history))
    return baselines.get(today) ?? today
  })
  return { then, baselines }
}

/** Reads every commit that these rounds count, in one pass. A round is large, so none is kept for later. */
async function loadFor(versions: Versions, rounds: readonly Round[]): Promise<void> {
  const counted = new Map<Baseline, Set<string>>()
  for (const round of rounds)
    for (const [today, { unreleased, mergedIn }] of rewind(versions, round).baselines) {
      const hashes = counted.get(today) ?? new Set()
      for (const hash of [...mergedIn, ...unreleased]) hashes.add(hash)
      counted.set(today, hashes)
    }
  await versions.load([...counted].map(([baseline, hashes]) => ({ ...baseline, unreleased: [...hashes] })))
}

/** The newest releases, each planned again at its commit with only the earlier tags. */
export async function replay(
  repository: Repository,
  config: Config,
  { last, only }: { last: number; only?: string },
): Promise<{ releases: ReplayedRelease[]; gaps: string[] }> {
  const { versions, releases } = await readPast(repository, withoutToday(config), only)
  const chosen = (await newestFirst(repository, releases, versions)).slice(0, last)
  const rounds = roundsOf(chosen)
  await loadFor(versions, rounds)
  const results = new Map<PastRelease, ReplayedRelease>()
  for (const round of rounds) {
    const { then, baselines } = rewind(versions, round)
    for (const release of round) {
      const { baseline, tag } = release
      const plan = then.plan(baselines.get(baseline) ?? baseline)
      // One version may have two tags, such as `v1.2.0` and `1.2.0`.
      const same =
        plan.tag === tag.name ||
        (versions.history.tags.get(plan.tag ?? '') === tag.commit && plan.next === writtenVersion(tag))
      const reason = same
        ? null
        : differenceOf(plan, tag, { below: tagsBelow(release).find(isStable), hasCompany: round.length > 1 })
      results.set(release, {
        tag: same ? (plan.tag ?? tag.name) : tag.name,
        computed: plan.tag,
        same,
        reason,
      })
    }
  }
  const usesApi = chosen.some(({ baseline }) => baseline.series.config.api === 'raise')
  return {
    releases: chosen.flatMap(release => results.get(release) ?? []),
    gaps: [...(config.release.imported?.gaps ?? []), ...versions.gaps(), ...(usesApi ? [API_GAP] : [])],
  }
}
