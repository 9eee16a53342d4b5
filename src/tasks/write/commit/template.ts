import type { Config } from '../../../model/config.js'
import { UsageError } from '../../../util/errors.js'
import { nearest } from '../../../util/nearest.js'
import { listing, quote } from '../../../util/text.js'
import { unique } from '../../../util/values.js'

/** `{key}`, and as other tools write it, `{{key}}` and `${key}`. */
const PLACEHOLDER = /\{\{ ?([\w-]{1,60}) ?\}\}|\$?\{([\w-]{1,60})\}/g

function choices(given: string, names: readonly string[], none: string): string {
  const close = nearest(given, names)
  if (close !== undefined) return `Did you mean ${quote(close)}?`
  const quoted = names.map(name => quote(name))
  return names.length === 0 ? none : `Use ${listing(quoted, { most: 10, last: 'or' })}.`
}

function parseSetting(setting: string): [string, string] {
  const at = setting.indexOf('=')
  if (at < 1) throw new UsageError(`--set: ${quote(setting)} has no key. Write it as \`KEY=VALUE\`.`)
  return [setting.slice(0, at).trim(), setting.slice(at + 1)]
}

/** The template of this name with `KEY=VALUE` settings in its placeholders. */
export function fillMessageTemplate({ commit }: Config, name: string, settings: readonly string[]): string {
  const templates = new Map(Object.entries(commit.templates))
  const template = templates.get(name)
  if (template === undefined)
    throw new UsageError(
      `--template: ${quote(name)} is not a template. ${choices(name, [...templates.keys()], 'Add it under `commit.templates` in the config.')}`,
    )
  const values = new Map(settings.map(parseSetting))
  const keys = unique(
    Array.from(template.matchAll(PLACEHOLDER), ([, double, single]) => double ?? single ?? ''),
  )
  const unknown = [...values.keys()].find(key => !keys.includes(key))
  if (unknown !== undefined)
    throw new UsageError(
      `--set: the template ${quote(name)} has no ${quote(unknown)}. ${choices(unknown, keys, 'It takes no values.')}`,
    )
  const missing = keys.filter(key => !values.has(key)).map(key => quote(`--set ${key}=…`))
  if (missing.length > 0)
    throw new UsageError(`The template ${quote(name)} has gaps. Add ${listing(missing, { most: 10 })}.`)
  return template.replace(
    PLACEHOLDER,
    (_, double: string | undefined, single: string) => values.get(double ?? single) ?? '',
  )
}
