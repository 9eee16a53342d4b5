import type { Change } from '../model/change.js'
import { sum } from '../util/values.js'
import { leadingFiles } from '../analysis/detect/scope.js'
import { extensionOf } from '../languages/registry.js'
import { folderOf, nameOf } from '../util/paths.js'

export interface PastCommit {
  header: string
  type: string | null
  scope: string | null
  /** Whether the header only names a release. */
  isRelease: boolean
  paths: readonly string[]
}

/** How a repository's authors write. */
export interface Habits {
  /** Recent commits, newest first, without merges and reverts. */
  commits: readonly PastCommit[]
}

/** An earlier commit that changed similar files. */
export interface Precedent extends PastCommit {
  /** From 0 to 1: how alike its files are to the change's, and how recent it is. */
  weight: number
}

const PATHS_COMPARED = 20
const PRECEDENTS = 15
/** A commit this many back counts half. */
const HALF_LIFE = 400

/** What two commits may share: a file, its name, its extension, or a folder above it. */
function traitsOfPath(path: string): string[] {
  const traits = [path, `/${nameOf(path)}`, `*.${extensionOf(path)}`]
  for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) traits.push(`${folder}/`)
  return traits
}

/** The recent commits whose files are most like the change's, by the cosine of their traits. */
export function precedents({ commits }: Habits, change: Change): Precedent[] {
  // The same paths come up again and again.
  const known = new Map<string, string[]>()
  const traitsOf = (paths: readonly string[]): Set<string> => {
    const traits = new Set<string>()
    for (const path of paths.slice(0, PATHS_COMPARED)) {
      if (!known.has(path)) known.set(path, traitsOfPath(path))
      known.get(path)?.forEach(trait => traits.add(trait))
    }
    return traits
  }
  const views = [change.files, leadingFiles(change)].map(files => [
    ...traitsOf(files.map(({ path }) => path)),
  ])
  return commits
    .flatMap((commit, age) => {
      if ((commit.type ?? commit.scope) === null || commit.isRelease) return []
      const traits = traitsOf(commit.paths)
      const cosine = (own: string[]): number =>
        own.filter(trait => traits.has(trait)).length / Math.sqrt(own.length * traits.size || 1)
      const alike = sum(views, cosine) / views.length
      return alike > 0 ? [{ commit, weight: alike ** 2 * 0.5 ** (age / HALF_LIFE) }] : []
    })
    .sort((a, b) => b.weight - a.weight)
    .slice(0, PRECEDENTS)
    .map(({ commit, weight }) => ({ ...commit, weight }))
}
