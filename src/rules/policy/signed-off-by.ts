import { quote } from '../../util/text.js'
import { defineRule } from '../rule.js'

const SIGNATURE = /^[^<>]+<[^\s<>@]+@[^\s<>]+>$/

export const signedOffBy = defineRule({
  name: 'signed-off-by',
  rebaseFlag: '--signoff',
  style: ({ when }) => ({ signedOff: when !== 'never' }),
  reason: 'A project that uses the Developer Certificate of Origin needs each commit to be signed off.',
  cure: 'Commit with `git commit --signoff`. For earlier commits, use `git rebase --signoff`.',
  examples: {
    bad: 'fix: round totals once',
    good: 'fix: round totals once\n\nSigned-off-by: Developer <developer@example.com>',
  },
  check({ message, source }) {
    const signatures = message.trailers.filter(({ key }) => key.toLowerCase() === 'signed-off-by')
    if (signatures.some(({ value }) => SIGNATURE.test(value))) return []
    if (source === 'title' || message.fromBot) return []
    const fault = signatures[0]
      ? `The sign-off ${quote(signatures[0].value)} needs a name and an address in angle brackets.`
      : 'The message has no `Signed-off-by:` trailer.'
    return `${fault} Add one with \`git commit --amend --signoff\`.`
  },
})
