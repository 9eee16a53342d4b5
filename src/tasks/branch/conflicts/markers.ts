import type { Hunk, Stage } from '../../../model/conflicts.js'

/** A file with conflict markers: each line that merged, and each conflict with the line of its first marker. */
export type Marked = (string | (Hunk & { line: number }))[]

export const GIT_MARKER_SIZE = 7

export const hunksOf = (marked: Marked): (Hunk & { line: number })[] =>
  marked.filter(piece => typeof piece !== 'string')

/** With their line ends. */
export const linesOf = (text: string): string[] => (text === '' ? [] : text.split(/(?<=\n)/))

/** The markers of one conflict are as long as its first, which is at least `size`. */
export function parseMarked(text: string, size: number): Marked {
  const pieces: Marked = []
  let open: { hunk: Hunk & { line: number }; part: Stage; size: number } | null = null
  for (const [at, line] of linesOf(text).entries()) {
    const marker = /^(?:<+|\|+|=+|>+)(?=\s|$)/.exec(line)?.[0] ?? ''
    if (!open) {
      if (marker.startsWith('<') && marker.length >= size)
        open = { hunk: { line: at + 1, ours: '', base: '', theirs: '' }, part: 'ours', size: marker.length }
      else pieces.push(line)
    } else if (marker.length !== open.size || marker.startsWith('<')) open.hunk[open.part] += line
    else if (marker.startsWith('>')) {
      pieces.push(open.hunk)
      open = null
    } else open.part = marker.startsWith('|') ? 'base' : 'theirs'
  }
  return open ? [...pieces, open.hunk] : pieces
}

/** The text with one part of each conflict. `choose` is given the conflict's number, from 0. */
export function resolveWith(marked: Marked, choose: (at: number) => Stage): string {
  let at = 0
  return marked.map(piece => (typeof piece === 'string' ? piece : piece[choose(at++)])).join('')
}
