import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import semver from 'semver'
import { runs } from '../support/arbitraries.js'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { afterRelease } from '../support/history.js'
import { releaseOf, straight } from '../support/plans.js'

const BRANCHES = [
  'main',
  '**/*.x',
  { name: 'lts', range: '1.x' },
  { name: 'next', prerelease: 'beta' },
  { name: 'try/*', prerelease: true },
]
const on = (branch, ...steps) =>
  releaseOf(straight(['feat: a', 'v1.2.3', ...steps]), { branches: BRANCHES }, { branch })

describe('a branch', () => {
  test.each([
    ['main', 'feat: b', '1.3.0', '', null],
    ['next', 'feat: b', '1.3.0-beta.1', 'beta', null],
    ['try/new_cart', 'fix: b', '1.2.4-try-new-cart.1', 'try-new-cart', null],
    ['1.2.x', 'fix: b', '1.2.4', '1.2.x', null],
    ['1.2.x', 'feat: b', '1.3.0', '1.2.x', 'out-of-range'],
    ['1.2.x', 'feat: b\n\nRelease-As: 1.2.9', '1.2.9', '1.2.x', null],
    ['1.x.x', 'feat: b', '1.3.0', '1.x.x', null],
    ['release/v1.2.x', 'feat: b', '1.3.0', '1.2.x', 'out-of-range'],
    ['1.20.x', 'fix: b', '1.2.4', '1.20.x', 'out-of-range'],
    ['lts', 'feat: b', '1.3.0', '1.x', null],
    ['lts', 'fix!: b', '2.0.0', '1.x', 'out-of-range'],
    ['topic', 'feat: b', '1.3.0', '', 'branch'],
  ])('%s with %j gives %s', (branch, message, next, channel, code) => {
    const release = on(branch, message)
    expect([release.next, release.channel, release.notDue?.code ?? null]).toEqual([next, channel, code])
  })

  test('takes the entry that names it before a glob, and may turn prereleases off', () => {
    const settings = { prerelease: 'rc', branches: ['*', { name: 'main', prerelease: false }] }
    const next = branch => releaseOf(straight(['feat: a']), settings, { branch }).next
    expect([next('main'), next('develop')]).toEqual(['0.1.0', '0.1.0-rc.1'])
  })

  test('gives its channel to every command, unless a flag names another', async () => {
    const config = "release:\n  branches: [main, '*.x', { name: next, prerelease: beta }]\n"
    const repository = afterRelease({ branch: 'next' }, 'feat: add coupons').write({ '.gitwise.yml': config })
    const beta = { tag: 'v1.3.0-beta.1', due: true, isPrerelease: true, isLatest: false, channel: 'beta' }
    expect(await gitwiseJson(repository, ['bump'])).toMatchObject(beta)
    expect((await gitwiseJson(repository, ['check'])).release).toMatchObject(beta)
    expect((await gitwise(repository, ['bump', '--prerelease', 'rc'])).stdout).toBe('1.3.0-rc.1\n')

    repository.git('switch', '-qc', '1.2.x')
    expect(await gitwise(repository, ['bump'])).toMatchObject({
      status: 3,
      stdout: '',
      stderr: expect.stringContaining('releases only 1.2.x'),
    })
    const { findings, release } = await gitwiseJson(repository, ['check'])
    expect([findings.map(({ rule }) => rule), release.due]).toEqual([['release-surprise'], false])
  })
})

describe('a prerelease', () => {
  test.each([
    [['feat: a', 'v1.0.0-beta.2', 'fix: b'], 'beta', 'v1.0.0-beta.3'],
    [['feat: a', '1.0.0-beta.2', 'fix: b'], undefined, '1.0.0'],
    [['feat: a', 'v0.0.1-alpha.1', 'fix: b'], 'alpha', 'v0.0.1-alpha.2'],
    [['feat: a', 'v1.4.0', 'feat: b', 'v2.0.0-rc.1', 'fix: c'], 'rc', 'v2.0.0-rc.2'],
    [['feat: a', 'v1.4.0', 'feat: b', 'v2.0.0-beta.4', 'fix: c'], 'rc', 'v2.0.0-rc.1'],
    [['feat: a', 'v1.4.0', 'feat: b', 'v2.0.0-rc.1'], undefined, 'v2.0.0'],
    [['feat: a', 'v1.4.0', 'feat: b', 'v2.0.0-rc.1', 'fix: c\n\nRelease-As: 1.5.0'], undefined, 'v1.5.0'],
    [['feat: a', 'v9.0.0-alpha.1', 'fix: b', 'v1.4.0', 'fix: c'], undefined, 'v1.4.1'],
    [['feat: a', 'v1.4.0', 'feat: b', 'v1.5.0-rc.1', 'Revert "feat: b"'], 'rc', 'v1.5.0-rc.2'],
    [['feat: a', 'v1.4.0', 'feat: b', 'v1.5.0-rc.1', 'Revert "feat: b"'], undefined, null],
  ])('after %j with the name %s comes %s', (steps, prerelease, tag) => {
    expect(releaseOf(straight(steps), { prerelease }).tag).toBe(tag)
  })

  test.each([
    [['1.1.0-rc2'], 'rc', '1.1.0-rc3'],
    [['1.1.0-rc9', '1.1.0-rc10'], 'rc', '1.1.0-rc11'],
    [['1.1.0-RC01'], 'rc', '1.1.0-RC02'],
    [['1.1.0-rc-1'], 'rc', '1.1.0-rc-2'],
    [['1.1.0-rc.1+7'], 'rc', '1.1.0-rc.2'],
    [['1.1.0-beta'], 'beta', '1.1.0-beta.1'],
    [['1.1.0-beta3'], 'rc', '1.1.0-rc1'],
    [['1.1.0-es6.1'], 'es6', '1.1.0-es6.2'],
    [['1.1.0rc1'], 'rc', '1.1.0rc2'],
    [['1.1.0a0'], 'alpha', '1.1.0a1'],
    [['1.1.0a3'], 'beta', '1.1.0b1'],
    [['1.1.0.dev4'], 'dev', '1.1.0.dev5'],
    [['1.1.0a3'], 'next', '1.1.0-next.1'],
    [['1.0.0rc1'], 'rc', '1.1.0rc1'],
    [['1.1.0.post1'], 'rc', '1.1.0-rc.1'],
  ])('keeps the spelling of %j with the name %s: %s', (tags, prerelease, tag) => {
    expect(releaseOf(straight(['feat: a', '1.0.0', 'feat: b', ...tags, 'fix: c']), { prerelease }).tag).toBe(
      tag,
    )
  })
})

describe('on random histories', () => {
  const core = fc.tuple(fc.nat(2), fc.nat(2), fc.nat(1)).map(parts => parts.join('.'))
  const tag = fc
    .tuple(core, fc.constantFrom('', '', '-beta.1', '-beta.2', '-rc.1'))
    .map(([a, b]) => `v${a}${b}`)
  const step = fc.record({
    type: fc.constantFrom('feat!', 'feat', 'fix', 'fix', 'docs', 'docs'),
    back: fc.nat(2),
    merges: fc.option(fc.nat(), { freq: 2 }),
    tag: fc.option(tag, { freq: 2 }),
  })
  const histories = fc.array(step, { minLength: 1, maxLength: 12, size: 'max' }).map(steps =>
    steps.map(({ type, back, merges, tag: name }, at) => ({
      text: `${type}: step ${at}`,
      parents:
        at === 0
          ? []
          : [...new Set([Math.max(0, at - 1 - back), (merges ?? at - 1 - Math.min(back, at - 1)) % at])],
      tags: name && steps.findIndex(other => other.tag === name) === at ? [name] : [],
    })),
  )
  const branches = fc.constantFrom('main', 'next', 'lts', '0.x', '1.1.x', '2.x')
  const plan = (commits, branch) => releaseOf(commits, { branches: BRANCHES, initial: '0.1.0' }, { branch })
  const ancestry = (commits, at, found = new Set()) => {
    if (!found.has(at))
      for (const parent of (found.add(at), commits[at].parents)) ancestry(commits, parent, found)
    return found
  }
  const tagsIn = (commits, places) => [...places].flatMap(at => commits[at].tags)
  const coreOf = version => semver.coerce(version).version

  test('a release that is due is new, in its range, and above all that its branch has shipped', () => {
    fc.assert(
      fc.property(histories, branches, (commits, branch) => {
        const { due, next, tag: name, currentTag, isPrerelease, isLatest } = plan(commits, branch)
        fc.pre(due)
        const all = tagsIn(commits, commits.keys())
        const current = commits.findIndex(({ tags }) => tags.includes(currentTag))
        const contained = current < 0 ? [] : tagsIn(commits, ancestry(commits, current))
        const shipped = tagsIn(commits, ancestry(commits, commits.length - 1))
        expect(all).not.toContain(name)
        expect(semver.satisfies(coreOf(next), { main: '*', next: '*', lts: '1.x' }[branch] ?? branch)).toBe(
          true,
        )
        expect(
          shipped.filter(one => !contained.includes(one) && semver.gt(coreOf(one), coreOf(next))),
        ).toEqual([])
        if (currentTag) expect(semver.gt(next, currentTag)).toBe(true)
        expect([isPrerelease, semver.prerelease(next)?.[0]]).toEqual(
          branch === 'next' ? [true, 'beta'] : [false, undefined],
        )
        expect(isLatest).toBe(
          !isPrerelease && all.every(one => semver.prerelease(one) || semver.gt(next, one)),
        )
      }),
      runs(400),
    )
  })

  test('once a release is tagged, nothing more is due', () => {
    fc.assert(
      fc.property(histories, branches, (commits, branch) => {
        const { due, tag: name } = plan(commits, branch)
        fc.pre(due)
        const head = commits.at(-1)
        expect(plan(commits.with(-1, { ...head, tags: [...head.tags, name] }), branch).tag).toBeNull()
      }),
      runs(400),
    )
  })

  test('a range never changes the version, and a prerelease leads to the stable one', () => {
    fc.assert(
      fc.property(histories, branches, (commits, branch) => {
        const [stable, own] = [plan(commits, 'main').next, plan(commits, branch).next]
        if (branch !== 'next') expect(own).toBe(stable)
        else if (own && stable) expect(coreOf(own)).toBe(stable)
      }),
      runs(400),
    )
  })
})
