import { defineRule, type CommitRule } from '../rule.js'
import { partsOf } from './parse.js'
import { when } from './shared.js'
import { unicode } from '../../util/unicode.js'

const MARKED = unicode`^[\p{L}\p{M}\p{N}_]*(?:\(.*\))?!: `
const FOOTER = 'BREAKING CHANGE: call /v2 instead.'

function isMarked(header: string): boolean {
  return header.includes('!: ') && MARKED.test(header)
}

export const breakingRules: readonly CommitRule[] = [
  defineRule({
    name: 'header-breaking-change',
    part: 'header',
    reason: '`BREAKING CHANGE:` opens a footer. As a header it has no type, and releases nothing.',
    cure: 'Write a type with `!`, and move `BREAKING CHANGE:` below a blank line.',
    examples: { bad: 'BREAKING CHANGE: drop the v1 routes', good: 'feat!: drop the v1 routes' },
    options: { when: when('never', 'a header that starts with `BREAKING CHANGE:`') },
    check(context, { when }) {
      const starts = /^BREAKING[ -]CHANGE:/.test(partsOf(context).header)
      if (starts === (when === 'always')) return []
      return starts
        ? 'The header starts with `BREAKING CHANGE:`, which belongs in the footer. Start with a type and `!`, as in `feat!: drop the v1 routes`.'
        : 'The header does not start with `BREAKING CHANGE:`. Start it so.'
    },
  }),
  defineRule({
    name: 'subject-exclamation-mark',
    // The mark goes with the type, and no other subject would settle it.
    part: 'type',
    reason: 'Some release tools do not read `!`, and know a breaking change by its footer alone.',
    cure: 'Remove the `!` and add a `BREAKING CHANGE:` footer.',
    examples: { bad: 'feat!: drop the v1 routes', good: `feat: drop the v1 routes\n\n${FOOTER}` },
    options: { when: when('never', 'a `!` before the colon') },
    check(context, { when }) {
      const marked = isMarked(partsOf(context).header)
      if (marked === (when === 'always')) return []
      // No fix: adding or dropping the mark alone would change the next version.
      return marked
        ? 'The header has a `!` before its colon. Remove it, and mark the change with a `BREAKING CHANGE:` footer.'
        : 'The header has no `!` before its colon. Add one.'
    },
  }),
  defineRule({
    name: 'breaking-change-exclamation-mark',
    reason: 'The `!` shows a breaking change in the log, and the footer says how to migrate.',
    cure: 'Give a breaking change both the `!` and a `BREAKING CHANGE:` footer.',
    examples: { bad: 'feat!: drop the v1 routes', good: `feat!: drop the v1 routes\n\n${FOOTER}` },
    options: { when: when('always', 'both the `!` and the footer, or neither') },
    check(context, { when }) {
      const { header, footer } = partsOf(context)
      const marked = isMarked(header)
      const noted = /^BREAKING[ -]CHANGE:/m.test(footer)
      if ((marked === noted) === (when === 'always')) return []
      if (when === 'never')
        return `The message has ${marked ? 'both a `!` and' : 'neither a `!` nor'} a \`BREAKING CHANGE:\` footer. Give it exactly one of them.`
      return marked
        ? 'The header has a `!`, but there is no `BREAKING CHANGE:` footer. Add one that says how to migrate.'
        : 'There is a `BREAKING CHANGE:` footer, but the header has no `!`. Add one before the colon.'
    },
  }),
]
