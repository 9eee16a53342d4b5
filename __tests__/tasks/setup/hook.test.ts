import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { planInstall } from '../../../src/tasks/setup/hook.js'
import { applySetup } from '../../../src/tasks/transaction.js'
import { gitwise, gitwiseJson } from '../../support/cli.js'
import { folder, TestRepository } from '../../support/repository.js'

const HOOK = '.git/hooks/commit-msg'
const onPosix = process.platform === 'win32' ? test.skip : test
const read = (repository, path) => readFileSync(join(repository.path, path), 'utf8')

/** Installs a hook that starts a stand-in for the bundle, from a path that a shell would trip over. */
async function install(repository) {
  const name = "it's $here/cli.cjs"
  const home = new TestRepository().write({
    [name]: `const [command, flag, file] = process.argv.slice(2)
      const text = require('fs').readFileSync(file, 'utf8')
      if (command + flag !== 'lint--edit' || !text.startsWith('fix')) { console.error('rejected ' + text); process.exit(1) }`,
  })
  const opened = await repository.open()
  await applySetup(opened, await planInstall(opened, { node: process.execPath, cli: join(home.path, name) }))
  return home
}

const commit = (repository, message) => repository.git('commit', '--allow-empty', '-m', message)

function expectGuarded(repository) {
  expect(() => commit(repository, 'stuff')).toThrow(/rejected stuff/)
  commit(repository, 'fix: round totals')
}

describe('the installed hook', () => {
  test('guards the clone and its worktrees', async () => {
    const repository = TestRepository.create()
    commit(repository, 'start')
    const worktree = new TestRepository(join(folder(), 'tree'))
    repository.git('worktree', 'add', worktree.path)
    await install(worktree)
    expectGuarded(repository)
    expectGuarded(worktree)
  })

  test('runs an earlier hook first, obeys it, and gives it back', async () => {
    const theirs = '#!/bin/sh\ngrep -q no "$1" && exit 1\necho "fix: by $(basename "$0")" > "$1"\n'
    const repository = TestRepository.create().write({ [HOOK]: theirs }, 0o755)
    await install(repository)
    await install(repository)
    commit(repository, 'stuff')
    expect(repository.git('log', '--format=%s')).toBe('fix: by commit-msg')
    expect(() => commit(repository, 'fix: no')).toThrow()
    expect((await gitwise(repository, ['hook', 'uninstall', '--yes'])).stdout).toContain(
      'earlier one is back',
    )
    expect([readdirSync(join(repository.path, '.git/hooks')), read(repository, HOOK)]).toEqual([
      ['commit-msg'],
      theirs,
    ])
  })

  onPosix('leaves a linked hook a link, and one that is switched off, off', async () => {
    const repository = TestRepository.create().write({
      'check.sh': '#!/bin/sh\nexit 1\n',
      '.git/hooks/other': '',
    })
    symlinkSync('../../check.sh', join(repository.path, HOOK))
    await install(repository)
    expectGuarded(repository)
    chmodSync(join(repository.path, 'check.sh'), 0o755)
    expect(() => commit(repository, 'fix: round')).toThrow()
  })

  test("goes beside husky's generated folder, with no path of this machine", async () => {
    const repository = TestRepository.create()
      .write({ '.husky/_/commit-msg': '#!/bin/sh\nsh -e .husky/commit-msg "$@"\n' }, 0o755)
      .write({ '.husky/commit-msg': 'echo ran > ran\n' })
    repository.git('config', 'core.hooksPath', '.husky/_')
    await install(repository)
    expectGuarded(repository)
    expect(read(repository, 'ran')).toBe('ran\n')
    expect(read(repository, '.husky/commit-msg')).not.toContain('cli.cjs')
    await gitwise(repository, ['hook', 'uninstall', '--yes'])
    expect(read(repository, '.husky/commit-msg')).toBe('echo ran > ran\n')
    expect(read(repository, '.git/config')).not.toContain('cli.cjs')
  })

  test.each([
    ['.git/hooks', /hook install/],
    ['.githooks', null],
  ])('in %s, once gitwise is gone', async (hooksPath, refusal) => {
    const repository = TestRepository.create()
    repository.git('config', 'core.hooksPath', hooksPath)
    rmSync((await install(repository)).path, { recursive: true })
    if (refusal) expect(() => commit(repository, 'stuff')).toThrow(refusal)
    else expect(commit(repository, 'stuff')).toContain('stuff')
  })
})

describe('gitwise hook', () => {
  test('shows its plan, changes nothing unasked, and does nothing twice', async () => {
    const repository = TestRepository.create()
    expect(await gitwise(repository, ['hook', 'install'])).toMatchObject({
      status: 2,
      stdout: expect.stringContaining(HOOK),
    })
    expect((await gitwise(repository, ['hook', 'install', '--dry-run'])).status).toBe(0)
    expect(existsSync(join(repository.path, HOOK))).toBe(false)
    const changed = async action => (await gitwiseJson(repository, ['hook', action, '--yes'])).changed
    expect([
      await changed('install'),
      await changed('install'),
      await changed('uninstall'),
      await changed('uninstall'),
    ]).toEqual([true, false, true, false])
  })

  test('says when other repositories share the folder', async () => {
    const repository = TestRepository.create()
    repository.git('config', 'core.hooksPath', folder())
    expect((await gitwise(repository, ['hook', 'install', '--dry-run'])).stdout).toContain('Every repository')
  })

  test('leaves a hook that already runs gitwise', async () => {
    const repository = TestRepository.create().write({ [HOOK]: 'gitwise lint --edit "$1"\n' })
    expect((await gitwise(repository, ['hook', 'install', '--yes'])).stdout).toContain('already runs')
    expect(await gitwise(repository, ['hook', 'uninstall', '--yes'])).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('by hand'),
    })
  })

  test('loses no edit, and no older hook', async () => {
    const repository = TestRepository.create().write({ [HOOK]: 'first' })
    await install(repository)
    for (const [text, action, words] of [
      [`${read(repository, HOOK)}echo mine\n`, 'uninstall', 'edited'],
      ['second', 'install', 'replaced'],
    ]) {
      repository.write({ [HOOK]: text })
      expect(await gitwise(repository, ['hook', action, '--yes'])).toMatchObject({
        status: 3,
        stderr: expect.stringContaining(words),
      })
      expect([read(repository, HOOK), read(repository, `${HOOK}.before-gitwise`)]).toEqual([text, 'first'])
    }
  })

  test('refuses where no hook can run', async () => {
    const switchedOff = TestRepository.create().write({ nothing: '' })
    switchedOff.git('config', 'core.hooksPath', 'nothing')
    for (const where of [switchedOff, TestRepository.create('--bare'), folder()])
      expect((await gitwise(where, ['hook', 'install', '--yes'])).status).toBe(3)
    expect((await gitwise(switchedOff, ['hook', 'instal'])).status).toBe(2)
  })
})
