import { BUILT_IN_TYPES, NEW_TYPE } from '../message/types.js'
import type {
  Config,
  CustomRule,
  Grammar,
  Layer,
  MessageStyle,
  Preset,
  RuleSetting,
  Settings,
} from '../model/config.js'
import { messageRules } from '../rules/on-message.js'
import { presetRuleNames, presetSetting } from '../rules/presets.js'
import { optionValues } from '../rules/rule.js'
import { isRecord, unique } from '../util/values.js'
import { resolveRelease } from './release/resolve.js'

const DEFAULT_ADVICE: Config['advice'] = { files: [1, 2, 5], lines: [10, 50, 200], directories: [1, 1, 3] }

/** Maps merge by key at every depth, and anything else replaces. */
function merge(weaker: unknown, stronger: unknown): unknown {
  if (!isRecord(weaker) || !isRecord(stronger)) return stronger
  const keys = Object.entries(stronger).map(
    ([key, value]) => [key, merge(Object.hasOwn(weaker, key) ? weaker[key] : undefined, value)] as const,
  )
  return { ...weaker, ...Object.fromEntries(keys) }
}

function resolveTypes(preset: Preset, all: readonly Settings[]): Pick<Config, 'types' | 'allowedTypes'> {
  const types = new Map(BUILT_IN_TYPES)
  // Under `area` only `!` and footers release.
  if (preset === 'area') types.set('revert', { tier: 2, bump: 'none' })
  let allowedTypes = [...types.keys()].filter(type => type !== 'security' || preset !== 'conventional')
  for (const { types: given } of all) {
    if (!given) continue
    const entries = Array.isArray(given) ? given.map(name => [name, {}] as const) : Object.entries(given)
    const names = entries.map(([name]) => name.toLowerCase())
    for (const [name, setting] of entries)
      types.set(name.toLowerCase(), { ...(types.get(name.toLowerCase()) ?? NEW_TYPE), ...setting })
    // An empty list is a list that was never filled in, not a ban on every type.
    allowedTypes = unique(Array.isArray(given) && names.length > 0 ? names : [...allowedTypes, ...names])
  }
  return { types, allowedTypes }
}

function resolveGrammar(
  preset: Preset,
  { header = {}, commitlint = {} }: Settings,
  types: Config['types'],
): Grammar {
  const source = header.pattern ?? commitlint['header-pattern']
  const groups = header.pattern ? [] : (commitlint['header-correspondence'] ?? ['type', 'scope', 'subject'])
  return {
    form: preset === 'plain' || preset === 'area' || preset === 'gitmoji' ? preset : 'conventional',
    prefix: header.prefix || null,
    pattern: source ? { source, groups } : null,
    types,
  }
}

/** A later map adds names. A list replaces them, and those that stay keep their paths. Accents are composed, as people type them. */
function resolveScopes(all: readonly Settings[]): Config['scopes'] {
  let scopes = new Map<string, readonly string[]>()
  for (const { scopes: given } of all)
    if (given)
      scopes = new Map(
        (Array.isArray(given)
          ? given.map(name => [name, scopes.get(name.normalize()) ?? []] as const)
          : [...scopes, ...Object.entries(given)]
        ).map(([name, globs]) => [name.normalize(), globs]),
      )
  return scopes
}

function resolveRule(
  name: string,
  preset: Preset,
  all: readonly Settings[],
  isImplied: boolean,
): RuleSetting {
  const given = all.map(({ rules, 'custom-rules': custom }) => {
    const level = custom?.[name]?.level
    return rules?.[name] ?? (level && { level })
  })
  const { level, ...options } = given.reduce<NonNullable<(typeof given)[number]>>(
    (merged, setting) => ({ ...merged, ...setting }),
    {},
  )
  const usual = presetSetting(preset, name)
  // Whoever configures a rule that is off means to have it on.
  const isAskedFor = Object.keys(options).length > 0 || isImplied
  return {
    level: level ?? (usual.level === 'off' && isAskedFor ? 'error' : usual.level),
    options: { ...usual.options, ...options },
  }
}

function resolveRules(
  preset: Preset,
  all: readonly Settings[],
  hasScopes: boolean,
  custom: readonly string[],
): Config['rules'] {
  const implied = messageRules.filter(({ impliedBy }) => impliedBy === 'scopes').map(({ name }) => name)
  const names = [
    ...presetRuleNames(preset),
    ...implied,
    ...custom,
    ...all.flatMap(({ rules }) => Object.keys(rules ?? {})),
  ]
  return new Map(
    names.map(name => [
      name,
      resolveRule(name, preset, all, custom.includes(name) || (hasScopes && implied.includes(name))),
    ]),
  )
}

function resolveStyle(preset: Preset, rules: Config['rules']): MessageStyle {
  return messageRules.reduce((style, rule) => {
    const { level = 'off', options = {} } = rules.get(rule.name) ?? {}
    return level === 'off' ? style : { ...style, ...rule.style?.(optionValues(rule, options), preset) }
  }, {})
}

/** The preset with each layer over it, weakest first. `file` is the config file among them. */
export function resolveConfig(layers: readonly Layer[], file: string | null = null): Config {
  const all = layers.map(({ settings }) => settings)
  const last = <K extends keyof Settings>(key: K): Settings[K] =>
    all.findLast(settings => key in settings)?.[key]
  const section = <
    K extends 'header' | 'custom-rules' | 'ignore' | 'release' | 'advice' | 'commit' | 'commitlint',
  >(
    key: K,
  ): NonNullable<Settings[K]> =>
    all.reduce<unknown>((merged, settings) => merge(merged, settings[key] ?? {}), {}) as NonNullable<
      Settings[K]
    >
  const preset = last('preset') ?? 'recommended'
  const scopes = resolveScopes(all)
  // Reading a file refuses a custom rule that is not whole.
  const customRules = new Map(
    Object.entries(section('custom-rules')).map(([name, rule]) => [name, { ...rule, name } as CustomRule]),
  )
  const rules = resolveRules(preset, all, scopes.size > 0, [...customRules.keys()])
  const { types, allowedTypes } = resolveTypes(preset, all)
  return {
    preset,
    mode: last('mode') ?? null,
    lint: last('lint') ?? 'commits',
    failOnWarnings: last('fail-on-warnings') ?? false,
    grammar: resolveGrammar(preset, { header: section('header'), commitlint: section('commitlint') }, types),
    types,
    allowedTypes,
    scopes,
    rules,
    customRules,
    helpUrl: last('help-url') ?? null,
    style: resolveStyle(preset, rules),
    ignore: {
      authors: [],
      headers: [],
      commits: [],
      paths: [],
      before: null,
      labels: [],
      ...section('ignore'),
    },
    release: resolveRelease(section('release')),
    advice: { ...DEFAULT_ADVICE, ...section('advice') },
    commit: { checks: [], templates: {}, ...section('commit') },
    commitlint: section('commitlint'),
    file,
    layers,
  }
}
