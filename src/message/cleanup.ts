const SCISSORS = ' ------------------------ >8 ------------------------'
const AUTO_MARKERS = '#;@!$%^&|:'

/** With `core.commentChar=auto` git does not record its choice, but its own comments close the file. */
function guessMarker(lines: readonly string[]): string {
  const telling = lines.find(line => line.slice(1) === SCISSORS) ?? lines.findLast(line => line.trim() !== '')
  const marker = telling?.charAt(0) ?? ''
  return marker !== '' && AUTO_MARKERS.includes(marker) ? marker : '#'
}

/** How git will clean a message file up. */
export interface Cleanup {
  /** `core.commentChar` or `core.commentString`. */
  marker?: string
  /** `commit.cleanup`. */
  mode?: string
  /** Whether git opens no editor, as with `-m` or `-F`. By default it then keeps what looks like a comment. */
  withoutEditor?: boolean
}

/** The lines that git stores, and those that it drops: comments, and all from the scissors on. */
function splitEdited(text: string, cleanup: Cleanup): { kept: string[]; dropped: string[] } {
  const lines = text.replace(/^\ufeff/, '').split(/\r?\n/)
  const marker = cleanup.marker === 'auto' ? guessMarker(lines) : (cleanup.marker ?? '#')
  const scissors = lines.indexOf(marker + SCISSORS)
  const above = scissors < 0 ? lines : lines.slice(0, scissors)
  // A script may set GIT_EDITOR as git does when it opens none. The bare markers of git's template give that away.
  const isEdited = !cleanup.withoutEditor || above.includes(marker)
  const strips = (cleanup.mode ?? 'default') === 'default' ? isEdited : cleanup.mode === 'strip'
  const isComment = (line: string): boolean => strips && line.startsWith(marker)
  return {
    kept: above.filter(line => !isComment(line)),
    dropped: [...above.filter(isComment), ...lines.slice(above.length)],
  }
}

/** The message that git would store for a file: no comments, no diff, no spare blank lines. */
export function cleanEdited(text: string, cleanup: Cleanup = {}): string {
  return splitEdited(text, cleanup)
    .kept.map(line => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+/, '')
    .trimEnd()
}

/** An edited file with another message, and its comments and diff below that. */
export function replaceEdited(text: string, message: string, cleanup: Cleanup = {}): string {
  const notes = splitEdited(text, cleanup).dropped
  const lines = [...message.split('\n'), ...(notes.length > 0 ? ['', ...notes] : [])]
  return [...lines, ...(lines.at(-1) === '' ? [] : [''])].join(text.includes('\r\n') ? '\r\n' : '\n')
}
