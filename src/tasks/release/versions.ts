import { extendGraph, streamCommits, streamUpTo } from '../../git/commits.js'
import { readRefs } from '../../git/refs.js'
import { shallowError, type Repository } from '../../git/repository.js'
import type { Project } from '../../model/change.js'
import type { StoredCommit } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import { baselineOf, type Baseline } from '../../release/baseline.js'
import type { Target } from '../../release/branches.js'
import { releaseCommitOf, type ReleaseCommit } from '../../release/commit.js'
import { copiesAmong, possibleTwins } from '../../release/copies.js'
import { CommitMap, Graph } from '../../release/graph.js'
import type { History } from '../../release/history.js'
import { hasLinks, linksOf, planTogether, pushedTags, type Links } from '../../release/links.js'
import { overrideGaps } from '../../release/overrides.js'
import { needsFiles } from '../../release/ownership.js'
import { allSeries, layoutGaps, type Layout } from '../../release/packages.js'
import { planRelease, type Raise, type ReleasePlan } from '../../release/plan.js'
import type { Series } from '../../release/series.js'
import { memoize, unique } from '../../util/values.js'
import { readFilesOf, readLayout } from './layout.js'
import { readKeptParents } from './undone.js'

interface VersionRequest {
  tips: readonly string[]
  /** More commits whose history the graph has to hold. */
  others?: readonly string[]
  /** The tag that started the run. */
  tag?: string | null
  /** The branch whose channel applies. */
  target?: Target
  /** Every tag with its commit, where the caller has read them. */
  tags?: History['tags']
  /** The project at the head, where the caller reads it anyway. */
  project?: Promise<Project | null>
}

type Edit = (commits: ReleaseCommit[]) => ReleaseCommit[]
const unedited: Edit = commits => commits

/** Each hash of these lists once. Most runs have one long list, which is not worth a set. */
function union(lists: readonly (readonly string[])[]): readonly string[] {
  const filled = lists.filter(list => list.length > 0)
  if (filled.length < 2) return filled[0] ?? []
  const all = new Set<string>()
  for (const list of filled) for (const hash of list) all.add(hash)
  return [...all]
}

/** A repository's history with the baseline of each series. `load` reads the messages that `plan` then needs. */
export class Versions {
  private constructor(
    private readonly repository: Repository,
    private readonly known: CommitMap<ReleaseCommit>,
    readonly history: History,
    readonly root: Baseline,
    readonly packages: readonly Baseline[],
    readonly layout: Layout,
    readonly links: Links,
  ) {}

  static async read(repository: Repository, config: Config, request: VersionRequest): Promise<Versions> {
    const { tips, others = [], tag } = request
    if (repository.shallow) throw shallowError('the last release cannot be found and no version is given')
    const tags = request.tags ?? (await readRefs(repository)).tags
    const tagged = unique(tags.values())
    const graph = new Graph()
    const known = new CommitMap<ReleaseCommit>(graph)
    // A commit that no tag reaches is surely unreleased, so one walk reads both its parents and its message.
    async function readUntagged(): Promise<void> {
      for await (const batch of streamUpTo(repository, tips, tagged))
        for (const commit of batch) {
          known.add(commit.hash, releaseCommitOf(commit, config.grammar))
          graph.add(commit.hash, commit.parents)
        }
    }
    const [layout] = await Promise.all([
      readLayout(repository, config.release, tips.at(-1), request.project),
      readUntagged(),
      extendGraph(repository, graph, [...tagged, ...others]),
    ])
    const history: History = {
      graph,
      tags,
      tips,
      reached: graph.reachable(tips),
      types: config.types,
      grammar: config.grammar,
      known,
    }
    const series = allSeries(config.release, layout, tags)
    const all = [series.root, ...series.packages]
    const links = linksOf(all, config.release)
    const pushedTagOf = pushedTags(all, links, history, tag ?? null)
    const baseline = (each: Series): Baseline => baselineOf(each, history, pushedTagOf(each), request.target)
    return new Versions(
      repository,
      known,
      history,
      baseline(series.root),
      series.packages.map(baseline),
      layout,
      links,
    )
  }

  /** The commits of the last release: of the series that the run's tag is in, else of the repository, else of its packages. */
  lastReleases(): string[] {
    const tagged = this.packages.find(({ pushedTag }) => pushedTag)
    if (tagged && tagged.released.length > 0) return tagged.released
    return this.root.released.length > 0
      ? this.root.released
      : this.packages.flatMap(({ released }) => released)
  }

  /** Reads the unreleased commits of these series, and `more`, in one pass. */
  async load(baselines: readonly Baseline[], more: readonly string[] = []): Promise<void> {
    const wanted = hasLinks(this.links) ? [this.root, ...this.packages, ...baselines] : baselines
    const hashesOf = ({ unreleased, mergedIn }: Baseline): string[][] => [unreleased, mergedIn]
    const hashes = union([more, ...wanted.flatMap(hashesOf)])
    const ofPackages = union(wanted.filter(({ series }) => needsFiles(series)).flatMap(hashesOf))
    await this.readCommits(hashes)
    if (ofPackages.length > 0) await readFilesOf(this.repository, this.releaseCommits(ofPackages))
    const { history } = this
    const commits = this.releaseCommits(hashes)
    // What a revert names may be released, and still tells whether a breaking change was undone.
    const named = commits
      .filter(({ reverts }) => reverts !== null)
      .flatMap(({ reverts }) => reverts?.hashes ?? [])
      .flatMap(hash => history.graph.resolve(hash, history.reached) ?? [])
      .flatMap(hash => [hash, ...history.graph.broughtBy(hash)])
    const [keptParents] = await Promise.all([
      readKeptParents(this.repository, commits),
      this.readCommits(unique([...named, ...possibleTwins(commits, history)])),
    ])
    history.keptParents = new Map([...(history.keptParents ?? []), ...keptParents])
    history.copies = copiesAmong(this.known, history)
  }

  /** The same repository at another time. `rewind` gives each series' baseline in that history. */
  at(history: History, rewind: (baseline: Baseline) => Baseline): Versions {
    const { repository, known, root, packages, layout, links } = this
    return new Versions(repository, known, history, rewind(root), packages.map(rewind), layout, links)
  }

  find = (hash: string): ReleaseCommit | undefined => this.known.get(hash)

  releaseCommits(hashes: readonly string[]): ReleaseCommit[] {
    return hashes.map(this.find).filter(commit => commit !== undefined)
  }

  storedCommits(hashes: readonly string[]): StoredCommit[] {
    return this.releaseCommits(hashes).map(({ source }) => source as StoredCommit)
  }

  /** `edit` changes the unreleased commits first, as when a title stands in for some of them. */
  plan(baseline: Baseline, edit = unedited): ReleasePlan {
    return (
      this.linkedPlans(edit)[[this.root, ...this.packages].indexOf(baseline)] ?? this.planOne(baseline, edit)
    )
  }

  /** The plan of every series, where one may depend on another. Otherwise none. */
  linkedPlans(edit = unedited): ReleasePlan[] {
    return hasLinks(this.links) ? this.planAll(edit) : []
  }

  /** What is unknown about the packages, and the settings that name what is not there. */
  gaps(): string[] {
    const packages = this.packages.map(({ series }) => series)
    const configs = [this.root.series, ...packages].map(({ config }) => config)
    return [...layoutGaps(packages, this.layout, this.links.unknown), ...overrideGaps(configs, this.history)]
  }

  private readonly planAll = memoize((edit: Edit) =>
    planTogether([this.root, ...this.packages], this.links, (baseline, raise) =>
      this.planOne(baseline, edit, raise),
    ),
  )

  private planOne(baseline: Baseline, edit: Edit, raise?: Raise): ReleasePlan {
    return planRelease(baseline, edit(this.releaseCommits(baseline.unreleased)), this.history, raise)
  }

  private async readCommits(hashes: readonly string[]): Promise<void> {
    const missing = hashes.filter(hash => !this.known.get(hash))
    for await (const batch of streamCommits(this.repository, missing))
      for (const commit of batch) this.known.add(commit.hash, releaseCommitOf(commit, this.history.grammar))
  }
}
