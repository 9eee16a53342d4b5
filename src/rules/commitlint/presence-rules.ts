import { defineRule, problem, type CommitRule, type RuleInfo } from '../rule.js'
import { quote } from '../../util/text.js'
import { firstReference, partsOf, type Part } from './parse.js'
import { when } from './shared.js'

function empty(
  part: Exclude<Part, 'header'>,
  info: Pick<RuleInfo, 'reason' | 'cure' | 'examples'>,
): CommitRule {
  return defineRule({
    name: `${part}-empty`,
    part,
    ...info,
    options: { when: when('never', `no ${part}`) },
    check(context, options) {
      const { [part]: text, header, type, subject } = partsOf(context)
      if (options.when === 'never') {
        if (text) return []
        const owner =
          part === 'body' || part === 'footer' || !header ? 'The message' : `The header ${quote(header)}`
        const found =
          part === 'subject' && !type ? 'has no subject after a type and a colon' : `has no ${part}`
        return `${owner} ${found}. ${info.cure}`
      }
      if (text) return `The message has the ${part} ${quote(text)}, and none is allowed. Remove it.`
      const hasBareBrackets = part === 'scope' && type && subject && /^[^(:]*\(\)!?: /.test(header)
      return (
        hasBareBrackets && problem('The header has empty brackets. Remove them.', header.replace('()', ''))
      )
    },
  })
}

export const presenceRules: readonly CommitRule[] = [
  empty('type', {
    reason: 'The type decides the next version and the section of the release notes.',
    cure: 'Write it as `type(scope): subject`, where the scope is optional.',
    examples: { bad: 'round totals', good: 'fix: round totals' },
  }),
  empty('scope', {
    reason: 'A scope tells which part of the project a commit touches.',
    cure: 'Name the part that changes in brackets after the type, as in `fix(cart): round totals`.',
    examples: { bad: 'fix: round totals', good: 'fix(cart): round totals' },
  }),
  empty('subject', {
    reason: 'The subject is all that a log or a changelog shows of a commit.',
    cure: 'Say what changes after the colon and a space, as in `fix: round totals`.',
    examples: { bad: 'fix:', good: 'fix: round totals' },
  }),
  empty('body', {
    reason: 'The diff shows what changed, and only the body can say why.',
    cure: 'Add a blank line below the header, and then say why the change was made.',
    examples: { bad: 'fix: round totals', good: 'fix: round totals\n\nHalf cents broke the invoice.' },
  }),
  empty('footer', {
    reason: 'The footer holds what tools read, such as references and reviewers.',
    cure: 'End it with a line such as `Refs: #12`.',
    examples: { bad: 'fix: round totals', good: 'fix: round totals\n\nRefs: #12' },
  }),
  defineRule({
    name: 'references-empty',
    reason: 'A reference leads from the commit to the discussion behind it.',
    cure: 'Name the issue. `commitlint.issue-prefixes` sets what a reference starts with.',
    examples: { bad: 'fix: round totals', good: 'fix: round totals\n\nCloses #12' },
    options: { when: when('never', 'no reference to an issue') },
    check(context, options) {
      const settings = context.config.commitlint
      const found = firstReference(partsOf(context), settings)
      if (options.when === 'always')
        return found && `The message refers to ${quote(found)}, and may refer to no issue. Remove it.`
      const sample = quote(`Refs: ${settings['issue-prefixes']?.[0] ?? '#'}12`)
      return found ? [] : `The message refers to no issue. Add a line such as ${sample}.`
    },
  }),
]
