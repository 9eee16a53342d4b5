import type { FileChange } from '../model/change.js'
import { redact } from '../analysis/secrets/scan.js'
import { printable } from '../util/text.js'
import { folderOf, nameOf, stemOf } from '../util/paths.js'

/** One thing that a diff shows, in the parts of a sentence: "add", "applyCoupon", "to the cart". */
export interface Fact {
  verb: string
  thing: string
  /** The first thing to go where a header is too long. */
  detail?: string
  /** How much of the change it tells, from 1 for a trifle to about 10 for the whole point. */
  weight: number
  /** Facts with the same noun and verb can be listed, or counted: "3 dependencies". */
  noun?: string
  /** Whether other facts say the same more exactly, so that this is only a shorter subject. */
  isSummary?: boolean
  /** Whether it says only that the thing changed. */
  isVague?: boolean
  /** The types whose subject it can be, where it does not suit all. */
  only?: readonly string[]
}

/** A changed file with its new lines, where they were read. */
export interface Edited extends FileChange {
  lines: readonly string[] | null
}

export const LONGEST_LINE = 300

/** The lines that are worth reading for names. A longer one is data or minified. */
export function readable(lines: readonly string[], longest = LONGEST_LINE): string[] {
  return lines.filter(line => line.length <= longest)
}

export const addedLines = ({ hunks }: FileChange): string[] => readable(hunks.flatMap(hunk => hunk.added))
export const removedLines = ({ hunks }: FileChange): string[] => readable(hunks.flatMap(hunk => hunk.removed))

/** The items of `some` that `others` lacks, each once. */
export function without(some: readonly string[], others: readonly string[]): string[] {
  const known = new Set(others)
  return [...new Set(some)].filter(item => !known.has(item))
}

const UNTELLING = /^(?:index|main|mod|lib|__init__|package|readme|utils?|types?|config|tests?|page|route)$/i
const LAYOUT = /^(?:|src|lib|source|app|tests?|__\w+__|specs?|docs?)$/

/** A file as a subject names it. A name such as `index.ts` gets its folder. */
export function fileName(path: string): string {
  if (path.startsWith('.github/workflows/')) return `the ${stemOf(path)} workflow`
  const folder = folderOf(path)
    .split('/')
    .findLast(name => !LAYOUT.test(name))
  return folder && UNTELLING.test(stemOf(path)) ? `${folder}/${nameOf(path)}` : nameOf(path)
}

const indentOf = (line: string): number => line.search(/\S/)
const MOST_LINES_BACK = 3000
/** The end of a wrapped signature or a lone brace stands at the depth of the line that it belongs to. */
const CONTINUES = /^\s*(?:[)\]}>]|\{$|\/[/*]|[*#])/

/** The lines that `line` is nested in by indentation, outermost first. `number` is its place, from 1. */
export function parentLines(lines: readonly string[], number: number, line: string): string[] {
  const parents: string[] = []
  let depth = indentOf(line)
  for (let at = number - 1; at >= Math.max(0, number - MOST_LINES_BACK) && depth > 0; at--) {
    const above = (lines[at] ?? '').slice(0, LONGEST_LINE)
    const indent = indentOf(above)
    if (indent < 0 || indent >= depth || CONTINUES.test(above)) continue
    parents.unshift(above)
    depth = indent
  }
  return parents
}

/** Text from a diff as it may stand in a message: on one line, and without secrets. */
export function showable(text: string): string {
  return printable(redact(text))
}
