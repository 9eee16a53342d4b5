import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { gitwise, gitwiseJson } from '../../support/cli.js'
import { changesNothing, hook, project } from './support.js'

/** A branch with one commit, behind a primary branch that has moved on. */
function behind({ ours = undefined, theirs = undefined, push = false, branch = 'topic' } = {}) {
  const { repo, other } = project()
  repo.git('switch', '-qc', branch)
  const mine = repo.commit('fix: round totals', ours)
  if (push) repo.git('push', '-qu', 'origin', 'HEAD')
  const main = other.commit('feat: add tax', theirs)
  other.git('push', '-q')
  return { repo, other, mine, main }
}
const sync = repo => gitwiseJson(repo, ['sync', '--yes'])
const actions = ({ steps }) => steps.map(({ action, target }) => `${action} ${target}`)

test('rebases unpublished work, after asking', async () => {
  const { repo, main } = behind()
  repo.write({ 'notes.txt': 'mine\n' })
  expect(await changesNothing(repo, ['sync'], 2)).toMatch(/Rebase 1 unpublished commit[^]*add tax[^]*--yes/)
  expect(actions(await sync(repo))).toEqual(['rebase origin/main'])
  expect(repo.git('rev-parse', 'HEAD~')).toBe(main)
  expect(await changesNothing(repo, ['sync'], 0)).toContain('up to date')
})

test('merges a partly published branch, and backs out when a hook refuses', async () => {
  const { repo, main } = behind({ push: true })
  const last = repo.commit('test: cover rounding')
  hook(repo, 'pre-merge-commit', 'echo not today >&2; exit 1')
  expect(await changesNothing(repo, ['sync', '--yes'], 3)).toContain('not today')
  hook(repo, 'pre-merge-commit', 'exit 0')
  expect((await sync(repo)).steps[0].because).toBe("1 of the branch's 2 commits is published")
  expect(repo.git('log', '-1', '--format=%P')).toBe(`${last} ${main}`)
})

test('does not flatten a local merge', async () => {
  const { repo } = behind()
  repo.git('switch', '-qc', 'both', 'main')
  repo.git('merge', '-q', '--no-ff', 'topic')
  expect(actions(await sync(repo))).toEqual(['merge origin/main'])
})

test('undoes the first step when the second conflicts', async () => {
  const { repo, other } = behind({
    ours: { 'cart.js': 'total = 1\n' },
    theirs: { 'cart.js': 'total = 2\n' },
    push: true,
  })
  other.git('pull', '-q')
  other.git('switch', '-q', 'topic')
  other.commit('docs: explain rounding')
  other.git('push', '-q')
  repo.commit('test: cover rounding')
  expect(await changesNothing(repo, ['sync', '--yes'], 3)).toMatch(
    /`cart.js`[^]*git rebase origin\/topic --reapply-cherry-picks`, then `git merge origin\/main/,
  )
  expect(await sync(repo)).toMatchObject({ done: false, conflicts: ['cart.js'] })
})

test('backs out of a rebase that conflicts', async () => {
  const { repo } = behind({ ours: { 'cart.js': 'total = 1\n' }, theirs: { 'cart.js': 'total = 2\n' } })
  expect(await changesNothing(repo, ['sync', '--yes'], 3)).toContain('cart.js')
})

test('sees that a branch was squash-merged and its upstream deleted, and carries only later work', async () => {
  const { repo, other } = behind({ ours: { 'cart.js': 'total = 1\n' } })
  repo.commit('fix: round again', { 'cart.js': 'total = 2\n' })
  repo.git('push', '-qu', 'origin', 'HEAD')
  const squash = other.commit('fix: round totals (#1)', { 'cart.js': 'total = 2\n' })
  other.git('push', '-q', 'origin', 'main', ':topic')
  expect(await changesNothing(repo, ['sync', '--yes'], 0)).toMatch(
    /is gone[^]*All of this branch was squash-merged/,
  )
  repo.git('fetch', '-q', '--prune')
  repo.commit('feat: go on')
  await sync(repo)
  expect(repo.git('log', '-1', '--format=%s %P')).toBe(`feat: go on ${squash}`)
})

test('does not bring back commits that were amended', async () => {
  const { repo } = behind({ push: true })
  repo.git('commit', '-q', '--amend', '-m', 'fix: round totals once')
  expect(await changesNothing(repo, ['sync', '--yes'], 3)).toContain('rewritten')
})

test('keeps the primary branch out of a maintenance branch and a stacked one', async () => {
  const { repo } = behind({ branch: '1.x' })
  expect(await changesNothing(repo, ['sync', '--yes'], 0)).toContain('releases of its own')
  repo.git('switch', '-qc', 'stacked', '--track', '1.x')
  expect(await changesNothing(repo, ['sync', '--yes', '--no-fetch'], 0)).toContain('stacked on `1.x`')
})

test('refuses to overwrite an ignored file, a dirty tree, a detached head and no remote', async () => {
  const { repo } = behind({ theirs: { '.env': 'theirs\n' } })
  repo.write({ '.env': 'mine\n' })
  expect(await changesNothing(repo, ['sync', '--yes'], 3)).toContain('`.env`')
  expect(readFileSync(join(repo.path, '.env'), 'utf8')).toBe('mine\n')
  repo.write({ 'cart.js': 'edited\n' })
  expect(await changesNothing(repo, ['sync', '--yes'], 3)).toContain('git stash')
  repo.git('remote', 'remove', 'origin')
  expect((await gitwise(repo, ['sync', '--yes'])).stderr).toContain('no remote')
  repo.git('switch', '-q', '--detach')
  expect((await gitwise(repo, ['sync', '--yes'])).stderr).toContain('detached')
})

test('--status is a gate', async () => {
  const { repo } = project()
  await changesNothing(repo, ['sync', '--status'], 0)
  repo.git('switch', '-qc', 'topic')
  repo.commit('fix: round totals')
  repo.write({ 'notes.txt': '' })
  expect(await changesNothing(repo, ['sync', '--status'], 1)).toMatch(
    /notes.txt[^]*1 commit is not pushed[^]*git push -u origin topic/,
  )
})

test('carries only the later work of a branch whose first commits were rebase-merged', async () => {
  const { repo, other } = behind({ ours: { 'cart.js': 'total = 1\n' } })
  repo.commit('fix: round again', { 'cart.js': 'total = 2\n' })
  repo.commit('feat: go on')
  other.commit('fix: round totals', { 'cart.js': 'total = 1\n' })
  const landed = other.commit('fix: round again', { 'cart.js': 'total = 2\n' })
  other.git('push', '-q')
  expect((await sync(repo)).notes).toEqual([expect.stringContaining('first 2 commits were rebase-merged')])
  expect(repo.git('log', '-1', '--format=%s %P')).toBe(`feat: go on ${landed}`)
})

test('names an edit that git status hides, and how to show it', async () => {
  const { repo } = behind({ push: true })
  repo.git('update-index', '--skip-worktree', 'cart.js')
  repo.write({ 'cart.js': 'mine\n' })
  expect(await changesNothing(repo, ['sync', '--yes'], 3)).toContain('--no-skip-worktree -- cart.js')
  expect(await gitwiseJson(repo, ['sync', '--status'])).toMatchObject({ ok: true, hidden: ['cart.js'] })
})
