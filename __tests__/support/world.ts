import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, afterEach, beforeAll } from '@jest/globals'
import { readGitHubRun } from '../../src/forge/github/run.js'
import { Forge, TOKEN } from './forge.js'
import { env, folder, TestRepository } from './repository.js'

export const ZERO = '0'.repeat(40)
export const TOPIC = ['feat(search): add a search box', 'docs: describe the search box']

/**
 * Adds commits to `ref` with one process and returns their hashes. Each is a message, or
 * `{ message, files, merge, tag }`; without `files` it adds one small file.
 */
export function grow(repository, ref, from, entries) {
  const data = text => `data ${Buffer.byteLength(text)}\n${text}\n`
  const stream = entries.map((entry, i) => {
    const n = ++repository.made
    const given = typeof entry === 'string' ? { message: entry } : entry
    const path = given.message.startsWith('docs') ? `docs/page${n}.md` : `src/file${n}.js`
    const { message, files = { [path]: `export const n = ${n}\n` }, merge, tag } = given
    const stamp = `Test <test@example.com> ${1.7e9 + n * 60} +0000`
    return [
      `commit ${ref}\nmark :${i + 1}\ncommitter ${stamp}\n${data(message)}`,
      from && i === 0 ? `from ${from}\n` : '',
      merge ? `merge ${merge}\n` : '',
      ...Object.entries(files).map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`),
      tag ? `tag ${tag}\nfrom :${i + 1}\ntagger ${stamp}\n${data(tag)}` : '\n',
      `get-mark :${i + 1}\n`,
    ].join('')
  })
  return repository.gitWith({ input: stream.join('') }, 'fast-import', '--quiet', '--force').split('\n')
}

/** A repository on a forge. main: v1.3.0, v1.4.0, then an unreleased fix. Pull request 7 left it before v1.4.0. */
export class World {
  async start({ files = { 'README.md': '# Shop\n' }, format = 'sha1' } = {}) {
    this.origin = TestRepository.create(`--object-format=${format}`)
    ;[this.root, this.fork, this.released, this.base] = grow(this.origin, 'refs/heads/main', null, [
      { message: 'An old message that no range should reach', files, tag: 'v1.3.0' },
      'feat(cart): keep the cart between visits',
      { message: 'fix(cart): round totals to cents', tag: 'v1.4.0' },
      'fix(cart): show the currency of the shop',
    ])
    this.forge = await Forge.start(this.origin)
    this.topic = this.propose(TOPIC, { ref: 'refs/heads/topic' })
    return this
  }

  /** A pull request with these commits, and its event. Without `ref` they are on no branch, like a fork's. */
  propose(entries, { ref = `refs/pull/${this.origin.made}/head`, ...more } = {}) {
    const hashes = grow(this.origin, ref, this.fork, entries)
    const head = hashes.at(-1)
    const files = Object.assign({}, ...entries.map(entry => entry.files))
    const testMerge = { message: `Merge ${head} into ${this.base}`, files, merge: head }
    const [merge] = grow(this.origin, `refs/pull/${this.origin.made}/merge`, this.base, [testMerge])
    const pull = {
      number: 7,
      title: TOPIC[0],
      body: null,
      user: { login: 'someone' },
      base: { ref: 'main', sha: this.base },
      head: { ref: 'topic', sha: head },
      ...more,
    }
    const event = {
      name: 'pull_request',
      payload: { pull_request: pull },
      sha: merge,
      ref: 'refs/pull/7/merge',
    }
    return { hashes, head, merge, pull, event }
  }

  push(before = this.released, after = this.base, ref = 'refs/heads/main') {
    return { name: 'push', payload: { ref, before, after }, sha: after, ref }
  }

  /** A workspace after the fetch that actions/checkout runs with these arguments. */
  fetched(sha, ...args) {
    const checkout = TestRepository.create()
    checkout.git('config', 'remote.origin.url', `${this.forge.url}/acme/shop`)
    const direct = `url.${pathToFileURL(this.origin.path).href}.insteadOf=${this.forge.url}/acme/shop`
    const server = '--upload-pack=git -c uploadpack.allowFilter=true upload-pack'
    checkout.git('-c', direct, 'fetch', '-q', '--no-tags', server, 'origin', ...args)
    checkout.git('-c', direct, 'checkout', '-q', '--detach', sha)
    return checkout.path
  }

  /** `kind` is full (`fetch-depth: 0`), shallow (the default) or none. */
  checkout(kind, sha, ...more) {
    if (kind === 'none') return folder()
    const all = ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*']
    return this.fetched(sha, ...more, ...(kind === 'full' ? all : ['--depth=1']), sha)
  }

  /** The variables that a runner sets. */
  variables({ name, payload, sha, ref }, workspace = folder(), server = this.forge.url) {
    const temp = folder()
    const file = (base, text = '') => (writeFileSync(join(temp, base), text), join(temp, base))
    const event = JSON.stringify({ repository: { default_branch: 'main' }, ...payload })
    return {
      ...env,
      PATHEXT: process.env.PATHEXT,
      GITHUB_WORKSPACE: workspace,
      GITHUB_REPOSITORY: 'acme/shop',
      GITHUB_SERVER_URL: server,
      GITHUB_API_URL: `${server}/api/v3`,
      GITHUB_GRAPHQL_URL: `${server}/api/graphql`,
      GITHUB_EVENT_NAME: name,
      GITHUB_EVENT_PATH: file('event.json', event),
      GITHUB_SHA: sha,
      GITHUB_REF: ref,
      GITHUB_OUTPUT: file('output'),
      GITHUB_STEP_SUMMARY: file('summary'),
      RUNNER_TEMP: temp,
    }
  }

  run(event, workspace = undefined, more = {}) {
    return readGitHubRun({ ...this.variables(event, workspace), ...more })
  }
}

/** One world for all tests of a file. */
export function useWorld(options = {}) {
  const world = new World()
  beforeAll(() => world.start(options))
  afterEach(() => world.forge.reset())
  afterAll(() => world.forge.stop())
  return world
}

export const HASTE = { attempts: 4, pauseSeconds: 0.001, totalPauseSeconds: 5, stallSeconds: 30 }

/** Access that hardly pauses, and keeps what it was told in `said`. */
export function testAccess({ token = TOKEN, ...patience } = {}) {
  const said = []
  return {
    token,
    patience: { ...HASTE, ...patience },
    say: text => said.push(text),
    hide: () => undefined,
    said,
  }
}
