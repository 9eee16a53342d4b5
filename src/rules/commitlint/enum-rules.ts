import { defineRule, oneOf, option, problem, type CommitRule } from '../rule.js'
import { nearest } from '../../util/nearest.js'
import { quote } from '../../util/text.js'
import { isRecord } from '../../util/values.js'
import { unicodeWith } from '../../util/unicode.js'
import { partsOf } from './parse.js'
import { delimiters, replacePart, splitScopes, delimitersIn, when } from './shared.js'

const DELIMITER = unicodeWith('g')`[^\p{L}\p{M}\p{N}_-][^\p{L}\p{N}_-]*`

function scopesOfType(byType: unknown, type: string): readonly string[] | undefined {
  const scopes = isRecord(byType) && Object.hasOwn(byType, type) ? byType[type] : undefined
  return Array.isArray(scopes) ? scopes.map(String) : undefined
}

export const enumRules: readonly CommitRule[] = [
  defineRule({
    name: 'type-enum',
    part: 'type',
    reason: 'A type that release tools do not know releases nothing.',
    cure: 'Use one of the allowed types, or add yours to `types`.',
    examples: { bad: 'feet: add a search box', good: 'feat: add a search box' },
    options: {
      when: when('always', 'one of the types'),
      value: option.list([], 'the types, in place of `types`'),
    },
    check(context, { when, value }) {
      const parts = partsOf(context)
      const { type } = parts
      if (!type) return []
      if (when === 'never')
        return value.includes(type) ? `The type ${quote(type)} is forbidden. Use another.` : []
      const allowed = value.length > 0 ? value : context.config.allowedTypes
      if (allowed.includes(type)) return []
      const meant = allowed.find(name => name.toLowerCase() === type.toLowerCase())
      return problem(
        `The type ${quote(type)} is not allowed. Use ${oneOf(allowed)}.`,
        meant && replacePart(parts, 'type', meant),
      )
    },
  }),
  defineRule({
    name: 'scope-enum',
    part: 'scope',
    reason: 'A fixed list keeps one name for each part of the project.',
    cure: 'Use one of the allowed scopes, or add yours to `scopes`.',
    examples: {
      bad: 'fix(basket): round totals',
      good: 'fix(cart): round totals',
      config: 'scopes: [cart, search]',
    },
    options: {
      when: when('always', 'one of the scopes'),
      value: option.list([], 'the scopes, in place of `scopes`'),
      'by-type': option.any({}, 'a list of scopes for each type that has its own'),
      delimiters,
    },
    check(context, options) {
      const parts = partsOf(context)
      const { scope, type } = parts
      if (!scope) return []
      const usesConfig = options.value.length === 0 && options.when === 'always'
      const listed =
        scopesOfType(options['by-type'], type) ??
        (usesConfig ? [...context.config.scopes.keys()] : options.value)
      const named = splitScopes(scope, options.delimiters)
      if (options.when === 'never') {
        const forbidden = [scope, ...named].find(name => listed.includes(name))
        return forbidden !== undefined && `The scope ${quote(forbidden)} is forbidden. Use another.`
      }
      const unknown = named.find(name => !listed.includes(name))
      if (unknown === undefined || listed.length === 0 || listed.includes(scope)) return []
      const meant = named.length === 1 ? nearest(scope, listed) : undefined
      return problem(
        `The scope ${quote(unknown)} is not allowed. Use ${oneOf(listed)}.`,
        meant && replacePart(parts, 'scope', meant),
      )
    },
  }),
  defineRule({
    name: 'scope-delimiter-style',
    part: 'scope',
    reason: 'Tools can only tell several scopes apart by a separator that they know.',
    cure: 'Separate the scopes with one of the allowed marks.',
    examples: { bad: 'fix(cart+search): round totals', good: 'fix(cart,search): round totals' },
    options: { when: when('always', 'only these separators'), value: delimiters },
    check(context, { when, value }) {
      const { scope } = partsOf(context)
      if (!scope) return []
      const listed = delimitersIn(value)
      const used = DELIMITER.match(scope) ?? []
      const other = used.find(mark => !listed.includes(mark.trim() === ',' ? ',' : mark))
      if (when === 'always')
        return other ? `The scopes are separated by ${quote(other)}. Use ${oneOf(listed)}.` : []
      return other ? [] : `The scope ${quote(scope)} needs a separator other than ${oneOf(listed)}.`
    },
  }),
]
