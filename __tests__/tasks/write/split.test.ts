import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { joinEntangled } from '../../../src/tasks/write/split/groups.js'
import { gitwise, gitwiseJson } from '../../support/cli.js'
import { env, folder, TestRepository } from '../../support/repository.js'
import {
  changesNothing,
  FIX,
  hook,
  reached,
  shop,
  stateOf,
  TANGLED,
  WAIT_FOR_STOP,
} from '../../support/writing.js'

const SPLIT = ['split', '--yes']
const onPosix = process.platform === 'win32' ? test.skip : test
const onLinux = process.platform === 'linux' ? test : test.skip
const pathsOf = ({ commits }) => commits.map(({ files }) => files.map(({ path }) => path))

test('each concern gets a commit that hooks see alone, and a feature keeps its tests', async () => {
  const repository = shop().stage({ ...TANGLED, 'test/cart.test.js': "import '../src/cart/cart.js'\n" })
  hook(repository, 'pre-commit', 'echo $(git diff --cached --name-only) >> seen.log')
  const base = repository.head()
  const args = [...SPLIT, '-m', '3=ci: lint on push', '--why', '3=slips got in', '--trailer', 'Refs: #4']
  const result = await gitwiseJson(repository, args)
  const groups = [
    ['src/cart/cart.js', 'test/cart.test.js'],
    ['docs/install.md'],
    ['.github/workflows/lint.yml'],
  ]
  expect(pathsOf(result)).toEqual(groups)
  expect(readFileSync(join(repository.path, 'seen.log'), 'utf8')).toBe(
    groups.map(paths => `${paths.join(' ')}\n`).join(''),
  )
  expect(result.commits.map(({ hash }) => hash).join('\n')).toBe(
    repository.git('rev-list', '--reverse', 'main..'),
  )
  expect(repository.git('log', '-1', '--format=%B')).toBe('ci: lint on push\n\nSlips got in.\n\nRefs: #4')
  expect(result.undo).toBe(`git reset --soft ${base.slice(0, 7)}`)
  expect(await gitwise(repository, ['lint', '--from', 'main'])).toMatchObject({ status: 0 })
})

test('a message that a hook rewords is reported as made, and has to pass too', async () => {
  const repository = hook(shop().stage(TANGLED), 'commit-msg', 'echo stuff > "$1"')
  expect(await changesNothing(repository, SPLIT, 1)).toContain('header-format')
  hook(repository, 'commit-msg', 'echo "chore: reword it" > "$1"')
  expect((await gitwiseJson(repository, SPLIT)).commits[2].message).toBe('chore: reword it')
})

test('it works in a linked work tree, from a subfolder', async () => {
  const linked = new TestRepository(join(folder(), 'linked'))
  shop().git('worktree', 'add', '-q', '-b', 'feat/linked', linked.path)
  await gitwise(linked.stage(TANGLED), [...SPLIT, '-C', 'docs'])
  expect([linked.git('rev-list', '--count', 'main..'), linked.git('status', '--porcelain')]).toEqual([
    '3',
    '',
  ])
})

onLinux('names that are not UTF-8 keep their bytes', async () => {
  const repository = shop().stage(TANGLED)
  const blob = repository.git('rev-parse', ':README.md')
  const input = Buffer.from(`100644 ${blob}\tdocs/caf\xe9.md\x00100644 ${blob}\tdocs/caf\xe8.md\0`, 'latin1')
  repository.gitWith({ input }, 'update-index', '-z', '--index-info')
  const tree = repository.git('write-tree')
  await gitwise(repository, SPLIT)
  const [first] = repository.git('rev-list', '--reverse', 'main..').split('\n')
  expect(repository.git('rev-parse', 'HEAD^{tree}')).toBe(tree)
  expect(repository.git('show', '--name-only', '--format=', first)).toBe('src/cart/cart.js')
})

describe('nothing changes', () => {
  test.each([
    [[], 2, '--yes'],
    [['--dry-run'], 0, '3 commits'],
    [['--yes', '-m', '2=stuff'], 1, 'header-format'],
    [['--yes', '-m', '4=docs: add a page'], 2, 'The plan has 3 commits'],
    [['--yes', '--why', 'no number'], 2, '--why "3=…"'],
  ])('with %j', async (args, status, said) => {
    expect(await changesNothing(shop().stage(TANGLED), ['split', ...args], status)).toContain(said)
  })

  test('with nothing staged, or a sensitive file in any group', async () => {
    expect(await changesNothing(shop().write(FIX), SPLIT, 3)).toContain('Nothing is staged')
    const repository = shop().stage({ ...TANGLED, '.ssh/id_rsa': 'key\n' })
    expect(await changesNothing(repository, SPLIT, 1)).toContain('sensitive-file')
  })

  test('where the rules want a why that no draft can give', async () => {
    const repository = shop('rules: { body-quality: error }').stage({ 'src/cart/coupon.js': 80 })
    expect(await changesNothing(repository, SPLIT, 1)).toContain('--why "1=…"')
  })

  test('where a hook stages more than the group', async () => {
    const repository = hook(shop().stage(TANGLED), 'pre-commit', 'git add docs')
    expect(await changesNothing(repository, SPLIT, 3)).toContain('hook changed `docs/install.md`')
  })

  onPosix('where Ctrl-C reaches the whole process group during the second commit', async () => {
    const repository = shop().stage(TANGLED)
    hook(repository, 'post-commit', `test -e .git/once || { touch .git/once; exit; }; ${WAIT_FOR_STOP}`)
    const before = stateOf(repository)
    const args = ['--import', 'tsx', 'src/cli/index.ts', ...SPLIT, '-C', repository.path]
    const child = spawn(process.execPath, args, { env, detached: true, stdio: 'ignore' })
    await reached(repository)
    process.kill(-child.pid, 'SIGINT')
    expect(await once(child, 'exit')).toEqual([130, null])
    expect(stateOf(repository)).toEqual(before)
  })
})

describe('concerns that no tree can hold apart', () => {
  const joined = (...concerns) =>
    joinEntangled(
      concerns.map((files, at) => ({
        label: `${at}`,
        files: files.map(file => ({ oldPath: null, ...(file.path ? file : { path: file }) })),
      })),
    ).map(({ label, files }) => `${label}: ${files.map(({ path }) => path).join(' ')}`)

  test('a file joins every concern inside the folder of its name', () => {
    expect(joined(['a/b/c'], ['ab'], ['A/d'], [{ path: 'e', oldPath: 'a' }])).toEqual([
      '0: a/b/c A/d e',
      '1: ab',
    ])
  })

  test('a submodule stays with .gitmodules', () => {
    expect(joined(['.gitmodules'], ['x'], [{ path: 'lib', mode: '160000' }])).toEqual([
      '0: .gitmodules lib',
      '1: x',
    ])
  })
})
