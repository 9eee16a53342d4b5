import type { Change } from '../../model/change.js'
import { sum } from '../../util/values.js'
import { leadingFiles } from '../detect/scope.js'
import { extensionOf } from '../syntax.js'
import { folderOf, nameOf } from '../topics.js'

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

export interface Precedent extends PastCommit {
  /** From 0 to 1: how alike its files are to the change's, and how recent it is. */
  weight: number
}

const PATHS_COMPARED = 30
const PRECEDENTS = 15
/** A commit this many back counts half. */
const HALF_LIFE = 400
/** A shorter history shows no habit. */
const FEWEST_COMMITS = 3

/** Whether the authors write `type:` before their subjects. A new repository is taken to. */
export function usesPrefixes({ commits }: Habits): boolean {
  const recent = commits.filter(({ isRelease }) => !isRelease).slice(0, 30)
  return (
    recent.length < FEWEST_COMMITS || recent.filter(({ type }) => type !== null).length >= recent.length / 5
  )
}

/** What two commits may share: a file, its name, its extension, or a folder above it. */
function marksOf(paths: readonly string[]): Set<string> {
  const marks = new Set<string>()
  for (const path of paths.slice(0, PATHS_COMPARED)) {
    marks
      .add(path)
      .add(`/${nameOf(path)}`)
      .add(`*.${extensionOf(path)}`)
    for (let folder = folderOf(path); folder !== '' && !marks.has(`${folder}/`); folder = folderOf(folder))
      marks.add(`${folder}/`)
  }
  return marks
}

/** The recent commits whose files are most like the change's, by the cosine of their marks. */
export function precedents({ commits }: Habits, change: Change): Precedent[] {
  const own = marksOf(change.files.map(({ path }) => path))
  const leading = marksOf(leadingFiles(change).map(({ path }) => path))
  const likeness = (marks: Set<string>, others: Set<string>): number =>
    sum([...marks], mark => Number(others.has(mark))) / Math.sqrt(marks.size * others.size || 1)
  return commits
    .flatMap((commit, age) => {
      if (commit.type === null || commit.isRelease) return []
      const marks = marksOf(commit.paths)
      const alike = (likeness(own, marks) + likeness(leading, marks)) / 2
      return alike > 0 ? [{ ...commit, weight: alike ** 2 * 0.5 ** (age / HALF_LIFE) }] : []
    })
    .sort((a, b) => b.weight - a.weight)
    .slice(0, PRECEDENTS)
}
