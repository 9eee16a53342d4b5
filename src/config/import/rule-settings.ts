import { caseNamed } from '../../rules/commitlint/case.js'
import type { RuleLevel } from '../../model/config.js'
import type { Rule } from '../../rules/rule.js'
import { isList, isTable, isTexts, own, settled, unknownIn } from './script/values.js'

export type RuleEntry = { level?: RuleLevel } & Record<string, unknown>

/** A setting, or why there is none, in words that follow the rule's name. */
export type Reading = { entry: RuleEntry } | { fault: string }

type Options = Record<string, unknown>

const OFF: Reading = { entry: { level: 'off' } }
const MOST_TYPES = 100

function caseEntry(entry: unknown): unknown {
  const given = isTable(entry) ? entry.case : entry
  const name = typeof given === 'string' ? caseNamed(given) : undefined
  return name && own(entry, 'when') === 'never' ? { when: 'never', case: name } : name
}

/** Each of these gives the options for a value, `off` where it asks for nothing, or undefined where it makes no sense. */
type Translation = Options | 'off' | undefined

function withDelimiters(options: Options, value: unknown): Translation {
  const delimiters = own(value, 'delimiters') ?? []
  if (!isTexts(delimiters)) return undefined
  return delimiters.length > 0 ? { ...options, delimiters } : options
}

function cases(value: unknown, when: string): Translation {
  const given = own(value, 'cases') ?? value ?? []
  const entries = (isList(given) ? given : [given]).map(caseEntry)
  if (entries.length === 0) return when === 'never' ? 'off' : undefined
  return entries.includes(undefined) ? undefined : withDelimiters({ value: entries }, value)
}

function scopes(value: unknown): Translation {
  const listed = (isTable(value) ? value.scopes : value) ?? []
  const byType = own(value, 'scopesByType') ?? {}
  if (!isTexts(listed) || !isTable(byType)) return undefined
  const lists = Object.values(byType)
  if (lists.length > MOST_TYPES || !lists.every(isTexts)) return undefined
  if (listed.length + lists.length === 0) return 'off'
  return withDelimiters({ value: listed, ...(lists.length > 0 && { 'by-type': byType }) }, value)
}

function limit(key: 'max' | 'min', value: unknown): Translation {
  const count =
    typeof value === 'string' || typeof value === 'number' ? Number(value) : key === 'min' ? 0 : NaN
  if (count === (key === 'max' ? Infinity : 0)) return 'off'
  return count >= 1 && count < Infinity
    ? { [key]: key === 'max' ? Math.floor(count) : Math.ceil(count) }
    : undefined
}

function translate({ name, options }: Rule, when: string, value: unknown): Translation {
  if ('max' in options) return limit('max', value)
  if ('min' in options) return limit('min', value)
  if (!('value' in options)) return {}
  if (name.endsWith('-case')) return cases(value, when)
  if (name === 'scope-enum') return scopes(value)
  if (name.endsWith('-full-stop') && value === undefined) return {}
  if (options.value.kind === 'text') return typeof value === 'string' && value ? { value } : undefined
  const listed = value ?? []
  if (!isTexts(listed)) return undefined
  return name !== 'type-enum' || listed.length > 0 ? { value: listed } : when === 'never' ? 'off' : undefined
}

export const isSwitchedOff = (setting: unknown): boolean => isList(setting) && setting[0] === 0

/** Turns commitlint's `[level, when, value]` into gitwise's setting, leaving out what is the default anyway. */
export async function readRule(rule: Rule, given: unknown): Promise<Reading> {
  const setting = await settled(given)
  if (isSwitchedOff(setting)) return OFF
  const unknown = unknownIn(setting)
  if (unknown) return { fault: `needs ${String(unknown)}, which cannot be worked out without running it` }
  const [severity, when, value] = isList(setting) ? setting : []
  if ((severity !== 1 && severity !== 2) || (when !== 'always' && when !== 'never'))
    return { fault: 'is not a list of 0, 1 or 2, `always` or `never`, and a value' }
  const options = translate(rule, when, value)
  if (options === 'off') return OFF
  if (!options) return { fault: value === undefined ? 'has no value' : 'has a value that it cannot use' }
  const changed = Object.entries({ when, ...options }).filter(([key, chosen]) => {
    const option = rule.options[key]
    return option && JSON.stringify(option.default) !== JSON.stringify(chosen)
  })
  return { entry: { level: severity === 2 ? 'error' : 'warning', ...Object.fromEntries(changed) } }
}
