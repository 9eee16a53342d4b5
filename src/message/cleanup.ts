const SCISSORS = ' ------------------------ >8 ------------------------'
const AUTO_MARKERS = '#;@!$%^&|:'

/** With `core.commentChar=auto` git does not record its choice, but its own comments close the file. */
function guessMarker(lines: readonly string[]): string {
  const telling = lines.find(line => line.slice(1) === SCISSORS) ?? lines.findLast(line => line.trim() !== '')
  const marker = telling?.charAt(0) ?? ''
  return marker !== '' && AUTO_MARKERS.includes(marker) ? marker : '#'
}

/** The lines above the scissors, and those from there on. */
function splitEdited(
  text: string,
  commentMarker: string,
): { marker: string; above: string[]; below: string[] } {
  const lines = text.replace(/^\ufeff/, '').split(/\r?\n/)
  const marker = commentMarker === 'auto' ? guessMarker(lines) : commentMarker
  const scissors = lines.indexOf(marker + SCISSORS)
  const end = scissors < 0 ? lines.length : scissors
  return { marker, above: lines.slice(0, end), below: lines.slice(end) }
}

/** The message that git would store for a file that was edited: no comments, no diff, no spare blank lines. */
export function cleanEdited(text: string, commentMarker = '#'): string {
  const { marker, above } = splitEdited(text, commentMarker)
  return above
    .filter(line => !line.startsWith(marker))
    .map(line => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+/, '')
    .trimEnd()
}

/** An edited file with another message, and its comments and diff below that. */
export function replaceEdited(text: string, message: string, commentMarker = '#'): string {
  const { marker, above, below } = splitEdited(text, commentMarker)
  const notes = [...above.filter(line => line.startsWith(marker)), ...below]
  const lines = [...message.split('\n'), ...(notes.length > 0 ? ['', ...notes] : [])]
  return [...lines, ...(lines.at(-1) === '' ? [] : [''])].join(text.includes('\r\n') ? '\r\n' : '\n')
}
