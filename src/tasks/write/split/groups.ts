import type { Concern } from '../../../analysis/diff/concerns.js'
import { groupRelated } from '../../../analysis/diff/related.js'
import type { Habits } from '../../../draft/habits.js'
import { SUBMODULE, type FileChange } from '../../../model/change.js'
import type { PendingCommit } from '../../../model/write.js'
import { connectedGroups } from '../../../util/connected.js'

/** Some file systems take names that differ in case for one. */
function namesOf({ path, oldPath, mode, oldMode }: FileChange): string[] {
  const isSubmodule = mode === SUBMODULE || oldMode === SUBMODULE
  return [path, oldPath ?? path, ...(isSubmodule ? ['.gitmodules'] : [])].map(name => name.toLowerCase())
}

function foldersAbove(name: string): string[] {
  return Array.from(name.matchAll(/\//g), ({ index }) => name.slice(0, index))
}

/**
 * Joins the concerns that no tree can hold apart: a file and the folder that takes its place, or a
 * submodule and its entry in .gitmodules. A joined concern stands where the earliest of them stood.
 */
export function joinEntangled(concerns: readonly Concern[]): Concern[] {
  const namesIn = ({ files }: Concern): string[] => files.flatMap(namesOf)
  const owners = new Map(concerns.flatMap(concern => namesIn(concern).map(name => [name, concern])))
  return connectedGroups(concerns, concern =>
    namesIn(concern)
      .flatMap(name => [name, ...foldersAbove(name)])
      .map(name => owners.get(name)),
  ).map(group => ({ label: group[0]?.label ?? '', files: group.flatMap(({ files }) => files) }))
}

/** One commit for each concern, in their order. */
export function splitByConcern(whole: PendingCommit, { commits }: Habits): PendingCommit[] {
  const history = commits.map(({ paths }) => paths)
  const concerns = joinEntangled(groupRelated(whole.change, whole.project, history))
  return concerns.map(({ label, files }) => ({ ...whole, concern: label, change: { files } }))
}
