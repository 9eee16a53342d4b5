import { listedHeader } from '../message/parse.js'
import type { Message } from '../model/commit.js'

const COMMIT_LINE = /^commit ([0-9a-f]{40,64})\b/
const MARGIN = '    '

/** Whether a message has the log that `git merge --squash` writes. */
export function isGitsSquash({ text, lines }: Message): boolean {
  return (
    text.includes('\nAuthor: ') &&
    lines.some(
      (line, at) =>
        line.kind === 'text' && COMMIT_LINE.test(line.text) && lines[at + 1]?.text.startsWith('Author: '),
    )
  )
}

/** The messages in git's log, oldest first, without the commits that were reverted among them. */
function loggedMessages({ lines }: Message): string[] {
  const logged: { hash: string; lines: string[] }[] = []
  for (const { text } of lines) {
    const hash = COMMIT_LINE.exec(text)?.[1]
    if (hash) logged.push({ hash, lines: [] })
    else if (text === '' || text.startsWith(MARGIN)) logged.at(-1)?.lines.push(text.slice(MARGIN.length))
  }
  const standing = new Map(logged.map(({ hash, lines: own }) => [hash, own.join('\n').trim()]))
  // The log is newest first, so a revert that was itself reverted is gone before its turn.
  for (const [hash, text] of standing)
    if (standing.delete(/^This reverts commit (\w+)/m.exec(text)?.[1] ?? '')) standing.delete(hash)
  return [...standing.values()].reverse()
}

/** The messages that a squash lists, oldest first: whole ones from git, or the headers that a forge puts under stars. */
export function listedMessages(message: Message): string[] {
  return isGitsSquash(message)
    ? loggedMessages(message)
    : message.lines.flatMap(({ text, kind }) => (kind === 'text' ? (listedHeader(text) ?? []) : []))
}
