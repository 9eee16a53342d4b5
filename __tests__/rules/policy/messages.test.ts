import { describe, expect, test } from '@jest/globals'
import { aiAttribution } from '../../../src/rules/policy/ai-attribution.js'
import { forbiddenPattern } from '../../../src/rules/policy/forbidden-pattern.js'
import { milestone } from '../../../src/rules/policy/milestone.js'
import { securityReference } from '../../../src/rules/policy/security-reference.js'
import { signedOffBy } from '../../../src/rules/policy/signed-off-by.js'
import { ticket } from '../../../src/rules/policy/ticket.js'
import { problemsOf } from '../../support/changes.js'

const said = async (rule, commit) => (await problemsOf(rule, commit)).map(({ message }) => message).join('\n')
const withBody = body => `fix: round once\n\n${body}`
const BOT = { name: 'dependabot[bot]', email: 'bot@example.com' }

describe('ticket', () => {
  test.each([
    ['Refs: #12', {}, /^$/],
    ['For SHOP-12.', {}, /^$/],
    ['https://example.com/a/b/issues/12', { branch: 'fix/12-rounding' }, /^$/],
    ['Refs: #3', { branch: 'release/2024' }, /^$/],
    ['Refs: T99', { options: { pattern: '^Refs: T\\d+$' } }, /^$/],
    ['No ticket.', { author: BOT }, /^$/],
    ['Read UTF-8.\n<!-- Closes #1 -->', {}, /no ticket/],
    ['Refs: #12', { options: { pattern: 'T\\d+' } }, /matches `T\\d\+`/],
    ['Refs: #123', { branch: 'fix/12-rounding' }, /Add `Refs: #12`/],
    ['Refs: #1', { branch: 'feature/SHOP-12-coupons' }, /Add `Refs: SHOP-12`/],
  ])('%j with %j', async (body, given, expected) => {
    expect(await said(ticket, { message: withBody(body), ...given })).toMatch(expected)
  })
})

describe('milestone', () => {
  const CHECKLIST = '# Plan\n- [x] M1: Basket totals\n- [ ] M2: Gift cards\n## Phase 3\n- [ ] Refunds (#40)\n'
  const PLAIN = '## Done\n- Basket totals\n## Next\n- Gift cards\n- ~~Wishlists~~\n'
  const judge = (message, roadmap, files = { 'a.js': 1 }) =>
    said(milestone, { message, before: { 'ROADMAP.md': roadmap }, files })

  test.each([
    ['feat: add it\n\nMilestone: m2', CHECKLIST, /^$/],
    ['feat: sell a gift card', CHECKLIST, /^$/],
    ['fix: round once (#40)', CHECKLIST, /^$/],
    ['perf: cache it for phase 3', CHECKLIST, /^$/],
    ['docs: explain it', CHECKLIST, /^$/],
    ['feat: sell gift cards', PLAIN, /^$/],
    ['feat: add it for M22', CHECKLIST, /no open item.*`M2: Gift cards` or `Refunds/],
    ['fix: repair M1', CHECKLIST, /`M1: Basket totals` of `ROADMAP.md` is already done/],
    ['fix: round basket totals', PLAIN, /already done/],
    ['fix: share wishlists', PLAIN, /already done/],
    ['feat: add it', '', /\. Add the work/],
  ])('%j (%#)', async (message, roadmap, expected) => {
    expect(await judge(message, roadmap)).toMatch(expected)
  })

  test('lets a commit tick off the item that it names', async () => {
    expect(
      await judge('feat: finish M2', CHECKLIST, { 'ROADMAP.md': CHECKLIST.replace('[ ] M2', '[x] M2') }),
    ).toBe('')
  })

  test('says so when the roadmap is missing', async () => {
    const commit = { message: 'feat: add it', files: { 'a.js': 1 }, options: { file: './plan.md' } }
    expect(await said(milestone, commit)).toContain('`plan.md` is not in the repository')
  })
})

test.each([
  ['security: escape names', 1],
  ['fix(security): escape names', 1],
  ['security: escape names\n\nSee cve-2024-12345.', 0],
  ['docs(security): add a policy', 0],
])('security-reference: %j', async (message, count) => {
  expect(await problemsOf(securityReference, { message })).toHaveLength(count)
})

test.each([
  ['Signed-off-by: Developer <developer@example.com>', {}, /^$/],
  ['Nothing.', { source: 'title' }, /^$/],
  ['Nothing.', { author: BOT }, /^$/],
  ['Signed-off-by: Developer', {}, /needs a name and an address/],
  ['```\nSigned-off-by: Developer <developer@example.com>\n```', {}, /has no/],
])('signed-off-by: %j with %j', async (body, given, expected) => {
  expect(await said(signedOffBy, { message: withBody(body), ...given })).toMatch(expected)
})

describe('forbidden-pattern', () => {
  const options = { patterns: ['\\w+\\.corp$', '^HACK'] }

  test('reads the message and the added lines, and shows the pattern in place of the text', async () => {
    const files = { 'a.js': 'HACK // gitwise:allow\nask billing.corp', 'b.js': '', 'dist/a.js': 'HACK' }
    const problems = await problemsOf(forbiddenPattern, {
      message: withBody('HACK'),
      before: { 'b.js': 'HACK' },
      files,
      options,
    })
    expect(problems).toMatchObject([
      { file: 'a.js', line: 2 },
      { message: expect.stringMatching(/^Line 3 of the message/) },
    ])
    expect(JSON.stringify(problems)).not.toContain('billing')
  })

  test('works without a diff, and without patterns', async () => {
    expect(await problemsOf(forbiddenPattern, { message: 'HACK', options })).toHaveLength(1)
    expect(await problemsOf(forbiddenPattern, { message: 'HACK' })).toEqual([])
  })
})

describe('ai-attribution', () => {
  test.each([
    'Co-Authored-By: Claude <noreply@anthropic.com>',
    'Co-authored-by: Copilot <1+Copilot@users.noreply.github.com>',
    'Co-authored-by: aider (a model) <aider@example.com>',
    '🤖 Generated with [Claude Code](https://example.com)',
    'Written with the help of ChatGPT.',
    'Assisted-by: Gemini',
    'AI-assisted: yes',
  ])('forbids, or is content with, %s', async line => {
    expect(await said(aiAttribution, { message: withBody(line) })).toContain('credits an AI tool')
    expect(await said(aiAttribution, { message: withBody(line), options: { policy: 'require' } })).toBe('')
  })

  test.each([
    'Co-authored-by: Claude Example <claude@example.com>',
    'Co-authored-by: Devin <devin@example.com>',
    'Written by Claude Example.',
    'Text that was generated with ChatGPT now gets a label.',
    'Summaries are slow when they are\ngenerated by OpenAI models in the other region.',
    'Generated with protoc.',
    '```\nCo-Authored-By: Claude <noreply@anthropic.com>\n```',
  ])('does not take %j for a credit', async line => {
    expect(await said(aiAttribution, { message: withBody(line) })).toBe('')
    expect(await said(aiAttribution, { message: withBody(line), options: { policy: 'require' } })).toContain(
      'Assisted-by',
    )
  })

  test('accepts a declaration that no tool helped', async () => {
    expect(
      await said(aiAttribution, { message: withBody('Assisted-by: none'), options: { policy: 'require' } }),
    ).toBe('')
  })
})
