import { splitList } from '../util/text.js'
import { isRecord } from '../util/values.js'

/** The parts of a valibot schema that tell what shape it wants. */
export interface Shape {
  type: string
  wrapped?: Shape
  item?: Shape
  value?: Shape
  entries?: Readonly<Record<string, Shape>>
  options?: readonly unknown[]
  pipe?: readonly (Shape & { metadata?: { wholeItems?: boolean } })[]
}

/** Other ways to write a level. */
const LEVEL_ALIASES = new Map(
  Object.entries({ false: 'off', 0: 'off', 1: 'warning', warn: 'warning', 2: 'error' }),
)
const FLAGS = new Map(
  Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }),
)

const fold = (value: unknown): string => String(value).trim().toLowerCase()
const isScalar = (value: unknown): boolean => typeof value !== 'object'
const hasWholeItems = ({ pipe = [] }: Shape): boolean =>
  pipe.some(step => step.metadata?.wholeItems === true || hasWholeItems(step))

/** Of a union's two shapes, the second is the map. */
export function shapeFor(shape: Shape, value: unknown): Shape {
  if (shape.wrapped) return shapeFor(shape.wrapped, value)
  return shape.type === 'union' ? (shape.options?.[isRecord(value) ? 1 : 0] as Shape) : shape
}

function tidyMap(value: Record<string, unknown>, { entries, value: each }: Shape): Record<string, unknown> {
  const tidied = Object.entries(value).flatMap(([key, item]) => {
    if (each) return [[key, tidy(item ?? (each.type === 'array' ? [] : {}), each)] as const]
    const shape = entries && Object.hasOwn(entries, fold(key)) ? entries[fold(key)] : undefined
    if (!shape) return [[key, item] as const]
    return item === null ? [] : [[fold(key), tidy(item, shape)] as const]
  })
  return Object.fromEntries(tidied)
}

/**
 * Brings what people type to the shape that the schema wants: any letter case, a list with commas, a
 * key with nothing under it. What it cannot make sense of stays, for the schema to refuse.
 */
export function tidy(value: unknown, given: Shape): unknown {
  const shape = shapeFor(given, value)
  if (isRecord(value)) return shape.entries || shape.value ? tidyMap(value, shape) : value
  if (shape.item) {
    const { item } = shape
    // A comma inside braces belongs to a glob.
    const parts = (entry: unknown): unknown[] =>
      typeof entry === 'string' && !hasWholeItems(shape) && !entry.includes('{') ? splitList(entry) : [entry]
    return (Array.isArray(value) ? value : [value])
      .flatMap(entry => (entry === null ? [] : parts(entry)))
      .map(entry => tidy(entry, item))
  }
  if (!isScalar(value)) return value
  const word = fold(value)
  switch (shape.type) {
    case 'picklist': {
      const wanted = shape.options?.includes('off') ? (LEVEL_ALIASES.get(word) ?? word) : word
      return shape.options?.find(choice => fold(choice) === wanted || choice === Number(wanted)) ?? value
    }
    case 'boolean':
      return FLAGS.get(word) ?? value
    case 'number':
      return /^-?\d[\d_]*(?:\.\d+)?$/.test(word) ? Number(word.replaceAll('_', '')) : value
    case 'string':
      return String(value)
    default:
      return value
  }
}
