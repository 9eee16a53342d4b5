import { expect, test } from '@jest/globals'
import { parseMessage } from '../../src/message/parse.js'
import { issueReferences } from '../../src/message/references.js'
import { breakingItem } from '../../src/render/changes.js'
import { inline } from '../../src/render/markup.js'
import { fillTemplate } from '../../src/render/template.js'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { afterRelease } from '../support/history.js'

test('release notes put what matters most first, with links and without noise', async () => {
  const repository = afterRelease(
    'perf: cache prices',
    'fix(cart): round totals for @shoppers (#7)\n\nCloses #3, closes other/lib#9',
    { commit: 'feat: add gift wrap', name: 'undone' },
    'feat: add `<Coupon>` and *stars*',
    'chore: tidy scripts',
    'fix: escape names\n\nSee CVE-2024-12345, GHSA-aaaa-bbbb-cccc and CWE-79.',
    'feat(api)!: price in cents\n\nBREAKING CHANGE: multiply prices\nby 100:\n\n```js\ncharge(1250)\n```\n\n- in orders\n- in refunds\n\nRefs: #8',
    { revert: 'undone' },
    'Revert "feat: add the old thing"',
  )
  repository.git('remote', 'add', 'origin', 'git@github.com:acme/shop.git')
  const { stdout } = await gitwise(repository, ['notes'])
  expect(
    stdout.replace(/\[[0-9a-f]{7}]\(https:\/\/github\.com\/acme\/shop\/commit\/[0-9a-f]{40}\)/g, 'COMMIT'),
  ).toBe(`## v2.0.0

### Breaking changes

- **api:** price in cents (COMMIT)

  multiply prices by 100:

  \`\`\`js
  charge(1250)
  \`\`\`

  - in orders
  - in refunds

### Security

- escape names (COMMIT, [CVE-2024-12345](https://www.cve.org/CVERecord?id=CVE-2024-12345), [GHSA-aaaa-bbbb-cccc](https://github.com/advisories/GHSA-aaaa-bbbb-cccc), [CWE-79](https://cwe.mitre.org/data/definitions/79.html))

### Features

- add \`<Coupon>\` and \\*stars\\* (COMMIT)

### Fixes

- **cart:** round totals for \`@shoppers\` ([#7](https://github.com/acme/shop/pull/7), COMMIT), closes [#3](https://github.com/acme/shop/issues/3), other/lib#9

### Performance

- cache prices (COMMIT)

### Reverts

- Revert "feat: add the old thing" (COMMIT)

[All changes since v1.2.3](https://github.com/acme/shop/compare/v1.2.3...v2.0.0)
`)
})

test("a merge's title and a squash's lines stand in the notes for their commits", async () => {
  const merge = { merge: 'topic', message: 'Merge pull request #4 from acme/topic\n\nfeat: add search' }
  const repository = afterRelease(
    { branch: 'topic' },
    'try',
    { checkout: 'main' },
    merge,
    'Cart (#5)\n\n* fix: round totals\n* test: cover totals',
  )
  const { stdout } = await gitwise(repository, ['notes', '--squash-lines'])
  expect(stdout.match(/^- .*?,/gm)).toEqual(['- add search (#4,', '- round totals (#5,'])
})

test('there are no notes where no release is due', async () => {
  expect(await gitwise(afterRelease('docs: a'), ['notes'])).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('No release is due'),
  })
})

test('where only packages are released, it says how to pick one', async () => {
  const config = 'release: { root: false, packages: { web: { path: web } } }'
  const { stderr } = await gitwise(afterRelease('fix: a').write({ '.gitwise.yml': config }), ['notes'])
  expect(stderr).toContain('--package NAME')
})

test.each([
  ['Closes #20, refs #21', ['20']],
  ['Fixes #1, #2 and #3', ['1', '2', '3']],
  ['This fixes the crash that #4 describes.', []],
  ['This does not fix #5. It resolves #6.', ['6']],
  ['Write `closes #7` or see https://example.com/fix/#8', []],
])('%j closes %j', (body, numbers) => {
  const references = issueReferences(parseMessage(`fix: a\n\n${body}`))
  expect(references.filter(({ closes }) => closes).map(({ number }) => number)).toEqual(numbers)
})

test.each([
  ['see https://example.com/@acme/pan, @you', 'see <https://example.com/@acme/pan>, `@you`'],
  ['(https://example.com/?a=1&b=2).', '(<https://example.com/?a=1&b=2>).'],
  ['https://example.com/a_b', 'https://example.com/a_b'],
])('the address in %j stays whole', (text, written) => expect(inline(text)).toBe(written))

test.each([
  'Fixes acme/tracker#25',
  'Closes https://example.com/issues/3',
  'Related work items: #78',
  'See merge request acme/shop!12',
  '(cherry picked from commit 0123456789)',
])('the migration text ends before %j', footer => {
  for (const text of [
    `feat: a\n\nBREAKING CHANGE: use grams\n\n${footer}`,
    `feat!: a\n\nuse grams\n\n${footer}`,
  ]) {
    const change = { message: parseMessage(text), hash: null, closes: [], advisories: [] }
    expect(breakingItem(change, null)).toBe('- a\n\n  use grams')
  }
})

test("a team's sections come first, and a major type is breaking", async () => {
  const config =
    'types: { drop: { bump: major } }\nrelease: { sections: { docs: Manual, feat: New, chore: Manual } }'
  const repository = afterRelease(
    { commit: 'chore: a', files: { '.gitwise.yml': config } },
    'fix: b',
    'feat(cart): c (#4)',
    'docs: d',
    'drop: e',
    'test: f',
  )
  const { notes, entries } = await gitwiseJson(repository, ['notes'])
  expect(notes.match(/(?<=^### ).*/gm)).toEqual(['Breaking changes', 'Manual', 'New', 'Fixes'])
  expect(entries.map(({ subject }) => subject)).toEqual(['e', 'a', 'd', 'c', 'b'])
  expect(entries[3]).toEqual({
    type: 'feat',
    scope: 'cart',
    subject: 'c',
    breaking: false,
    hash: repository.git('rev-parse', 'HEAD~3'),
    pull: 4,
    author: repository.git('log', '-1', '--format=%an'),
  })
})

test('a change is listed once, with the number of the merge that brought it', async () => {
  const repository = afterRelease(
    { branch: 'topic' },
    'feat: add a timer',
    { commit: 'fix: stop the fan', name: 'fan' },
    'fix: shut the door',
    { checkout: 'main' },
    'fix: stop the fan\n\n(cherry picked from commit {fan})',
    'fix: shut the door',
    { merge: 'topic', message: 'feat: timers (#19)' },
  )
  const { entries } = await gitwiseJson(repository, ['notes'])
  expect(entries.map(({ subject }) => subject)).toEqual(['add a timer', 'stop the fan', 'shut the door'])
  expect(entries[0].pull).toBe(19)
})

test('a template keeps its own parts and gets each section under its heading', () => {
  const sections = { summary: 'S', changes: 'C', breaking: '', version: 'V', tests: 'T' }
  expect(
    fillTemplate(
      '<!--\n## Summary\n-->\r\n## Description\n\n## Type of change\n- [ ] Fix\n### How was it tested?',
      sections,
    ),
  ).toBe(
    '<!--\n## Summary\n-->\n## Description\n\nS\n\n## Type of change\n- [ ] Fix\n### How was it tested?\n\nT\n\n## Changes\n\nC\n\n## Version\n\nV\n',
  )
})
