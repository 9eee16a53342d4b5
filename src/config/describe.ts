import type { Config, Settings } from '../model/config.js'
import { presetSetting } from '../rules/presets.js'
import { findRule, rulesOf } from '../rules/registry.js'
import { optionValues } from '../rules/rule.js'
import { isRecord } from '../util/values.js'

export interface SettingInForce {
  /** As in .gitwise.yml, with dots between the levels. */
  key: string
  value: unknown
  /** A file, a flag, the preset or "default". */
  origin: string
}

type Entry = readonly [path: readonly string[], value: unknown]

function has(settings: Settings, path: readonly string[]): boolean {
  return (
    path.reduce<unknown>((value, key) => (isRecord(value) ? value[key] : undefined), settings) !== undefined
  )
}

const under = (section: string, values: object): Entry[] =>
  Object.entries(values)
    .filter(([key]) => key !== 'hasInitial')
    .map(([key, value]) => [[section, key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)], value])

function ruleEntries(config: Config): Entry[] {
  return rulesOf(config).flatMap((rule): Entry[] => {
    const { name } = rule
    const { level, options } = config.rules.get(name) ?? presetSetting(config.preset, name)
    const values = level !== 'off' ? Object.entries(optionValues(rule, options)) : []
    return [
      [['rules', name, 'level'], level],
      ...values.map(([option, value]): Entry => [['rules', name, option], value]),
    ]
  })
}

/** Every setting with its value and the strongest layer that sets it. */
export function settingsInForce(config: Config): SettingInForce[] {
  const { preset, mode, lint, failOnWarnings, types, allowedTypes, scopes, layers } = config
  const entries: Entry[] = [
    [['extends'], layers.filter(({ extended }) => extended).map(({ origin }) => origin)],
    [['help-url'], config.helpUrl],
    ...Object.entries({ preset, mode, lint, 'fail-on-warnings': failOnWarnings, types: allowedTypes }).map(
      ([key, value]): Entry => [[key], value],
    ),
    ...under('header', { prefix: config.grammar.prefix, pattern: config.grammar.pattern?.source ?? null }),
    ...[...types].map(([name, setting]): Entry => [['types', name], setting]),
    [
      ['scopes'],
      [...scopes.values()].some(globs => globs.length > 0) ? Object.fromEntries(scopes) : [...scopes.keys()],
    ],
    ...ruleEntries(config),
    ...[...config.customRules].flatMap(([name, rule]) =>
      Object.entries(rule)
        .filter(([key]) => key !== 'name' && key !== 'level')
        .map(([key, value]): Entry => [['custom-rules', name, key], value]),
    ),
    ...(['ignore', 'release', 'advice', 'commit', 'commitlint'] as const).flatMap(section =>
      under(section, config[section]).filter(([[, key]]) => key !== 'imported'),
    ),
  ]
  return entries.map(([path, value]) => {
    const [section, name = '', key] = path
    const setBy = (wanted: readonly string[]): string | undefined =>
      layers.findLast(({ settings }) => has(settings, wanted))?.origin
    // A rule also comes on through its options, or through the key that implies it.
    const impliedBy = findRule(name, config)?.impliedBy
    const implied =
      key === 'level' && value !== 'off' && presetSetting(preset, name).level === 'off'
        ? (setBy(['rules', name]) ?? (impliedBy && setBy([impliedBy])))
        : undefined
    const isCustom = section === 'rules' && config.customRules.has(name)
    const custom = isCustom
      ? (setBy(['custom-rules', name, 'level']) ?? setBy(['custom-rules', name]))
      : undefined
    return {
      key: path.join('.').replace(/^(rules\..*)\.level$/, '$1'),
      value,
      origin: setBy(path) ?? custom ?? implied ?? (section === 'rules' ? `preset ${preset}` : 'default'),
    }
  })
}
