import type { FileChange, Package } from '../../model/change.js'
import { withoutComments } from '../../languages/code.js'

/** Something that users could rely on, and that a change takes away. */
export interface Removal {
  /** As in "the export". */
  what: string
  name: string
  file: string
  line: number
}

/** A changed line without its comment. */
export interface CodeLine {
  text: string
  /** The nearest unindented line at or above it: the start of the list or block that it is in. */
  within: string
  /** Its line in the new file. A removed line has the place where it was. */
  line: number
}

const LONGEST_LINE = 2000

export function codeLines({ path, hunks }: FileChange, side: 'added' | 'removed'): CodeLine[] {
  return hunks.flatMap(hunk => {
    let within = hunk.heading
    return withoutComments(path, hunk[side]).map((whole, at) => {
      const text = whole.slice(0, LONGEST_LINE)
      if (/^[A-Za-z_$]/.test(text)) within = text
      return { text, within, line: Math.max(1, hunk.start + (side === 'added' ? at : 0)) }
    })
  })
}

/** The removals among a file's removed lines. `namesIn` tells what a line made public. */
export function removals(
  file: FileChange,
  what: string,
  namesIn: (line: CodeLine) => readonly string[],
  stays: (name: string) => boolean,
): Removal[] {
  return codeLines(file, 'removed').flatMap(line =>
    namesIn(line)
      .filter(name => !stays(name))
      .map(name => ({ what, name, file: file.path, line: line.line })),
  )
}

export const isPrivate = ({ manifest }: Package): boolean =>
  manifest.private === true || manifest.private === 'true'
