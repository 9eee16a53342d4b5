import { commitlintRules } from '../../rules/commitlint/rules.js'
import { presetSetting } from '../../rules/presets.js'
import type { Layer, Settings } from '../../model/config.js'
import { nearest } from '../../util/nearest.js'
import { quote } from '../../util/text.js'
import { unique } from '../../util/values.js'
import { configError } from '../document.js'
import { asList, withExtended, type Inherited, type NoteGap } from './extends.js'
import { ignoreSettings } from './ignores.js'
import type { Modules } from './script/modules.js'
import { parserSettings } from './parser-settings.js'
import { CONVENTIONAL_TYPES } from './presets.js'
import { isSwitchedOff, readRule, type Reading, type RuleEntry } from './rule-settings.js'
import { doubtAbout, isList, isTable, own, settled, Unknown } from './script/values.js'

const MOST_GAPS = 30
const OFF: RuleEntry = { level: 'off' }
const OWN_RULES = 'use a rule such as `forbidden-pattern` or `ticket` in its place'

const tableIn = (value: unknown, key: string): [string, unknown][] => {
  const table = own(value, key)
  return isTable(table) ? Object.entries(table) : []
}

/** The names of the rules that plugins written in the config define. */
function pluginRules(chain: readonly Inherited[], gap: NoteGap): Set<string> {
  const plugins = chain.flatMap(({ config }) => asList(own(config, 'plugins')))
  for (const plugin of plugins)
    if (typeof plugin === 'string' || plugin instanceof Unknown)
      gap(
        `the plugin ${typeof plugin === 'string' ? quote(plugin) : String(plugin)} is not loaded`,
        OWN_RULES,
      )
  return new Set(unique(plugins).flatMap(plugin => tableIn(plugin, 'rules').map(([name]) => name)))
}

/** The setting of each of commitlint's rules that the config names. One that cannot be read is off. */
async function ruleSettings(
  chain: readonly Inherited[],
  unsound: readonly RegExp[],
  gap: NoteGap,
): Promise<Record<string, RuleEntry>> {
  for (const cause of chain.map(({ config }) => doubtAbout(own(config, 'rules'))))
    if (cause) gap(`the rules in ${String(cause)} cannot be read`, 'list them under `rules`')
  // A config that is extended twice counts where it stands last.
  const configs = unique(chain.map(({ config }) => config).reverse()).reverse()
  const given = new Map(configs.flatMap(config => tableIn(config, 'rules')))
  const fromPlugins = pluginRules(chain, gap)
  const rules: Record<string, RuleEntry> = {}
  for (const rule of commitlintRules.filter(({ name }) => given.has(name) && !fromPlugins.has(name))) {
    const runs = !unsound.some(names => names.test(rule.name))
    const reading: Reading = await readRule(rule, runs ? given.get(rule.name) : [0])
    given.delete(rule.name)
    const cure = { 'scope-enum': 'list the `scopes`', 'type-enum': 'list the `types`' }[rule.name]
    if ('fault' in reading)
      gap(`\`${rule.name}\` is off, because it ${reading.fault}`, cure ?? `set \`rules.${rule.name}\``)
    rules[rule.name] = 'entry' in reading ? reading.entry : OFF
  }
  const names = commitlintRules.map(({ name }) => name)
  for (const [name, setting] of given) {
    if (isSwitchedOff(setting)) continue
    const meant = fromPlugins.has(name) ? undefined : nearest(name, names)
    gap(
      `${quote(name)} is not checked, because it is ${fromPlugins.has(name) ? "a plugin's rule" : 'not built into commitlint'}`,
      meant ? `set \`rules.${meant}\` if that was meant` : OWN_RULES,
    )
  }
  return rules
}

/**
 * A rule that a commitlint config does not name is off. But where that leaves none on, and not because the
 * config turns them off, every message would pass, so the preset's rules stay on.
 */
function withUnnamedRules(
  named: Record<string, RuleEntry>,
  isWhole: boolean,
  gap: NoteGap,
): Record<string, RuleEntry> {
  const entries = Object.values(named)
  if (entries.some(({ level }) => level !== 'off') || (isWhole && entries.length > 0))
    return Object.fromEntries(commitlintRules.map(({ name }) => [name, named[name] ?? OFF]))
  gap('no rule is known to be on, so the `conventional` preset stands in', 'choose a `preset`')
  return named
}

/** Takes a rule's list out of its entry, where a key of the config says the same. */
function takeList(entry: RuleEntry | undefined, plainName: RegExp): string[] | undefined {
  const names = isList(entry?.value) ? entry.value.map(String) : []
  if (!entry || entry.when === 'never' || names.length === 0 || !names.every(name => plainName.test(name)))
    return undefined
  delete entry.value
  return unique(names)
}

function withoutDefaults(rules: Record<string, RuleEntry>, hasScopes: boolean): Record<string, RuleEntry> {
  const differs = ([name, { level, ...options }]: [string, RuleEntry]): boolean => {
    const usual = presetSetting('conventional', name).level
    return level !== (name === 'scope-enum' && hasScopes ? 'error' : usual) || Object.keys(options).length > 0
  }
  return Object.fromEntries(Object.entries(rules).filter(differs))
}

/** The settings that make gitwise run the rules that commitlint would run with this config. */
export async function commitlintLayer(file: string, given: unknown, modules: Modules): Promise<Layer> {
  const config = await settled(given)
  if (!isTable(config) && !(config instanceof Unknown))
    throw configError(
      file,
      undefined,
      'A commitlint config is a map with `extends` or `rules`. Make this one so.',
    )
  const gaps = new Set<string>()
  const gap: NoteGap = (what, cure) => {
    gaps.add(`In ${quote(file)}, ${what}. In .gitwise.yml, ${cure}.`)
  }
  const chain = await withExtended(
    { file, config: isTable(config) ? config : { extends: config } },
    modules,
    gap,
  )
  const last = (key: string): unknown =>
    chain.findLast(({ config }) => own(config, key) !== undefined)?.config[key]
  const { settings: commitlint, unsound } = await parserSettings(chain, modules, gap)
  const named = await ruleSettings(chain, unsound, gap)
  const rules = withUnnamedRules(named, gaps.size === 0, gap)
  const types = takeList(rules['type-enum'], /^[a-z][a-z\d-]*$/)
  const scopes = takeList(rules['scope-enum'], /^[\w@][\w@./-]*$/)
  const ignore = ignoreSettings(last('ignores'), gap)
  const defaultIgnores = last('defaultIgnores')
  if (defaultIgnores === false) commitlint['default-ignores'] = false
  if (defaultIgnores instanceof Unknown)
    gap(
      `\`defaultIgnores\` needs ${String(defaultIgnores)}, and is left on`,
      'set `commitlint.default-ignores`',
    )
  const changedRules = withoutDefaults(rules, scopes !== undefined)
  const settings: Settings = {
    preset: 'conventional',
    ...(types && types.toSorted().join() !== CONVENTIONAL_TYPES.join() && { types }),
    ...(scopes && { scopes }),
    ...(Object.keys(changedRules).length > 0 && { rules: changedRules }),
    ...(Object.keys(ignore).length > 0 && { ignore }),
    ...(Object.keys(commitlint).length > 0 && { commitlint }),
  }
  // A .gitwise.yml replaces this config, so the rest has to move there too.
  const shown = [...gaps]
    .slice(0, MOST_GAPS)
    .map((text, at) => (at === 0 ? `${text} \`gitwise init\` converts the rest.` : text))
  if (gaps.size > MOST_GAPS)
    shown.push(`In ${quote(file)}, ${gaps.size - MOST_GAPS} more things cannot be read.`)
  return { origin: file, settings, gaps: shown }
}
