import type { Config } from '../model/config.js'
import type { Bump } from '../model/release.js'
import { parseHeader } from '../message/parse.js'
import { decide, usableRequest, type Decision } from './decide.js'
import type { Entry } from './entry.js'
import type { CommitSet, Graph } from './graph.js'
import { coreOf, isStable, namesOf, tagsOf, versionTag, type Series, type VersionTag } from './series.js'
import { tally, type Tally, type TallyInput } from './tally.js'

export interface History {
  graph: Graph
  /** Every tag, reachable or not, with its commit. */
  tags: ReadonlyMap<string, string>
  tips: readonly string[]
  /** All that the tips reach. */
  reached: CommitSet
}

/** Where a series stands. It tells which commits have to be read. */
export interface Baseline {
  series: Series
  /** Highest first, without the tag that started the run. */
  tags: VersionTag[]
  /** The tag that started the run, if it is of this series. */
  trigger: VersionTag | null
  current: VersionTag | null
  /** The commits that have a tag of the current version. */
  released: string[]
  /** Oldest first. */
  unreleased: string[]
}

export interface Plan extends Baseline {
  tally: Tally
  decision: Decision
  bump: Bump
  next: string | null
  tag: string | null
  /** The prerelease that already holds everything that bumps. */
  upToDate: VersionTag | null
  /** A tag of the next version that exists on other history. */
  taken: VersionTag | null
}

export function baselineOf(series: Series, history: History, triggeringTag: string | null = null): Baseline {
  const { graph, tips, reached } = history
  const trigger = triggeringTag === null ? null : versionTag(series, triggeringTag, tips[0] ?? '')
  // What a candidate led to may exist by now, even on the same commit.
  const followsTrigger = ({ version }: VersionTag): boolean =>
    trigger !== null && version.compareMain(trigger.version) === 0 && version.compare(trigger.version) >= 0
  const tags = tagsOf(series, history.tags).filter(tag => !followsTrigger(tag))
  const stable = tags.filter(tag => isStable(tag) && graph.has(reached, tag.commit))
  const [current = null] = stable
  const released = stable
    .filter(({ version }) => current?.version.compare(version) === 0)
    .map(({ commit }) => commit)
  return { series, tags, trigger, current, released, unreleased: graph.range(tips, released) }
}

/** A commit without files, as one made only for its `Release-As`, goes by its scope. */
function belongsTo(owner: NonNullable<Series['package']>): (entry: Entry) => boolean {
  const [folder, names] = [`${owner.path}/`, namesOf(owner)]
  return ({ paths, header }) =>
    owner.path === '' ||
    (paths?.length
      ? paths.some(path => path.startsWith(folder) || path === owner.path)
      : names.includes(parseHeader(header).scope ?? ''))
}

export function tallyInput({ series }: Baseline, { graph, reached }: History, config: Config): TallyInput {
  return { config, graph, history: reached, includes: series.package ? belongsTo(series.package) : undefined }
}

/** The tags `version-name.N`, with their numbers, highest first. */
function candidates(
  tags: readonly VersionTag[],
  version: string,
  name: string,
): { tag: VersionTag; number: number }[] {
  const start = `${version}-${name}.`
  return tags
    .filter(
      tag => tag.version.version.startsWith(start) && /^\d+$/.test(tag.version.version.slice(start.length)),
    )
    .map(tag => ({ tag, number: Number(tag.version.version.slice(start.length)) }))
}

/** The next release of a series. `entries` are its unreleased commits, oldest first. */
export function planRelease(
  baseline: Baseline,
  entries: readonly Entry[],
  history: History,
  config: Config,
): Plan {
  const { series, tags, current } = baseline
  const input = tallyInput(baseline, history, config)
  const counted = tally(entries, input)
  const decision = decide(counted, current?.version ?? null, config.release)
  const { version } = decision
  const nothing: Plan = {
    ...baseline,
    tally: counted,
    decision,
    bump: 'none',
    next: null,
    tag: null,
    upToDate: null,
    taken: null,
  }
  if (version === null) return nothing

  const { graph, reached } = history
  const { prerelease } = config.release
  const earlier = prerelease === null ? [] : candidates(tags, version, prerelease)
  const last = earlier.find(({ tag }) => graph.has(reached, tag.commit))?.tag
  if (last) {
    const shipped = graph.reachable([last.commit])
    const since = tally(
      entries.filter(({ hash }) => !graph.has(shipped, hash ?? '')),
      input,
    )
    const isAskedFor = since.counted.some(
      ({ entry }) => usableRequest(entry, current?.version ?? null) !== null,
    )
    if (since.bump === 'none' && !isAskedFor) return { ...nothing, upToDate: last }
  }
  const next = prerelease === null ? version : `${version}-${prerelease}.${(earlier[0]?.number ?? 0) + 1}`
  const prefix = (current ?? last)?.prefix ?? series.prefixes[0] ?? ''
  const taken = tags.find(tag => isStable(tag) && coreOf(tag.version) === version) ?? null
  return { ...nothing, bump: decision.bump, next, tag: prefix + next, taken }
}

/**
 * The release that already holds the tips, as when an old run is run again. A branch may be merged into
 * another before it releases, so only a tag of its own line counts, or one that `onBranch` has.
 */
export function laterRelease(
  { tags, current, decision }: Plan,
  { graph, tips, reached }: History,
  { release: { prerelease } }: Config,
  onBranch: (commit: string) => boolean,
): VersionTag | null {
  const line = decision.version?.replace(/\d+$/, '')
  const later = tags.filter(
    tag =>
      line !== undefined &&
      !graph.has(reached, tag.commit) &&
      (current === null || tag.version.compare(current.version) > 0) &&
      (isStable(tag) || tag.version.version.startsWith(`${coreOf(tag.version)}-${prerelease ?? ''}.`)) &&
      (onBranch(tag.commit) || tag.version.version.startsWith(line)),
  )
  const holds = (count: number): boolean => {
    const held = graph.reachable(later.slice(-count).map(({ commit }) => commit))
    return tips.every(tip => graph.has(held, tip))
  }
  if (later.length === 0 || !holds(later.length)) return null
  // The fewest of the lowest tags that hold them. The highest of those is the one.
  let [fewest, enough] = [1, later.length]
  while (fewest < enough) {
    const middle = (fewest + enough) >> 1
    if (holds(middle)) enough = middle
    else fewest = middle + 1
  }
  return later.at(-enough) ?? null
}
