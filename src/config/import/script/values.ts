import { quote } from '../../../util/text.js'
import { isRecord } from '../../../util/values.js'

/** A value that only running the code would give, with the place of that code. */
export class Unknown {
  constructor(
    readonly code: string,
    readonly line?: number,
    readonly file?: string,
  ) {}

  toString(): string {
    const place = this.file === undefined ? '' : ` at ${quote(`${this.file}:${this.line ?? 1}`)}`
    return quote(this.code.replace(/\s+/g, ' '), 60) + place
  }
}

export class Pattern {
  constructor(
    readonly source: string,
    readonly flags: string,
  ) {}
}

/** A function that the interpreter can call. `site` is the result to give where the real one is unknown. */
export class Callable {
  constructor(
    readonly call: (args: readonly unknown[], site: Unknown) => unknown,
    /** The function as it is written, where the config has it. */
    readonly written?: Unknown,
  ) {}
}

export type Table = Record<string, unknown>

export function isTable(value: unknown): value is Table {
  return (
    isRecord(value) && !(value instanceof Unknown || value instanceof Pattern || value instanceof Callable)
  )
}

export const isList = (value: unknown): value is unknown[] => Array.isArray(value)

export const isTexts = (value: unknown): value is string[] =>
  isList(value) && value.every(item => typeof item === 'string')

export const isPrimitive = (value: unknown): value is string | number | boolean | null | undefined =>
  value === null || typeof value !== 'object'

const doubts = new WeakMap<object, Unknown>()

/** Marks a list or table that may hold more, or other things, than can be seen. */
export function doubt<T>(value: T, cause: Unknown | undefined): T {
  if (cause && (isList(value) || isTable(value)) && !doubts.has(value)) doubts.set(value, cause)
  return value
}

/** Why the value itself is not wholly known. What it contains is not looked at. */
export function doubtAbout(value: unknown): Unknown | undefined {
  if (value instanceof Unknown) return value
  return isPrimitive(value) ? undefined : doubts.get(value)
}

/** The first part of a value that is not plain, known data. */
export function unknownIn(value: unknown): Unknown | undefined {
  const seen = new Set([value])
  for (const part of seen) {
    const found = part instanceof Callable ? (part.written ?? new Unknown('a function')) : doubtAbout(part)
    if (found) return found
    if (isList(part) || isTable(part)) for (const inner of Object.values(part)) seen.add(inner)
  }
  return undefined
}

/** Sets a key of the table itself, even one named `__proto__`. */
export function put(table: Table, key: string, value: unknown): void {
  Object.defineProperty(table, key, { value, enumerable: true, writable: true, configurable: true })
}

export function own(table: unknown, key: string): unknown {
  return isTable(table) && Object.hasOwn(table, key) ? table[key] : undefined
}

/** `value[key]`, without anything that JavaScript's prototypes would add. */
export function member(value: unknown, key: unknown, site: Unknown): unknown {
  if (typeof key !== 'string' && typeof key !== 'number') return site
  if (isTable(value)) return Object.hasOwn(value, key) ? value[key] : doubtAbout(value)
  if (value instanceof Pattern && key === 'source') return value.source
  if (!isList(value) || doubtAbout(value)) return site
  return key === 'length' ? value.length : typeof key === 'number' ? value[key] : site
}

/** The default export of a module, or the whole of one that has none. */
export const defaultOf = (module: unknown): unknown => own(module, 'default') ?? module

/** The value itself or, if it is a function, its result. Many settings may be given either way. */
export async function settled(value: unknown): Promise<unknown> {
  if (!(value instanceof Callable)) return value
  const site = value.written ?? new Unknown('a function')
  return await value.call([site], site)
}
