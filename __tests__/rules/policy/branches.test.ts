import { describe, expect, test } from '@jest/globals'
import { parseMessage } from '../../../src/message/parse.js'
import { branchName, protectedBranch } from '../../../src/rules/policy/branches.js'
import { optionValues } from '../../../src/rules/rule.js'

function judge(
  rule,
  branch,
  { options = {}, headers = ['fix: round once'], direct = true, releases = null } = {},
) {
  const config = { allowedTypes: ['feat', 'fix', 'docs'], release: { branches: releases } }
  const context = {
    config,
    branch,
    primaryBranch: 'stable',
    direct,
    messages: headers.map(header => parseMessage(header)),
  }
  return rule.check(context, optionValues(rule, options)).map(({ message }) => message)
}

describe('branch-name', () => {
  test.each([
    'fix/cart-rounding',
    'feature/SHOP-12-coupons',
    'release/1.2.0',
    'stable',
    '2.x',
    'dependabot/npm_and_yarn/a-1',
  ])('accepts %s', branch => {
    expect(judge(branchName, branch)).toEqual([])
  })

  test.each([
    ['my_changes', 'fix/my-changes'],
    ['feat/AddCoupons', 'feat/add-coupons'],
    ['fix-rounding', 'fix/rounding'],
    ['修正', 'fix/topic'],
  ])('offers a name for %s that it accepts', (branch, better) => {
    expect(judge(branchName, branch)).toEqual([expect.stringContaining(`git branch -m ${better}\``)])
    expect(judge(branchName, better)).toEqual([])
  })

  test('follows the configured pattern, and spares release branches', () => {
    const options = { pattern: '^[a-z]+-\\d+$' }
    expect(judge(branchName, 'shop-12', { options })).toEqual([])
    expect(judge(branchName, 'fix/a', { options })).toHaveLength(1)
    expect(judge(branchName, 'lts_4', { options, releases: ['lts_*'] })).toEqual([])
  })
})

describe('protected-branch', () => {
  test.each([
    ['stable', {}, 1],
    ['master', {}, 1],
    ['live/eu', { options: { branches: ['live/*'] } }, 1],
    ['stable', { headers: ['Merge pull request #3 from a/b', 'fix: sneak in'] }, 1],
    ['stable', { headers: ['fix: a', "Merge branch 'stable' of host:shop"] }, 1],
    ['fix/a', {}, 0],
    ['stable', { direct: false }, 0],
    ['stable', { headers: [] }, 0],
    ['stable', { headers: ['fix: round once (#3)', 'chore(release): 1.2.3'] }, 0],
    ['stable', { headers: ['fix: round once', 'Merge pull request #3 from a/b'] }, 0],
  ])('%s with %j', (branch, given, count) => {
    expect(judge(protectedBranch, branch, given)).toHaveLength(count)
  })
})
