import { isOverlong } from '../../message/wrap.js'
import { plural, visibleLength } from '../../util/text.js'
import { isDescription } from '../description.js'
import { defineRule, option } from '../rule.js'

export const bodyLeadingBlank = defineRule({
  name: 'body-leading-blank',
  repairable: true,
  style: ({ when }) => ({ blankLine: when !== 'never' }),
  reason: 'Git takes everything up to the first blank line as the subject.',
  cure: 'Put a blank line below the header.',
  examples: {
    bad: 'fix: round totals\nHalf cents upset the invoice.',
    good: 'fix: round totals\n\nHalf cents upset the invoice.',
  },
  check({ message }) {
    if (!message.lines[0]?.text.trim() || message.fromBot) return []
    return 'The body starts right below the header. Put a blank line between them.'
  },
})

export const bodyMaxLineLength = defineRule({
  name: 'body-max-line-length',
  reason: 'Git does not wrap a body when it shows it. Links, code, quotes, tables and trailers are spared.',
  cure: 'Wrap the text. `gitwise fix` does it for you.',
  examples: {
    bad: 'fix: round totals\n\nHalf cents made the invoice disagree with the cart whenever a discount was split across three or more lines.',
    good: 'fix: round totals\n\nHalf cents made the invoice disagree with the cart whenever a discount\nwas split across three or more lines.',
  },
  options: { max: option.number(100, 'The limit. Under `tiered` it is 72.') },
  repairable: true,
  style: ({ max }) => ({ bodyWidth: max }),
  check(context, { max }) {
    const { message } = context
    const [first, ...others] = isDescription(context)
      ? []
      : message.lines.filter(line => isOverlong(line, max))
    if (!first || message.fromBot) return []
    const more =
      others.length > 0 ? `, and ${plural(others.length, 'more line is', 'more lines are')} too long` : ''
    return `Line ${message.lines.indexOf(first) + 2} has ${visibleLength(first.text)} characters${more}. Wrap the body at ${max}, or run \`gitwise fix\`.`
  },
})
