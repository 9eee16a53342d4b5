import type { Problem } from '../../model/report.js'
import type { CommitContext } from '../rule.js'

const BULLET = /^\s*[-*+•] +\S/

export function structureProblems({ message, tier }: CommitContext): Problem[] {
  return tier === 1 && !message.lines.some(({ kind, text }) => kind === 'text' && BULLET.test(text))
    ? [{ message: 'The body has no bullets. List what changed, each item on a line that starts with `- `.' }]
    : []
}
