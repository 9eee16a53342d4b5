import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { nameFor } from '../../../src/tasks/branch/start/name.js'
import { gitwise, gitwiseJson } from '../../support/cli.js'
import { TestRepository } from '../../support/repository.js'
import { changesNothing, hook, project } from './support.js'

describe('the name', () => {
  const config = { types: new Map([['perf', {}]]) }
  const refs = (...names) => ({ branches: new Map(), remoteBranches: new Map(names.map(name => [name, ''])) })

  test.each([
    ['Fix the cart rounding', undefined, 'fix/cart-rounding'],
    ['Fix the cart rounding (#42)', '#42', 'fix/42-cart-rounding'],
    ['Fix login', 'shop-7', 'fix/SHOP-7-login'],
    ['perf(cart): cache totals', undefined, 'perf/cart-cache-totals'],
    ['Add coupons', undefined, 'feature/coupons'],
  ])('%s', (text, issue, name) => expect(nameFor(text, issue, config, refs())).toBe(name))

  test("reads a type in the project's own form", () => {
    const grammar = { form: 'gitmoji', prefix: null, pattern: null, types: config.types }
    expect(nameFor(':zap: Cache totals', undefined, { ...config, grammar }, refs())).toBe('perf/cache-totals')
  })

  test('follows the prefix that the repository uses', () =>
    expect(nameFor('Add coupons', undefined, config, refs('origin/feat/a'))).toBe('feat/coupons'))

  test('is not made up', () => {
    expect(() => nameFor('修复购物车', undefined, config, refs())).toThrow('--name')
    expect(() => nameFor('Fix login', 'x y', config, refs())).toThrow('--issue')
  })
})

test('starts from the newer of the two primary branches, without tracking it', async () => {
  const { repo, other } = project()
  const newest = other.commit('feat: add tax')
  other.git('push', '-q')
  repo.git('fetch', '-q')
  repo.write({ 'cart.js': 'mine\n' })
  expect(await changesNothing(repo, ['start', 'Fix the totals'], 2)).toMatch(/`cart.js` come along[^]*--yes/)
  expect(await gitwiseJson(repo, ['start', 'Fix', 'totals', '--yes'])).toMatchObject({
    done: true,
    from: { hash: newest },
  })
  expect(repo.git('status', '-sb')).toBe('## fix/totals\n M cart.js')
  expect(await changesNothing(repo, ['start', 'Fix totals', '--yes'], 3)).toContain('git switch fix/totals')
  expect(await changesNothing(repo, ['start', '--name', 'fix', '--yes'], 3)).toContain('beside')
  await changesNothing(repo, ['start', '--name', 'a..b', '--yes'], 2)
})

test('leaves no branch behind when a hook or a local edit stops it', async () => {
  const { repo } = project()
  repo.git('switch', '-qc', 'old')
  repo.commit('fix: start at one', { 'cart.js': 'total = 1\n' })
  repo.write({ 'cart.js': 'total = 2\n' })
  expect(await changesNothing(repo, ['start', 'Add coupons', '--yes'], 3)).toContain('cart.js')
  repo.git('restore', '.')
  hook(repo, 'post-checkout', 'echo not today >&2; exit 1')
  expect(await changesNothing(repo, ['start', 'Add coupons', '--yes'], 3)).toContain('not today')
  await changesNothing(repo, ['start', 'Add coupons', '--worktree', '--yes'], 3)
  expect(repo.git('branch', '--list', 'feature/*')).toBe('')
})

test('does not strand the commits of a detached head, nor break the pattern for names', async () => {
  const { repo } = project()
  repo.git('switch', '-q', '--detach')
  repo.commit('feat: try something', {
    '.gitwise.yml': 'rules:\n  branch-name: { level: error, pattern: "^fix/" }\n',
  })
  expect(await changesNothing(repo, ['start', 'Fix totals', '--yes'], 3)).toContain('--from HEAD')
  expect(await changesNothing(repo, ['start', 'Add coupons', '--from', 'HEAD', '--yes'], 1)).toContain(
    'branch-name',
  )
})

test('--clean removes only folders whose work has landed and that hold nothing else', async () => {
  const { repo, home } = project()
  const folders = {}
  for (const name of ['fresh', 'open', 'merged', 'squashed', 'secret', 'notes'])
    folders[name] = new TestRepository(
      (await gitwiseJson(repo, ['start', '--name', name, '--worktree', '--yes'])).worktree,
    )
  repo.git('worktree', 'add', '-q', join(home, 'foreign'))
  for (const name of ['open', 'merged', 'squashed', 'secret', 'notes'])
    folders[name].commit(`feat: add ${name}`, { [name]: name })
  folders.squashed.commit('fix: finish it', { squashed: 'done\n' })
  repo.git('merge', '-q', 'merged', 'secret', 'notes')
  repo.git('merge', '-q', '--squash', 'squashed')
  repo.commit('feat: add squashed (#1)', {})
  repo.commit('fix: change it again', { squashed: 'later\n' })
  folders.fresh.git('merge', '-q', 'main')
  folders.merged.write({ 'node_modules/a.js': '' })
  folders.secret.write({ '.env': 'A=1\n' })
  folders.notes.write({ 'todo.txt': 'mine\n' })

  const { worktrees, removed } = await gitwiseJson(repo, ['start', '--clean', '--yes'])
  expect(Object.fromEntries(worktrees.map(({ branch, reason }) => [branch, reason]))).toEqual({
    foreign: 'not made by `gitwise start`',
    fresh: 'no commits of its own yet',
    open: 'not merged into `main`',
    merged: 'merged into `main`',
    squashed: 'squash-merged into `main`',
    secret: 'ignored `.env` would be lost',
    notes: 'untracked `todo.txt`',
  })
  expect(removed).toHaveLength(2)
  expect(Object.keys(folders).filter(name => !existsSync(folders[name].path))).toEqual(['merged', 'squashed'])
  expect(repo.git('branch', '--list', 'squashed')).toBe('squashed')
  expect((await gitwise(repo, ['start', '--list'])).stdout).toContain('None of them can be removed.')
})

test('--clean keeps a folder whose commit only looks like one that has landed', async () => {
  const { repo } = project()
  const { worktree } = await gitwiseJson(repo, ['start', '--name', 'spaced', '--worktree', '--yes'])
  new TestRepository(worktree).commit('fix: name it', { 'cart.js': 'total = "a  b"\n' })
  repo.commit('fix: name it too', { 'cart.js': 'total = "a b"\n' })
  expect(await gitwiseJson(repo, ['start', '--clean', '--yes'])).toMatchObject({
    worktrees: [{ reason: 'not merged into `main`' }],
    removed: [],
  })
})

test('takes a hidden edit along, unless the switch would change its file', async () => {
  const { repo } = project()
  repo.git('switch', '-qc', 'old')
  repo.commit('fix: start at one', { 'cart.js': 'total = 1\n' })
  repo.git('update-index', '--assume-unchanged', 'cart.js')
  repo.write({ 'cart.js': 'total = 2\n' })
  expect(await changesNothing(repo, ['start', 'Add coupons', '--yes'], 3)).toContain('`git status` hides')
  expect(await gitwiseJson(repo, ['start', 'Add coupons', '--from', 'old', '--yes'])).toMatchObject({
    done: true,
  })
  expect(readFileSync(join(repo.path, 'cart.js'), 'utf8')).toBe('total = 2\n')
})
