import { formatHeader } from '../../message/parse.js'
import type { Break } from '../../model/api.js'
import { capitalise, listing, quote } from '../../util/text.js'
import { unique } from '../../util/values.js'
import { defineRule } from '../rule.js'

const LIBRARY = {
  'package.json': '{ "name": "units", "main": "index.js" }\n',
  'index.js': 'export const metres = 1\nexport const yards = 0.9144\n',
}
const WITHOUT_YARDS = { 'index.js': 'export const metres = 1\n' }

const nameOf = ({ what, symbol }: Break): string => (what ? `${what} ${quote(symbol)}` : quote(symbol))

export const breakingUnmarked = defineRule({
  name: 'breaking-unmarked',
  lacks: 'breaking-mark',
  needs: ['diff', 'breaks'],
  reason:
    'Removing or changing a part of the public API, a command line option or an input of an action breaks those who use it. Unmarked, it reaches them in a minor or patch release.',
  cure: 'Add `!` to the header and a `BREAKING CHANGE:` footer that says how to migrate, or keep the old form beside the new one.',
  examples: {
    bad: { message: 'refactor: drop yards', before: LIBRARY, files: WITHOUT_YARDS },
    good: {
      message:
        'refactor!: drop yards\n\nBREAKING CHANGE: `yards` is gone. Multiply `metres` by 0.9144 instead.',
      before: LIBRARY,
      files: WITHOUT_YARDS,
    },
  },
  check({ message, config, breaks = [] }) {
    const [first] = breaks
    if (!first) return []
    const others = unique(breaks.map(nameOf)).slice(1)
    const more = others.length > 0 ? ` It also breaks ${listing(others, { most: 3 })}.` : ''
    const sign = message.emoji && !message.writtenType ? '💥' : '`!`'
    const canBeMarked = Boolean(message.type ?? message.scope ?? message.emoji)
    const mark = canBeMarked ? `${sign} and a` : 'a'
    return {
      message: `${capitalise(nameOf(first))} ${first.reason}, but the commit is not marked as breaking.${more} Add ${mark} \`BREAKING CHANGE:\` footer that says how to migrate, or keep the old form.`,
      file: first.file,
      line: first.line,
      ...(canBeMarked && { fix: formatHeader({ ...message, marked: true }, config.grammar), unsafe: true }),
    }
  },
})
