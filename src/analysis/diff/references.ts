import { namedDefinition } from '../../languages/definitions.js'
import type { FileChange } from '../../model/change.js'
import { anyOf } from '../../util/regex.js'

/** What a file's changed lines define and refer to. Files that share these belong together. */
export interface References {
  /** Names that the lines define. */
  defined: Set<string>
  /** Names that appear or disappear, and that are not defined here. */
  used: Set<string>
  /** The parts of the paths and packages that the lines import. */
  imported: Set<string>
  /** Small edits, such as one name for another. Files that share one were changed for one reason. */
  edits: Set<string>
}

const MOST_LINES = 500
const LONGEST_LINE = 300
const NAME = /[A-Za-z_$][\w$]*/g
const IMPORT = new RegExp(
  anyOf(
    /^\s*(?:import|from|use|using|(?:pub )?mod|#include|@import|@use)\b/,
    /\b(?:require(?:_relative)?|import)[( ]|\bfrom ['"]/,
    // A line of Go's import block.
    /^\s*"[\w./-]+"$/,
  ),
)

const namesIn = (line: string): string[] => line.match(NAME) ?? []
const readable = (lines: readonly string[]): string[] =>
  lines.slice(0, MOST_LINES).filter(line => line.length <= LONGEST_LINE)

/** The one or two words that turn a line into its successor, as `old>new`. */
function editOf(before: string, after: string): string | undefined {
  const [old = [], fresh = []] = [before, after].map(
    (line): string[] => line.match(/[\w$]+(?:\.\d+)*/g) ?? [],
  )
  const lost = new Set(old.filter(word => !fresh.includes(word)))
  const gained = new Set(fresh.filter(word => !old.includes(word)))
  const edit = `${[...lost].join()}>${[...gained].join()}`
  return lost.size <= 2 && gained.size <= 2 && /[A-Za-z]{3}|\d\.\d/.test(edit) ? edit : undefined
}

export function referencesOf({ path, hunks, status }: FileChange): References {
  const found: References = { defined: new Set(), used: new Set(), imported: new Set(), edits: new Set() }
  const added = readable(hunks.flatMap(hunk => hunk.added))
  const removed = readable(hunks.flatMap(hunk => hunk.removed))
  for (const line of [...added, ...removed]) {
    const definition = namedDefinition(path, line)
    if (definition) found.defined.add(definition.name)
    if (IMPORT.test(line)) for (const part of line.match(/[\w-]+/g) ?? []) found.imported.add(part)
  }
  const [gained, lost] = [new Set(added.flatMap(namesIn)), new Set(removed.flatMap(namesIn))]
  for (const name of [...gained, ...lost])
    if (gained.has(name) !== lost.has(name) && !found.defined.has(name)) found.used.add(name)

  for (const hunk of hunks.slice(0, MOST_LINES)) {
    const [before, after] = [readable(hunk.removed), readable(hunk.added)]
    if (before.length === after.length)
      for (const [at, line] of before.entries()) found.edits.add(editOf(line, after[at] ?? '') ?? '')
    // The same lines put into or taken out of several files, as a licence header is.
    const text = [...before, '>', ...after].map(line => line.trim()).join('\n')
    if (status === 'modified' && text.length > 20) found.edits.add(text)
  }
  found.edits.delete('')
  return found
}
