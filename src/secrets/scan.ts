export interface Secret {
  /** What it is, as in "a GitHub token". */
  kind: string
  start: number
  end: number
}

const SHAPES: readonly (readonly [kind: string, pattern: RegExp])[] = [
  ['a GitHub token', /\bgh[pousr]_[A-Za-z0-9]{36,255}\b/g],
  ['an npm token', /\bnpm_[A-Za-z0-9]{36}\b/g],
]

/** The secrets in a text, in order. */
export function findSecrets(text: string): Secret[] {
  return SHAPES.flatMap(([kind, pattern]) =>
    [...text.matchAll(pattern)].map(({ index, 0: match }) => ({
      kind,
      start: index,
      end: index + match.length,
    })),
  ).sort((a, b) => a.start - b.start)
}

/** The text with each secret masked. Its length and its lines stay as they were. */
export function redact(text: string): string {
  let masked = ''
  for (const { start, end } of findSecrets(text))
    masked +=
      text.slice(masked.length, start) +
      text.slice(Math.max(start, masked.length), end).replace(/[^\n]/g, '*')
  return masked + text.slice(masked.length)
}
