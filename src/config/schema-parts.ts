import * as v from 'valibot'
import type { Form } from './choices.js'
import { isPatternSource } from '../util/regex.js'

// The pieces that the config's schema is built from. Each message completes "must be …".

export type Schema = v.GenericSchema

const LONGEST_VALUE = 4096
export const text = v.pipe(
  v.string('text'),
  v.maxLength(LONGEST_VALUE, `within the limit of ${LONGEST_VALUE} characters`),
)
export const name = v.pipe(text, v.minLength(1, 'text that is not empty'))
export const flag = v.boolean('`true` or `false`')
export const count = v.pipe(v.number('a number'), v.integer('a whole number'), v.minValue(0, 'zero or more'))
export const formed = ({ pattern, expected }: Form): v.GenericSchema<string> =>
  v.pipe(v.string(expected), v.regex(pattern, expected))
export const pattern = v.pipe(text, v.check<string, string>(isPatternSource, 'a valid regular expression'))
export const listOf = (item: Schema): Schema => v.array(item, 'a list')
/** Its items may hold commas, so one text is one item. */
export const wholeItems = (item: Schema): Schema =>
  v.pipe(v.array(item, 'a list'), v.metadata({ wholeItems: true }))
export const about = (description: string, schema: Schema): Schema =>
  v.pipe(schema, v.description(description))
export const map = (optional: Record<string, Schema>, required: Record<string, Schema> = {}): Schema =>
  v.strictObject(
    {
      ...required,
      ...Object.fromEntries(Object.entries(optional).map(([key, schema]) => [key, v.optional(schema)])),
    },
    'a map of keys and values',
  )
