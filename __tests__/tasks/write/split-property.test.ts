import { chmodSync, lstatSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { runs } from '../../support/arbitraries.js'
import { gitwise } from '../../support/cli.js'
import { filler, TestRepository } from '../../support/repository.js'
import { copyOf, filesOf, hook, reached, stateOf, WAIT_FOR_STOP } from '../../support/writing.js'

const isPosix = process.platform !== 'win32'
const TRACKED = ['src/cart/cart.js', 'src/mail/send.js', 'docs/guide.md', '.github/workflows/ci.yml', 'tool']
const PATHS = [
  ...TRACKED,
  // Each takes the place of a folder or a file above.
  ...['docs', 'src/mail', 'tool/README.md', 'tool/run.js'],
  ...['assets/logo.png', 'test/a b.test.js', '-rf', 'docs/日本語.md', 'src/[id].js'],
  ...(isPosix ? ['docs/line\nbreak\t"quoted".md', ':(glob)*', 'src/back\\slash.js'] : []),
]

const path = fc.constantFrom(...PATHS)
const edit = fc.record({
  path,
  action: fc.constantFrom(
    'write',
    'write',
    'binary',
    'delete',
    'rename',
    ...(isPosix ? ['chmod', 'link'] : []),
  ),
  from: fc.constantFrom(...TRACKED),
})
const edits = minLength => fc.array(edit, { minLength, maxLength: 8, size: 'max' })
const states = fc.record({
  isFirstCommit: fc.constantFrom(false, false, false, true),
  staged: edits(3),
  unstaged: edits(0),
  intendsToAdd: fc.boolean(),
})

/** A file becomes a folder and a folder a file, each across two concerns. */
const SWAPS = {
  isFirstCommit: false,
  staged: ['tool/README.md', 'docs', 'src/mail'].map(name => ({ path: name, action: 'binary', from: '' })),
  unstaged: [],
  intendsToAdd: true,
}

function statOf(file) {
  try {
    return lstatSync(file)
  } catch {
    return undefined
  }
}

/** Empties a path, and takes away any file that stands where it needs a folder. */
function clear(root, name) {
  const parts = name.split('/')
  for (let depth = 1; depth < parts.length; depth++) {
    const above = join(root, ...parts.slice(0, depth))
    if (statOf(above)?.isDirectory() === false) rmSync(above)
  }
  rmSync(join(root, name), { recursive: true, force: true })
}

function apply(root, { path: name, action, from }, salt) {
  const file = join(root, name)
  if (action === 'chmod' && statOf(file)?.isFile()) return chmodSync(file, 0o755)
  if (action === 'rename') clear(root, from)
  clear(root, name)
  if (action === 'delete') return
  mkdirSync(dirname(file), { recursive: true })
  if (action === 'link') return symlinkSync(`target${salt}`, file)
  const text = action === 'rename' ? filler(from, 8) : `${filler(name, 8)}edit ${salt}\n`
  writeFileSync(file, action === 'binary' ? Buffer.from([0, 255, salt]) : text)
}

const empty = TestRepository.create()
const started = copyOf(empty)
started.history([{ message: 'feat: open', files: Object.fromEntries(TRACKED.map(name => [name, 8])) }])

function build({ isFirstCommit, staged, unstaged, intendsToAdd }) {
  const repository = copyOf(isFirstCommit ? empty : started)
  // One sure change, so that something is staged whatever the edits undo.
  repository.write({ 'LICENSE.md': 'Free to use.\n' })
  staged.forEach((each, at) => apply(repository.path, each, at))
  repository.git('add', '-A')
  unstaged.forEach((each, at) => apply(repository.path, each, 100 + at))
  if (intendsToAdd) repository.write({ 'src/later.js': 3 }).git('add', '-N', 'src/later.js')
  return repository
}

const indexOf = repository => repository.git('ls-files', '--stage', '-v', '-z')

test('the commits add up to what was staged, each as planned, and the index and the files stay', async () => {
  const property = fc.asyncProperty(states, async state => {
    const repository = build(state)
    const [tree, index, files] = [repository.git('write-tree'), indexOf(repository), filesOf(repository)]
    const { status, stdout, stderr } = await gitwise(repository, ['split', '--yes', '--format', 'json'])
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
    expect(repository.git('rev-parse', 'HEAD^{tree}')).toBe(tree)
    expect([indexOf(repository), filesOf(repository)]).toEqual([index, files])

    const { commits } = JSON.parse(stdout)
    const log = repository.git(
      'log',
      `-${commits.length}`,
      '--reverse',
      '--no-renames',
      '--name-only',
      '-z',
      '--format=%x01',
    )
    const touched = log
      .split('\x01\0\n')
      .slice(1)
      .map(names => names.split('\0').filter(Boolean).sort())
    const planned = commits.map(commit =>
      commit.files.flatMap(file => [file.path, file.oldPath ?? []].flat()).sort(),
    )
    expect(touched).toEqual(planned)
  })
  await fc.assert(property, { ...runs(6), examples: [[SWAPS]] })
})

const FAULTS = {
  'a hook refuses': ['commit-msg', 'exit 1', 3],
  'a hook stages and refuses': ['pre-commit', 'git add -A; exit 1', 3],
  'a hook adds to the commit': [
    'pre-commit',
    'git update-index --add --cacheinfo 100644,$(git hash-object -w "$0"),extra',
    3,
  ],
  'a hook empties the real index': ['pre-commit', 'unset GIT_INDEX_FILE; git read-tree --empty; exit 1', 3],
  ...(isPosix && {
    'SIGINT comes before a commit': ['pre-commit', WAIT_FOR_STOP, 130, 'SIGINT'],
    'SIGTERM comes after a commit': ['post-commit', WAIT_FOR_STOP, 143, 'SIGTERM'],
  }),
}

test.each(Object.keys(FAULTS))('everything is as it was when %s', async fault => {
  const [name, script, status, signal] = FAULTS[fault]
  const property = fc.asyncProperty(states, fc.nat(3), async (state, position) => {
    const repository = build(state)
    // The fault comes at the commit in that position, or else at the one with the sure change.
    const isDue = `test $(wc -l < .git/calls) -gt ${position} || git ls-files | grep -q LICENSE`
    hook(repository, name, `echo >> .git/calls; if ${isDue}; then ${script}; fi`)
    const before = [stateOf(repository), indexOf(repository)]
    if (signal) void reached(repository).then(() => process.emit(signal))
    expect(await gitwise(repository, ['split', '--yes'])).toMatchObject({ status })
    expect([stateOf(repository), indexOf(repository)]).toEqual(before)
  })
  await fc.assert(property, { ...runs(1), seed: process.env.FUZZ_SECONDS ? undefined : fault.length })
})
