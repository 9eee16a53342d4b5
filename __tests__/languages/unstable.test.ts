import { expect, test } from '@jest/globals'
import { isMarkedUnstable } from '../../src/languages/api/unstable.js'

test.each([
  ['// Experimental: the format may change.', true],
  ['// Render draws a cart. This API is still experimental.', true],
  ['// Render is experimental.', true],
  ['// Render draws a cart.\n// It is experimental and may change.', true],
  ['"""render is provisional."""', true],
  ['// Render draws a cart, whose layout is experimental.', false],
  ['// Quicksort is unstable.', false],
  ['// Render skips a widget if it is experimental.', false],
])('whether %j promises nothing', (documentation, expected) => {
  expect(isMarkedUnstable(documentation)).toBe(expected)
})
