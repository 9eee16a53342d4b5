import * as v from 'valibot'
import type { Layer, Settings } from '../model/config.js'
import { nearest } from '../util/nearest.js'
import { listing, quote } from '../util/text.js'
import { isRecord } from '../util/values.js'
import { LEVELS } from './choices.js'
import { configError, keyOf, placeIn, type ConfigDocument, type Path } from './document.js'
import { pattern } from './schema-parts.js'
import { settingsSchema } from './schema.js'
import { shapeFor, tidy, type Shape } from './tidy.js'

type Issue = v.BaseIssue<unknown>
/** Valid settings, in which a rule may still be given by one word. */
type Written = Omit<Settings, 'rules'> & { rules?: Record<string, unknown> }

const MOST_NAMES_LISTED = 14

/** Follows a union's issue into the alternative that the value was meant for. */
function innermost(issue: Issue, outer: Path = []): { issue: Issue; path: Path } {
  const path = [...outer, ...(issue.path ?? []).map(({ key }) => String(key))]
  // To valibot a list is an object, but no list was meant as a map.
  const isMisplacedList = Array.isArray(issue.input) && !issue.expected?.includes('Array')
  const inner = isMisplacedList ? undefined : issue.issues?.find(({ path: deeper }) => deeper !== undefined)
  return inner ? innermost(inner, path) : { issue, path }
}

const shapeUnder = (shape: Shape, step: Path[number]): Shape | undefined =>
  shape.item ?? shape.value ?? shape.entries?.[step]

function shapeAt(value: unknown, path: Path, shape: Shape): Shape {
  const own = shapeFor(shape, value)
  const [step, ...rest] = path
  const next = step === undefined ? undefined : shapeUnder(own, step)
  return next ? shapeAt((value as Record<string, unknown>)[step ?? ''], rest, next) : own
}

/** Where else a key of this name belongs, for one that was put at the wrong depth. */
function homeOf(key: string, root: Shape): string | undefined {
  const sections = Object.entries(root.entries ?? {})
  if (sections.some(([name]) => name === key)) return 'at the top level'
  const home = sections.find(([, shape]) => Object.hasOwn(shapeFor(shape, {}).entries ?? {}, key))
  return home && `under \`${home[0]}\``
}

function unknownKey(key: string, parent: Path, names: readonly string[], root: Shape): string {
  const isRule = parent.length === 1 && parent[0] === 'rules'
  const what = isRule ? 'a rule' : parent.length === 0 ? 'a setting' : `a key of ${quote(parent.join('.'))}`
  const [home, close] = [homeOf(key, root), nearest(key, names)]
  const keys = names.filter(name => name !== '$schema')
  const others = isRule
    ? '`gitwise explain` lists the rules.'
    : `The keys are ${listing(keys, { most: MOST_NAMES_LISTED })}.`
  return `${quote(key)} is not ${what}. ${home ? `It belongs ${home}.` : close ? `Did you mean \`${close}\`?` : others}`
}

function explain(issue: Issue, path: Path, settings: unknown, root: Shape): string {
  const parent = path.slice(0, -1)
  const key = String(path.at(-1))
  if (issue.type === 'strict_object' && issue.expected === 'never')
    return unknownKey(key, parent, Object.keys(shapeAt(settings, parent, root).entries ?? {}), root)
  if (issue.input === undefined) return `${quote(parent.join('.'))} needs a \`${key}\`.`
  const subject =
    path.length === 0
      ? 'The config'
      : /^\d+$/.test(key)
        ? `Each item of ${quote(parent.join('.'))}`
        : quote(path.join('.'))
  const given = typeof issue.input === 'string' ? issue.input : JSON.stringify(issue.input)
  const { type, options = [] } = shapeAt(settings, path, root)
  const choices = type === 'picklist' ? options.map(String) : []
  const close = nearest(given, choices)
  const expected = issue.type === 'picklist' ? listing(choices, { last: 'or' }) : issue.message
  return `${subject} must be ${expected}, not ${quote(given)}.${close && close.length > 1 ? ` Did you mean \`${close}\`?` : ''}`
}

const isPattern = (shape: Shape): boolean => shape === pattern || (shape.pipe?.some(isPattern) ?? false)

/** The regular expressions in a valid value, each with its path. */
function patternsIn(value: unknown, given: Shape, path: Path = []): { source: string; path: Path }[] {
  const shape = shapeFor(given, value)
  if (typeof value === 'string') return isPattern(shape) ? [{ source: value, path }] : []
  return Object.entries(value ?? {}).flatMap(([key, item]) => {
    const inner = shapeUnder(shape, key)
    return inner ? patternsIn(item, inner, [...path, key]) : []
  })
}

function withLongRules({ rules, ...rest }: Written): Settings {
  if (!rules) return rest
  const longForm = Object.entries(rules).map(([name, setting]) => [
    name,
    isRecord(setting)
      ? setting
      : LEVELS.some(level => level === setting)
        ? { level: setting }
        : { level: 'error', policy: setting },
  ])
  return { ...rest, rules: Object.fromEntries(longForm) as Settings['rules'] }
}

/** A config file as a layer. The first bad key or value is refused with its line and the nearest right name. */
export async function validateLayer(
  document: ConfigDocument,
  file: string,
  inherited: readonly Layer[] = [],
): Promise<Layer> {
  const { value, lineOf } = document
  if (Array.isArray(value))
    throw configError(
      file,
      lineOf([]),
      'The config must be a map of keys and values, such as `preset: recommended`, not a list.',
    )
  const builtIn = keyOf(document, 'rules') ? (await import('../rules/built-in.js')).builtInRules : []
  // `rules` can set the level of a custom rule too.
  const custom = [keyOf(document, 'custom-rules'), ...inherited.map(layer => layer.settings['custom-rules'])]
    .flatMap(rules => (isRecord(rules) ? Object.keys(rules) : []))
    .map(name => ({ name, reason: '', options: {} }))
  const schema = settingsSchema([...builtIn, ...custom])
  const settings = tidy(value ?? {}, schema)
  const [first] = v.safeParse(schema, settings, { abortEarly: true }).issues ?? []
  if (first) {
    const { issue, path } = innermost(first)
    throw configError(file, lineOf(path), explain(issue, path, settings, schema))
  }
  const written = settings as Written
  if (written['custom-rules'])
    (await import('./custom-rules.js')).checkCustomRules(written['custom-rules'], inherited, document, file)
  const patterns = patternsIn(written, schema).map(({ source, path }) => ({
    source,
    place: placeIn(file, lineOf(path)),
  }))
  return { origin: file, settings: withLongRules(written), patterns }
}

export const validateSettings = async (document: ConfigDocument, file: string): Promise<Settings> =>
  (await validateLayer(document, file)).settings
