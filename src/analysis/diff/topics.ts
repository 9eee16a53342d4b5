import type { Project } from '../../model/change.js'
import { folderOf, nameOf } from '../../util/paths.js'
import { memoize } from '../../util/values.js'
import { singular, splitCamelCase } from '../../util/words.js'
import { kindOfPath } from './kinds.js'
import { exactWord } from '../../util/regex.js'
import { unicodeWith } from '../../util/unicode.js'

const WORD = unicodeWith('g')`\p{L}[\p{L}\d]{2,}`

/** Words for a layer or a role, in the singular. They say nothing of what a file is about. */
const GENERIC = exactWord(`
  src source lib app pkg package crate module internal cmd main java kotlin scala index init mod test spec unit
  integration e2e fixture snapshot mock doc documentation guide readme util utility helper common shared type
  component page view model controller service handler route router hook store feature style asset static public
  image img include impl config github the and for how with use new get set add`)

/** The words of a name or a sentence that could tell what it is about, in lower case and in the singular. */
export function topicWords(text: string): string[] {
  const words = WORD.match(splitCamelCase(text).toLowerCase()) ?? []
  return words.map(singular).filter(word => !GENERIC.test(word))
}

/** The folders that hold source files, each with the number of such folders directly in it. */
const branching = memoize(({ paths }: Project): Map<string, number> => {
  const counts = new Map<string, number>([['', 0]])
  for (const leaf of new Set(paths.map(folderOf))) {
    if (leaf.startsWith('.') || kindOfPath(`${leaf}/file`) !== 'source') continue
    for (let folder = leaf, children = 0; ; folder = folderOf(folder), children = 1) {
      const known = counts.get(folder)
      counts.set(folder, (known ?? 0) + children)
      if (known !== undefined) break
    }
  }
  return counts
})

/**
 * The part of the product that a file belongs to: its first folder with a telling name, or the file
 * itself. Folders that everything passes through, such as `com/acme/shop`, do not count.
 */
export function areaOf(path: string, project: Project | null): string {
  const counts = project && branching(project)
  for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
    const folder = path.slice(0, end)
    const isTrunk = counts?.get(folderOf(folder)) === 1 && Boolean(counts.get(folder))
    if (!isTrunk && !GENERIC.test(singular(nameOf(folder).toLowerCase()))) return folder
  }
  return path
}
