import { isDependencyBot } from '../../commit/bots.js'
import { matchUserPattern } from '../../util/pattern.js'
import { quote } from '../../util/text.js'
import { defineRule, option } from '../rule.js'
import { ownLines } from './own-words.js'

/** A key such as `SHOP-12`. Standards and advisories have the same form. */
const KEY =
  /\b(?!(?:UTF|SHA|ISO|RFC|CVE|CWE|AES|RSA|TLS|HTTP|PEP|ES|ECMA|UTC|GMT|GPL|IEEE)-)[A-Z][A-Z0-9]{1,9}-\d{1,9}\b/
const NUMBER = /(?<!&)#\d+\b|\/issues\/\d/
/** `fix/42-rounding`, `42-rounding` or `issue-42`, but no date and no version. */
const NUMBER_IN_BRANCH = /(?:^|\/)(?:(?:issues?|gh)[-_/]?|#)?([1-9]\d{0,6})(?:[-_][A-Za-z]|$)/

function issueOf(branch: string): string | undefined {
  if (/^(?:release|dependabot|renovate)\//.test(branch) || /^\d+$/.test(branch)) return undefined
  const number = NUMBER_IN_BRANCH.exec(branch)?.[1]
  return KEY.exec(branch)?.[0] ?? (number && `#${number}`)
}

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
  check({ message, commit, branch }, { pattern }) {
    if (isDependencyBot(message.text, commit.author)) return []
    const text = ownLines(message).join('\n')
    const issue = branch === null ? undefined : issueOf(branch)
    // The issue is letters, digits and a hyphen, so it is safe in a pattern.
    if (issue && !new RegExp(String.raw`${issue.replace(/^#/, '[#/-]')}(?!\d)`, 'i').test(text))
      return [
        {
          message: `The branch names the issue ${quote(issue)}, but the message does not. Add ${quote(`Refs: ${issue}`)} as its last line.`,
        },
      ]
    if (pattern ? matchUserPattern(pattern, text, 'm') : KEY.test(text) || NUMBER.test(text)) return []
    const cure = pattern ? `Add one that matches ${quote(pattern)}.` : 'Add a last line such as `Refs: #12`.'
    return [{ message: `The message refers to no ticket. ${cure}` }]
  },
})
