import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from '@jest/globals'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { afterRelease } from '../support/history.js'
import { folder, TestRepository } from '../support/repository.js'
import { shellWord } from '../../src/render/page.js'

const repository = afterRelease('feat: add coupons', 'Fix: Round totals', 'docs: describe totals.')

describe('a refusal has its exit code, its cause and no result', () => {
  const shallow = new TestRepository()
  shallow.git('clone', '-q', '--depth=2', pathToFileURL(repository.path).href, '.')

  test.each([
    [folder(), 'check', 3, 'not in a git repository'],
    [TestRepository.create(), 'lint --last', 3, 'no commits yet'],
    [repository, 'chek', 2, 'Did you mean `check`?'],
    [repository, 'lint --frm main', 2, 'Did you mean --from?'],
    [repository, 'lint --from nope', 2, '--from: `nope` is not a commit'],
    [repository, 'lint --from=--output=x', 2, '`--output=x` is not a commit'],
    [repository, 'lint --from @{upstream}', 2, 'is not a commit'],
    [repository, 'lint --last -m x', 2, '--message and --last each name what to read'],
    [repository, 'lint --edit gone', 2, 'cannot be read'],
    [repository, 'bump --format sarif', 2, 'must be text, json or markdown'],
    [repository, '-C gone bump', 2, 'is not a folder'],
    [repository, 'advise --files 3', 2, 'Add `--plan'],
    [repository, 'explain subjet-case', 2, 'Did you mean `subject-case`?'],
    [shallow, 'bump', 3, 'git fetch --unshallow'],
    [shallow, 'check', 3, 'shallow'],
    [shallow, 'lint --from HEAD~5', 2, 'shallow'],
  ])('%#', async (where, command, status, said) => {
    expect(await gitwise(where, command.split(' '))).toEqual({
      status,
      stdout: '',
      stderr: expect.stringContaining(said),
    })
  })

  test('a message past the limit', async () => {
    expect(
      await gitwise(folder(), ['lint'], { input: `fix: a\n\n${'word '.repeat(300_000)}` }),
    ).toMatchObject({ status: 3, stderr: expect.stringContaining('limit of 1 MiB') })
  })

  test('nothing to lint on a terminal', async () => {
    expect(await gitwise(folder(), ['lint'], { terminal: { input: true } })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--last'),
    })
  })

  test("but a shallow clone's last message is linted, without its diff", async () => {
    const { commits, gaps } = await gitwiseJson(shallow, ['lint', '--last', '--to', 'HEAD~'])
    expect([commits[0].header, gaps]).toEqual([
      'Fix: Round totals',
      [expect.stringContaining('the diff was not read')],
    ])
  })
})

test.each([
  ['', 1],
  ['--strict false', 0],
  ['--no-strict', 0],
  ['lint --last', 0],
  ['lint --last --fail-on-warnings', 1],
  ['lint --last --types feat', 1],
])('`gitwise %s` exits %i', async (command, status) => {
  expect((await gitwise(repository, command.split(' ').filter(Boolean))).status).toBe(status)
})

test('--min-score asks for a body even of a message alone', async () => {
  expect((await gitwise(folder(), ['lint', '-m', 'feat: add coupons', '--min-score', '50'])).status).toBe(1)
})

test('`lint` counts the clean commits of a range, and lists them only with --verbose or in a report', async () => {
  const lint = ['lint', '--from', 'HEAD~3']
  const [plain, verbose] = [await gitwise(repository, lint), await gitwise(repository, [...lint, '-v'])]
  expect(plain.stdout).toContain('1 of 3 commits needs changes')
  expect([plain, verbose].map(({ stdout }) => stdout.includes('add coupons'))).toEqual([false, true])
  expect((await gitwiseJson(repository, lint)).commits).toHaveLength(3)
})

test('--quiet prints a line for each failing commit, and --verbose every check', async () => {
  expect((await gitwise(repository, ['--quiet'])).stdout).toMatch(/^\w{7} Fix: Round totals \[type-case]\n$/)
  expect((await gitwise(repository, ['check', '-v'])).stdout).toMatch(
    /feat: add coupons\n {2}tier 1; bump minor.*\n {2}passed: header-format, type-enum/,
  )
})

test('colour is for terminals, unless NO_COLOR says otherwise', async () => {
  const isColoured = async options =>
    (await gitwise(repository, ['lint', '--last'], options)).stdout.includes('\u001b[')
  const terminal = { output: true }
  expect([
    await isColoured({}),
    await isColoured({ terminal }),
    await isColoured({ terminal, variables: { NO_COLOR: '1' } }),
  ]).toEqual([false, true, false])
})

test('--version names the version', async () => {
  expect(await gitwise(folder(), ['--version'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+\S*\n$/),
  })
})

test('the help lists the commands, and each has examples', async () => {
  const { stdout, status } = await gitwise(folder(), ['--help'])
  const names = [...stdout.matchAll(/^ {2}([a-z]+) \[options]/gm)].map(([, name]) => name)
  expect([status, names]).toEqual([0, expect.arrayContaining(['check', 'lint', 'bump', 'fix', 'explain'])])
  for (const name of names)
    expect((await gitwise(folder(), ['help', name])).stdout).toContain(`Examples:\n  gitwise ${name}`)
})

test('explain gives the reason, the level in force and the examples', async () => {
  expect((await gitwise(folder(), ['explain', 'body-max-line-length', '--preset', 'tiered'])).stdout).toMatch(
    /here: error[^]*`max`[^]*Bad:[^]*Good:/,
  )
  expect((await gitwise(folder(), ['explain'])).stdout).toMatch(/^ {2}secret +error$/m)
})

describe('--edit', () => {
  const edit = (text, where = TestRepository.create()) =>
    gitwise(where.write({ '.git/COMMIT_EDITMSG': text }), ['lint', '--edit'])

  test('says nothing of a good message or an empty one', async () => {
    for (const text of [
      'fix: round totals\n# On branch main\n',
      '# only comments\n',
      Buffer.from('\ufefffix: round totals\r\n', 'utf16le'),
    ])
      expect(await edit(text)).toEqual({ status: 0, stdout: '', stderr: '' })
  })

  test('prints a rejected message back, with the command to reuse it', async () => {
    const where = TestRepository.create()
    where.git('config', 'core.commentChar', ';')
    const { status, stderr } = await edit('; hint\nstuff\n\n#12 is why.\n', where)
    expect(status).toBe(1)
    expect(stderr).toContain(
      `    stuff\n\n    #12 is why.\n\nTo edit it and commit again:\n\n    git commit --edit --file ${shellWord(join(where.path, '.git', 'COMMIT_EDITMSG'))}`,
    )
  })
})

test("git's settings, replace refs and SHA-256 change nothing", async () => {
  const odd = TestRepository.create('--object-format=sha256')
  const first = odd.commit('feat: add the café', { 'src/ü x.js': 30 })
  odd.commit('fix: round totals')
  const read = async () =>
    (
      await gitwise(odd, ['check', '--format', 'json'], {
        variables: { SOURCE_DATE_EPOCH: '1', GIT_DIFF_OPTS: '-u9' },
      })
    ).stdout
  const before = await read()
  expect(JSON.parse(before).release.next).toBe('0.1.0')
  const settings = {
    'color.ui': 'always',
    'diff.noprefix': 'true',
    'diff.external': 'false',
    'i18n.logOutputEncoding': 'ISO-8859-1',
    'core.abbrev': '5',
    'core.bigFileThreshold': '1',
  }
  for (const setting of Object.entries(settings)) odd.git('config', ...setting)
  odd.git('replace', first, odd.git('commit-tree', '-m', 'docs: other', `${first}^{tree}`))
  expect(await read()).toBe(before)
})
