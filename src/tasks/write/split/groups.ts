import type { Concern } from '../../../analysis/diff/concerns.js'
import { SUBMODULE } from '../../../model/modes.js'
import type { FileChange } from '../../../model/change.js'
import { groupBy } from '../../../util/values.js'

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
  const leaders = concerns.map((_, at) => at)
  const leaderOf = (at: number): number => {
    let leader = at
    while (leaders[leader] !== leader) leader = leaders[leader] ?? leader
    return (leaders[at] = leader)
  }
  const names = concerns.flatMap(({ files }, at) => files.flatMap(namesOf).map(name => [name, at] as const))
  const owners = new Map(names)
  for (const [name, at] of names)
    for (const taken of [name, ...foldersAbove(name)]) {
      const [one, other] = [leaderOf(at), leaderOf(owners.get(taken) ?? at)]
      leaders[Math.max(one, other)] = Math.min(one, other)
    }
  return Array.from(
    groupBy(concerns.entries(), ([at]) => leaderOf(at)),
    ([leader, members]) => ({
      label: concerns[leader]?.label ?? '',
      files: members.flatMap(([, { files }]) => files),
    }),
  )
}
