import { BUILT_IN_TYPES, NEW_TYPE } from '../message/types.js'
import type { Config, Grammar, Layer, MessageStyle, Preset, RuleSetting, Settings } from '../model/config.js'
import { messageRules } from '../rules/on-message.js'
import { presetRuleNames, presetSetting } from '../rules/presets.js'
import { optionValues } from '../rules/rule.js'
import { unique } from '../util/values.js'
import { resolveRelease } from './release/resolve.js'

const DEFAULT_ADVICE: Config['advice'] = { files: [1, 2, 5], lines: [10, 50, 200], directories: [1, 1, 3] }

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

/** A later list replaces the names, and those that stay keep their paths. Accents are composed, as people type them. */
function resolveScopes(all: readonly Settings[]): Config['scopes'] {
  let scopes = new Map<string, readonly string[]>()
  for (const { scopes: given } of all)
    if (given)
      scopes = new Map(
        (Array.isArray(given)
          ? given.map(name => [name, scopes.get(name.normalize()) ?? []] as const)
          : Object.entries(given)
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
  const given = all.map(({ rules }) => rules?.[name])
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

function resolveRules(preset: Preset, all: readonly Settings[], hasScopes: boolean): Config['rules'] {
  const implied = messageRules.filter(({ impliedBy }) => impliedBy === 'scopes').map(({ name }) => name)
  const names = [
    ...presetRuleNames(preset),
    ...implied,
    ...all.flatMap(({ rules }) => Object.keys(rules ?? {})),
  ]
  return new Map(
    names.map(name => [name, resolveRule(name, preset, all, hasScopes && implied.includes(name))]),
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
  const section = <K extends 'header' | 'ignore' | 'release' | 'advice' | 'commit' | 'commitlint'>(
    key: K,
  ): NonNullable<Settings[K]> =>
    all.reduce<NonNullable<Settings[K]>>((merged, settings) => ({ ...merged, ...settings[key] }), {})
  const preset = last('preset') ?? 'recommended'
  const scopes = resolveScopes(all)
  const rules = resolveRules(preset, all, scopes.size > 0)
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
    style: resolveStyle(preset, rules),
    ignore: { authors: [], headers: [], commits: [], paths: [], before: null, ...section('ignore') },
    release: resolveRelease(section('release')),
    advice: { ...DEFAULT_ADVICE, ...section('advice') },
    commit: { checks: [], templates: {}, ...section('commit') },
    commitlint: section('commitlint'),
    file,
    layers,
  }
}
