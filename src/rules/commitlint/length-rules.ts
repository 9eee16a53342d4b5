import { isDescription } from '../description.js'
import { defineRule, option, type CommitRule } from '../rule.js'
import { plural, quote } from '../../util/text.js'
import { partsOf, type Part } from './parse.js'
import { WITH_BODY } from './shared.js'

/** Each part's usual limits, a message in which it is 4 characters long at most, and one in which it has 12 at least. */
const PARTS = {
  header: { min: 10, max: 100, short: 'wip', long: 'fix: round totals' },
  type: { min: 2, max: 20, short: 'fix: round totals', long: 'documentation: explain rounding' },
  scope: { min: 2, max: 30, short: 'fix(cart): round totals', long: 'fix(shopping-cart): round totals' },
  subject: { min: 5, max: 72, short: 'fix: typo', long: 'fix: round totals' },
  body: { min: 20, max: 5000, short: 'fix: round totals\n\nOops', long: WITH_BODY },
  footer: {
    min: 5,
    max: 5000,
    short: 'fix: round totals\n\nR: 1',
    long: 'fix: round totals\n\nRefs: #12, #14',
  },
}
const SAMPLE_LIMIT = 10

const example = (name: string, limit: 'max' | 'min'): string =>
  `rules:\n  ${name}: { level: error, ${limit}: ${SAMPLE_LIMIT} }`

const characters = (count: number): string => plural(count, 'character')

function maxLength(part: Part): CommitRule {
  const name = `${part}-max-length`
  const cure = part === 'header' || part === 'subject' ? 'Move the details to the body.' : 'Shorten it.'
  return defineRule({
    name,
    part,
    reason: `A long ${part} is cut off or passed over where commits are listed.`,
    cure,
    examples: { bad: PARTS[part].long, good: PARTS[part].short, config: example(name, 'max') },
    options: { max: option.number(PARTS[part].max, 'the most characters') },
    check(context, { max }) {
      const text = partsOf(context)[part]
      const suffix = text && (part === 'header' || part === 'subject') ? context.suffix : ''
      const length = text.length + suffix.length
      if (length <= max) return []
      const counted = suffix && ` with the ${quote(suffix.trim())} that merging appends`
      return `The ${part} has ${characters(length)}${counted}, and the limit is ${max}. ${cure}`
    },
  })
}

function minLength(part: Part): CommitRule {
  const name = `${part}-min-length`
  return defineRule({
    name,
    part,
    reason: `A very short ${part} tells a reader little.`,
    cure: 'Say more.',
    examples: { bad: PARTS[part].short, good: PARTS[part].long, config: example(name, 'min') },
    options: { min: option.number(PARTS[part].min, `the fewest characters, where there is a ${part}`) },
    check(context, { min }) {
      const { length } = partsOf(context)[part]
      return length > 0 && length < min && `The ${part} has ${characters(length)}. Write at least ${min}.`
    },
  })
}

/** A line with a link, and a trailer that ends in an address, cannot be wrapped. */
function cannotWrap(line: string): boolean {
  if (/\bhttps?:\/\/\S/.test(line)) return true
  const ending = line.slice(line.lastIndexOf('<')).trimEnd()
  return /^[\w-]+:\s/.test(line) && /^<[^<>\s@]+@[^<>\s@]+>$/.test(ending)
}

function longLines(part: Part, text: string, max: number): string | undefined {
  const [first, ...others] = text.split('\n').filter(line => line.length > max && !cannotWrap(line))
  if (first === undefined) return undefined
  const rest = others.length > 0 ? ` and ${plural(others.length, 'other line')}` : ''
  return `The ${part} line ${quote(first, 40)} has ${characters(first.length)}. Wrap it${rest} at ${max}.`
}

function maxLineLength(part: 'body' | 'footer'): CommitRule {
  const name = `${part}-max-line-length`
  return defineRule({
    name,
    part,
    reason: 'Git does not wrap lines when it shows a message.',
    cure: 'Wrap the line. One with a link, or a trailer with an address, may be longer.',
    examples: { bad: PARTS[part].long, good: PARTS[part].short, config: example(name, 'max') },
    options: { max: option.number(100, 'the most characters in a line') },
    check(context, { max }) {
      const text = partsOf(context)[part]
      return text.length > max && !isDescription(context) && longLines(part, text, max)
    },
  })
}

const parts = Object.keys(PARTS) as Part[]

export const lengthRules: readonly CommitRule[] = [
  ...parts.map(maxLength),
  ...parts.map(minLength),
  maxLineLength('body'),
  maxLineLength('footer'),
]
