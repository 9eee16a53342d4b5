import { claimsOf } from '../../analysis/claims/read.js'
import { isBorneOut } from '../../analysis/claims/verify.js'
import { quote } from '../../util/text.js'
import { defineRule } from '../rule.js'
import { describedChange, lackOf, mainFiles } from './holdings.js'

const MOST_FINDINGS = 3

const MESSAGE = 'fix: round totals once\n\nEach line was rounded before the sum. Add a regression test.'

export const bodyMismatch = defineRule({
  name: 'body-mismatch',
  needs: ['diff'],
  reason:
    'Reviewers trust a body that says it adds tests, docs, a file or a function. Where the diff does not hold that work, either a file was not staged or the body is untrue.',
  cure: 'Commit the missing work, or take the claim out of the body.',
  examples: {
    bad: { message: MESSAGE, files: { 'src/cart.js': 4 } },
    good: { message: MESSAGE, files: { 'src/cart.js': 4, 'test/cart.test.js': 4 } },
  },
  check(context) {
    const { message, project } = context
    const change = describedChange(context)
    if (!change || !project || message.fromBot) return []
    const untrue = claimsOf(message.lines).filter(claim => !isBorneOut(claim, change, project))
    if (untrue.length === 0) return []
    return [...new Map(untrue.map(claim => [lackOf(claim), claim]))]
      .slice(0, MOST_FINDINGS)
      .map(([lack, { text }]) => ({
        message: `The body says ${quote(text)}, but ${lack}. The diff holds ${mainFiles(change)}. Commit the missing work, or take the claim out.`,
      }))
  },
})
