import { sum } from '../../util/values.js'

/** A later step cannot start when one variable passes 128 KiB, and a job's outputs have 1 MB together. */
const OUTPUT_BYTES = 59_000

const CUT_NOTE = '\n\n… (cut to fit an output)'

/** Text of at most `maxBytes`. One that is longer is cut, at the end of a line where it can be, and ends in `note`. */
export function cutText(text: string, maxBytes: number, note: string): string {
  if (Buffer.byteLength(text) <= maxBytes) return text
  const room = new Uint8Array(maxBytes - Buffer.byteLength(note))
  const start = text.slice(0, new TextEncoder().encodeInto(text, room).read)
  const lineEnd = start.lastIndexOf('\n')
  return (lineEnd > 0 ? start.slice(0, lineEnd).trimEnd() : start) + note
}

/** Text that fits an output. */
export const fitText = (text: string): string => cutText(text, OUTPUT_BYTES, CUT_NOTE)

interface Fitting<T> {
  /** Ways to write a row, from the fullest to the briefest. */
  shapes: readonly ((row: T) => unknown)[]
  /** Rows of rank 0 must all fit, if any shape allows it. The others get what room is left, the lowest first. */
  rank: (row: T) => number
}

/** A JSON array that fits an output. Its rows keep their order. */
export function fitJson<T>(rows: readonly T[], { shapes, rank }: Fitting<T>): string {
  const ranked = rows.map((row, at) => ({ row, at, rank: rank(row) })).sort((a, b) => a.rank - b.rank)
  const vital = sum(ranked, each => Number(each.rank === 0))
  let kept: { at: number; json: string }[] = []
  for (const [tried, shape] of shapes.entries()) {
    kept = []
    let room = OUTPUT_BYTES - '[]'.length
    for (const { row, at } of ranked) {
      const json = JSON.stringify(shape(row))
      room -= Buffer.byteLength(json) + ','.length
      if (room < 0) break
      kept.push({ at, json })
    }
    // The fullest shape is kept only if every row fits. A briefer one is kept once the rows of rank 0 do.
    if (kept.length >= (tried === 0 ? rows.length : vital)) break
  }
  const ordered = kept.sort((a, b) => a.at - b.at)
  return `[${ordered.map(({ json }) => json).join(',')}]`
}
