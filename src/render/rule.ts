import { PRESETS } from '../config/choices.js'
import type { Preset, RuleLevel } from '../model/config.js'
import { presetSetting } from '../rules/presets.js'
import { findRule } from '../rules/registry.js'
import type { Example, RuleInfo } from '../rules/rule.js'
import { codeSpan, plural } from '../util/text.js'
import { groupBy } from '../util/values.js'
import { codeBlock, indent } from './markup.js'

// A rule's own description, for `gitwise explain` and the reference. It holds no text of users', so sentences need no escaping.

function fileLines([path, content]: [string, string | number | null]): string {
  if (typeof content !== 'string')
    return `--- ${path} (${content === null ? 'deleted' : plural(content, 'line')})`
  return content.length > 600
    ? `--- ${path} (${plural(content.length, 'character')})`
    : `--- ${path}\n${content.trimEnd()}`
}

function exampleText(example: string | Example): string {
  if (typeof example === 'string') return example
  const { message, before = {}, files = {}, branch, released } = example
  const replaced = Object.entries(before).filter(
    ([path]) => path in files && typeof before[path] === 'string',
  )
  const place = [branch && `on the branch ${branch}`, released && `after ${released}`]
    .filter(Boolean)
    .join(', ')
  const changes = [
    ...replaced.map(([path, content]) => fileLines([`${path}, before`, content])),
    ...Object.entries(files).map(fileLines),
  ]
  return [
    message,
    ...(place ? [`(${place})`] : []),
    ...(changes.length > 0 ? [changes.join('\n')] : []),
  ].join('\n\n')
}

/** A preset runs either commitlint's rule of a name or gitwise's, never both. */
function presetLevel(rule: RuleInfo, preset: Preset): RuleLevel {
  return findRule(rule.name, { preset }) === rule ? presetSetting(preset, rule.name).level : 'off'
}

export function levelsByPreset(rule: RuleInfo): Record<Preset, RuleLevel> {
  return Object.fromEntries(PRESETS.map(preset => [preset, presetLevel(rule, preset)])) as Record<
    Preset,
    RuleLevel
  >
}

function levelsLine(rule: RuleInfo): string {
  const on = groupBy(
    PRESETS.filter(preset => presetLevel(rule, preset) !== 'off'),
    preset => presetLevel(rule, preset),
  )
  return on.size === 0
    ? 'Off in every preset.'
    : `Level: ${[...on].map(([level, presets]) => `${level} in ${presets.join(', ')}`).join('; ')}.`
}

export function optionList({ options }: RuleInfo): string {
  return Object.entries(options)
    .map(([name, { about, default: value, choices }]) => {
      const isSet =
        value !== null && value !== undefined && value !== '' && !(Array.isArray(value) && value.length === 0)
      return [
        `- \`${name}\`: ${about.replace(/\.?$/, '.')}`,
        choices && `One of ${choices.join(', ')}.`,
        isSet && `Default: ${codeSpan(typeof value === 'string' ? value : JSON.stringify(value))}.`,
      ]
        .filter(Boolean)
        .join(' ')
    })
    .join('\n')
}

/** The rule's reason, cure, levels, options and examples. */
export function renderRule(rule: RuleInfo, format: 'text' | 'markdown'): string {
  const { reason, cure, examples } = rule
  const block = (text: string, language: string): string =>
    format === 'markdown' ? codeBlock(text, language) : indent(text, '    ')
  return [
    `${reason} ${cure}`,
    levelsLine(rule),
    optionList(rule),
    ...(examples?.config ? ['With this config:', block(examples.config.trimEnd(), 'yaml')] : []),
    ...(examples
      ? ['Bad:', block(exampleText(examples.bad), 'text'), 'Good:', block(exampleText(examples.good), 'text')]
      : []),
  ]
    .filter(Boolean)
    .join('\n\n')
}
