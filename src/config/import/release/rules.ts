import type { BumpRule } from '../../../model/release-config.js'
import type { Bump } from '../../../model/release.js'
import { unique } from '../../../util/values.js'

/** Ends a list of rules, so that gitwise's own bumps for types do not apply. */
export const NOTHING_ELSE: BumpRule = { bump: 'none' }

/** To gitwise, git's own `Revert "…"` has the type `revert`. To most tools it has none. */
export const GIT_REVERT: BumpRule = { type: 'revert', 'line-starts': ['Revert "'], bump: 'none' }

/** One rule for all these types, or none if there are none. */
export function forTypes(types: readonly string[], bump: Bump): BumpRule[] {
  const names = unique(types.map(type => type.toLowerCase()).filter(Boolean))
  return names.length === 0 ? [] : [{ type: names.length > 1 ? `{${names.join(',')}}` : names.join(), bump }]
}

/** One rule for the messages that have any of these texts, or none if there are none. */
export function forTexts(key: 'contains' | 'line-starts', texts: readonly string[], bump: Bump): BumpRule[] {
  const given = texts.filter(Boolean)
  return given.length === 0 ? [] : [{ [key]: given, bump }]
}

/** The rule, and the same for breaking changes, which it would otherwise leave major. */
export const alsoIfBreaking = (rule: BumpRule): BumpRule[] =>
  rule.breaking || rule.bump === 'major' ? [rule] : [{ ...rule, breaking: true }, rule]

/** Under ESLint's convention the first word is the whole verdict. */
export const ESLINT_RULES: readonly BumpRule[] = [
  ...forTypes(['breaking'], 'major'),
  ...forTypes(['new', 'update'], 'minor'),
  ...forTypes(['fix'], 'patch'),
]
