import { mkdirSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from '@jest/globals'
import { openWorkspace } from '../../src/forge/workspace.js'
import { openHistory } from '../../src/forge/history.js'
import { folder, TestRepository } from '../support/repository.js'
import { grow, testAccess, useWorld, World, ZERO } from '../support/world.js'

const world = useWorld()
let full
beforeAll(() => void (full = world.checkout('full', world.topic.merge)))

async function open(event, workspace, { from = '', to = '', access = testAccess(), on = world } = {}) {
  const run = on.run(event, workspace)
  const { checkout } = await openWorkspace(run, '')
  return { ...(await openHistory(checkout, { from, to }, run, access)), said: access.said.join('\n') }
}

const listing = path =>
  readdirSync(path, { recursive: true }).map(name => `${name} ${statSync(join(path, name)).mtimeMs}`)

describe('a complete checkout', () => {
  test('is read in place, without a request', async () => {
    const { repository, request, configCommit } = await open(world.topic.event, full)
    expect(repository.root).toBe(full)
    expect(request).toMatchObject({ head: world.topic.head, exclude: [world.base] })
    expect(configCommit).toBe(world.topic.merge)
    expect(world.forge.requests).toEqual([])
  })

  test('may have no tags', async () => {
    const untagged = world.fetched(
      world.base,
      '+refs/heads/*:refs/remotes/origin/*',
      '+refs/tags/*-none:refs/tags/*-none',
    )
    await open(world.push(), untagged)
    expect(world.forge.requests).toEqual([])
  })

  test('may have been pushed from', async () => {
    const pushed = new TestRepository(world.checkout('full', world.base))
    pushed.git('update-ref', '-m', 'update by push', 'refs/remotes/origin/main', world.released)
    expect((await open(world.push(), pushed.path)).said).toBe('')
  })

  test('may have no remote, and then names its own primary branch', async () => {
    const local = TestRepository.create('-b', 'trunk')
    const [sha] = grow(local, 'refs/heads/trunk', null, ['feat: add the cart'])
    const event = { name: 'push', payload: { repository: undefined }, sha, ref: 'refs/heads/trunk' }
    expect((await open(event, local.path)).request).toMatchObject({ head: sha, primaryBranch: 'trunk' })
    expect(world.forge.requests).toEqual([])
  })
})

describe('an incomplete checkout', () => {
  const configured = (...setting) => {
    const path = world.checkout('full', world.base)
    new TestRepository(path).git('config', ...setting)
    return path
  }
  const deep = refspec => world.fetched(world.base, '--depth=100', refspec)
  const unshallowed = (...more) => {
    const checkout = new TestRepository(world.checkout('shallow', world.base))
    const branch = 'main:refs/remotes/origin/main'
    checkout.git('fetch', '-q', '--unshallow', '--no-tags', world.origin.path, branch, ...more)
    return checkout.path
  }

  test.each([
    ['was fetched without tags', () => deep(`+${world.base}:refs/remotes/origin/main`)],
    ['was fetched without tags', () => deep('+refs/heads/main*:refs/remotes/origin/main*')],
    ['was fetched without tags', () => configured('remote.origin.tagOpt', '--no-tags')],
    [
      'has only one branch',
      () => configured('remote.origin.fetch', '+refs/heads/main:refs/remotes/origin/main'),
    ],
    ['is of another repository', () => configured('remote.origin.url', `${world.forge.url}/other/shop`)],
    [
      'lacks the branch `main`',
      () => world.fetched(world.base, '+refs/tags/v1.4.0:refs/tags/v1.4.0', world.base),
    ],
    ['lacks the commit', () => TestRepository.create().path],
  ])('that %s is not used, even where the history cannot be fetched', async (why, make) => {
    const access = testAccess({ token: 'wrong' })
    await expect(open(world.push(), make(), { access })).rejects.toThrow(/could not be fetched/)
    expect(access.said).toEqual([expect.stringContaining(`The checkout ${why}`)])
  })

  test.each([
    ['is missing', () => folder()],
    ['is shallow', () => world.checkout('shallow', world.base)],
    ['may lack tags', () => unshallowed('tag', 'v1.3.0')],
    ['is a partial clone', () => world.checkout('full', world.base, '--filter=blob:none')],
  ])('that %s is left alone, and the history fetched', async (why, make) => {
    const workspace = make()
    const before = listing(workspace)
    const { repository, request, said } = await open(world.push(), workspace)
    expect(said).toContain(`The checkout ${why}`)
    expect(request).toMatchObject({ head: world.base, exclude: [world.released], mayRelease: true })
    expect(await repository.git.text(['tag'])).toBe('v1.3.0\nv1.4.0')
    expect(listing(workspace)).toEqual(before)
  })

  test('gives the request that a complete one gives', async () => {
    const [whole, fetched] = [await open(world.topic.event, full), await open(world.topic.event, folder())]
    expect(fetched.request).toEqual(whole.request)
  })

  test('asks the server for the default branch where the event has none', async () => {
    const event = {
      name: 'push',
      payload: { repository: undefined },
      sha: world.base,
      ref: 'refs/heads/main',
    }
    world.origin.git('symbolic-ref', 'HEAD', 'refs/heads/topic')
    const opened = open(event, folder()).finally(() =>
      world.origin.git('symbolic-ref', 'HEAD', 'refs/heads/main'),
    )
    expect((await opened).request.primaryBranch).toBe('topic')
  })

  test('may be of a SHA-256 repository', async () => {
    const other = await new World().start({ format: 'sha256' })
    const opened = open(other.push('0'.repeat(64)), folder(), { on: other }).finally(() => other.forge.stop())
    expect((await opened).request).toMatchObject({ head: other.base, exclude: [] })
  })
})

describe('commits on no branch', () => {
  const LOST = 'ab'.repeat(20)
  const forced = before => world.push(before, world.topic.head, 'refs/heads/topic')

  test("a fork's head is fetched, and the config still comes from the event's commit", async () => {
    const { event, head } = world.propose(['fix: mend it'])
    const { request, configCommit } = await open(
      { ...event, name: 'pull_request_target', sha: world.base },
      full,
    )
    expect([request.head, configCommit]).toEqual([head, world.base])
  })

  test("a force push's old tip is fetched while the server has it", async () => {
    const [old] = grow(world.origin, 'refs/attic/old', world.topic.hashes[0], ['docs: a first try'])
    expect((await open(forced(old), full)).request).toMatchObject({ exclude: [old, world.base], gaps: [] })
  })

  test.each([
    ['it is gone', {}],
    ['the token cannot fetch it', { token: 'wrong' }],
  ])('and is done without where %s', async (_, options) => {
    const { request } = await open(forced(LOST), full, { access: testAccess(options) })
    expect(request).toMatchObject({ exclude: [world.base], gaps: [expect.stringContaining('abababa')] })
  })

  test('a lost test merge gives way to the head', async () => {
    const { configCommit, request } = await open({ ...world.topic.event, sha: LOST }, folder())
    expect([configCommit, request.gaps]).toEqual([world.topic.head, [expect.stringContaining('config')]])
  })

  test('a lost head is an error', async () => {
    await expect(open(world.push(world.base, LOST), folder())).rejects.toThrow(
      /no longer has the commit abababa/,
    )
  })
})

test('a pull request that was merged since keeps its commits', async () => {
  grow(world.origin, 'refs/heads/next', world.base, [{ message: 'Merge topic', merge: world.topic.head }])
  const pull_request = { ...world.topic.pull, base: { ref: 'next', sha: world.base } }
  const { request } = await open({ ...world.topic.event, payload: { pull_request } }, full)
  expect(request.exclude).toEqual([world.base])
})

describe.each(['full', 'none'])('from and to, with checkout %s', kind => {
  const ends = async given => (await open(world.push(), kind === 'full' ? full : folder(), given)).request

  test('take tags and branches', async () => {
    const request = await ends({ from: 'v1.3.0', to: 'topic~1' })
    expect(request).toMatchObject({ head: world.topic.hashes[0], exclude: [world.root], mayRelease: false })
  })

  test('take HEAD and a short hash', async () => {
    const request = await ends({ from: world.fork.slice(0, 8), to: kind === 'full' ? 'HEAD^' : 'HEAD' })
    expect(request).toMatchObject({ head: world.base, exclude: [world.fork], mayRelease: true })
  })

  test("take a pull request's ref, and pass over the all-zero id", async () => {
    const { head } = world.propose([`fix: mend ${kind}`], { ref: 'refs/pull/900/head' })
    expect(await ends({ from: ZERO, to: 'refs/pull/900/head' })).toMatchObject({
      head,
      exclude: [world.released],
    })
  })

  test('name the input that is wrong', async () => {
    await expect(ends({ from: '--all' })).rejects.toThrow('The input `from` is `--all`')
  })
})

describe('the working directory', () => {
  const place = async (workspace, directory) => {
    const found = await openWorkspace(world.run(world.push(), workspace), directory)
    return [found.checkout !== null, found.root, found.folder]
  }

  test('is a folder of the checkout, or of the commit where nothing is checked out', async () => {
    const empty = folder()
    expect(await place(full, 'src')).toEqual([true, full, 'src'])
    expect(await place(empty, './packages/api/')).toEqual([false, empty, 'packages/api'])
  })

  test('may be where the checkout was put', async () => {
    const workspace = folder()
    const inner = new TestRepository(join(workspace, 'app'))
    mkdirSync(inner.path)
    inner.git('init', '-q')
    expect(await place(workspace, 'app/lib')).toEqual([true, inner.path, 'lib'])
  })

  test('is never looked for above the workspace', async () => {
    expect(await place(join(full, 'src'), '')).toEqual([false, join(full, 'src'), ''])
  })
})
