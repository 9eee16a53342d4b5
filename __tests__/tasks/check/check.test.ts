import { describe, expect, test } from '@jest/globals'
import { resolveConfig } from '../../../src/config/resolve.js'
import { checkRepository } from '../../../src/tasks/check/check.js'
import { renderSummary } from '../../../src/render/summary.js'
import { fired, gitwise, gitwiseJson } from '../../support/cli.js'
import { afterRelease } from '../../support/history.js'
import { liveParts } from '../../support/markup.js'
import { TestRepository } from '../../support/repository.js'

const TOKEN = ['ghp', 'aB3xQ9zK7mW2pL5vR8nT4cY6dF1gH0jS3uE7'].join('_')

async function check(repository, { branchTip, ...request }, settings = {}) {
  const head = repository.head()
  const usual = {
    head,
    exclude: 'released',
    tips: [head],
    primaryTip: null,
    tag: null,
    mayRelease: true,
    branch: 'main',
    direct: true,
    primaryBranch: 'main',
    hasRemote: true,
    pullRequest: null,
    gaps: [],
  }
  const config = resolveConfig([{ origin: 'test', settings }])
  return (
    await checkRepository(
      await repository.open(),
      config,
      { ...usual, ...request },
      { now: new Date(), branchTip },
    )
  ).report
}

/** A pull request of these commits, with a fix waiting on main. */
function checkPull(commits, pull = {}, settings = {}) {
  const repository = afterRelease(
    { branch: 'topic' },
    ...commits,
    { checkout: 'main' },
    { commit: 'fix: round totals', name: 'base' },
    { checkout: 'topic' },
  )
  const [{ base }, head] = [repository.hashes, repository.head()]
  const pullRequest = {
    number: 12,
    title: 'feat: add search',
    description: '',
    draft: false,
    merged: false,
    author: 'someone',
    ...pull,
  }
  return check(
    repository,
    { exclude: [base], tips: [base, head], mayRelease: false, branch: 'topic', direct: false, pullRequest },
    settings,
  )
}
const summaryOf = (report, more = {}) =>
  renderSummary(report, { repositoryUrl: 'https://example.com/acme/shop', mode: 'strict', ...more })

describe('a pull request', () => {
  test('is told what it adds to what was waiting', async () => {
    const report = await checkPull(['feat: add search'])
    expect(report).toMatchObject({
      release: { next: '1.3.0', due: false },
      range: { bump: 'minor', waiting: '1.2.4' },
    })
    expect(summaryOf(report)).toMatch(
      /^## ✅ 1 commit passes\n\n\*\*Once merged:\*\* `v1.3.0`.*Decided by .*add search.*\n\n1.2.4 was already waiting, and this pull request makes it 1.3.0/,
    )
    expect(summaryOf(await checkPull(['docs: describe search']))).toContain('adds nothing that bumps')
  })

  test('is told that it takes back what was waiting', async () => {
    const report = await checkPull([], { title: 'Revert "fix: round totals"' }, { lint: 'title' })
    expect(summaryOf(report)).toContain('1.2.4 was waiting, and this pull request takes that back.')
  })

  test('has its title stand in for its commits, with the number counted', async () => {
    const title = `feat: ${'a'.repeat(92)}`
    const report = await checkPull(['fixup! x', 'feat!: drop search'], { title }, { lint: 'title' })
    expect(report.release).toMatchObject({ next: '1.3.0', because: [] })
    expect(report.findings.map(({ rule, about }) => `${about} ${rule}`)).toEqual([
      'title header-max-length',
      'title release-surprise',
    ])
    expect(report.commits.flatMap(({ findings }) => findings)).toEqual([])
    expect(summaryOf(report)).toContain('The title needs changes')
  })

  test('with `both` keeps the bump of its commits', async () => {
    const report = await checkPull(['fix: mend search'], {}, { lint: 'both' })
    expect(report.release.next).toBe('1.2.4')
    expect(summaryOf(report)).toContain('The title and 1 commit pass')
  })

  test('has the newer `Release-As`, and once merged goes by what landed', async () => {
    const repository = afterRelease(
      { branch: 'topic' },
      { commit: 'feat: a\n\nRelease-As: 3.0.0', name: 'head' },
      { checkout: 'main' },
      { commit: 'chore: b\n\nRelease-As: 4.0.0', name: 'base' },
      { merge: 'topic', name: 'merge' },
    )
    const { head, base, merge } = repository.hashes
    const pull = { head, exclude: [base], mayRelease: false, branch: 'topic', direct: false }
    expect((await check(repository, { ...pull, tips: [head, base] })).release.next).toBe('3.0.0')
    const pullRequest = { number: 12, title: 'feat: a', description: '', merged: true, author: 'someone' }
    const landed = await check(repository, { ...pull, tips: [merge], pullRequest }, { lint: 'title' })
    expect(summaryOf(landed)).toContain('**Next version:** `v3.0.0`')
  })

  test('cannot have a fixup for its title', async () => {
    expect(
      fired(await checkPull(['fix: mend search'], { title: 'fixup! fix: mend search' }, { lint: 'title' })),
    ).toContain('autosquash')
  })

  test('may keep a fixup while it is a draft', async () => {
    expect((await checkPull(['fixup! x'])).valid).toBe(false)
    expect((await checkPull(['fixup! x'], { draft: true })).counts).toMatchObject({ errors: 0, notices: 1 })
  })

  test('is told that it changes the config, and where it could be split', async () => {
    const files = area => Object.fromEntries([1, 2, 3].map(n => [`${area}/${n}.js`, 60]))
    const byCommit = await checkPull([
      { commit: 'feat(cart): add it', files: files('cart') },
      { commit: 'fix(mail): mend it', files: { ...files('mail'), '.gitwise.yml': '' } },
    ])
    expect(fired(byCommit)).toContain('config-changed')
    expect(summaryOf(byCommit)).toMatch(/separate pull requests:\n\n- `feat\(cart\)`: \w{7}\n- `fix\(mail\)`/)
    const byFolder = await checkPull([
      { commit: 'feat: add both', files: { ...files('src/cart'), ...files('src/mail') } },
    ])
    expect(byFolder.range.split).toEqual(['`cart`: 3 files, 180 lines', '`mail`: 3 files, 180 lines'])
  })

  test('gets the one command that repairs it, and a summary that fits', async () => {
    const report = await checkPull([
      ...Array.from({ length: 14 }, (_, i) => ({
        commit: `Added thing ${i}`,
        files: { [`src/thing${i}.js`]: 1 },
      })),
      'docs: Describe it.',
    ])
    expect(summaryOf(report)).toMatch(
      /14 of 15 commits need changes[^]*gitwise fix --from \w{7} --unsafe --published[^]*5 more that need attention/,
    )
    const short = summaryOf(report, { maxBytes: 3000 })
    expect(Buffer.byteLength(short)).toBeLessThanOrEqual(3000)
    expect(short).toMatch(/Added thing 0[^]*more are in the file/)
    expect(liveParts(short).headings).toEqual(['❌ 14 of 15 commits need changes', 'Needs attention'])
  })
})

describe('a release is due', () => {
  test('only on a release branch', async () => {
    const repository = afterRelease('fix: a')
    const due = async (branch, branches) =>
      (await check(repository, { branch }, { release: { branches } })).release.due
    expect([
      await due('main'),
      await due('1.x'),
      await due('1.x', ['*.x']),
      await due('main', ['*.x']),
      await due('0.x', ['*.x', '!0.x']),
    ]).toEqual([true, false, true, false, false])
  })

  test('not after a strict failure, until the line that is printed is added', async () => {
    const repository = afterRelease('fix: a', 'Oops')
    expect((await check(repository, {}, { mode: 'warning' })).release.due).toBe(true)
    const { status, stdout } = await gitwise(repository, ['check'])
    expect([status, (await gitwiseJson(repository, ['check'])).release.due]).toEqual([1, false])
    repository.write({ '.gitwise.yml': /ignore: .*/.exec(stdout)[0] })
    expect(await gitwiseJson(repository, ['check'])).toMatchObject({
      valid: true,
      release: { due: true, next: '1.2.4' },
    })
  })

  test('after the printed line also where warnings fail beside errors', async () => {
    const repository = TestRepository.create()
    repository.history([{ message: 'fix: round totals.' }, { message: 'Oops' }])
    const run = (...flags) => gitwise(repository, ['check', '--fail-on-warnings', ...flags])
    expect((await run('--quiet')).stdout.trim().split('\n')).toHaveLength(2)
    repository.write({ '.gitwise.yml': /ignore: .*/.exec((await run()).stdout)[0] })
    expect((await run()).status).toBe(0)
  })

  test('not for an old commit that a later release has shipped', async () => {
    const repository = afterRelease({ commit: 'fix: a', name: 'old' }, 'feat: b', { tag: 'v1.3.0' })
    const rerun = { head: repository.hashes.old, tips: [repository.hashes.old] }
    const report = await check(repository, rerun)
    expect(report.release).toMatchObject({ due: false, blockedBy: 'v1.3.0' })
    expect(summaryOf(report)).toMatch(/Cannot release[^]*already shipped/)
    // A fix that was merged forward is still new to its maintenance line.
    expect(
      (await check(repository, { ...rerun, branch: '1.2.x' }, { release: { branches: ['*.x'] } })).release
        .due,
    ).toBe(true)
    // What tells the two apart is whether the branch itself has the later release.
    const due = async (branch, branchTip) =>
      (await check(repository, { ...rerun, branch, branchTip }, { release: { branches: ['*'] } })).release.due
    expect([await due('1.x', repository.head()), await due('main', rerun.head)]).toEqual([false, true])
  })

  test('not for an old commit that a later candidate has shipped', async () => {
    const repository = TestRepository.create()
    repository.history([
      { message: 'feat: a', tag: 'v1.2.3' },
      { message: 'fix: b' },
      { message: 'fix: c', tag: 'v1.2.4-rc.1' },
      { message: 'feat: d', tag: 'v1.3.0-rc.1' },
    ])
    const head = repository.git('rev-parse', 'HEAD~2')
    const blocker = async release =>
      (await check(repository, { head, tips: [head] }, { release })).release.blockedBy
    expect([await blocker({ prerelease: 'rc' }), await blocker({})]).toEqual(['v1.2.4-rc.1', null])
  })
})

test('what a tag or a maintenance branch has cannot be reworded', async () => {
  const repository = afterRelease('feat: Add search.', 'Oops', { tag: 'v1.3.0-rc.1' }, { tag: 'v1.3.0' })
  const tagged = await check(repository, {
    tag: 'v1.3.0-rc.1',
    branch: null,
    mayRelease: false,
    direct: false,
  })
  expect(fired(tagged)).not.toContain('tag-mismatch')
  expect(summaryOf(tagged)).toMatch(/Next version:[^]*ignore: \{ commits/)
  const exclude = [repository.git('rev-parse', 'v1.2.3')]
  const maintained = await check(repository, { branch: '1.x', exclude }, { release: { branches: ['*.x'] } })
  expect(summaryOf(maintained)).toContain('ignore: { commits')
})

test.each([
  ['v1.3.0', []],
  ['v1.3.0-rc.1', []],
  ['nightly', []],
  ['v1.2.4', ['tag-mismatch']],
])('the pushed tag %s after a feature gives %j', async (tag, rules) => {
  const report = await check(afterRelease('feat: add search', { tag }), {
    tag,
    branch: null,
    mayRelease: false,
  })
  expect([report.release.current, report.release.next, fired(report)]).toEqual(['1.2.3', '1.3.0', rules])
})

test('on another branch, `check` goes by the merge to come and `bump` by its own history', async () => {
  const repository = afterRelease(
    { branch: 'topic' },
    'fix: a',
    { checkout: 'main' },
    'feat: b',
    { tag: 'v1.3.0' },
    { checkout: 'topic' },
  )
  expect(await gitwiseJson(repository, ['check'])).toMatchObject({
    counts: { commits: 1 },
    release: { next: '1.3.1', due: false },
  })
  expect((await gitwiseJson(repository, ['bump'])).next).toBe('1.2.4')
})

describe('what is ignored', () => {
  const repository = TestRepository.create()
  const leak = { 'src/key.js': `const key = '${TOKEN}'\n` }
  repository.history([
    { message: 'Old style', tag: 'old' },
    { message: `feat: Sync with ${TOKEN}`, files: leak },
  ])
  const rules = async settings => fired(await check(repository, {}, settings))

  test('is skipped, and still counts for the version', async () => {
    const report = await check(
      repository,
      {},
      { ignore: { before: 'old', commits: [repository.head().slice(0, 7)] } },
    )
    expect([report.commits.map(({ skipped }) => skipped), fired(report), report.release.next]).toEqual([
      [true, true],
      [],
      '0.1.0',
    ])
    await expect(rules({ ignore: { before: 'gone' } })).rejects.toThrow(
      '`ignore.before`: `gone` is not a commit',
    )
  })

  test('by author or header is still searched for secrets, but not in ignored paths', async () => {
    expect(await rules({ ignore: { authors: ['TEST@example.com'] } })).toEqual(['secret', 'secret'])
    expect(await rules({ ignore: { headers: ['^(Old|feat)'], paths: ['src/'] } })).toEqual(['secret'])
  })

  test('is everything, under mode `disabled`', async () => {
    expect(await check(repository, {}, { mode: 'disabled' })).toMatchObject({
      valid: true,
      counts: { errors: 0 },
      release: { next: '0.1.0' },
    })
  })

  test.each([
    'check',
    'check --verbose',
    'check --format json',
    'check --format markdown',
    'lint --last --format junit',
    'lint --last --format sarif',
    'notes',
    'bump --format json',
    'pr --from old',
  ])('never shows a secret in %s', async command => {
    const { stdout, stderr } = await gitwise(repository, command.split(' '))
    expect(stdout).toContain('Sync with')
    expect(stdout + stderr).not.toContain(TOKEN.slice(8))
  })
})

test('what was left unread is listed', async () => {
  const repository = TestRepository.create()
  const long = `docs: paste a log\n\n${'line of the log\n'.repeat(70_000)}`
  repository.history([
    {
      message: long,
      files: {
        'a.bin': 'a\0b',
        'huge.txt': 'x'.repeat(9 << 20),
        ...Object.fromEntries([1, 2, 3].map(n => [`${n}.txt`, `${'y'.repeat(6 << 20)}\n`])),
      },
    },
  ])
  repository.git('update-index', '--add', '--cacheinfo', `160000,${repository.head()},module`)
  repository.git('commit', '-qm', 'chore: add a module')
  expect((await check(repository, {})).gaps.toSorted()).toEqual([
    expect.stringMatching(/^1 file is in a commit that changes more than the limit.*`3.txt`/),
    expect.stringMatching(/^1 message is past the limit/),
    expect.stringMatching(/^1 submodule/),
    expect.stringMatching(/^2 files are binary or past the limit.*`a.bin` and `huge.txt`/),
  ])
})

test('work that has landed gets its size and no steps', async () => {
  const repository = TestRepository.create()
  const text = 'a line\n'.repeat(80)
  repository.history([
    { message: 'fix: round totals', files: { 'a/a.js': text, 'b/b.js': text, 'c/c.js': text } },
  ])
  const { summary, strategy } = (await check(repository, {})).advice.git_strategy_recommendation
  expect(summary).toBe('A major change of 3 files and 240 lines in 3 directories.')
  expect(Object.values(strategy).map(({ action }) => action)).toEqual([
    'use-current-branch',
    'stay-local',
    'no-pr-needed',
  ])
})
