import type { WorkspacePackage } from '../model/workspace.js'
import { folderOf, nameOf } from '../util/paths.js'
import { groupBy, unique } from '../util/values.js'
import type { SeriesPackage } from './series.js'

/** What may stand between a package's name and its version in a tag. A first release takes the first. */
export const SEPARATORS = ['-v', '@', '@v', '/v', '-']
export const NPM_SEPARATORS = unique(['@', ...SEPARATORS])

/** What a package may be called in a tag, a scope or a flag: its name, that without its npm scope, and its folder. */
function namesOf({ name, path }: SeriesPackage): string[] {
  return unique([name, name.replace(/^@[^/]+\//, ''), nameOf(path)]).filter(Boolean)
}

/**
 * The names that mean each package and no other, since a shared one would mix their tags. Full names go before
 * short ones, and each list of packages before the next. A package whose names are all taken goes by its path.
 */
export function distinctNames(lists: readonly (readonly SeriesPackage[])[]): Map<SeriesPackage, string[]> {
  const taken = new Set<string>()
  const distinct = new Map<SeriesPackage, string[]>()
  for (const packages of lists) {
    const fullNames = groupBy(packages, ({ name }) => name)
    const uses = groupBy(packages.flatMap(namesOf), name => name)
    for (const each of packages) {
      const names = namesOf(each).filter(
        name => !taken.has(name) && (name === each.name ? fullNames : uses).get(name)?.length === 1,
      )
      distinct.set(each, names.length > 0 ? names : [each.path])
    }
    for (const name of uses.keys()) taken.add(name)
  }
  return distinct
}

/** How Go wants a module tagged, and the major that its path names. `a/v2` as a folder is still tagged `a/v2.0.0`. */
export function goTagging({ name, path }: WorkspacePackage): {
  prefix: string
  major: number | null
  isInMajorFolder: boolean
} {
  const suffix = /\/v([1-9]\d*)$/.exec(name)?.[1]
  const isInMajorFolder = suffix !== undefined && nameOf(path) === `v${suffix}`
  const folder = isInMajorFolder ? folderOf(path) : path
  return {
    prefix: folder === '' ? 'v' : `${folder}/v`,
    major: suffix ? Number(suffix) : null,
    isInMajorFolder,
  }
}
