// Random repositories that hold work of every kind, and a way to list that work before and after a command.
import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { folder, TestRepository } from './repository.js'
import { filesOf } from './writing.js'

const FILES = ['src/cart.js', 'src/mail.js', 'docs/guide.md']
const SLOTS = [0, 1, 2, 3, 4, 5]
const FILLER = '  step()\n'.repeat(4)

/** A file of functions that differ only in name, so that a patch to one looks like a patch to another. */
const fileText = (lines = {}) =>
  SLOTS.map(slot => `function slot${slot}() {\n${FILLER}${lines[slot] ?? ''}${FILLER}}\n`).join('')

/** What the remote's main does with one of the branch's commits: the slot and the line of each commit it makes. */
const FATES = {
  none: () => [],
  picked: (slot, line) => [[slot, line]],
  reverted: (slot, line) => [
    [slot, line],
    [slot, ''],
  ],
  elsewhere: (slot, line) => [[slot + 3, line]],
  respaced: (slot, line) => [[slot, line.replace('kept ', 'kept  ')]],
}

const append = (repo, path, line) => appendFileSync(join(repo.path, path), line)
const hiddenBy = flag => (repo, path, line) => {
  if (repo.git('ls-files', '-u', path) === '') repo.git('update-index', flag, path)
  append(repo, path, line)
}

/** Ways to leave a line uncommitted. */
const EDITS = {
  unstaged: append,
  staged: (repo, path, line) => {
    append(repo, path, line)
    repo.git('add', path)
  },
  onlyStaged: (repo, path, line) => {
    const before = readFileSync(join(repo.path, path))
    EDITS.staged(repo, path, line)
    repo.write({ [path]: before })
  },
  assumeUnchanged: hiddenBy('--assume-unchanged'),
  skipWorktree: hiddenBy('--skip-worktree'),
  untracked: (repo, _, line) => repo.write({ 'notes.txt': line }),
  ignored: (repo, _, line) => repo.write({ '.env': line }),
  config: (repo, _, line) => repo.write({ '.gitwise.yml': `# ${line}` }),
}

const path = fc.constantFrom(...FILES)
const commit = fc.record({ path, fate: fc.constantFrom(...Object.keys(FATES)) })
const edit = fc.record({ path, kind: fc.constantFrom(...Object.keys(EDITS)) })

export const situations = fc.record({
  commits: fc.array(commit, { minLength: 1, maxLength: 3 }),
  edits: fc.array(edit, { maxLength: 2 }),
  isSquashed: fc.boolean(),
  isPublished: fc.constantFrom(false, false, true),
  /** A file that only main has, and one that only the branch's past has. Either may meet a local file. */
  added: fc.constantFrom('other.txt', 'notes.txt', '.env'),
  removed: fc.constantFrom('old.txt', 'notes.txt', '.env'),
})

function importStream({ commits, isSquashed, isPublished, added, removed }) {
  const data = text => `data ${text.length}\n${text}\n`
  let time = 1.7e9
  function commitTo(ref, message, files) {
    const changes = Object.entries(files).map(([name, text]) =>
      text === null ? `D ${name}\n` : `M 100644 inline ${name}\n${data(text)}`,
    )
    return `commit ${ref}\ncommitter Test <test@example.com> ${time++} +0000\n${data(message)}${changes.join('')}\n`
  }
  const point = (ref, at) => `reset ${ref}\nfrom ${at}\n\n`
  const [main, topic, upstream] = ['refs/heads/main', 'refs/heads/topic', 'refs/remotes/origin/main']
  const setLine = (tree, name, slot, line) => ({
    [name]: fileText((tree[name] = { ...tree[name], [slot]: line })),
  })
  const lineOf = slot => `  log('kept ${slot}')\n`
  const [ours, theirs] = [{}, {}]
  const own = commits.map(({ path: name }, slot) =>
    commitTo(topic, `Fix: Added step ${slot}.`, setLine(ours, name, slot, lineOf(slot))),
  )
  const copies = commits.flatMap(({ path: name, fate }, slot) =>
    FATES[fate](slot, lineOf(slot)).map(([at, line]) => setLine(theirs, name, at, line)),
  )
  const first = { ...Object.fromEntries(FILES.map(name => [name, fileText()])), [removed]: 'old\n' }
  return [
    commitTo(main, 'feat: open the shop', first),
    point('refs/tags/v1.0.0', main),
    commitTo(main, 'chore: tidy up', { [removed]: null }),
    point(topic, main),
    point(upstream, main),
    ...own,
    isPublished ? point('refs/remotes/origin/topic', topic) : '',
    ...(isSquashed ? [Object.assign({}, ...copies)] : copies).map(files =>
      commitTo(upstream, 'fix: log', files),
    ),
    commitTo(upstream, 'chore: add a file', { [added]: 'theirs\n' }),
  ].join('')
}

/** A clone on the branch `topic`, which is behind `origin/main`. Its remote cannot be fetched. */
export function repositoryIn(situation) {
  const repo = new TestRepository(join(folder(), 'shop')).write({ '.git/info/exclude': '.env\n' })
  repo.git('init', '-q', '-b', 'topic', '--template=')
  const remote = '[remote "origin"]\nurl = ../origin\nfetch = +refs/heads/*:refs/remotes/origin/*\n'
  append(repo, '.git/config', `${remote}[maintenance]\nauto = false\n`)
  repo.gitWith({ input: importStream(situation) }, 'fast-import', '--quiet')
  repo.git('reset', '-q', '--hard')
  return repo
}

export function makeEdits(repo, edits) {
  edits.forEach(({ path: name, kind }, at) => EDITS[kind](repo, name, `// kept ${kind} ${at}\n`))
}

/** Each line of work, as "place, function: line", from pairs of a place and a line. */
function workIn(lines) {
  let slot = ''
  return lines.flatMap(([place, line]) => {
    slot = /^function (\w+)/.exec(line)?.[1] ?? slot
    if (!line.includes('kept ')) return []
    return line.includes('log(') ? `${place}, ${slot}: ${line.trim()}` : `${place}: ${line.trim()}`
  })
}

function grep(repo, ...where) {
  // Every repository has a function, so there is always a match.
  const output = repo.git('grep', '-z', '-e', '^function', '-e', 'kept ', ...where, '--')
  return workIn(output.split('\n').map(line => line.split('\0')))
}

const linesOf = (place, text) => text.split('\n').map(line => [place, line])
const isEdit = work => work.includes('// kept')

/** The work on every branch and in the hooks of `repo`, and what is uncommitted in its worktree `checkout`. */
export function workOf(repo, checkout) {
  const branches = repo.git('for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/remotes').split('\n')
  const hooks = join(repo.path, '.git/hooks')
  const inHooks = readdirSync(hooks).flatMap(name =>
    linesOf('hooks', readFileSync(join(hooks, name), 'utf8')),
  )
  const committed = [...grep(repo, ...branches), ...workIn(inHooks)]
  if (!existsSync(checkout.path)) return committed
  const files = workIn(filesOf(checkout).flatMap(([name, , text]) => linesOf(`file ${name}`, text)))
  const staged = grep(checkout, '--cached').map(work => `staged ${work}`)
  return [...committed, ...[...files, ...staged].filter(isEdit)]
}
