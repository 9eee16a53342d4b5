import { extendGraph, streamCommits, streamUpTo } from '../../git/commits.js'
import { readRefs } from '../../git/refs.js'
import { shallowError, type Repository } from '../../git/repository.js'
import { readProject, readTree } from '../../git/tree.js'
import type { Package, Project } from '../../model/change.js'
import type { StoredCommit } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import { baselineOf, type Baseline } from '../../release/baseline.js'
import type { Target } from '../../release/branches.js'
import { releaseCommitOf, type ReleaseCommit } from '../../release/commit.js'
import { Graph } from '../../release/graph.js'
import type { History } from '../../release/history.js'
import { packageSeries } from '../../release/packages.js'
import { planRelease, type ReleasePlan } from '../../release/plan.js'
import { rootSeries } from '../../release/series.js'
import { unique } from '../../util/values.js'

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
    // A commit that no tag reaches is surely unreleased, so one walk reads both its parents and its message.
    async function readUntagged(): Promise<void> {
      for await (const batch of streamUpTo(repository, tips, tagged))
        for (const commit of batch) {
          graph.add(commit.hash, commit.parents)
          known.set(commit.hash, releaseCommitOf(commit, config.grammar))
        }
    }
    const [members] = await Promise.all([
      config.release.packages === 'auto' ? workspaceOf(repository, request) : [],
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
    }
    const packages = packageSeries(config.release, members, tags).map(series =>
      baselineOf(series, history, tag, request.target),
    )
    const root = baselineOf(rootSeries(config.release), history, tag, request.target)
    return new Versions(repository, known, history, root, packages)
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
    const wanted = new Set(more)
    for (const { unreleased } of baselines) for (const hash of unreleased) wanted.add(hash)
    await this.readCommits(wanted)
    if (baselines.some(({ series }) => series.package)) {
      const { streamPaths } = await import('../../git/diff.js')
      for await (const [hash, paths] of streamPaths(this.repository, this.storedCommits([...wanted]))) {
        const commit = this.known.get(hash)
        if (commit) commit.paths = paths
      }
    }
    // What a revert names may be released, and still tells whether a breaking change was undone.
    const { graph, reached } = this.history
    const named = [...this.known.values()]
      .flatMap(({ reverts }) => reverts?.hashes ?? [])
      .flatMap(hash => graph.resolve(hash, reached) ?? [])
    await this.readCommits(new Set(named.flatMap(hash => [hash, ...graph.broughtBy(hash)])))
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

  private async readCommits(hashes: ReadonlySet<string>): Promise<void> {
    const missing = [...hashes].filter(hash => !this.known.has(hash))
    for await (const batch of streamCommits(this.repository, missing))
      for (const commit of batch) this.known.set(commit.hash, releaseCommitOf(commit, this.history.grammar))
  }
}
