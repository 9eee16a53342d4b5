import { settingsInForce } from '../../config/describe.js'
import { inline } from '../../render/markup.js'
import { redact } from '../../analysis/secrets/scan.js'
import { EXIT } from '../../util/errors.js'
import { printable, quote } from '../../util/text.js'
import { isRecord } from '../../util/values.js'
import { defineCommand } from '../command.js'
import { addPolicyFlags, addVersionFlags } from '../flags.js'

const show = (value: unknown): string =>
  typeof value === 'string' && value !== ''
    ? value
    : value === null || value === undefined
      ? '(unset)'
      : JSON.stringify(value)

/** A check's command line may hold a token. */
function masked(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(masked)
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, masked(item)]))
  return typeof value === 'string' ? redact(value) : value
}

export default defineCommand({
  summary: 'Show the config in force, and where each value came from',
  examples: ['gitwise config', 'gitwise config --verbose    # also the rules that the preset leaves off'],
  setup: command => addVersionFlags(addPolicyFlags(command)),
  async run(session) {
    const config = await session.config()
    const { colours, detail } = session
    const settings = settingsInForce(config).map(setting => ({ ...setting, value: masked(setting.value) }))
    const gaps = config.layers.flatMap(layer => layer.gaps ?? [])
    const isOwn = (origin: string): boolean => origin !== 'default' && !origin.startsWith('preset ')
    const listed = settings.filter(
      ({ value, origin }) =>
        detail === 'verbose' || isOwn(origin) || (detail === 'normal' && value !== 'off'),
    )
    const width = listed.reduce((most, { key }) => Math.max(most, key.length), 0)
    const source =
      config.file === null ? 'No config file was found.' : `The config file is ${quote(config.file, 200)}.`
    session.print({
      json: { file: config.file, settings, gaps },
      text: [
        source,
        '',
        ...listed.map(
          ({ key, value, origin }) =>
            `${printable(key).padEnd(width)}  ${printable(show(value))}  ${colours[isOwn(origin) ? 'green' : 'dim'](`# ${printable(origin)}`)}`,
        ),
        ...gaps.map(gap => `\nNot read: ${printable(gap)}`),
      ].join('\n'),
      markdown: [
        source,
        '',
        ...listed.map(
          ({ key, value, origin }) => `- ${quote(key)}: ${quote(show(value), 500)} (${inline(origin)})`,
        ),
        ...gaps.map(gap => `\nNot read: ${inline(gap)}`),
      ].join('\n'),
    })
    return EXIT.fine
  },
})
