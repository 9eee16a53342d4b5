import { defineRule, option, type CommitRule, type RuleInfo } from '../rule.js'
import { quote } from '../../util/text.js'
import { partsOf } from './parse.js'
import { when } from './shared.js'

const isBlank = (line: string): boolean => line.trim() === ''

/** The last paragraph, and whether anything stands above it. Comments do not count. */
function lastParagraph(all: readonly string[]): { lines: string[]; isFirst: boolean } {
  const lines = all.filter(line => !line.startsWith('#'))
  lines.length = lines.findLastIndex(line => !isBlank(line)) + 1
  const start = lines.findLastIndex(isBlank) + 1
  return { lines: lines.slice(start), isFirst: start === 0 }
}

function closingLines(lines: readonly string[]): string[] {
  return lastParagraph(
    lines.filter(line => !/^\(cherry picked from commit [\da-f]{7,64}\)$/i.test(line.trim())),
  ).lines
}

/**
 * The trailers that `git interpret-trailers --parse` prints. They fill the last paragraph above any `---`,
 * or a quarter of it where git wrote one of its lines.
 */
function gitTrailers(all: readonly string[]): string[] {
  const divider = all.findIndex(line => /^---(?:\s|$)/.test(line))
  const { lines, isFirst } = lastParagraph(divider < 0 ? all : all.slice(0, divider))
  const trailers: string[] = []
  let others = 0
  let picks = 0
  let inTrailer = false
  for (const line of isFirst ? [] : lines) {
    if (inTrailer && /^\s/.test(line)) continue
    const [opening, key] = /^([A-Za-z\d-]+)[ \t]*:/.exec(line) ?? []
    const isPick = line.startsWith('(cherry picked from commit ')
    inTrailer = isPick || opening !== undefined
    if (opening && key) trailers.push(`${key}: ${line.slice(opening.length).trim()}`)
    else if (isPick) picks++
    else others++
  }
  const hasGitsOwn = picks > 0 || lines.some(line => line.startsWith('Signed-off-by: '))
  return others === 0 || (hasGitsOwn && (trailers.length + picks) * 3 >= others) ? trailers : []
}

function closingRule(
  name: string,
  candidates: (lines: readonly string[]) => string[],
  info: Pick<RuleInfo, 'reason' | 'cure'>,
): CommitRule {
  return defineRule({
    name,
    ...info,
    examples: { bad: 'fix: round totals', good: 'fix: round totals\n\nSigned-off-by: Dev <dev@example.com>' },
    options: {
      when: when('always', 'the line'),
      value: option.text('Signed-off-by:', 'what the line starts with'),
    },
    check(context, { when, value }) {
      const found = candidates(partsOf(context).lines).find(line => line.startsWith(value))
      if ((found !== undefined) === (when === 'always')) return []
      if (found !== undefined) return `The message closes with ${quote(found)}. Remove that line.`
      const cure = value.startsWith('Signed-off-by') ? 'Commit with `--signoff` to add it' : 'Add one'
      return `The last paragraph has no ${quote(value)} trailer. ${cure}.`
    },
  })
}

export const trailerRules: readonly CommitRule[] = [
  closingRule('signed-off-by', closingLines, {
    reason: 'A sign-off records that the author may contribute the change.',
    cure: 'Commit with `--signoff`.',
  }),
  closingRule('trailer-exists', gitTrailers, {
    reason: 'Review and release tools look for their trailer in the last paragraph.',
    cure: 'Add the trailer, for instance with `git commit --trailer`.',
  }),
]
