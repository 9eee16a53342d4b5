import { linesWithoutLayout } from '../../../languages/layout.js'
import { otherSide } from '../../../model/conflicts.js'
import type { ConflictedFile, Difference, Hunk, Side, Stage } from '../../../model/conflicts.js'
import { VERSION } from '../../../util/version.js'
import { linesOf, resolveWith, type Marked } from './markers.js'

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
  const [before, after] = [words.slice(0, first.start), words.slice(second.end)]
  return [...before, first.text, between, second.text, ...after].join('')
}

/** Whether `side` adds every line that the other side adds, and removes every line that it removes. */
function includesOther(hunk: Hunk, side: Side): boolean {
  const distinct = (text: string): Set<string> =>
    new Set(linesOf(text).map(line => line.replace(/\r?\n$/, '')))
  const [base, own, other] = [distinct(hunk.base), distinct(hunk[side]), distinct(hunk[otherSide(side)])]
  const added = [...other].filter(line => !base.has(line))
  return (
    added.length > 0 &&
    own.size > other.size &&
    added.every(line => own.has(line)) &&
    [...base].every(line => other.has(line) || !own.has(line))
  )
}

const SIDES: readonly Side[] = ['ours', 'theirs']
const withoutVersions = (text: string): string => text.replace(new RegExp(VERSION, 'g'), '0')

const withoutSpace = (text: string): string => text.replace(/[ \t\r\n]+/g, '')

/** `withoutLayout` gives a part of the hunk without the white space that certainly means nothing. */
function differenceIn(hunk: Hunk, withoutLayout: (stage: Stage) => string): Difference {
  const { base, ours, theirs } = hunk
  if (ours === theirs) return { kind: 'same', take: 'ours' }
  const onlySpace = (a: Stage, b: Stage): boolean => withoutSpace(hunk[a]) === withoutSpace(hunk[b])
  const onlyLayout = (a: Stage, b: Stage): boolean => onlySpace(a, b) && withoutLayout(a) === withoutLayout(b)
  if (onlyLayout('ours', 'theirs')) return { kind: 'same-but-layout', take: 'ours' }
  const reformatted = SIDES.find(side => onlyLayout('base', side))
  if (reformatted) return { kind: 'layout', take: otherSide(reformatted) }
  if (onlySpace('ours', 'theirs') || SIDES.some(side => onlySpace('base', side)))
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

/** How the sides of each conflict differ. Whether white space lies in a string is read from each side's whole file. */
export function compareHunks(path: string, marked: Marked): ConflictedFile['hunks'] {
  const files: Partial<Record<Stage, string[]>> = {}
  const wholeFile = (stage: Stage): string => resolveWith(marked, () => stage)
  const linesAbove = { base: 0, ours: 0, theirs: 0 }
  return marked.flatMap(piece => {
    const size = (stage: Stage): number => (typeof piece === 'string' ? 1 : linesOf(piece[stage]).length)
    const withoutLayout = (stage: Stage): string => {
      const lines = (files[stage] ??= linesWithoutLayout(path, wholeFile(stage)))
      const first = linesAbove[stage]
      return lines
        .slice(first, first + size(stage))
        .filter(Boolean)
        .join('\n')
    }
    const compared =
      typeof piece === 'string' ? [] : [{ ...piece, difference: differenceIn(piece, withoutLayout) }]
    for (const stage of ['base', ...SIDES] as const) linesAbove[stage] += size(stage)
    return compared
  })
}

/** The side to take, where that is beyond doubt. */
export function certainSide(difference: Difference): Side | null {
  return 'take' in difference && difference.kind !== 'includes' ? difference.take : null
}
