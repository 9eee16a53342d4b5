import type { Repository } from '../../git/repository.js'
import { readLinks, readProject, readTree } from '../../git/tree.js'
import type { Project } from '../../model/change.js'
import type { ReleaseConfig } from '../../model/release-config.js'
import type { ReleaseCommit } from '../../release/commit.js'
import { movesIn } from '../../release/moves.js'
import { hasPackages, type Layout } from '../../release/packages.js'
import { pathAndFolders } from '../../util/paths.js'

const NO_LAYOUT: Layout = { packages: [], gaps: [], has: () => true }

/** The packages at a commit. Nothing is read where none are configured. `known` is the project, if the caller reads it anyway. */
export async function readLayout(
  repository: Repository,
  release: ReleaseConfig,
  commit: string | undefined,
  known?: Promise<Project | null>,
): Promise<Layout> {
  if (commit === undefined || !hasPackages(release)) return NO_LAYOUT
  const project = (await known) ?? (await readProject(repository, await readTree(repository, commit)))
  const present = new Set<string>()
  const add = (paths: readonly string[]): void => {
    for (const path of paths) for (const above of pathAndFolders(path)) present.add(above)
  }
  add(project.paths)
  const folders = release.packages === 'auto' ? [] : release.packages.map(({ path }) => path)
  if (folders.some(folder => !present.has(folder))) add(await readLinks(repository, commit))
  const { readWorkspace } = await import('../../workspace/project.js')
  return { ...(await readWorkspace(project, folders)), has: path => path === '' || present.has(path) }
}

/** Whether a merge's message can move a version. */
const mayBump = ({ type, bump, pullTitle, releaseAs }: ReleaseCommit): boolean =>
  type !== null || bump !== 'none' || Boolean(pullTitle?.bump) || releaseAs !== null

/** Fills in the files of these commits, which tell the packages that they belong to. */
export async function readFilesOf(repository: Repository, commits: readonly ReleaseCommit[]): Promise<void> {
  const { streamChanges, streamFiles } = await import('../../git/diff.js')
  const unread = commits.flatMap(commit =>
    commit.hash === null || commit.paths ? [] : { hash: commit.hash, parents: commit.source.parents, commit },
  )
  const byHash = new Map(unread.map(({ hash, commit }) => [hash, commit]))
  for await (const [hash, files] of streamFiles(repository, unread)) {
    const commit = byHash.get(hash)
    if (!commit) continue
    commit.paths = files.map(({ path }) => path)
    if (commit.source.parents.length < 2) commit.edits = movesIn(files)
  }
  const merges = unread.filter(({ parents, commit }) => parents.length > 1 && mayBump(commit))
  for await (const [{ commit }, { files }] of streamChanges(repository, merges, null)) {
    // A file that both sides changed differs from each, also where git merged it unaided.
    const own = files.filter(
      ({ status, binary, added, deleted }) => status !== 'modified' || binary || added + deleted > 0,
    )
    commit.edits = { ofMerge: own.map(({ path }) => path) }
  }
}
