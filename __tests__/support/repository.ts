import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, extname, join } from 'node:path'
import { openRepository } from '../../src/git/repository.js'

const scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'gitwise-test-')))

export const removeScratch = () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })

/** A new empty folder that goes away after the test file. */
export const folder = () => mkdtempSync(join(scratch, 'd'))

/** An environment without the machine's git settings. */
export const env = {
  PATH: process.env.PATH,
  // Windows finds git, and starts any program, by these two.
  PATHEXT: process.env.PATHEXT,
  SystemRoot: process.env.SystemRoot,
  HOME: folder(),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_CEILING_DIRECTORIES: scratch,
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
}

/** Lines that look like the work of a person, and differ from file to file. */
export function filler(path, count) {
  const seed = [...path].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 9973, count)
  const line = i =>
    extname(path) === '.md'
      ? `Step ${i} follows from step ${seed + i}.\n`
      : `const entry${i} = collect(total, ${seed + i})\n`
  return Array.from({ length: count }, (_, i) => line(i)).join('')
}

/** Starting processes is most of the tests' time, so a new repository is a copy, and git does no upkeep. */
const blanks = new Map()
const NO_UPKEEP = ['maintenance.auto=false', 'fastimport.unpackLimit=0', 'core.fsync=none'].flatMap(
  setting => ['-c', setting],
)

export class TestRepository {
  made = 0

  constructor(public path = folder()) {}

  static create(...options) {
    const key = options.join()
    if (!blanks.has(key)) {
      blanks.set(key, new TestRepository())
      blanks.get(key).git('init', '-q', '-b', 'main', '--template=', ...options)
    }
    const repository = new TestRepository()
    cpSync(blanks.get(key).path, repository.path, { recursive: true })
    return repository
  }

  git(...args) {
    return this.gitWith({}, ...args)
  }

  gitWith({ input = undefined, variables = {} }, ...args) {
    const options = {
      cwd: this.path,
      env: { ...env, ...variables },
      input,
      stdio: 'pipe',
      maxBuffer: 1 << 28,
    }
    return execFileSync('git', [...NO_UPKEEP, ...args], options)
      .toString()
      .trim()
  }

  /** Each file is text, bytes, a number of filler lines, or null to delete it. */
  write(files, mode = undefined) {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.path, name)
      mkdirSync(dirname(path), { recursive: true })
      if (content === null) rmSync(path)
      else writeFileSync(path, typeof content === 'number' ? filler(name, content) : content, { mode })
    }
    return this
  }

  stage(files) {
    this.write(files).git('add', '-f', '--', ...Object.keys(files))
    return this
  }

  /** Commits everything, by default with one new small file, and returns the hash. */
  commit(
    message,
    files = { [`src/file${++this.made}.js`]: `export const n = ${this.made}\n` },
    variables = {},
  ) {
    this.write(files).git('add', '-A', '-f')
    const args = ['commit', '-q', '--allow-empty', '--allow-empty-message', '--cleanup=verbatim', '-F', '-']
    this.gitWith({ input: message, variables }, ...args)
    return this.head()
  }

  /**
   * Makes a history on main with one process, and checks it out. Each entry is a message, or
   * `{ message, files, tag }`. Returns the hashes, oldest first.
   */
  history(entries) {
    const data = text => `data ${Buffer.byteLength(text)}\n${text}\n`
    const stream = entries.map((entry, i) => {
      const { message, files = {}, tag } = typeof entry === 'string' ? { message: entry } : entry
      const edits = Object.entries(files).map(([path, content]) =>
        content === null
          ? `D ${path}\n`
          : `M 100644 inline ${path}\n${data(typeof content === 'number' ? filler(path, content) : content)}`,
      )
      const stamp = `committer Test <test@example.com> ${1.7e9 + i * 60} +0000`
      const tagging = tag ? `reset refs/tags/${tag}\nfrom :${i + 1}\n` : ''
      return `commit refs/heads/main\nmark :${i + 1}\n${stamp}\n${data(message)}${edits.join('')}${tagging}\nget-mark :${i + 1}\n`
    })
    const hashes = this.gitWith({ input: stream.join('') }, 'fast-import', '--quiet').split('\n')
    this.git('reset', '-q', '--hard')
    return hashes
  }

  head() {
    return this.git('rev-parse', 'HEAD')
  }

  /** The repository as gitwise's git layer sees it. */
  open() {
    return openRepository({ cwd: this.path, env })
  }
}
