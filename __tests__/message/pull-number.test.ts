import {
  pullNumberOf,
  titleInHeader,
  withoutPullNumber,
  withoutPullNumbers,
} from '../../src/message/pull-number.js'

test.each([
  ['feat: add coupons (#12)', '#12', undefined],
  ['feat: add coupons (!12)', '!12', undefined],
  ['Merge pull request #12 from ann/coupons', '#12', undefined],
  ["Merge pull request 'feat: add coupons' (#12) from coupons into main", '#12', 'feat: add coupons'],
  ['Merged PR 12: feat: add coupons (#3)', '!12', 'feat: add coupons (#3)'],
  ['Merge pull request 12 from coupons into main', '!12', undefined],
  ['Merged in coupons (pull request #12)', '#12', undefined],
  ['Pull request #12: feat: add coupons', '#12', 'feat: add coupons'],
  ['fix: close (#12) early', undefined, undefined],
  ['fix: close #12', undefined, undefined],
])('%s names %s', (header, reference, title) => {
  expect(pullNumberOf(header)?.reference).toBe(reference)
  expect(titleInHeader(header)).toBe(title)
})

test('a backport has two numbers', () => {
  expect(withoutPullNumber('fix: round (up) (#1) (!2)')).toBe('fix: round (up) (#1)')
  expect(withoutPullNumbers('fix: round (up) (#1) (!2)')).toBe('fix: round (up)')
})
