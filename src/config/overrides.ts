import type { Layer, Settings } from '../model/config.js'
import { UsageError } from '../util/errors.js'
import { nearest } from '../util/nearest.js'
import { listing, quote, splitList } from '../util/text.js'
import { FORMS, LINT_TARGETS, PRESETS, ZERO_MAJORS, type Form } from './choices.js'

function refuse(name: string, text: string, expected: string, close?: string): UsageError {
  return new UsageError(
    `${name} must be ${expected}, not ${quote(text)}.${close ? ` Did you mean \`${close}\`?` : ''}`,
  )
}

export function parseChoice<T extends string>(name: string, text: string, choices: readonly T[]): T {
  const choice = choices.find(candidate => candidate === text.trim().toLowerCase())
  if (choice === undefined) throw refuse(name, text, listing(choices, { last: 'or' }), nearest(text, choices))
  return choice
}

export function parseBoolean(name: string, text: string): boolean {
  return parseChoice(name, text, ['true', 'false']) === 'true'
}

export function parseCount(name: string, text: string, most = Number.MAX_SAFE_INTEGER): number {
  if (/^\d+$/.test(text.trim()) && Number(text) <= most) return Number(text)
  throw refuse(
    name,
    text,
    most === Number.MAX_SAFE_INTEGER ? 'a whole number' : `a whole number from 0 to ${most}`,
  )
}

function formed(name: string, text: string, { pattern, expected }: Form): string {
  if (!pattern.test(text)) throw refuse(name, text, expected)
  return text
}

/** A list may also come as it is written in YAML: in brackets, in quotes or under hyphens. */
function list(text: string): string[] {
  return splitList(text.replace(/^\[(.*)\]$/s, '$1')).map(item =>
    item.replace(/^- +/, '').replace(/^(['"])(.*)\1$/, '$2'),
  )
}

/** The inputs and flags that have a config key. */
const OVERRIDES: Readonly<Record<string, (name: string, text: string) => Settings>> = {
  preset: (name, text) => ({ preset: parseChoice(name, text, PRESETS) }),
  strict: (name, text) => ({ mode: parseBoolean(name, text) ? 'strict' : 'warning' }),
  'fail-on-warnings': (name, text) => ({ 'fail-on-warnings': parseBoolean(name, text) }),
  'min-score': (name, text) => ({
    rules: { 'body-quality': { level: 'error', min: parseCount(name, text, 100) } },
  }),
  lint: (name, text) => ({ lint: parseChoice(name, text, LINT_TARGETS) }),
  types: (name, text) => ({
    types: list(text).map(type => formed(`Each item of ${name}`, type, FORMS.type)),
  }),
  scopes: (_, text) => ({ scopes: list(text) }),
  'tag-prefix': (name, text) => ({ release: { 'tag-prefix': formed(name, text, FORMS.tagPrefix) } }),
  prerelease: (name, text) => ({
    release: { prerelease: formed(name, text, FORMS.prerelease), isPrereleaseForced: true },
  }),
  'release-branches': (_, text) => ({ release: { branches: list(text) } }),
  'squash-lines': (name, text) => ({ release: { 'squash-lines': parseBoolean(name, text) } }),
  'zero-major': (name, text) => ({ release: { 'zero-major': parseChoice(name, text, ZERO_MAJORS) } }),
}

export const OVERRIDE_NAMES = Object.keys(OVERRIDES)

/** One layer for each input or flag that was given. An empty one counts as not given. */
export function overrideLayers(
  given: Readonly<Record<string, string | undefined>>,
  describe: (name: string) => string,
): Layer[] {
  return Object.entries(OVERRIDES).flatMap(([name, read]) => {
    const text = given[name]?.trim()
    return text ? [{ origin: describe(name), settings: read(describe(name), text) }] : []
  })
}
