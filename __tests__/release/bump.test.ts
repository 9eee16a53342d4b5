import { describe, expect, test } from '@jest/globals'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { afterRelease, buildHistory } from '../support/history.js'
import { TestRepository } from '../support/repository.js'

const next = async (repository, ...flags) => (await gitwise(repository, ['bump', ...flags])).stdout.trim()
const merged = (message, ...commits) => [
  { branch: 'topic' },
  ...commits,
  { checkout: 'main' },
  { merge: 'topic', message, name: 'merge' },
]
const PULL = 'Merge pull request #12 from acme/topic\n\n'

describe('a revert', () => {
  test.each([
    [
      'of a merge cancels what it brought',
      [...merged(undefined, 'feat!: a', 'feat: b'), 'fix: c', { revert: 'merge' }],
      '1.2.4',
    ],
    [
      'of a reverted merge brings that back',
      [...merged(undefined, 'feat: b'), { revert: 'merge', name: 'r' }, { revert: 'r' }],
      '1.3.0',
    ],
    ['finds a merge by its title', [...merged(`${PULL}feat: a`, 'try'), 'Revert "feat: a"'], ''],
    [
      'finds a squash without its number',
      ['feat: a (#12)', 'Revert "feat: a" (#13)\n\nReverts acme/shop#12'],
      '',
    ],
    ['does not take a squash with another number', ['feat: a (#12)', 'Revert "feat: a (#7)" (#13)'], '1.3.0'],
    ['takes only the newest of two equal headers', ['feat: a', 'feat: a', 'Revert "feat: a"'], '1.3.0'],
    ['never takes a later commit', ['Revert "feat: a"', 'feat: a'], '1.3.0'],
    ['is undone by a Reapply without a hash', ['feat: a', 'Revert "feat: a"', 'Reapply "feat: a"'], '1.3.0'],
    ['in the Angular form goes by its subject', ['feat: a', 'revert: feat: a'], ''],
    [
      'may name several commits',
      [{ commit: 'feat: a', name: 'a' }, { commit: 'feat!: b', name: 'b' }, 'revert: both\n\nRefs: {a}, {b}'],
      '',
    ],
    [
      'with its hash on the next line is read',
      [{ commit: 'feat: a', name: 'a' }, 'revert: that\n\nThis reverts commit\n{a}.'],
      '',
    ],
    [
      'that was reworded still cancels',
      [{ commit: 'feat: a', name: 'a' }, 'Back that out\n\nThis reverts commit {a}.'],
      '',
    ],
    [
      'under another type keeps that type',
      [{ commit: 'feat!: a', name: 'a' }, 'fix: go back\n\nThis reverts commit {a}.'],
      '1.2.4',
    ],
    [
      'finds a merge by a title without a type',
      [...merged(`${PULL}Coupons`, 'feat: a'), 'Revert "Coupons"'],
      '',
    ],
    ['in the Angular form may end in its own number', ['feat: a (#12)', 'revert: feat: a (#13)'], ''],
    ['in the Angular form may have both numbers', ['feat: a (#12)', 'revert: feat: a (#12) (#13)'], ''],
    ['in the Angular form spares a later number', ['feat: a (#12)', 'revert: feat: a (#7)'], '1.3.0'],
    [
      'may name its commit after its reason',
      [{ commit: 'feat: a', name: 'a' }, 'revert: that\n\nIt broke the cart. Reverts {a}.'],
      '',
    ],
    [
      "in git's reference form cancels",
      [{ commit: 'feat: a', name: 'a' }, 'Back out\n\nThis reverts commit {a} (feat: a, 2024-06-01).'],
      '',
    ],
    [
      'that is only mentioned cancels nothing',
      [{ commit: 'feat: a', name: 'a' }, 'docs: note\n\nThis reverts commit {a} in part only.'],
      '1.3.0',
    ],
    [
      'takes a Release-As with it',
      [{ commit: 'chore: a\n\nRelease-As: 4.0.0', name: 'a' }, 'fix: b', { revert: 'a' }],
      '1.2.4',
    ],
    [
      'that names released work leaves a newer namesake',
      [{ commit: 'feat: a', name: 'a' }, { tag: 'v1.3.0' }, 'feat: a', { revert: 'a' }],
      '1.4.0',
    ],
  ])('%s', async (_, steps, version) => expect(await next(afterRelease(...steps))).toBe(version))

  test('may name its commit by a short hash', async () => {
    const repository = afterRelease({ commit: 'feat: a', name: 'a' })
    repository.commit(`revert: that\n\nThis reverts commit ${repository.hashes.a.slice(0, 8)}.`)
    expect(await next(repository)).toBe('')
  })
})

describe("a merge's title", () => {
  test.each([
    ['counts where no commit is conventional', merged(`${PULL}feat: a`, 'try', 'again'), '1.3.0'],
    [
      'counts where a step was taken back on the way',
      merged(`${PULL}feat: a`, 'try', 'Revert "try"', 'again'),
      '1.3.0',
    ],
    ['gives way to one conventional commit', merged(`${PULL}feat: a`, 'try', 'docs: b'), ''],
    [
      "counts in GitLab's form",
      merged("Merge branch 'topic' into 'main'\n\nfix: a\n\nSee merge request acme/shop!4", 'try'),
      '1.2.4',
    ],
    ["counts in Azure's form, squashed", ['Merged PR 12: feat: a'], '1.3.0'],
    [
      'is not misled by the primary branch merged in',
      [
        { branch: 'topic' },
        'try',
        { checkout: 'main' },
        'docs: b',
        { checkout: 'topic' },
        { merge: 'main' },
        { checkout: 'main' },
        { merge: 'topic', message: `${PULL}feat: a` },
      ],
      '1.3.0',
    ],
    ['does not release released work again', merged(`${PULL}fix: a`, 'try', { tag: 'v1.2.4' }), ''],
  ])('%s', async (_, steps, version) => expect(await next(afterRelease(...steps))).toBe(version))
})

test('a long run of commits with a clock far behind stays released', async () => {
  const early = Array.from({ length: 8 }, (_, i) => ({
    commit: `docs: ${i}`,
    date: `2001-01-0${i + 1}T00:00:00Z`,
  }))
  const repository = buildHistory([
    'chore: start',
    'feat!: released',
    { branch: 'topic' },
    'fix: new',
    { checkout: 'main' },
    ...early,
    { tag: 'v2.0.0' },
    { merge: 'topic' },
  ])
  expect(await next(repository)).toBe('2.0.1')
})

test('the next tag copies the prefix of the current one, and no build metadata', async () => {
  expect(await gitwiseJson(buildHistory(['feat: a', { tag: '1.0.0+7' }, 'fix: b']), ['bump'])).toMatchObject({
    current: '1.0.0',
    tag: '1.0.1',
  })
})

describe('a prerelease', () => {
  const candidate = (...steps) =>
    afterRelease({ commit: 'feat: a', name: 'a' }, 'feat: b', { tag: 'v1.3.0-rc.1' }, ...steps)

  test('is not due again after commits that do not bump', async () => {
    expect(await gitwiseJson(candidate('docs: c'), ['bump', '--prerelease', 'rc'])).toMatchObject({
      next: null,
      bump: 'none',
      blockedBy: 'v1.3.0-rc.1',
    })
  })
  test('is due after a revert of what the last one shipped', async () => {
    expect(await next(candidate({ revert: 'a' }), '--prerelease', 'rc')).toBe('1.3.0-rc.2')
  })
  test.each(['rc 1', '01', 'r..c', 'rc+1'])('cannot be named %s', async name => {
    expect(await gitwise(candidate(), ['bump', '--prerelease', name])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--prerelease must be'),
    })
  })
})

test('a tag that is taken on other history stops the release', async () => {
  const repository = afterRelease(
    { branch: '1.2.x' },
    { checkout: 'main' },
    'feat: a',
    { tag: '1.3.0' },
    { checkout: '1.2.x' },
    'feat: b',
  )
  for (const command of ['bump', 'notes'])
    expect(await gitwise(repository, [command])).toMatchObject({
      status: 3,
      stdout: '',
      stderr: expect.stringContaining('`1.3.0` already exists'),
    })
  expect(await gitwiseJson(repository, ['bump'])).toMatchObject({ blockedBy: '1.3.0', due: false })
})

test.each([
  ['a first 1.0.0', ['feat: a', { tag: 'v0.4.0' }, 'feat!: b'], 'zero-major'],
  ['a major from a light type', ['feat: a', { tag: 'v1.0.0' }, 'docs!: b'], 'rarely breaks'],
  [
    'a revert of a released breaking change',
    [{ commit: 'feat: a\n\nBREAKING CHANGE: b', name: 'a' }, { tag: 'v2.0.0' }, { revert: 'a' }],
    'released breaking change',
  ],
  [
    'such a revert known only by its header',
    ['feat: a', { tag: 'v2.0.0' }, 'Revert "feat!: b"'],
    'released breaking change',
  ],
  [
    'squashed lines that would raise the bump',
    ['feat: a', { tag: 'v1.0.0' }, 'Cart (#1)\n\n* feat!: b'],
    'squash-lines',
  ],
  [
    'a Release-As that is too low',
    ['feat: a', { tag: 'v1.0.0' }, 'fix: b\n\nRelease-As: 0.9.0'],
    'not above 1.0.0',
  ],
])('bump warns of %s', async (_, steps, words) => {
  expect(await gitwise(buildHistory(steps), ['bump'])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(new RegExp(`${words}.*\\[release-surprise]`)),
  })
})

test.each([
  [
    'reverts a released breaking change',
    [...merged(undefined, 'feat!: a'), { tag: 'v2.0.0' }, { revert: 'merge' }],
  ],
  [
    'brings back a breaking change',
    ['feat!: a', 'Revert "feat!: a"', { tag: 'v1.2.4' }, 'Reapply "feat!: a"'],
  ],
])('a patch that %s by way of another commit is a surprise', async (words, steps) => {
  expect((await gitwise(afterRelease(...steps), ['bump'])).stderr).toContain(words)
})

test('--verbose explains the result, and leaves the version alone on standard output', async () => {
  const repository = afterRelease(
    { commit: 'feat!: a', name: 'a' },
    { commit: 'feat: b', name: 'b' },
    'fix: c\n\nRelease-As: 2.0',
    { revert: 'a' },
  )
  const { stdout, stderr } = await gitwise(repository, ['bump', '--verbose'])
  expect(stdout).toBe('1.3.0\n')
  for (const part of [
    '4 commits are unreleased',
    '`feat: b` has the type `feat`',
    '`feat!: a` is reverted by',
    '`Release-As: 2.0` is not a version',
  ])
    expect(stderr).toContain(part)
  expect((await gitwiseJson(repository, ['bump'])).because).toEqual([repository.hashes.b])
})

test('the newest usable Release-As wins, and the reasons say what gave way', async () => {
  const release = await gitwiseJson(
    afterRelease('chore: a\n\nRelease-As: 3.0.0', 'feat!: b', 'chore: c\n\nrelease-as: v1.2.9'),
    ['bump'],
  )
  expect(release).toMatchObject({ next: '1.2.9', bump: 'patch' })
  expect(release.reasons.map(({ note }) => note).join()).toMatch(
    /sets the version.*gives way to a newer one.*would be a major/,
  )
})

test.each([
  ['minimum: 2.0.0', 'docs: a', '2.0.0', '`release.minimum` sets the version'],
  ['minimum: 1.2.9', 'fix: a', '1.2.9', '`release.minimum` sets the version'],
  ['minimum: 1.2.9', 'feat: a', '1.3.0', 'which is a minor'],
  ['release-as: 3.0.0', 'perf: a', '3.0.0', '`release.release-as` sets the version'],
])('under `%s`, `%s` releases %s and says why', async (setting, message, version, reason) => {
  const repository = afterRelease(message).write({ '.gitwise.yml': `release: { ${setting} }` })
  const { stdout, stderr } = await gitwise(repository, ['bump', '-v'])
  expect([stdout.trim(), stderr]).toEqual([version, expect.stringContaining(reason)])
  expect(stderr).not.toContain('release-surprise')
})

test('a package whose path matches no file is told so', async () => {
  const config = 'release: { packages: { web: { path: wbe } } }'
  const { stderr } = await gitwise(afterRelease('fix: a').write({ '.gitwise.yml': config }), ['bump', '-v'])
  expect(stderr).toContain('no commit changes `wbe` yet')
})

test('a map of types changes bumps, and a list does not', async () => {
  const repository = afterRelease('deps: a', 'fix: b')
  expect(await next(repository.write({ '.gitwise.yml': 'types: [deps]' }))).toBe('1.2.4')
  expect(await next(repository.write({ '.gitwise.yml': 'types: { deps: { bump: minor } }' }))).toBe('1.3.0')
})

test('a repository without commits has nothing due', async () => {
  expect(await gitwise(TestRepository.create(), ['bump'])).toMatchObject({ status: 0, stdout: '' })
})

describe('packages', () => {
  const manifest = (name, more = {}) => JSON.stringify({ name, ...more })
  const monorepo = (workspace, config) => {
    const files = {
      ...workspace,
      'packages/api/package.json': manifest('@shop/api'),
      'packages/api-docs/package.json': manifest('api-docs'),
      'packages/demo/package.json': manifest('demo', { private: true }),
    }
    return buildHistory([
      { commit: 'feat: start', files },
      { tag: 'api-v2.0.0' },
      { tag: 'api-docs@1.0.0' },
      { commit: 'feat: page the list', files: { 'packages/api/list.js': 1 } },
      { commit: 'fix: mend a link', files: { 'packages/api-docs/index.js': 1 } },
    ]).write({ '.gitwise.yml': config })
  }

  test.each([
    ['npm', { 'package.json': manifest('shop', { workspaces: ['packages/*'] }) }],
    ['Yarn', { 'package.json': manifest('shop', { workspaces: { packages: ['./packages/*'] } }) }],
    ['pnpm', { 'pnpm-workspace.yaml': 'packages:\n  - packages/**\n' }],
  ])('of a %s workspace get versions from their own commits and tags', async (_, workspace) => {
    const { packages } = await gitwiseJson(monorepo(workspace, 'release: { packages: auto }'), ['bump'])
    expect(packages.map(({ name, tag }) => [name, tag])).toEqual([
      ['@shop/api', 'api-v2.1.0'],
      ['api-docs', 'api-docs@1.0.1'],
    ])
  })

  test('can be named, picked and set by a commit without files', async () => {
    const repository = monorepo(
      {},
      'release:\n  packages:\n    api: { path: ./packages/api/ }\n    site: { path: packages/api-docs, tag-prefix: site/ }\n',
    )
    expect([await next(repository, '--package', 'api'), await next(repository, '--package', 'site')]).toEqual(
      ['2.1.0', '0.1.0'],
    )
    const { stdout } = await gitwise(repository, ['notes', '--package', 'api'])
    expect(stdout).toContain('page the list')
    expect(stdout).not.toContain('mend a link')
    repository.git('commit', '--allow-empty', '-m', 'chore(site): go stable\n\nRelease-As: 3.0.0')
    expect([await next(repository, '--package', 'api'), await next(repository, '--package', 'site')]).toEqual(
      ['2.1.0', '3.0.0'],
    )
    expect(await gitwise(repository, ['bump', '--package', 'apj'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean `api`?'),
    })
  })
})
