import { defineRule, option, problem, type CommitRule, type RuleInfo } from '../rule.js'
import { quote } from '../../util/text.js'
import { partsOf, type Part, type Parts } from './parse.js'
import { when, WITH_BODY, type When } from './shared.js'

/** Whether the part ends with the mark. Undefined where there is nothing to judge. */
function endsWith({ header, body }: Parts, part: Part, mark: string): boolean | undefined {
  if (part === 'body') return body ? body.at(-1) === mark : undefined
  if (part === 'header') return header.at(-1) === mark
  if (header.length > 1 && header.indexOf(':') === header.length - 1) return undefined
  return header.at(-1) === mark && !header.endsWith('...')
}

function fullStop(part: Part, usual: When, info: Pick<RuleInfo, 'reason' | 'examples'>): CommitRule {
  return defineRule({
    name: `${part}-full-stop`,
    part,
    ...info,
    cure: usual === 'always' ? 'Add the full stop.' : 'Remove the full stop.',
    options: { when: when(usual, 'the mark at the end'), value: option.text('.', 'the mark') },
    check(context, { when, value }) {
      const parts = partsOf(context)
      const ends = endsWith(parts, part, value)
      if (ends === undefined || ends === (when === 'always')) return []
      const header = ends ? parts.header.slice(0, -1).trimEnd() : parts.header + value
      const isCured = part !== 'body' && endsWith({ ...parts, header }, part, value) === !ends
      return problem(
        ends
          ? `The ${part} ends with ${quote(value)}. Remove it.`
          : `The ${part} does not end with ${quote(value)}. Add it.`,
        isCured ? header : undefined,
      )
    },
  })
}

function leadingBlank(part: 'body' | 'footer', info: Pick<RuleInfo, 'reason' | 'examples'>): CommitRule {
  return defineRule({
    name: `${part}-leading-blank`,
    part,
    ...info,
    cure: `Put a blank line above the ${part}.`,
    options: { when: when('always', `a blank line above the ${part}`) },
    check(context, { when }) {
      const { [part]: text, lines } = partsOf(context)
      if (!text) return []
      const opening = text.split('\n', 1)[0] ?? ''
      const isBlank = lines.at(part === 'body' ? 1 : lines.indexOf(opening) - 1) === ''
      if (isBlank === (when === 'always')) return []
      const found = `The ${part}, which starts at ${quote(opening, 40)}, has`
      return isBlank
        ? `${found} a blank line above it. Remove that line.`
        : `${found} no blank line above it. Add one.`
    },
  })
}

export const layoutRules: readonly CommitRule[] = [
  defineRule({
    name: 'header-trim',
    part: 'header',
    reason: 'A space before the type hides it from tools, and one at the end is invisible.',
    cure: 'Remove the white space around the header.',
    examples: { bad: ' fix: round totals', good: 'fix: round totals' },
    check(context) {
      const { header } = partsOf(context)
      const trimmed = header.trim()
      if (header === trimmed || !trimmed) return []
      const side = header.startsWith(trimmed) ? 'ends' : 'starts'
      return problem(`The header ${side} with white space. Remove it.`, trimmed)
    },
  }),
  fullStop('subject', 'never', {
    reason: 'A subject is a title, and tools append to it.',
    examples: { bad: 'fix: round totals.', good: 'fix: round totals' },
  }),
  fullStop('header', 'never', {
    reason: 'A header is a title, and tools append to it.',
    examples: { bad: 'fix: round totals.', good: 'fix: round totals' },
  }),
  fullStop('body', 'always', {
    reason: 'A body of whole sentences can go into release notes as it is.',
    examples: { bad: 'fix: round totals\n\nHalf cents broke the invoice', good: WITH_BODY },
  }),
  leadingBlank('body', {
    reason: 'Git takes everything above the first blank line for the header.',
    examples: { bad: 'fix: round totals\nHalf cents broke the invoice.', good: WITH_BODY },
  }),
  leadingBlank('footer', {
    reason: 'Git reads trailers only from a paragraph of their own.',
    examples: { bad: `${WITH_BODY}\nRefs: #12`, good: `${WITH_BODY}\n\nRefs: #12` },
  }),
]
