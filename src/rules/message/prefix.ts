import { formatHeader, parseHeader } from '../../message/parse.js'
import { nearest } from '../../util/nearest.js'
import { quote } from '../../util/text.js'
import { defineRule, oneOf } from '../rule.js'
import { withCorrectedHeader } from './suggestion.js'

export const typeEnum = defineRule({
  name: 'type-enum',
  part: 'type',
  style: ({ when }) => ({ allowedType: when !== 'never' }),
  reason: 'The type decides the version, so a misspelt one silently releases nothing.',
  cure: 'Use one of the allowed types, or add yours under `types` in the config.',
  examples: { bad: 'feature: add coupons', good: 'feat: add coupons' },
  check(context) {
    const { type, writtenType } = context.message
    const { allowedTypes } = context.config
    if (type === null || writtenType === null || allowedTypes.includes(type)) return []
    return withCorrectedHeader(`${quote(type)} is not an allowed type. Use ${oneOf(allowedTypes)}.`, context)
  },
})

export const typeCase = defineRule({
  name: 'type-case',
  part: 'type',
  style: ({ when, value = 'lower' }) => ({
    lowerCaseType: when !== 'never' && /^\W*lower/.test(JSON.stringify(value)),
  }),
  reason: 'gitwise reads a type in any letter case, but many other tools do not.',
  cure: 'Write the type in lower case.',
  examples: { bad: 'Fix: round totals', good: 'fix: round totals' },
  check(context) {
    const { type, writtenType } = context.message
    if (writtenType === null || writtenType === type) return []
    return withCorrectedHeader(`Write the type ${quote(writtenType)} in lower case.`, context)
  },
})

export const scopeEnum = defineRule({
  name: 'scope-enum',
  part: 'scope',
  impliedBy: 'scopes',
  reason: 'One name for each part of the project keeps the log and the release notes searchable.',
  cure: 'Use a scope from `scopes` in the config, or add yours there. The rule is an error once `scopes` is set.',
  examples: {
    bad: 'fix(basket): round totals',
    good: 'fix(cart): round totals',
    config: 'scopes: [cart, search]',
  },
  check(context) {
    const { scope } = context.message
    const { scopes, grammar } = context.config
    const isAllowed = (name: string): boolean => scopes.has(name.normalize())
    if (scope === null || scopes.size === 0 || isAllowed(scope)) return []
    const parts = scope.split(',').flatMap(part => (isAllowed(part.trim()) ? [] : part.split(/[/\\]/)))
    const unknown = parts.map(part => part.trim()).find(part => !isAllowed(part))
    if (unknown === undefined) return []
    const close = nearest(unknown, scopes.keys())
    const message = `${quote(parts.length > 1 ? scope : unknown)} is not an allowed scope. Use ${oneOf(scopes.keys())}.`
    if (close === undefined) return message
    const { fix = context.message.header, unsafe } = withCorrectedHeader(message, context)
    const guessed = formatHeader(
      { ...parseHeader(fix, grammar), scope: scope.replace(unknown, () => close) },
      grammar,
    )
    return [{ message, fix: guessed, ...(unsafe || guessed !== fix ? { unsafe: true } : {}) }]
  },
})

export const scopeEmpty = defineRule({
  name: 'scope-empty',
  part: 'scope',
  reason: 'In a large project a header without a scope does not say where to look.',
  cure: 'Name the part that changed, in brackets after the type.',
  examples: { bad: 'fix: round totals', good: 'fix(cart): round totals' },
  check({ message: { type, scope }, config: { scopes, grammar } }) {
    const place = grammar.pattern
      ? 'into it'
      : `in brackets after the ${grammar.form === 'gitmoji' ? 'emoji' : 'type'}`
    if (type === null || scope !== null) return []
    return `The header has no scope. Put ${scopes.size > 0 ? oneOf(scopes.keys()) : 'the part that changed'} ${place}.`
  },
})
