import type { Change, FileChange, Project } from '../../model/change.js'
import { isProduct } from '../diff/logic.js'
import { entryModules, moduleOf, removedEntries, USUAL_ENTRIES } from './entries.js'
import { removedExports } from './javascript.js'
import { removedFromGo, removedFromPython, removedFromRust } from './libraries.js'
import { removedFlags, removedFromAction } from './options.js'
import type { Removal } from './removal.js'

/** The files that tell more about the surface than package.json does. */
export const SURFACE_FILES = ['Cargo.toml', ...USUAL_ENTRIES]

function removedNames(file: FileChange, project: Project, change: Change): Removal[] {
  const { path } = file
  if (path.endsWith('.go')) return removedFromGo(file, project, change)
  // A deleted entry file has nearly always been replaced, by a build step or a file of another name.
  if (file.status === 'deleted') return []
  if (path.endsWith('.py')) return removedFromPython(file, project)
  if (/(?:^|\/)src\/lib\.rs$/.test(path)) return removedFromRust(file, project)
  if (/(?:^|\/)action\.ya?ml$/.test(path)) return removedFromAction(file)
  return entryModules(project).has(moduleOf(path)) ? removedExports(file, change) : []
}

/** What a change takes from the surface that users rely on: exports, entry points, options, inputs and outputs. */
export function removedFromSurface(change: Change, project: Project): Removal[] {
  // With some lines unread, a name that seems gone may have moved.
  if (change.files.some(({ cut }) => cut)) return []
  const found = change.files.flatMap(file => {
    if (file.deleted === 0) return []
    if (file.path.endsWith('package.json')) return removedEntries(file, project)
    return isProduct(file)
      ? [...removedNames(file, project, change), ...removedFlags(file, project, change)]
      : []
  })
  return [...new Map(found.map(removal => [`${removal.what} ${removal.name}`, removal])).values()]
}
