import { defineRule, option, problem, type CommitRule } from '../rule.js'
import { plural, quote } from '../../util/text.js'
import { partsOf, type Part } from './parse.js'

/** A message in which the part is 4 characters long at most, and one in which it has 12 at least. */
const SAMPLES: Record<Part, { short: string; long: string }> = {
  header: { short: 'wip', long: 'fix: round totals' },
  type: { short: 'fix: round totals', long: 'documentation: explain rounding' },
  scope: { short: 'fix(cart): round totals', long: 'fix(shopping-cart): round totals' },
  subject: { short: 'fix: typo', long: 'fix: round totals' },
  body: { short: 'fix: round totals\n\nOops', long: 'fix: round totals\n\nHalf cents broke the invoice.' },
  footer: { short: 'fix: round totals\n\nR: 1', long: 'fix: round totals\n\nRefs: #12, #14' },
}
const SAMPLE_LIMIT = 10

const example = (name: string, limit: 'max' | 'min'): string =>
  `rules:\n  ${name}: { level: error, ${limit}: ${SAMPLE_LIMIT} }`

const characters = (count: number): string => plural(count, 'character')

function maxLength(part: Part, usual: number): CommitRule {
  const name = `${part}-max-length`
  const cure = part === 'header' || part === 'subject' ? 'Move the details to the body.' : 'Shorten it.'
  return defineRule({
    name,
    reason: `A long ${part} is cut off or passed over where commits are listed.`,
    cure,
    examples: { bad: SAMPLES[part].long, good: SAMPLES[part].short, config: example(name, 'max') },
    options: { max: option.number(usual, 'the most characters') },
    check(context, { max }) {
      const text = partsOf(context)[part]
      const suffix = text && (part === 'header' || part === 'subject') ? context.suffix : ''
      const length = text.length + suffix.length
      if (length <= max) return []
      const counted = suffix && ` with the ${quote(suffix.trim())} that merging appends`
      return problem(`The ${part} has ${characters(length)}${counted}, and the limit is ${max}. ${cure}`)
    },
  })
}

function minLength(part: Part, usual: number): CommitRule {
  const name = `${part}-min-length`
  return defineRule({
    name,
    reason: `A very short ${part} tells a reader little.`,
    cure: 'Say more.',
    examples: { bad: SAMPLES[part].short, good: SAMPLES[part].long, config: example(name, 'min') },
    options: { min: option.number(usual, `the fewest characters, where there is a ${part}`) },
    check(context, { min }) {
      const { length } = partsOf(context)[part]
      return length > 0 && length < min
        ? problem(`The ${part} has ${characters(length)}. Write at least ${min}.`)
        : []
    },
  })
}

/** A line with a link, and a trailer that ends in an address, cannot be wrapped. */
function cannotWrap(line: string): boolean {
  if (/\bhttps?:\/\/\S/.test(line)) return true
  const ending = line.slice(line.lastIndexOf('<')).trimEnd()
  return /^[\w-]+:\s/.test(line) && /^<[^<>\s@]+@[^<>\s@]+>$/.test(ending)
}

function maxLineLength(part: 'body' | 'footer'): CommitRule {
  const name = `${part}-max-line-length`
  return defineRule({
    name,
    reason: 'Git does not wrap lines when it shows a message.',
    cure: 'Wrap the line. One with a link, or a trailer with an address, may be longer.',
    examples: { bad: SAMPLES[part].long, good: SAMPLES[part].short, config: example(name, 'max') },
    options: { max: option.number(100, 'the most characters in a line') },
    check(context, { max }) {
      const text = partsOf(context)[part]
      if (text.length <= max) return []
      const [first, ...others] = text.split('\n').filter(line => line.length > max && !cannotWrap(line))
      if (first === undefined) return []
      const rest = others.length > 0 ? ` and ${plural(others.length, 'other line')}` : ''
      return problem(
        `The ${part} line ${quote(first, 40)} has ${characters(first.length)}. Wrap it${rest} at ${max}.`,
      )
    },
  })
}

export const lengthRules: readonly CommitRule[] = [
  maxLength('header', 100),
  maxLength('type', 20),
  maxLength('scope', 30),
  maxLength('subject', 72),
  maxLength('body', 5000),
  maxLength('footer', 5000),
  minLength('header', 10),
  minLength('type', 2),
  minLength('scope', 2),
  minLength('subject', 5),
  minLength('body', 20),
  minLength('footer', 5),
  maxLineLength('body'),
  maxLineLength('footer'),
]
