import type { ParsedDefinition } from '../../languages/parsed-definitions.js'
import type { FileChange, Hunk } from '../../model/change.js'

/** A changed file with all the lines of its new text, if that was read. */
export interface FileWithText extends FileChange {
  lines: readonly string[] | null
  /** What that text defines, if a parser could read it. */
  definitions?: readonly ParsedDefinition[]
}

export type Side = 'added' | 'removed'

/** A longer line is data or minified, and is not searched for names. */
export const LONGEST_LINE = 300

export const readable = (lines: readonly string[]): string[] =>
  lines.filter(line => line.length <= LONGEST_LINE)

export function linesOf(hunks: readonly Hunk[], side: Side, longest = LONGEST_LINE): string[] {
  return hunks.flatMap(hunk => hunk[side]).filter(line => line.length <= longest)
}

/** Reads the same thing from the added lines and from the removed ones. */
export const bothSides = <T>(read: (side: Side) => T): [after: T, before: T] => [
  read('added'),
  read('removed'),
]

/** The items of `some` that `others` lacks, each once. */
export function without(some: readonly string[], others: readonly string[]): string[] {
  const known = new Set(others)
  return [...new Set(some)].filter(item => !known.has(item))
}

export interface Difference {
  gained: string[]
  lost: string[]
}

/** The names that are found on one side of a diff and not on the other. */
export function difference(namesOn: (side: Side) => readonly string[]): Difference {
  const [after, before] = bothSides(namesOn)
  return { gained: without(after, before), lost: without(before, after) }
}

export const indentOf = (line: string): number => line.search(/\S/)
const MOST_LINES_BACK = 3000
/** The end of a wrapped signature or a lone brace stands at the depth of the line that it belongs to. */
const CONTINUES = /^\s*(?:[)\]}>]|\{$|\/[/*]|[*#])/

/** The lines that `line` is nested in by indentation, outermost first. `number` is its line number. */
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
