import { differOnlyInLayout, differOnlyInWhitespace } from './whitespace.js'

export type SideName = 'ours' | 'theirs'

/** One conflict in a file. Each text keeps its line ends. */
export interface Hunk {
  /** The line of its first marker. */
  line: number
  ours: string
  base: string
  theirs: string
}

/** A file with conflict markers: the text that merged, and the conflicts in between. */
export type Marked = (string | Hunk)[]

export type Reading =
  | { kind: 'same' | 'same-but-layout' | 'layout' | 'includes'; take: SideName }
  | { kind: 'separate'; combined: string }
  | { kind: 'whitespace' | 'both-added' | 'versions' | 'overlap' }
  | { kind: 'removed'; by: SideName }

export const otherSide = (side: SideName): SideName => (side === 'ours' ? 'theirs' : 'ours')
export const hunksOf = (marked: Marked): Hunk[] => marked.filter(piece => typeof piece !== 'string')
export const linesOf = (text: string): string[] =>
  text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/)

/** The markers of one conflict are as long as its first, which is at least `size`. */
export function parseMarked(text: string, size: number): Marked {
  const pieces: Marked = []
  let open: { hunk: Hunk; part: SideName | 'base'; size: number } | null = null
  for (const [at, line] of text.split(/(?<=\n)/).entries()) {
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

export function resolveWith(marked: Marked, choose: (hunk: Hunk) => SideName): string {
  return marked.map(piece => (typeof piece === 'string' ? piece : piece[choose(piece)])).join('')
}

const wordsOf = (text: string): string[] => text.match(/[\w.\u0080-\u00ff]+|[^]/g) ?? []

/** The stretch of `base` that an edit replaces, and what with. */
function stretchOf(
  base: readonly string[],
  edited: readonly string[],
): { start: number; end: number; text: string } {
  const most = Math.min(base.length, edited.length)
  let [start, tail] = [0, 0]
  while (start < most && base[start] === edited[start]) start++
  while (start + tail < most && base.at(-1 - tail) === edited.at(-1 - tail)) tail++
  return { start, end: base.length - tail, text: edited.slice(start, edited.length - tail).join('') }
}

/** Both edits at once, where they touch different words. */
function combine({ base, ours, theirs }: Hunk): string | null {
  const words = wordsOf(base)
  const [a, b] = [stretchOf(words, wordsOf(ours)), stretchOf(words, wordsOf(theirs))]
  const [first, second] = a.start <= b.start ? [a, b] : [b, a]
  const between = words.slice(first.end, second.start).join('')
  const meetAtLineEnd =
    first.end === second.start && first.start < second.start && words[first.end - 1] === '\n'
  if (between === '' && !meetAtLineEnd) return null
  return (
    words.slice(0, first.start).join('') +
    first.text +
    between +
    second.text +
    words.slice(second.end).join('')
  )
}

/** Whether `side` adds every line that the other side adds, and removes every line that it removes. */
function includesOther(hunk: Hunk, side: SideName): boolean {
  const [base, own, other] = [
    new Set(linesOf(hunk.base)),
    new Set(linesOf(hunk[side])),
    new Set(linesOf(hunk[otherSide(side)])),
  ]
  const added = [...other].filter(line => !base.has(line))
  return (
    added.length > 0 &&
    own.size > other.size &&
    added.every(line => own.has(line)) &&
    [...base].every(line => other.has(line) || !own.has(line))
  )
}

const SIDES: readonly SideName[] = ['ours', 'theirs']
const withoutVersions = (text: string): string =>
  text.replace(/\b\d{1,9}\.\d{1,9}\.\d{1,9}(?:-[\w.]{1,40})?/g, '0')

/** What kind of conflict this is. `before` gives the text above it, which tells whether it lies in a string. */
export function readHunk(path: string, before: () => string, hunk: Hunk): Reading {
  const { base, ours, theirs } = hunk
  if (ours === theirs) return { kind: 'same', take: 'ours' }
  const isLayout = (a: string, b: string): boolean =>
    differOnlyInWhitespace(a, b) && differOnlyInLayout(path, before(), a, b)
  if (isLayout(ours, theirs)) return { kind: 'same-but-layout', take: 'ours' }
  const relaid = SIDES.find(side => isLayout(base, hunk[side]))
  if (relaid) return { kind: 'layout', take: otherSide(relaid) }
  if (differOnlyInWhitespace(ours, theirs) || SIDES.some(side => differOnlyInWhitespace(base, hunk[side])))
    return { kind: 'whitespace' }
  const wider = SIDES.find(side => includesOther(hunk, side))
  if (wider) return { kind: 'includes', take: wider }
  if (base === '') return { kind: 'both-added' }
  const emptied = SIDES.find(side => hunk[side] === '')
  if (emptied) return { kind: 'removed', by: emptied }
  const combined = combine(hunk)
  if (combined !== null) return { kind: 'separate', combined }
  return { kind: withoutVersions(ours) === withoutVersions(theirs) ? 'versions' : 'overlap' }
}

/** The side to take, where that is beyond doubt. */
export function certainSide(reading: Reading): SideName | null {
  return 'take' in reading && reading.kind !== 'includes' ? reading.take : null
}
