import type { SettingInForce } from '../../config/describe.js'
import type { Config } from '../../model/config.js'
import { quote } from '../../util/text.js'
import type { Detail } from '../options.js'
import { maskData } from '../mask.js'
import { styled, type Line, type Page } from '../page.js'

function valueText(value: unknown): string {
  if (value === null || value === undefined) return '(unset)'
  return typeof value === 'string' && value !== '' ? value : JSON.stringify(value)
}

const isUsers = ({ origin }: SettingInForce): boolean => origin !== 'default' && !origin.startsWith('preset ')

/** The user's own settings are always listed, and rules that the preset leaves off only with `--verbose`. */
export function configPage(
  { file, layers, release: { imported } }: Config,
  settings: readonly SettingInForce[],
  { detail, format }: { detail: Detail; format: string },
): Page {
  const gaps = [...layers.flatMap(layer => layer.gaps ?? []), ...(imported?.gaps ?? [])]
  const source = imported?.read && { tool: imported.read.tool, file: imported.read.file }
  const listed = maskData(settings).filter(
    setting => detail === 'verbose' || isUsers(setting) || (detail === 'normal' && setting.value !== 'off'),
  )
  const width = listed.reduce((most, { key }) => Math.max(most, key.length), 0)
  const row = (setting: SettingInForce): Line => [
    `${setting.key.padEnd(width)}  ${valueText(setting.value)}  `,
    styled(isUsers(setting) ? 'green' : 'dim', `# ${setting.origin}`),
  ]
  const item = ({ key, value, origin }: SettingInForce): Line =>
    `${quote(key)}: ${quote(valueText(value), 500)} (${origin})`
  return {
    json: { file, releaseSource: source ?? null, settings, gaps },
    spaced: true,
    blocks: [
      file === null
        ? `No ${source ? 'gitwise ' : ''}config file was found.`
        : `The config file is ${quote(file, 200)}.`,
      ...(source ? [`The release settings come from ${source.tool}'s ${quote(source.file, 200)}.`] : []),
      format === 'markdown' ? { list: listed.map(item) } : { code: listed.map(row), margin: 0 },
      ...gaps.map(gap => `Not read: ${gap}`),
    ],
  }
}
