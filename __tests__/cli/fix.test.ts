import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { afterRelease } from '../support/history.js'
import { folder, TestRepository } from '../support/repository.js'
import { hook } from '../support/writing.js'

const branchOf = (...steps) => afterRelease({ branch: 'topic' }, ...steps)
const headers = repository =>
  repository.git('log', '--topo-order', '--reverse', '--format=%s', 'main..').split('\n')
const fix = (repository, ...flags) => gitwise(repository, ['fix', '--from', 'main', ...flags])

test('a message is repaired to standard output, and guessed at only with --unsafe', async () => {
  expect(
    (await gitwise(folder(), ['fix'], { input: 'Feat(cart):Added coupons.\nThey apply before tax.\n' }))
      .stdout,
  ).toBe('feat(cart): add coupons\n\nThey apply before tax.\n')
  expect(await gitwise(folder(), ['fix', '-m', 'Fix the crash'])).toMatchObject({
    stdout: 'Fix the crash\n',
    stderr: expect.stringContaining('`--unsafe` takes a guess'),
  })
  expect((await gitwise(folder(), ['fix', '-m', 'Fix the crash', '--unsafe'])).stdout).toBe(
    'fix: fix the crash\n',
  )
})

test('a file is repaired in place, with its comments and line ends', async () => {
  const repository = TestRepository.create().write({ MSG: '# hint\r\nFix: round totals.\r\n' })
  const run = (...flags) => gitwise(repository, ['fix', '--edit', 'MSG', ...flags])
  expect((await run()).status).toBe(2)
  expect((await run('--yes')).status).toBe(0)
  expect(readFileSync(join(repository.path, 'MSG'), 'utf8')).toBe('fix: round totals\r\n\r\n# hint\r\n')
  expect((await run()).stdout).toContain('nothing to repair')
})

test('a file that is not UTF-8 keeps its encoding', async () => {
  const repository = TestRepository.create().write({
    MSG: Buffer.from('Fix: round the caf\xe9.\n', 'latin1'),
  })
  await gitwise(repository, ['fix', '--edit', 'MSG', '--yes'])
  expect(readFileSync(join(repository.path, 'MSG'), 'latin1')).toBe('fix: round the caf\xe9\n')
})

test.each([
  ['SHOP-12: add coupons', [], /^SHOP-12: add coupons$/],
  ['SHOP-12: fix the crash', ['--unsafe'], /SHOP-12/],
  ['fix: FIX THE CART FOR SHOP-12', [], /^fix: fix the cart for SHOP-12$/],
  ['fix(SHOP-12): Round totals', ['--unsafe', '--preset', 'plain'], /SHOP-12/],
  ['revert: Feat: Added coupons.', [], /^revert: Feat: Added coupons\.$/],
])('the ticket or quotation in %j stays', async (message, flags, expected) => {
  expect((await gitwise(folder(), ['fix', '-m', message, ...flags])).stdout.trimEnd()).toMatch(expected)
})

describe('a branch', () => {
  test('is reworded with its trees, people, dates, merges and files as they were', async () => {
    const repository = branchOf(
      { commit: 'Fix: round totals.', files: { 'a.js': 3 } },
      { branch: 'side' },
      'docs: Describe it',
      { checkout: 'topic' },
      'fixup! Fix: round totals.',
      { merge: 'side' },
    )
    repository.stage({ 'a.js': 5 }).write({ 'a.js': 7 })
    const state = () => [
      repository.git('log', '--format=%T %an %ad'),
      repository.git('diff'),
      repository.git('diff', '--cached'),
    ]
    const [before, old] = [state(), repository.head()]
    expect((await fix(repository, '--yes')).status).toBe(0)
    expect(headers(repository).sort()).toEqual([
      "Merge branch 'side' into topic",
      'docs: describe it',
      'fix: round totals',
      'fixup! fix: round totals',
    ])
    expect(state()).toEqual(before)
    expect(repository.git('for-each-ref', 'refs/gitwise')).toContain(old)
    expect((await fix(repository, '--yes')).stdout).toContain('nothing with one right answer')
  })

  test('keeps a revert paired with its commit', async () => {
    const repository = branchOf({ commit: 'Feat: Add coupons', name: 'a' }, { revert: 'a' })
    await fix(repository, '--yes')
    expect([headers(repository)[0], (await gitwise(repository, ['bump'])).stdout]).toEqual([
      'feat: add coupons',
      '',
    ])
  })

  test('has the hashes and headers in later messages follow', async () => {
    const repository = branchOf(
      { commit: 'feat!: Added the cart.', name: 'a' },
      { revert: 'a', name: 'b' },
      { revert: 'b' },
    )
    const short = repository.hashes.a.slice(0, 8)
    for (const message of [
      `fixup! ${short}`,
      'squash! fixup! feat!: Added',
      'amend! feat!: Added the cart.\n\nfeat!: Added the cart.',
    ])
      repository.commit(message)
    await fix(repository, '--yes')
    const [a, b] = repository.git('rev-list', '--reverse', 'main..').split('\n')
    expect(repository.git('log', '--reverse', '--format=%B', 'main..').split(/\n+/)).toEqual([
      'feat!: add the cart',
      'Revert "feat!: add the cart"',
      `This reverts commit ${a}.`,
      'Revert "Revert "feat!: add the cart""',
      `This reverts commit ${b}.`,
      `fixup! ${a.slice(0, 8)}`,
      'squash! fixup! feat!: add the cart',
      'amend! feat!: add the cart',
      'feat!: add the cart',
    ])
  })

  test('points a fixup at a hash where two commits come to share a header', async () => {
    const repository = branchOf('Fix: round totals', 'fix: round totals.', 'fixup! fix: round totals.')
    await fix(repository, '--yes')
    expect(headers(repository)[2]).toBe(`fixup! ${repository.git('rev-parse', 'HEAD~')}`)
  })

  test.each([
    ['feature: add coupons', 'feat: add coupons', 'minor'],
    ['Fix(cart):round totals', 'fix(cart): round totals', 'patch'],
    ['Bugfix! : round totals', 'fix!: round totals', 'major'],
  ])('gets the type that %j declares, and the plan says what it releases', async (before, after, bump) => {
    const repository = branchOf(before)
    expect((await fix(repository, '--yes')).stdout).toContain(`now calls for a ${bump} release`)
    expect(headers(repository)).toEqual([after])
  })

  test.each(['faet', 'fit'])('keeps `%s:`, which is only near a type', async type => {
    const repository = branchOf()
    repository.commit(`${type}: fix the crash`)
    expect((await fix(repository, '--yes')).stdout).toContain('`--unsafe`')
    expect(headers(repository)).toEqual([`${type}: fix the crash`])
  })

  test.each(['recommended', 'conventional'])(
    'waits for --unsafe just where lint under %s says so',
    async preset => {
      const repository = branchOf()
      const flags = ['--from', 'main', '--preset', preset]
      for (const type of ['faet', 'feature', 'dcos']) repository.commit(`${type}: add coupons`)
      const { commits } = await gitwiseJson(repository, ['lint', ...flags])
      const repairs = commits.map(({ findings }) => findings.find(({ rule }) => rule === 'type-enum'))
      expect(repairs.map(({ unsafe = false }) => unsafe)).toEqual([true, false, false])
      expect((await gitwise(repository, ['check', ...flags])).stdout).toMatch(
        /perhaps {2}feat: [^]*gitwise fix --from \w+ --unsafe/,
      )
      await fix(repository, '--yes', '--preset', preset)
      expect(headers(repository)).toEqual(['faet', 'feat', 'docs'].map(type => `${type}: add coupons`))
    },
  )

  test('guesses at a release only with --unsafe, and says so', async () => {
    const repository = branchOf('docs: Describe it')
    repository.commit('faet: add coupons')
    expect((await fix(repository, '--yes')).stdout).toContain('can change the version. `--unsafe`')
    expect(headers(repository)).toEqual(['docs: describe it', 'faet: add coupons'])
    expect((await fix(repository, '--unsafe', '--yes')).stdout).toContain('now calls for a minor release')
    expect(headers(repository)[1]).toBe('feat: add coupons')
  })

  test('keeps the header that a revert quotes from before the range', async () => {
    const repository = branchOf('Added coupons.', 'revert: Added coupons.')
    await gitwise(repository, ['fix', '--last', '--yes'])
    expect(headers(repository)[1]).toBe('revert: Added coupons.')
  })

  test('gets no type on an empty commit, from lint or from fix', async () => {
    const repository = branchOf('Add the plan')
    repository.commit('Fix the crash')
    const { commits } = await gitwiseJson(repository, ['lint', '--from', 'main'])
    expect(commits.map(({ findings }) => findings.some(({ fix }) => fix))).toEqual([false, true])
    await fix(repository, '--unsafe', '--yes')
    expect(headers(repository)).toEqual(['Add the plan', expect.stringMatching(/^\w+: fix the crash$/)])
  })

  test.each([
    ['ISO-8859-1', 'Fix: round totals.', 'José fix: round totals'],
    ['ISO-8859-1', 'Fix: round the caf\xe9.', 'José fix: round the café'],
    ['KOI8-R', 'Fix: round \xc4\xc1.', 'JosИ fix: round да'],
  ])('keeps an author and a message in %s', async (encoding, message, expected) => {
    const repository = branchOf()
    const person = 'Jos\xe9 <jose@example.com> 1700000000 +0100'
    const object = `tree ${repository.git('rev-parse', 'HEAD^{tree}')}\nparent ${repository.head()}\nauthor ${person}\ncommitter ${person}\nencoding ${encoding}\n\n${message}\n`
    const input = Buffer.from(object, 'latin1')
    repository.git(
      'reset',
      '-q',
      repository.gitWith({ input }, 'hash-object', '-t', 'commit', '-w', '--stdin'),
    )
    await fix(repository, '--yes')
    for (const name of ['%an', '%cn'])
      expect(repository.git('log', '-1', `--format=${name} %s`)).toBe(expected)
  })

  test.each([
    [{}, ['commits']],
    [{ 'notes.rewriteRef': 'refs/notes/*' }, ['commits', 'review']],
    [{ 'notes.rewrite.rebase': 'false' }, []],
  ])('takes its notes along under %j', async (settings, kept) => {
    const repository = branchOf('Fix: one', 'fix: two')
    for (const setting of Object.entries(settings)) repository.git('config', ...setting)
    for (const ref of ['commits', 'review']) repository.git('notes', '--ref', ref, 'add', '-m', ref)
    await fix(repository, '--yes')
    expect(repository.git('log', '-1', '--notes=*', '--format=%N').split(/\s+/).filter(Boolean)).toEqual(kept)
  })

  test('passes through the commit-msg and post-rewrite hooks', async () => {
    const repository = branchOf('Fix: one')
    hook(repository, 'commit-msg', 'printf "\\nRefs: #1\\n" >> "$1"')
    hook(repository, 'post-rewrite', 'echo "$1 $(cat)" > .git/told; exit 1')
    const old = repository.head()
    const { tip } = await gitwiseJson(repository, ['fix', '--from', 'main', '--yes'])
    expect(repository.git('log', '-1', '--format=%B')).toBe('fix: one\n\nRefs: #1')
    expect(readFileSync(join(repository.path, '.git/told'), 'utf8')).toBe(`rebase ${old} ${tip}\n`)
  })

  test('is reworded only up to --to', async () => {
    const repository = branchOf('Fix: one', 'Fix: two')
    await fix(repository, '--to', 'HEAD~', '--yes')
    expect(headers(repository)).toEqual(['fix: one', 'Fix: two'])
  })

  test.each([
    ['on a dry run', () => undefined, ['--dry-run'], 0, '→ fix: round totals'],
    ['without --yes', () => undefined, [], 2, '--yes'],
    [
      'when a remote has it',
      repository => repository.git('update-ref', 'refs/remotes/origin/topic', 'HEAD'),
      ['--yes'],
      3,
      '--published',
    ],
    ['when it is tagged', repository => repository.git('tag', 'v1.2.4'), ['--yes'], 3, '`v1.2.4`'],
    [
      'on a detached head',
      repository => repository.git('switch', '-q', '--detach'),
      ['--yes'],
      3,
      'detached',
    ],
    [
      'when the hook changes the version',
      repository => hook(repository, 'commit-msg', 'echo "feat: more" > "$1"'),
      ['--yes'],
      3,
      'release something else',
    ],
    [
      'when the hook says no',
      repository => repository.write({ '.git/hooks/commit-msg': '#!/bin/sh\necho never\nexit 1\n' }, 0o755),
      ['--yes'],
      3,
      '`never`',
    ],
  ])('stays as it is %s', async (_, arrange, flags, status, said) => {
    const repository = branchOf('Fix: round totals.')
    arrange(repository)
    const refs = repository.git('show-ref', '--head')
    const result = await fix(repository, ...flags)
    expect([result.status, result.stdout + result.stderr, repository.git('show-ref', '--head')]).toEqual([
      status,
      expect.stringContaining(said),
      refs,
    ])
  })
})
