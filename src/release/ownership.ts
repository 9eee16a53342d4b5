import type { Owner, Owners } from '../model/workspace.js'
import { pathMatcher, type Matcher } from '../util/glob.js'
import { isInside, pathAndFolders } from '../util/paths.js'
import { splitList } from '../util/text.js'
import { memoize } from '../util/values.js'
import type { ReleaseCommit } from './commit.js'
import type { Graph } from './graph.js'
import { formerFolders } from './moves.js'
import type { Series } from './series.js'

/** Whether a file is the owner's. An `exclude` starts at the package's folder, whether or not it spells that out. */
const holderOf = memoize(({ path, include, exclude, nested }: Owner): Matcher => {
  const folder = path === '' ? '' : `${path}/`
  const relative = exclude.map(glob =>
    glob.replace(
      /^(!?)(?:\.?\/)?(.*)/s,
      (_, not: string, rest: string) => not + (rest.startsWith(folder) ? rest.slice(folder.length) : rest),
    ),
  )
  const [isIncluded, isExcluded] = [include, relative].map(globs =>
    globs.length > 0 ? pathMatcher(globs) : undefined,
  )
  const modules = new Set(nested)
  const isNested = (file: string): boolean =>
    modules.size > 0 && pathAndFolders(file).some(above => modules.has(above))
  return file =>
    // The root's folder has every file, so there `include` narrows it.
    isInside(file, path) && (path !== '' || !isIncluded)
      ? !isExcluded?.(file.slice(folder.length)) && !isNested(file)
      : isIncluded?.(file) === true && !isExcluded?.(file)
})

const namedBy = ({ scope }: ReleaseCommit, { byName }: Owners): Owner[] =>
  scope === null ? [] : splitList(scope).flatMap(name => byName.get(name) ?? [])

/** Whether a `Release-As` in this commit is for the owner: the package that its scope names, else the innermost that it touches. */
function isAddressed(commit: ReleaseCommit, owner: Owner, owners: Owners): boolean {
  const named = namedBy(commit, owners)
  if (named.length > 0) return named.includes(owner)
  const isTouchedInside = (file: string): boolean =>
    pathAndFolders(file).some(
      folder =>
        folder !== owner.path &&
        isInside(folder, owner.path) &&
        owners.byPath.get(folder)?.some(inner => holderOf(inner)(file)),
    )
  return !commit.paths?.some(isTouchedInside)
}

/** Whether a commit changes one of the owner's files, at its path of today or at a former one. */
function touchTest(
  owner: Owner,
  owners: Owners,
  commits: readonly ReleaseCommit[],
  graph: Graph,
): (commit: ReleaseCommit, files: readonly string[]) => boolean {
  const holds = holderOf(owner)
  const former = formerFolders(owner, commits, owners.exists, graph)
  if (former.length === 0) return (_, files) => files.some(holds)
  const today = (file: string, folder: string): string =>
    `${owner.path}/${file.slice(folder === '' ? 0 : folder.length + 1)}`
  return (commit, files) =>
    files.some(holds) ||
    former.some(
      ({ folder, wasThere }) =>
        wasThere(commit) && files.some(file => isInside(file, folder) && holds(today(file, folder))),
    )
}

export interface Share {
  has: (commit: ReleaseCommit) => boolean
  /** The commit without a `Release-As` that is meant for another package. */
  asSeen: (commit: ReleaseCommit) => ReleaseCommit
}

/** Which of a series' unreleased commits are its own. They are oldest first. */
export function shareOf(
  { owner, owners, config }: Series,
  commits: readonly ReleaseCommit[],
  graph: Graph,
): Share {
  if (!owner || !owners) return { has: () => true, asSeen: commit => commit }
  const touches = touchTest(owner, owners, commits, graph)
  const isEverything =
    owner.path === '' && owner.include.length + owner.exclude.length + owner.nested.length === 0
  const own = new Set<string | null>()

  const goesBySetting = ({ paths, source }: ReleaseCommit): boolean =>
    config.emptyCommits !== undefined && !paths?.length && source.parents.length < 2

  const isOwn = (commit: ReleaseCommit): boolean => {
    const { hash, source, paths, edits, releaseAs } = commit
    if (isEverything) return true
    if (goesBySetting(commit)) return config.emptyCommits === 'all'
    if (releaseAs !== null && namedBy(commit, owners).includes(owner)) return true
    if (!paths?.length) {
      // A commit without files, as made only to ask for a release, goes by its scope.
      const named = namedBy(commit, owners)
      return source.parents.length < 2 && (named.length > 0 ? named.includes(owner) : owner.path === '')
    }
    if (!touches(commit, paths)) return false
    if (hash === null || source.parents.length < 2) return true
    // A merge of the main branch into a topic differs in packages whose commits may all be released.
    return touches(commit, edits?.ofMerge ?? []) || graph.broughtBy(hash).some(brought => own.has(brought))
  }

  for (const commit of commits) if (isOwn(commit)) own.add(commit.hash)
  return {
    has: ({ hash }) => own.has(hash),
    asSeen: commit =>
      commit.releaseAs === null || goesBySetting(commit) || isAddressed(commit, owner, owners)
        ? commit
        : { ...commit, releaseAs: null },
  }
}

/** Whether a series' version depends on the files of its commits. Even the repository's does, through `Release-As`. */
export const needsFiles = ({ owner }: Series): boolean => owner !== undefined
