import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { gitwise, gitwiseJson } from '../../support/cli.js'
import { folder, TestRepository } from '../../support/repository.js'
import { changesNothing, FIX, hook, reached, shop, WAIT_FOR_STOP } from '../../support/writing.js'

const HEADER = 'fix(cart): start the total at one'
const COMMIT = ['commit', '-m', HEADER, '--yes']
const TOKEN = ['ghp', 'Zq7Lm2Xv9Rt4Kc8Wn3Bd6Hy1Fs5Gj0PaUe2V'].join('_')
const onPosix = process.platform === 'win32' ? test.skip : test
const lastMessage = repository => repository.git('log', '-1', '--format=%B')

function withRemote(repository) {
  const remote = TestRepository.create('--bare')
  repository.git('remote', 'add', 'origin', remote.path)
  return remote
}

describe('committing', () => {
  test('takes what is staged and the named paths, and tells how to undo it', async () => {
    const repository = shop().stage(FIX).write({ 'src/cart/tax.js': 'export {}\n', 'notes.txt': 'mine\n' })
    const args = [...COMMIT, '-C', 'src', '--', 'cart/tax.js']
    const { committed, hash, files, undo } = await gitwiseJson(repository, args)
    expect([committed, hash]).toEqual([true, repository.head()])
    expect(files.map(({ path }) => path)).toEqual(['src/cart/cart.js', 'src/cart/tax.js'])
    expect(repository.git('status', '--porcelain')).toBe('?? notes.txt')
    repository.git(...undo.split(' ').slice(1))
    expect(repository.git('status', '--porcelain', '-uno')).toBe('M  src/cart/cart.js\nA  src/cart/tax.js')
  })

  test('accepts both names of a file that `git mv` has moved', async () => {
    const repository = shop()
    repository.git('mv', 'README.md', 'GUIDE.md')
    const { files } = await gitwiseJson(repository, ['commit', '--yes', '--', 'README.md', 'GUIDE.md'])
    expect(files).toMatchObject([{ status: 'renamed', oldPath: 'README.md' }])
  })

  test('makes a first commit from a draft, with no index yet', async () => {
    const repository = TestRepository.create().write({ 'README.md': '# Shop\n' })
    const { stdout } = await gitwise(repository, ['commit', '--yes', '--', '.'])
    expect(stdout).toContain('To undo: `git update-ref -d HEAD`')
    expect(lastMessage(repository)).toMatch(/^docs\b/)
  })

  test('drafts what the check accepts where the history has no prefixes', async () => {
    const repository = TestRepository.create()
    repository.history(['Add the cart', 'Round totals', 'Show taxes', 'Drop the banner', 'Sort the list'])
    await gitwise(repository.stage(FIX), ['commit', '--yes'])
    expect(repository.git('status', '--porcelain')).toBe('')
    expect(await gitwise(repository, ['lint', '--last'])).toMatchObject({ status: 0 })
  })

  test('builds the message from paragraphs, a reason and trailers', async () => {
    const repository = shop().stage(FIX)
    await gitwise(repository, [
      ...['commit', '--yes', '--type', 'fix', '--scope', 'cart', '-m', 'start at one', '-m', '#1 is next.  '],
      ...['--why', 'zero hid the cart', '--trailer', 'Refs=#4', '--trailer', 'Refs: #4', '--signoff'],
      ...['--co-author', 'Pair <pair@example.com>'],
    ])
    expect(lastMessage(repository)).toBe(
      'fix(cart): start at one\n\nZero hid the cart.\n\n#1 is next.\n\nRefs: #4\nCo-authored-by: Pair <pair@example.com>\nSigned-off-by: Test <test@example.com>',
    )
  })

  test('reads the message from a file as an editor saved it, or from standard input', async () => {
    const repository = shop().write({ ...FIX, 'message.log': Buffer.from(`\ufeff${HEADER}\r\n`, 'utf16le') })
    const args = ['commit', '--dry-run', '--file']
    expect((await gitwiseJson(repository, [...args, 'message.log', '--', 'src'])).message).toBe(HEADER)
    expect((await gitwiseJson(repository, [...args, '-', '--', 'src'], { input: HEADER })).message).toBe(
      HEADER,
    )
  })

  test('fills a template, taking values as they are', async () => {
    const repository = shop('commit: { templates: { phase: "chore: end phase {n} of {{ name }}" } }').stage(
      FIX,
    )
    const args = ['commit', '--template', 'phase', '--set', 'n=2']
    expect(await changesNothing(repository, args, 2)).toContain('`--set name=…`')
    expect(await changesNothing(repository, [...args, '--set', 'nmae=a'], 2)).toContain(
      'Did you mean `name`?',
    )
    await gitwise(repository, [...args, '--set', 'name=$& {n}=', '--yes'])
    expect(lastMessage(repository)).toBe('chore: end phase 2 of $& {n}=')
  })

  test('names the why that a draft lacks', async () => {
    const repository = shop().stage({ 'src/cart/coupon.js': 40 })
    const args = ['commit', '--type', 'feat', '--dry-run']
    expect((await gitwise(repository, args)).stdout).toContain('does not say why')
    expect((await gitwise(repository, [...args, '--why', 'Shops asked'])).stdout).not.toContain(
      'does not say why',
    )
  })
})

describe('refusing', () => {
  test.each([
    [['-m', HEADER], 2, '--yes'],
    [['-m', HEADER, '--dry-run'], 0, 'src/cart/cart.js'],
    [['-m', 'stuff', '--yes'], 1, 'header-format'],
    [['-m', 'stuff', '--yes', '--quiet'], 1, 'header-format'],
    [['-m', 'stuff', '--yes', '--format', 'markdown'], 1, '```\nstuff\n```'],
    [['-m', ' '], 2, 'empty'],
    [['-i'], 2, 'needs a terminal'],
    [['fix: forgot the flag'], 2, 'after `-m`'],
    [['-m', 'stuff', '--scope', 'cart'], 2, '--type'],
    [['--scope', 'a(b)'], 2, 'brackets'],
    [['--co-author', 'Pair'], 2, 'Name <name@example.com>'],
    [['--trailer', 'Refs: 1\nRelease-As: 9.0.0'], 2, 'one line'],
    [['--template', 'phase'], 2, 'commit.templates'],
    [['--template', 'phase', '-m', HEADER], 2, 'one of them'],
    [['--file', 'nowhere.txt'], 2, 'cannot be read'],
    [['--set', 'n=1'], 2, '--template'],
    [['--push', '--yes'], 3, 'no remote'],
  ])('%j exits %i and stages nothing', async (args, status, said) => {
    const repository = shop().write(FIX)
    expect(await changesNothing(repository, ['commit', ...args, '--', 'src'], status)).toContain(said)
  })

  test('a path that is missing or ignored, and nothing staged', async () => {
    const repository = shop().write({ 'run.log': 'x\n' })
    expect(await changesNothing(repository, [...COMMIT, '--', 'nowhere'], 2)).toContain('nowhere')
    expect(await changesNothing(repository, [...COMMIT, '--', 'run.log'], 2)).toContain('ignored')
    expect(await changesNothing(repository, COMMIT, 3)).toContain('Nothing is staged')
  })

  test('outside a repository and on a detached head', async () => {
    expect(await gitwise(folder(), COMMIT)).toMatchObject({ status: 3 })
    const repository = shop().stage(FIX)
    repository.git('switch', '-q', '--detach')
    expect(await changesNothing(repository, COMMIT, 3)).toContain('detached')
  })

  test('a secret, which is never shown, even where wording only warns', async () => {
    const repository = shop('mode: warning').write({ 'src/key.js': `export const key = '${TOKEN}'\n` })
    for (const format of ['text', 'json']) {
      const args = ['commit', '-m', `fix: use ${TOKEN}`, '--yes', '--format', format, '--', 'src']
      const said = await changesNothing(repository, args, 1)
      expect(said).toContain('src/key.js')
      expect(said).not.toContain(TOKEN)
    }
    expect(await gitwise(repository.stage(FIX), ['commit', '-m', 'stuff', '--yes'])).toMatchObject({
      status: 0,
    })
  })

  test('a protected branch, even as a warning and for a header that looks merged', async () => {
    const repository = shop('rules: { protected-branch: warning }').stage(FIX)
    repository.git('switch', '-q', 'main')
    const args = ['commit', '-m', `${HEADER} (#12)`, '--yes']
    expect(await changesNothing(repository, args, 1)).toContain('git switch -c')
  })

  test('while another git holds the index', async () => {
    const repository = shop().write({ ...FIX, '.git/index.lock': '' })
    expect(await changesNothing(repository, [...COMMIT, '--', 'src'], 3)).toContain('index.lock')
  })
})

describe('checks and hooks', () => {
  const checks = (...commands) => JSON.stringify({ commit: { checks: commands } })

  test('checks are shown, run only once confirmed, and see the named paths staged', async () => {
    const check = 'git diff --cached --name-only > seen.log'
    const repository = shop(checks(check)).write(FIX)
    expect(await changesNothing(repository, [...COMMIT, '--dry-run', '--', 'src'], 0)).toContain(check)
    await changesNothing(repository, ['commit', '--', 'src'], 2)
    const { stderr } = await gitwise(repository, [...COMMIT, '--format', 'json', '-C', 'src', '--', '.'])
    expect(stderr).toBe(`$ ${check}\n`)
    expect(readFileSync(join(repository.path, 'seen.log'), 'utf8')).toBe('src/cart/cart.js\n')
  })

  test('a check that fails stops the rest', async () => {
    const repository = shop(checks('echo broken && exit 4', 'echo > ran.log')).write(FIX)
    expect(await changesNothing(repository, [...COMMIT, '--', 'src'], 1)).toMatch(/^broken[^]*exit code 4/m)
  })

  test('a hook that stages and then refuses leaves a partly staged file as it was', async () => {
    const repository = shop()
      .stage(FIX)
      .write({ 'src/cart/cart.js': 'export const total = 2\n', 'a.txt': 'a' })
    hook(repository, 'pre-commit', 'git add a.txt; echo not today; exit 1')
    expect(await changesNothing(repository, [...COMMIT, '--', 'src'], 3)).toContain('not today')
  })

  test('what a hook adds is reported, and has to pass too', async () => {
    const repository = shop()
      .stage(FIX)
      .write({ 'extra.js': `export const key = '${TOKEN}'\n` })
    hook(repository, 'pre-commit', 'git add extra.js')
    expect(await changesNothing(repository, COMMIT, 1)).toContain('`secret`')
    const { stdout } = await gitwise(repository.write({ 'extra.js': 'export {}\n' }), COMMIT)
    expect(stdout).toMatch(/hook changed the commit[^]*A extra\.js/)
  })

  test('a commit that something else makes meanwhile is kept', async () => {
    const repository = shop(checks('git commit -q -m "fix: get there first"')).stage(FIX)
    expect(await gitwise(repository, COMMIT)).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('meanwhile'),
    })
    expect(lastMessage(repository)).toBe('fix: get there first')
  })

  onPosix('an interruption unstages the named paths, after the hook has tidied up', async () => {
    const repository = hook(shop().write(FIX), 'pre-commit', `${WAIT_FOR_STOP}; git add -u; touch .git/tidy`)
    void reached(repository).then(() => process.emit('SIGTERM'))
    expect(await changesNothing(repository, [...COMMIT, '--', 'src'], 143)).toContain('Stopped.')
    expect(existsSync(join(repository.path, '.git/tidy'))).toBe(true)
  })
})

describe('amending and pushing', () => {
  test('an amended commit keeps its message, and is judged whole', async () => {
    const repository = shop()
    const base = repository.head()
    const old = repository.commit(`${HEADER}\n\nRefs: #4`, FIX)
    const args = ['commit', '--amend', '--yes', '--trailer', 'Refs: #5', '--', 'a.txt']
    const { files, undo } = await gitwiseJson(repository.write({ 'a.txt': 'a\n' }), args)
    expect(repository.git('log', '-1', '--format=%P %B')).toBe(`${base} ${HEADER}\n\nRefs: #4\nRefs: #5`)
    expect([files.length, undo]).toEqual([2, `git reset --soft ${old.slice(0, 7)}`])
  })

  test('a push sets the upstream, and what is pushed is not amended', async () => {
    const repository = shop().stage(FIX)
    const remote = withRemote(repository)
    repository.git('push', '-q', 'origin', 'main')
    repository.git('branch', '-q', '--set-upstream-to', 'origin/main')
    const { pushed, undo } = await gitwiseJson(repository, [...COMMIT, '--push'])
    expect([pushed, undo]).toEqual([true, `git revert ${repository.head().slice(0, 7)}`])
    expect(remote.git('rev-parse', 'feat/totals', 'main')).toBe(repository.git('rev-parse', 'HEAD', 'main'))
    expect(repository.git('rev-parse', '--abbrev-ref', '@{upstream}')).toBe('origin/feat/totals')
    expect(await changesNothing(repository, [...COMMIT, '--amend'], 3)).toContain('on a remote')
  })

  test('a push that is refused keeps the commit and says so', async () => {
    const repository = hook(shop().stage(FIX), 'pre-push', 'exit 1')
    withRemote(repository)
    const { status, stderr } = await gitwise(repository, [...COMMIT, '--push'])
    expect([status, lastMessage(repository)]).toEqual([3, HEADER])
    expect(stderr).toContain('`git push -u origin HEAD`')
  })
})

test('a merge is concluded once its conflicts are resolved, and judged by its own lines', async () => {
  const repository = shop()
  repository.git('switch', '-q', 'main')
  const theirs = repository.commit('fix: start at two', { 'src/cart/cart.js': 'two\n', id_rsa: 'key\n' })
  repository.git('switch', '-q', 'feat/totals')
  const ours = repository.commit(HEADER, FIX)
  expect(() => repository.git('merge', 'main')).toThrow()
  expect(await changesNothing(repository, ['commit', '--yes', '--', 'src'], 3)).toMatch(
    /conflicts in `src\/cart/,
  )
  repository.git('add', 'src')
  expect(await changesNothing(repository, ['commit', '--yes'], 1)).toContain('conflict-marker')
  expect(await changesNothing(repository, ['split', '--yes'], 3)).toContain('merge is under way')

  hook(repository.stage(FIX), 'commit-msg', 'test -e .git/once || { touch .git/once; echo stuff > "$1"; }')
  await changesNothing(repository, ['commit', '--yes'], 1)
  await gitwise(repository, ['commit', '--yes'])
  expect(repository.git('log', '-1', '--format=%P %B')).toBe(
    `${ours} ${theirs} Merge branch 'main' into feat/totals`,
  )
})

describe('what a commit already says is kept', () => {
  test('--amend refuses a tagged commit, and says when the bump changes', async () => {
    const repository = shop().stage(FIX)
    const args = ['commit', '--amend', '-m', 'chore(cart): add the cart']
    expect(await changesNothing(repository, [...args, '--dry-run'], 0)).toContain(
      'called for a minor release',
    )
    repository.git('tag', 'v1.0.0')
    expect(await changesNothing(repository, [...args, '--yes'], 3)).toContain('`v1.0.0`')
  })

  test('--type leaves a ticket in the header', async () => {
    const args = ['commit', '-m', 'SHOP-12: round totals', '--type', 'fix', '--dry-run']
    expect((await gitwiseJson(shop().stage(FIX), args)).message).toBe('fix: SHOP-12: round totals')
  })

  test("a name in the repository's own encoding is not damaged", async () => {
    const repository = shop().stage(FIX)
    const config = '[i18n]\ncommitEncoding = KOI8-R\n[user]\nname = \xe9\xd7\xc1\xce\n'
    repository.write({ '.git/names': Buffer.from(config, 'latin1') }).git('config', 'include.path', 'names')
    const variables = { GIT_AUTHOR_NAME: undefined, GIT_COMMITTER_NAME: undefined }
    await gitwise(repository, [...COMMIT, '--signoff'], { variables })
    expect(repository.git('log', '-1', '--encoding=UTF-8', '--format=%an %cn %b')).toMatch(
      /^Иван Иван [^]*Signed-off-by: Иван </,
    )
  })
})
