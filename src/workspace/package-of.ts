import type { Package, Project } from '../model/change.js'
import { folderOf } from '../util/paths.js'
import { memoize } from '../util/values.js'

const byFolder = memoize(({ packages }: Project) => new Map(packages.map(member => [member.path, member])))

/** The innermost package that holds the file. It may be the one at the root, whose path is empty. */
export function packageOf(path: string, project: Project): Package | undefined {
  for (let folder = folderOf(path); ; folder = folderOf(folder)) {
    const found = byFolder(project).get(folder)
    if (found || folder === '') return found
  }
}
