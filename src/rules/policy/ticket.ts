import { ISSUE_KEY, issueOfBranch } from '../../message/issue.js'
import { matchUserPattern } from '../../util/pattern.js'
import { quote } from '../../util/text.js'
import { defineRule, option } from '../rule.js'
import { ownLines } from '../../message/lines.js'

const NUMBER = /(?<!&)#\d+\b|\/issues\/\d/

export const ticket = defineRule({
  name: 'ticket',
  options: {
    pattern: option.pattern(
      '',
      'What a reference looks like, in place of `#12`, `SHOP-12` or a link to an issue',
    ),
  },
  reason:
    'A reference leads from a commit to the request and the discussion behind it. A branch that names an issue wants that issue referenced.',
  cure: 'Add a trailer such as `Refs: #12`.',
  examples: { bad: 'fix: round totals once', good: 'fix: round totals once\n\nRefs: #12' },
  check({ message, branch }, { pattern }) {
    if (message.fromBot) return []
    const text = ownLines(message).join('\n')
    const issue = branch === null ? undefined : issueOfBranch(branch)
    // The issue is letters, digits and a hyphen, so it is safe in a pattern.
    if (issue && !new RegExp(String.raw`${issue.replace(/^#/, '[#/-]')}(?!\d)`, 'i').test(text))
      return `The branch names the issue ${quote(issue)}, but the message does not. Add ${quote(`Refs: ${issue}`)} as its last line.`
    if (pattern ? matchUserPattern(pattern, text, 'm') : ISSUE_KEY.test(text) || NUMBER.test(text)) return []
    const cure = pattern ? `Add one that matches ${quote(pattern)}.` : 'Add a last line such as `Refs: #12`.'
    return `The message refers to no ticket. ${cure}`
  },
})
