import { expect, test } from '@jest/globals'
import { inImperative } from '../../src/message/subject.js'

test.each([
  ['supports tabs in names', 'support tabs in names'],
  ['handled null users', 'handle null users'],
  ['documented flags', 'document flags'],
  ['correctly sorts rows', 'correctly sort rows'],
  ['Re-enabled the cache', 'Re-enable the cache'],
])('%j becomes %j', (given, repaired) => {
  expect(inImperative(given)).toBe(repaired)
})

test.each([
  'handles are leaked on exit',
  'increased memory use after a reload',
  'resolved path loses its query',
  'only tests that ran count',
  'auto-merged branches linger',
])('%j describes a fault, and stays', subject => {
  expect(inImperative(subject)).toBe(subject)
})
