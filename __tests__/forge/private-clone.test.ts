import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { findCommits, readRefs } from '../../src/git/refs.js'
import { readFiles, readTree } from '../../src/git/tree.js'
import { fetchHistory } from '../../src/forge/private-clone.js'
import { BASIC, FAULTS, Forge, TOKEN } from '../support/forge.js'
import { folder } from '../support/repository.js'
import { grow, testAccess, useWorld } from '../support/world.js'

const world = useWorld()

const fetched = async (access = testAccess(), variables = {}) =>
  (await fetchHistory(world.run(world.push(), folder(), variables), access, [])).repository

async function readme(repository) {
  const files = await readFiles(repository, await readTree(repository, world.base), ['README.md'])
  return String(files.get('README.md'))
}

test('a missing commit starts no fetch, even in a git that does not know GIT_NO_LAZY_FETCH', async () => {
  const trace = join(folder(), 'trace')
  const repository = await fetched()
  const git = repository.git.with({ env: { GIT_NO_LAZY_FETCH: undefined, GIT_TRACE: trace } })
  expect(await findCommits({ ...repository, git }, ['ab'.repeat(20), 'v1.4.0'])).toEqual([
    null,
    world.released,
  ])
  expect(readFileSync(trace, 'utf8')).not.toContain('run_command')
})

test('names that differ only in case are kept apart, and are no files', async () => {
  const [other] = grow(world.origin, 'refs/gitwise/other', world.root, ['fix: shout'])
  world.origin.git('pack-refs', '--all')
  world.origin.git('update-ref', 'refs/heads/TOPIC', other)
  const repository = await fetched()
  const { remoteBranches, tags } = await readRefs(repository)
  expect(['origin/topic', 'origin/TOPIC'].map(name => remoteBranches.get(name))).toEqual([
    world.topic.head,
    other,
  ])
  expect(tags.get('v1.4.0')).toBe(world.released)
  expect(readdirSync(join(repository.gitDir, 'refs'), { recursive: true }).sort()).toEqual(['heads', 'tags'])
})

describe('trees', () => {
  const hasTree = async ({ git }, commit) => (await git.attempt(['ls-tree', '-r', commit])).status === 0

  test('come only for the commits that are read, in one batch', async () => {
    const repository = await fetched()
    world.forge.reset()
    await Promise.all([world.base, world.released].map(commit => readTree(repository, commit)))
    expect(world.forge.count(/ fetch$/)).toBe(1)
    expect([await hasTree(repository, world.base), await hasTree(repository, world.root)]).toEqual([
      true,
      false,
    ])
  })

  test.each([
    [
      'says that it refuses the filter',
      () => world.origin.git('config', 'uploadpackfilter.tree.allow', 'false'),
    ],
    ['just fails', () => world.forge.fail(/ fetch$/, FAULTS.status(500), { times: 2 })],
  ])('come with the commits from a server that %s', async (_, refuse) => {
    refuse()
    const repository = await fetched()
    world.origin.git('config', 'uploadpackfilter.tree.allow', 'true')
    expect(await hasTree(repository, world.root)).toBe(true)
    expect(await readme(repository)).toBe('# Shop\n')
  })
})

describe('blobs', () => {
  test('are not fetched by reading', async () => {
    const repository = await fetched()
    world.forge.reset()
    expect((await repository.git.attempt(['cat-file', 'blob', `${world.base}:README.md`])).status).not.toBe(0)
    expect(world.forge.requests).toEqual([])
  })

  test('are fetched once, however many ask', async () => {
    const repository = await fetched()
    await repository.fetchTrees([world.base])
    world.forge.reset()
    expect(await Promise.all([readme(repository), readme(repository)])).toEqual(['# Shop\n', '# Shop\n'])
    expect(world.forge.count(/ fetch$/)).toBe(1)
  })

  test('come with the commits from a server that cannot filter', async () => {
    world.forge.canFilter = false
    expect(await readme(await fetched())).toBe('# Shop\n')
    expect(world.forge.count(/ fetch$/)).toBe(1)
  })

  test('that stay out of reach are an error', async () => {
    const repository = await fetched()
    world.forge.fail(/./, FAULTS.status(500), { times: Infinity })
    await expect(readme(repository)).rejects.toThrow(/could not be fetched/)
  })
})

describe('the token', () => {
  test('is in no argument and no file', async () => {
    const trace = join(folder(), 'trace')
    const repository = await fetched(testAccess(), { GIT_TRACE: trace })
    await readme(repository)
    const paths = readdirSync(repository.gitDir, { recursive: true }).map(name =>
      join(repository.gitDir, name),
    )
    const written = [trace, ...paths]
      .filter(path => statSync(path).isFile())
      .map(path => readFileSync(path))
      .join()
    expect(written).toContain('git fetch')
    expect(written).not.toMatch(new RegExp(`${TOKEN}|${BASIC}`))
  })

  test("replaces a header in the user's config, and keeps settings in the environment", async () => {
    const HOME = folder()
    writeFileSync(
      join(HOME, '.gitconfig'),
      `[http "${world.forge.url}/"]\nextraheader = AUTHORIZATION: basic old\n`,
    )
    const rewrite = {
      GIT_CONFIG_KEY_0: `url.${world.forge.url}/acme/.insteadOf`,
      GIT_CONFIG_VALUE_0: `${world.forge.url}/old/`,
    }
    const variables = { HOME, GITHUB_REPOSITORY: 'old/shop', GIT_CONFIG_COUNT: '1', ...rewrite }
    expect(await readme(await fetched(testAccess(), variables))).toBe('# Shop\n')
  })

  test('does not follow a redirect', async () => {
    const other = await Forge.start(world.origin)
    other.isPublic = true
    world.forge.fail(/info\/refs/, FAULTS.redirect(other.url))
    await expect(fetched().finally(() => other.stop())).rejects.toThrow(/redirects to another address/)
    expect(other.requests).toEqual([])
  })

  test('is not needed for a public repository', async () => {
    world.forge.isPublic = true
    expect(await readme(await fetched(testAccess({ token: '' })))).toBe('# Shop\n')
  })

  test.each([
    ['is wrong', { token: 'wrong' }, {}],
    ['cannot see the repository', {}, { GITHUB_REPOSITORY: 'acme/hidden' }],
  ])('that %s is not tried again, and the error names the permission', async (_, options, variables) => {
    await expect(fetched(testAccess(options), variables)).rejects.toThrow(
      /refused access.*contents: read.*fetch-depth/,
    )
    expect(world.forge.requests).toHaveLength(1)
  })
})

describe('faults', () => {
  test.each([
    ['a dropped connection', /info\/refs/, FAULTS.drop, 'connection'],
    ['a pack that breaks off', / fetch$/, FAULTS.breakOff, 'connection'],
    ['a 502', / fetch$/, FAULTS.status(502), 'server failed'],
    ['a rate limit', /info\/refs/, FAULTS.status(429), 'limiting'],
  ])('%s is tried again', async (_, where, fault, cause) => {
    const access = testAccess()
    world.forge.fail(where, fault)
    expect(await readme(await fetched(access))).toBe('# Shop\n')
    expect(access.said).toEqual([expect.stringContaining(cause)])
  })

  test('retries are bounded', async () => {
    world.forge.fail(/./, FAULTS.status(503), { times: Infinity })
    await expect(fetched()).rejects.toThrow(/server failed.*503.*Run the job again/)
    expect(world.forge.requests).toHaveLength(4)
  })

  test('a stalled fetch ends', async () => {
    world.forge.fail(/./, FAULTS.stall)
    await expect(fetched(testAccess({ stallSeconds: 1, attempts: 2 }))).rejects.toThrow(/stopped answering/)
  })
})
