import type { Message } from '../../model/commit.js'

/** The lines that speak for the commit: no code, quotes, template comments or pasted notes. */
export function ownLines({ header, lines }: Message): string[] {
  return [
    header,
    ...lines.filter(({ kind }) => kind === 'text' || kind === 'trailer').map(({ text }) => text),
  ]
}
