import { streamCommits, streamUpTo } from '../../git/commits.js'
import { extendGraph } from '../../git/graph.js'
import { readRefs } from '../../git/refs.js'
import { shallowError, type Repository } from '../../git/repository.js'
import { readProject, readTree } from '../../git/tree.js'
import type { Package, Project } from '../../model/change.js'
import type { StoredCommit } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import { baselineOf, type Baseline } from '../../release/baseline.js'
import { releaseCommitOf, type ReleaseCommit } from '../../release/commit.js'
import { Graph } from '../../release/graph.js'
import type { History } from '../../release/history.js'
import { packageSeries } from '../../release/packages.js'
import { planRelease, type ReleasePlan } from '../../release/plan.js'
import { rootSeries } from '../../release/series.js'
import { unique } from '../../util/values.js'

export interface VersionRequest {
  tips: readonly string[]
  /** More commits whose history the graph has to hold. */
  others?: readonly string[]
  /** The tag that started the run. */
  tag?: string | null
  /** Every tag with its commit, where the caller has read them. */
  tags?: History['tags']
  /** The project at the head, where the caller reads it anyway. */
  project?: Promise<Project | null>
}

async function workspaceOf(
  repository: Repository,
  { tips, project }: VersionRequest,
): Promise<readonly Package[]> {
  const tip = tips.at(-1)
  if (project || tip === undefined) return (await project)?.packages ?? []
  return (await readProject(repository, await readTree(repository, tip))).packages
}

/** A repository's history with the baseline of each series. `load` reads the messages that `plan` then needs. */
export class Versions {
  private constructor(
    private readonly repository: Repository,
    private readonly known: Map<string, ReleaseCommit>,
    readonly history: History,
    readonly root: Baseline,
    readonly packages: readonly Baseline[],
  ) {}

  static async read(repository: Repository, config: Config, request: VersionRequest): Promise<Versions> {
    const { tips, others = [], tag } = request
    if (repository.shallow) throw shallowError('the last release cannot be found and no version is given')
    const tags = request.tags ?? (await readRefs(repository)).tags
    const tagged = unique(tags.values())
    const graph = new Graph()
    const known = new Map<string, ReleaseCommit>()
    // What no tag has is unreleased for certain, so its messages are read on the one walk over it.
    async function readUntagged(): Promise<void> {
      for await (const batch of streamUpTo(repository, tips, tagged))
        for (const commit of batch) {
          graph.add(commit.hash, commit.parents)
          known.set(commit.hash, releaseCommitOf(commit, config.types))
        }
    }
    const [members] = await Promise.all([
      config.release.packages === 'auto' ? workspaceOf(repository, request) : [],
      readUntagged(),
      extendGraph(repository, graph, [...tagged, ...others]),
    ])
    const history: History = { graph, tags, tips, reached: graph.reachable(tips), types: config.types }
    const packages = packageSeries(config.release, members, tags).map(series =>
      baselineOf(series, history, tag),
    )
    return new Versions(
      repository,
      known,
      history,
      baselineOf(rootSeries(config.release), history, tag),
      packages,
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
    const wanted = [more, ...baselines.map(({ unreleased }) => unreleased)]
    await this.readCommits(wanted.flatMap(hashes => hashes.filter(hash => !this.known.has(hash))))
    if (baselines.some(({ series }) => series.package)) {
      const { streamPaths } = await import('../../git/diff.js')
      for await (const [hash, paths] of streamPaths(
        this.repository,
        this.storedCommits(unique(wanted.flat())),
      )) {
        const commit = this.known.get(hash)
        if (commit) commit.paths = paths
      }
    }
    // What a revert names may be released, and still tells whether a breaking change was undone.
    const { graph, reached } = this.history
    const named: string[] = []
    for (const { reverts } of this.known.values())
      for (const hash of reverts?.hashes ?? []) named.push(graph.resolve(hash, reached) ?? '')
    const undone = named.flatMap(hash => (hash === '' ? [] : [hash, ...graph.broughtBy(hash)]))
    await this.readCommits(undone.filter(hash => !this.known.has(hash)))
  }

  find = (hash: string): ReleaseCommit | undefined => this.known.get(hash)

  releaseCommits(hashes: readonly string[]): ReleaseCommit[] {
    return hashes.map(this.find).filter(commit => commit !== undefined)
  }

  storedCommits(hashes: readonly string[]): StoredCommit[] {
    return this.releaseCommits(hashes).map(({ source }) => source as StoredCommit)
  }

  /** `edit` changes the unreleased commits first, as when a title stands in for some of them. */
  plan(baseline: Baseline, edit = (commits: ReleaseCommit[]): ReleaseCommit[] => commits): ReleasePlan {
    return planRelease(baseline, edit(this.releaseCommits(baseline.unreleased)), this.history)
  }

  private async readCommits(hashes: readonly string[]): Promise<void> {
    for await (const batch of streamCommits(this.repository, unique(hashes)))
      for (const commit of batch) this.known.set(commit.hash, releaseCommitOf(commit, this.history.types))
  }
}
