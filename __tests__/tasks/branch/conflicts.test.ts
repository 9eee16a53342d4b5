import { chmodSync, readFileSync, readlinkSync, renameSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { conflictsPage } from '../../../src/render/commands/conflicts.js'
import { certainSide, compareHunks } from '../../../src/tasks/branch/conflicts/hunks.js'
import { linesOf, parseMarked, resolveWith } from '../../../src/tasks/branch/conflicts/markers.js'
import { gitwise, gitwiseJson } from '../../support/cli.js'
import { filler, folder, TestRepository } from '../../support/repository.js'
import { githubToken } from '../../support/tokens.js'
import { changesNothing } from './support.js'

describe('a single conflict', () => {
  const read = (path, base, ours, theirs, before = '') =>
    compareHunks(path, [...linesOf(before), { line: 1, base, ours, theirs }])[0].difference

  test.each([
    ['a.js', 'a\n', 'f(x,y)\n', '\tf( x, y ) \r\n\n', 'ours'],
    ['a.js', 'a=1\n', '  a = 1\n', 'a=2\n', 'theirs'],
    ['a.py', 'a\n', '  x=1\n', '  x = 1  \n', 'ours'],
    ['a.py', 'a\n', '  x = 1\n', '    x = 1\n', null],
    ['a.yml', 'a: 1\n', '  a: 1\n', 'a: 2\n', null],
    ['Makefile', 'a\n', '\tcc\n', '  cc\n', null],
    ['a.sh', 'a\n', 'x=1\n', 'x = 1\n', null],
    ['a.md', 'a\n', 'end\n', 'end  \n', null],
    ['a.js', 'a\n', "say('a b')\n", "say('a  b')\n", null],
    ['a.js', 'a\n', 'm(/a +/)\n', 'm(/a+/)\n', null],
    ['a.js', 'a\n', 'x = a - -b\n', 'x = a--b\n', null],
    ['a.js', 'a\n', 'return x\n', 'return\nx\n', null],
    ['a.css', 'a\n', 'a :hover {\n', 'a:hover {\n', null],
    ['a.c', 'a\n', '#define F (x)\n', '#define F(x)\n', null],
  ])('in %s, from %j to %j and %j, is settled as %s', (path, base, ours, theirs, side) =>
    expect(certainSide(read(path, base, ours, theirs))).toBe(side),
  )

  test('is not certain inside a string of several lines', () =>
    expect(read('a.js', 'a\n', 'b\n', '  b\n', 'const text = `\n').kind).toBe('whitespace'))

  test('is not certain inside a string that only one side opens, in an earlier conflict', () => {
    const opening = { line: 1, base: 'f(\n', ours: 'g(\n', theirs: 'f(`\n' }
    const [, inner] = compareHunks('a.js', [
      opening,
      { line: 9, base: 'a\n', ours: 'b\n', theirs: ' a\n' },
      '`)',
    ])
    expect(inner.difference.kind).toBe('whitespace')
  })

  test.each([
    ['', 'a\n', 'b\n', { kind: 'both-added' }],
    ['a\n', 'b\n', 'b\nc\n', { kind: 'includes', take: 'theirs' }],
    ['a\n', '', 'b\n', { kind: 'removed', by: 'ours' }],
    ['f(a, b)\n', 'f(x, b)\n', 'f(a, y)\n', { kind: 'separate', combined: 'f(x, y)\n' }],
    ['v: 1.0.0\n', 'v: 1.1.0\n', 'v: 2.0.0\n', { kind: 'versions' }],
    ['a\n', 'b\n', 'c\n', { kind: 'overlap' }],
  ])('from %j to %j and %j is read as %j', (base, ours, theirs, reading) =>
    expect(read('a.js', base, ours, theirs)).toEqual(reading),
  )

  test('gives back each side byte for byte', () => {
    const lines = fc
      .array(fc.constantFrom('a\n', '\r\n', '=======\n', '<<<<<<< x\n', '\xff\n'))
      .map(all => all.join(''))
    fc.assert(
      fc.property(lines, lines, lines, (around, ours, theirs) => {
        const [open, base, middle, close] = [...'<|=>'].map(sign => `${sign.repeat(20)}\n`)
        const marked = parseMarked(around + open + ours + base + middle + theirs + close + around, 20)
        expect(resolveWith(marked, () => 'ours')).toBe(around + ours + around)
        expect(resolveWith(marked, () => 'theirs')).toBe(around + theirs + around)
      }),
    )
  })
})

/** `main` and `topic`, each with its own version of the files. `main` is checked out. */
function diverged(base, onMain, onTopic) {
  const repo = TestRepository.create()
  const [root] = repo.history([
    { message: 'feat: begin', files: base },
    { message: 'fix: work on main', files: onMain },
  ])
  repo.git('switch', '-qc', 'topic', root)
  repo.commit('fix: work on topic', onTopic)
  repo.git('switch', '-q', 'main')
  return repo
}
const conflict = (repo, ...args) => expect(() => repo.git(...args)).toThrow()
const headers = ({ commits }) => commits.map(({ header }) => header)

test('names the sides of a merge, a rebase and a cherry-pick, and shows no secret', async () => {
  const token = githubToken()
  const repo = diverged({ 'a.js': 'n = 0\n' }, { 'a.js': 'n = 1\n' }, { 'a.js': `n = '${token}'\n` })
  expect(await changesNothing(repo, ['conflicts'], 0)).toContain('no conflicts')
  conflict(repo, 'merge', 'topic')
  const said = await changesNothing(repo, ['conflicts', '--apply', '--yes'], 0)
  expect(said).toMatch(/`main` \(ours\)[^]*work on main[^]*`topic` \(theirs\)[^]*work on topic[^]*Line 1/)
  expect(said).not.toContain(token)
  repo.git('merge', '--abort')

  repo.git('switch', '-q', 'topic')
  conflict(repo, 'rebase', 'main')
  const rebase = await gitwiseJson(repo, ['conflicts'])
  expect(rebase).toMatchObject({ operation: 'rebase', ours: '`main`', theirs: 'your commit on `topic`' })
  expect([rebase.files[0].ours, rebase.files[0].theirs].map(headers)).toEqual([
    ['fix: work on main'],
    ['fix: work on topic'],
  ])
  repo.git('rebase', '--abort')

  repo.commit('fix: go on', { 'a.js': 'n = 3\n' })
  repo.git('switch', '-q', 'main')
  conflict(repo, 'cherry-pick', 'topic')
  expect((await gitwise(repo, ['conflicts'])).stdout).toMatch(/builds on.*work on topic/)
})

test('explains deletions, renames, lockfiles and binary files', async () => {
  const moved = filler('old.js', 20)
  const repo = diverged(
    { 'gone.js': 'a\n', 'old.js': moved, 'yarn.lock': 'a\n', 'a.png': '\0a' },
    {
      'gone.js': null,
      'old.js': null,
      'left.js': moved,
      'heir.js': 'x\ny\n',
      'yarn.lock': 'b\n',
      'a.png': '\0b',
    },
    { 'gone.js': 'b\n', 'old.js': null, 'right.js': moved, 'yarn.lock': 'c\n', 'a.png': '\0c' },
  )
  conflict(repo, 'merge', 'topic')
  const files = Object.fromEntries(
    (await gitwiseJson(repo, ['conflicts'])).files.map(file => [file.path, file]),
  )
  expect(files['gone.js']).toMatchObject({
    kind: 'modify/delete',
    recommendation: expect.stringContaining('`main` deleted the file that `topic` changed'),
  })
  expect(files['gone.js'].recommendation).toContain('`heir.js`')
  expect(files['left.js']).toMatchObject({
    kind: 'rename',
    theirs: { change: 'renamed `old.js` to `right.js`' },
  })
  expect(files['yarn.lock'].recommendation).toContain('yarn install')
  expect(files['a.png'].recommendation).toContain('git checkout --theirs -- a.png')
  expect(Object.values(files).filter(({ certain }) => certain)).toEqual([])
})

test('--apply settles what is certain, and spares what was edited by hand', async () => {
  const each = text => ({ 'a.js': text, 'edited.js': text, 'a.yml': text })
  const repo = diverged(each('n: 0\n'), each('  n: 0\n'), each('n: 1 // é\n'))
  repo.git('config', 'merge.conflictStyle', 'diff3')
  conflict(repo, 'merge', 'topic')
  const read = path => readFileSync(join(repo.path, path), 'utf8')
  const begun = `// mine\n${read('edited.js')}`
  repo.write({ 'edited.js': begun })
  expect(await changesNothing(repo, ['conflicts', '--apply'], 2)).toMatch(/Settle and stage 1 file[^]*--yes/)
  expect((await gitwiseJson(repo, ['conflicts', '--apply', '--yes'])).applied).toEqual(['a.js'])
  expect(repo.git('status', '--porcelain')).toBe('M  a.js\nUU a.yml\nUU edited.js')
  expect([read('a.js'), read('edited.js')]).toEqual(['n: 1 // é\n', begun])
  repo.git('checkout', '--merge', '--', 'a.js')
  expect(read('a.js')).toContain('<<<<<<<')
})

test('--apply leaves what it could damage', async () => {
  const texts = {
    'string.js': text => `const tick = "\`"\nconst yaml = \`\nsteps:\n${text}\`\n`,
    'here.sh': text => `cat <<END\n${text}END\n`,
    'forbidden.js': text => text,
    'noted.js': text => text,
    'mode.js': text => text,
  }
  const each = text => Object.fromEntries(Object.entries(texts).map(([path, around]) => [path, around(text)]))
  const repo = diverged(
    { ...each('  run: a\n'), 'end.md': 'a\n', '.gitattributes': 'forbidden.js -merge\n' },
    { ...each('run: a\n'), 'end.md': 'b' },
    { ...each('  run: b\n'), 'end.md': 'b\n' },
  )
  repo.git('config', 'merge.conflictStyle', 'diff3')
  conflict(repo, 'merge', 'topic')
  const noted = readFileSync(join(repo.path, 'noted.js'), 'utf8').replace('=======', 'my note\n$&')
  repo.write({ 'noted.js': noted })
  if (process.platform === 'win32') repo.git('add', 'mode.js')
  else chmodSync(join(repo.path, 'mode.js'), 0o755)
  expect(await changesNothing(repo, ['conflicts', '--apply', '--yes'], 0)).toContain('none is certain')
})

/** A merge whose conflict at `path` is certain, as long as nothing else is done to it. */
async function certainConflict(path) {
  const repo = diverged({ [path]: 'n = 0\n' }, { [path]: 'n=0\n' }, { [path]: 'n = 1\n' })
  conflict(repo, 'merge', 'topic')
  expect((await gitwiseJson(repo, ['conflicts'])).files).toMatchObject([{ path, certain: true }])
  return repo
}

test('--apply spares an edit that a clean filter hides from git', async () => {
  const repo = await certainConflict('a.js')
  repo.git('config', 'filter.local.clean', 'grep -v LOCAL')
  const asGitSeesIt = repo.git('hash-object', 'a.js')
  const edited = `${readFileSync(join(repo.path, 'a.js'), 'utf8')}// LOCAL note\n`
  repo.write({ '.git/info/attributes': 'a.js filter=local\n', 'a.js': edited })
  expect(repo.git('hash-object', 'a.js')).toBe(asGitSeesIt)
  expect(await changesNothing(repo, ['conflicts', '--apply', '--yes'], 0)).toContain('You have begun')
})

test('--apply does not write through a folder that has become a link', async () => {
  const repo = await certainConflict('lib/a.js')
  const elsewhere = join(folder(), 'lib')
  renameSync(join(repo.path, 'lib'), elsewhere)
  symlinkSync(elsewhere, join(repo.path, 'lib'), 'junction')
  const before = readFileSync(join(elsewhere, 'a.js'), 'utf8')
  expect((await gitwiseJson(repo, ['conflicts', '--apply', '--yes'])).applied).toEqual([])
  expect(readlinkSync(join(repo.path, 'lib'))).toContain(elsewhere)
  expect(readFileSync(join(elsewhere, 'a.js'), 'utf8')).toBe(before)
})

test('--apply never stages a side that holds the markers of another conflict', async () => {
  const nested = `${'<'.repeat(8)} left\nn = 1\n${'='.repeat(8)}\nn = 2\n${'>'.repeat(8)} right\n`
  const repo = diverged({ 'a.js': 'n = 0\n' }, { 'a.js': 'n=0\n' }, { 'a.js': nested })
  conflict(repo, 'merge', 'topic')
  const { files } = await gitwiseJson(repo, ['conflicts'])
  expect(files).toMatchObject([{ edited: false, hunks: [{ kind: 'layout' }] }])
  expect(await changesNothing(repo, ['conflicts', '--apply', '--yes'], 0)).toContain('none is certain')
})

test('--apply keeps the bytes of the side it takes', async () => {
  const taken = Buffer.from('n = 1 // \xe9', 'latin1')
  const repo = diverged({ 'a.js': 'n = 0\n' }, { 'a.js': 'n=0\n' }, { 'a.js': taken })
  conflict(repo, 'merge', 'topic')
  await gitwiseJson(repo, ['conflicts', '--apply', '--yes'])
  expect(readFileSync(join(repo.path, 'a.js')).equals(taken)).toBe(true)
})

test('--apply puts everything back when a file cannot be written', async () => {
  const each = text => ({ 'a.js': text, 'b.js': text })
  const repo = diverged(each('n = 0\n'), each('n=0\n'), each('n = 1\n'))
  const script = join(repo.path, 'b.js')
  chmodSync(script, 0o755)
  repo.git('commit', '-qa', '--amend', '--no-edit')
  conflict(repo, 'merge', 'topic')
  const { mode } = statSync(script)
  repo.write({ '.git/info/attributes': 'b.js filter=broken\n' })
  for (const [name, value] of Object.entries({ clean: 'cat', smudge: 'false', required: 'true' }))
    repo.git('config', `filter.broken.${name}`, value)
  await changesNothing(repo, ['conflicts', '--apply', '--yes'], 3)
  expect(statSync(script).mode).toBe(mode)
})

describe('the account of a file', () => {
  const version = { mode: '100644', id: 'a' }
  const side = (edit = null, commits = []) => ({ edit, commits, grown: [] })
  const commit = { hash: '1234567abc', header: 'fix: a', author: 'A', date: '2026-01-01', inConflict: true }
  const hunk = (reading, ours = 'b\n') => ({ line: 1, base: 'a\n', ours, theirs: 'c\n', difference: reading })
  const account = ({ file = {}, ...given }, showsAll = false) => {
    const examined = {
      content: { markers: [], edited: false },
      hunks: [],
      ours: side(),
      theirs: side(),
      missing: [],
      settled: null,
      typedPath: 'a.js',
      ...given,
      file: { path: 'a.js', base: version, ours: version, theirs: version, ...file },
    }
    const conflicts = { operation: 'cherry-pick', branch: 'main', commit, hasBase: true, files: [examined] }
    return JSON.stringify(conflictsPage(conflicts, showsAll ? 'verbose' : 'normal').blocks)
  }

  test.each([
    [{ kind: 'same', take: 'ours' }, 'the same change.'],
    [{ kind: 'same-but-layout', take: 'ours' }, 'layout of `main`'],
    [{ kind: 'includes', take: 'theirs' }, "1234567 has the other side's change"],
    [{ kind: 'both-added' }, 'Keep both'],
    [{ kind: 'removed', by: 'theirs' }, '1234567 removed or moved the lines that `main` changed'],
    [{ kind: 'removed', by: 'ours' }, '`main` does not have the lines'],
    [{ kind: 'separate', combined: 'b c\n' }, 'both     b c'],
    [{ kind: 'versions' }, 'The higher'],
  ])('advises on %j', (reading, advice) => expect(account({ hunks: [hunk(reading)] })).toContain(advice))

  test.each([
    [{ file: { ours: { mode: '160000' } }, content: null }, 'submodule'],
    [{ file: { path: 'dist/a.js' } }, 'generated'],
    [{ file: { path: 'flake.lock' } }, 'your package manager'],
    [{ file: { base: undefined } }, "file's mode"],
    [{ file: { ours: undefined, theirs: undefined } }, 'Neither side'],
    [{ file: { base: undefined, ours: undefined } }, '1234567 added a file where `main`'],
    [{ file: { ours: undefined }, missing: [commit] }, '`main` never had'],
    [
      { file: { theirs: undefined }, ours: side({ status: 'R', from: 'z.js', path: 'a.js' }) },
      'deleted the file that `main` renamed',
    ],
    [{ content: { markers: [], edited: true } }, 'no markers left'],
  ])('explains %j', (given, words) => expect(account(given)).toContain(words))

  test('is cut short unless all is asked for, and never shows a key file', () => {
    const long = {
      hunks: Array(4).fill(hunk({ kind: 'overlap' }, filler('a.js', 7))),
      ours: side({ status: 'A', from: null }, Array(5).fill(commit)),
    }
    expect(account(long)).toMatch(/in the conflict.*and 2 more.*2 more lines.*1 more conflict/)
    expect(account(long, true)).not.toContain('more')
    expect(account({ ...long, file: { path: '.env' } })).not.toContain('entry0')
  })
})
