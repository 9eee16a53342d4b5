import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, openSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { env, folder, TestRepository } from '../support/repository.js'

const BUNDLE = resolve('dist/cli/index.js')
const onPosix = process.platform === 'win32' ? describe.skip : describe
const withFullDisk = existsSync('/dev/full') ? test : test.skip

const run = (cwd, args, { variables = {}, ...options } = {}) =>
  spawnSync(process.execPath, [BUNDLE, ...args], {
    cwd,
    env: { ...env, ...variables },
    encoding: 'utf8',
    ...options,
  })

function released(count, more = () => ({})) {
  const repository = TestRepository.create()
  const commits = Array.from({ length: count }, (_, i) => ({
    message: `fix: handle case ${i}`,
    files: { [`p${i % 10}/a.js`]: `${i}\n` },
    ...more(i),
  }))
  repository.history([{ message: 'feat: add the cart', tag: 'v1.0.0' }, ...commits])
  return repository
}

test("the README's command runs on the repository at hand", () => {
  const [, script] = /`node ([^\s`]+)/.exec(readFileSync('README.md', 'utf8'))
  expect(resolve(script)).toBe(BUNDLE)
  expect(run(released(2).path, [])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/2 commits pass[^]*`v1.0.1`/),
  })
})

test('the hook follows its config through a cache that is warm, stale or damaged', () => {
  const [cwd, home] = [TestRepository.create().path, folder()]
  const entries = () => readdirSync(join(home, 'gitwise')).map(name => join(home, 'gitwise', name))
  const hook = () => run(cwd, ['lint', '--edit', 'message'], { variables: { XDG_CACHE_HOME: home } }).status
  writeFileSync(join(cwd, 'message'), 'fix(cart): round totals\n\n# A comment\n')
  writeFileSync(join(cwd, '.gitwise.yml'), 'scopes: [cart]\n')
  expect([hook(), hook()]).toEqual([0, 0])
  expect(entries()).not.toEqual([])
  writeFileSync(join(cwd, '.gitwise.yml'), 'scopes: [mail]\n')
  expect([hook(), hook()]).toEqual([1, 1])
  for (const path of entries()) writeFileSync(path, readFileSync(path).fill(0, statSync(path).size - 40))
  expect(hook()).toBe(1)
})

test('a range prints the same, and no warning, with a cold and a warm cache', () => {
  const [cwd, variables] = [released(3).path, { XDG_CACHE_HOME: folder() }]
  const lint = () => run(cwd, ['lint', '--from', 'v1.0.0'], { variables })
  const cold = lint()
  expect(cold).toMatchObject({ status: 0, stdout: expect.stringContaining('3 commits pass'), stderr: '' })
  expect(lint()).toMatchObject({ status: 0, stdout: cold.stdout, stderr: '' })
})

test('linting a message needs no git, and loads no other command', () => {
  const probe = new TestRepository().write({
    'probe.cjs': 'process.on("exit", () => console.error(JSON.stringify(Object.keys(require.cache))))',
  })
  const { status, stderr } = run(probe.path, ['lint'], {
    input: 'fix: round totals',
    variables: { PATH: '', NODE_OPTIONS: '--require ./probe.cjs' },
  })
  const loaded = JSON.parse(stderr)
    .map(file => readFileSync(file, 'utf8'))
    .join()
  expect(status).toBe(0)
  const marks = [
    'The header has no type',
    'The head is detached',
    'YAMLParseError',
    'octokit',
    'git is not on the PATH',
  ]
  expect(marks.filter(mark => loaded.includes(mark))).toEqual(['The header has no type'])
})

test('without git, the cure is named', () => {
  expect(run(folder(), ['check'], { variables: { PATH: folder() } })).toMatchObject({
    status: 3,
    stdout: '',
    stderr: 'gitwise: git is not on the PATH. Install git 2.31 or later.\n',
  })
})

test('a closed pipe ends quietly, with the verdict', async () => {
  const child = spawn(process.execPath, [BUNDLE, 'check', '--format', 'json'], {
    cwd: released(200).path,
    env,
  })
  child.stdout.destroy()
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')])
  expect([status, errors.join('')]).toEqual([0, ''])
})

withFullDisk('a full disk is not passed off as a result', () => {
  const result = run(released(1).path, ['bump'], { stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'] })
  expect(result).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/^gitwise: The output is not whole: ENOSPC.*\n$/),
  })
})

onPosix('with a stand-in for git', () => {
  /** A PATH on which `script` runs before the real git, which it knows as $real. */
  function standIn(script) {
    const real = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim()
    const { path } = new TestRepository().write(
      { git: `#!/bin/sh\nreal='${real}'\n${script}\nexec "$real" "$@"\n` },
      0o755,
    )
    return { variables: { PATH: path + delimiter + env.PATH } }
  }

  test('one that is too old is refused', () => {
    const old = standIn('echo --path-format=absolute; echo false; exit')
    expect(run(released(1).path, ['bump'], old)).toMatchObject({
      status: 3,
      stdout: '',
      stderr: expect.stringContaining('too old'),
    })
  })

  test.each(['--parents', '--format=', 'diff-tree --stdin', 'show-ref', 'ls-tree'])(
    'one that is killed halfway through %s gives no result',
    part => {
      const killed = standIn(`case "$*" in *'${part}'*) "$real" "$@" | head -c 300; kill -9 $$;; esac`)
      expect(run(released(20).path, ['check'], killed)).toMatchObject({
        status: 3,
        stdout: '',
        stderr: expect.stringMatching(/^gitwise: git \S+ was killed[^\n]*\n$/),
      })
    },
  )

  test('more commits, tags and packages start no more processes', () => {
    const processesFor = size => {
      const log = join(folder(), 'log')
      const packages = Object.fromEntries(
        Array.from({ length: size / 12 }, (_, i) => [`p${i}`, { path: `p${i}` }]),
      )
      const repository = released(size, i => ({ tag: `p${i % 10}-v1.0.${i}` })).write({
        '.gitwise.json': JSON.stringify({ release: { packages } }),
      })
      expect(run(repository.path, ['check'], standIn(`echo >> '${log}'`)).status).toBe(0)
      return readFileSync(log).length
    }
    // Both are long enough for two processes to share the diffs.
    expect(processesFor(120)).toBe(processesFor(24))
  })
})
