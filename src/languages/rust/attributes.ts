import { exactWord } from '../../util/regex.js'
import type { Generator, Marks } from './model.js'

export interface Attribute {
  /** The last segment of its path. */
  name: string
  /** What stands in its brackets or after its `=`. */
  value: string
}

/** The name of a feature or a `cfg` flag that promises nothing. */
export const UNSTABLE_NAME =
  /^_|(?:^|[-_])(?:unstable|nightly|experimental|internals?|private|bench|fuzzing)(?:$|[-_])/
const BUILT_IN = exactWord(`
  allow automatically_derived cfg cold default deny deprecated derive doc expect export_name forbid inline must_use
  no_mangle non_exhaustive path repr serde skip target_feature track_caller warn`)

export const lastSegment = (path: string): string => path.slice(path.lastIndexOf(':') + 1).trim()

/** Splits at the separators that are in no brackets or string. */
export function splitList(text: string, separator = ','): string[] {
  const parts = ['']
  let depth = 0
  for (const [token] of text.matchAll(/"[^"]*"|->|\w+|[^]/g)) {
    if ('([{<'.includes(token)) depth++
    if (')]}>'.includes(token)) depth--
    parts.push(depth === 0 && token === separator ? '' : `${parts.pop() ?? ''}${token}`)
  }
  return parts.map(part => part.trim()).filter(Boolean)
}

/** Takes the text inside `#[…]`. What `cfg_attr` applies counts as applied, unless that is only in tests. */
export function readAttribute(text: string): Attribute[] {
  const [, path = '', list, assigned] = /^\s*([\w:]+)\s*(?:\(([^]*)\)|=([^]*))?/.exec(text) ?? []
  const [name, value] = [lastSegment(path), (list ?? assigned ?? '').trim()]
  if (name === 'unsafe') return readAttribute(value)
  if (name !== 'cfg_attr') return [{ name, value }]
  const [condition = '', ...applied] = splitList(value)
  return requirements(condition).includes('test') ? [] : applied.flatMap(readAttribute)
}

/** The conditions that must all hold for this one to. */
function requirements(condition: string): string[] {
  const list = /^all\s*\(([^]*)\)$/.exec(condition)?.[1]
  return list === undefined ? [condition] : splitList(list).flatMap(requirements)
}

export const has = (attributes: readonly Attribute[], wanted: string): boolean =>
  attributes.some(({ name }) => name === wanted)

/** The entries of every attribute of this name, as the traits of all derives. */
export const entriesOf = (attributes: readonly Attribute[], wanted: string): string[] =>
  attributes.flatMap(({ name, value }) => (name === wanted ? splitList(value) : []))

const conditionsOf = (attributes: readonly Attribute[]): string[] =>
  entriesOf(attributes, 'cfg').flatMap(requirements)

export const isForTests = (attributes: readonly Attribute[]): boolean =>
  conditionsOf(attributes).some(condition => condition === 'test' || condition === 'doctest')

export function marksOf(attributes: readonly Attribute[]): Marks {
  if (attributes.length === 0) return {}
  const conditions = conditionsOf(attributes)
  // Authors hide what is deprecated so that nobody starts to use it. Those who do use it are still owed it.
  const hidden = entriesOf(attributes, 'doc').includes('hidden') && !has(attributes, 'deprecated')
  const flags = conditions.flatMap(text => (text.startsWith('not') ? [] : (text.match(/[\w-]+/g) ?? [])))
  return {
    hidden,
    unstable: hidden || has(attributes, 'unstable') || flags.some(flag => UNSTABLE_NAME.test(flag)),
    features: conditions.flatMap(text => /^feature\s*=\s*"(.*)"$/.exec(text)?.[1] ?? []),
  }
}

/** The item as it is seen through a module, an import or an `impl` with these marks. */
export function marked<T extends Marks>(item: T, { hidden, unstable, features = [] }: Marks): T {
  if (!unstable && features.length === 0) return item
  return {
    ...item,
    hidden: item.hidden === true || hidden,
    unstable: item.unstable === true || unstable,
    features: [...(item.features ?? []), ...features],
  }
}

/** The attributes that may be macros, or may steer one. */
export const generatorsOf = (attributes: readonly Attribute[]): Generator[] =>
  attributes.flatMap(({ name, value }) => (BUILT_IN.test(name) ? [] : { name, text: `#[${name}(${value})]` }))

/** The attributes that other code links against or lays memory out by. */
export function layoutOf(attributes: readonly Attribute[]): string[] {
  return [
    ...entriesOf(attributes, 'repr').map(entry => `repr(${entry.replace(/\s|(?<=packed)\(1\)/g, '')})`),
    ...entriesOf(attributes, 'target_feature').flatMap(entry =>
      splitList(/"(.*)"/.exec(entry)?.[1] ?? '').map(feature => `target_feature(${feature})`),
    ),
  ].filter(word => word !== 'repr(Rust)')
}
