import { expect, test } from '@jest/globals'
import { isMaintenanceBranch } from '../../src/release/branches.js'

test.each(['1.x', 'v2', 'release/2.4', 'support/v1', 'maint-3.1', 'stable/oak'])(
  '%s is a maintenance branch',
  name => expect(isMaintenanceBranch(name)).toBe(true),
)

test.each(['maint/update-deps', 'release-notes', 'stable-sort', '42-cart'])('%s is ordinary work', name =>
  expect(isMaintenanceBranch(name)).toBe(false),
)
