import { expect, test } from '@jest/globals'
import { fillTemplate } from '../../src/render/template.js'
import { webAddress } from '../../src/util/remote.js'
import { gitwise } from '../support/cli.js'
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
  repository.git('remote', 'add', 'origin', 'git@example.com:acme/shop.git')
  const { stdout } = await gitwise(repository, ['notes'])
  expect(
    stdout.replace(/\[[0-9a-f]{7}]\(https:\/\/example\.com\/acme\/shop\/commit\/[0-9a-f]{40}\)/g, 'COMMIT'),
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

- **cart:** round totals for \`@shoppers\` ([#7](https://example.com/acme/shop/pull/7), COMMIT), closes [#3](https://example.com/acme/shop/issues/3), other/lib#9

### Performance

- cache prices (COMMIT)

### Reverts

- Revert "feat: add the old thing" (COMMIT)

[All changes since v1.2.3](https://example.com/acme/shop/compare/v1.2.3...v2.0.0)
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

test.each([
  ['https://user:password@example.com:8443/acme/shop.git', 'https://example.com:8443/acme/shop'],
  ['ssh://git@example.com:22/acme/shop/', 'https://example.com/acme/shop'],
  ['/srv/git/shop.git', null],
  ['C:/git/shop', null],
  ['https://example.com/a)[b](c', null],
])('the remote %s is at %s', (remote, address) => expect(webAddress(remote)).toBe(address))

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
