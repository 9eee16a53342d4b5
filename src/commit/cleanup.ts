const SCISSORS = ' ------------------------ >8 ------------------------'
const AUTO_MARKERS = '#;@!$%^&|:'

/** With `core.commentChar=auto` git does not record its choice, but its own comments close the file. */
function guessMarker(lines: readonly string[]): string {
  const telling = lines.find(line => line.slice(1) === SCISSORS) ?? lines.findLast(line => line.trim() !== '')
  const marker = telling?.charAt(0) ?? ''
  return marker !== '' && AUTO_MARKERS.includes(marker) ? marker : '#'
}

/** The message that git would store for a file that was edited: no comments, no diff, no spare blank lines. */
export function cleanEdited(text: string, commentMarker = '#'): string {
  const lines = text.replace(/^\ufeff/, '').split(/\r?\n/)
  const marker = commentMarker === 'auto' ? guessMarker(lines) : commentMarker
  const scissors = lines.indexOf(marker + SCISSORS)
  return lines
    .slice(0, scissors < 0 ? undefined : scissors)
    .filter(line => !line.startsWith(marker))
    .map(line => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+/, '')
    .trimEnd()
}
