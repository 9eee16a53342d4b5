import { describe, expect, test } from '@jest/globals'
import { readAddresses } from '../../../src/forge/github/addresses.js'
import { commentOn } from '../../../src/tasks/check/ci.js'
import { BOT, FAULTS, Forge } from '../../support/forge.js'
import { testAccess, useWorld } from '../../support/world.js'

const world = useWorld()
const CREATE = /^POST .*comments$/

function post(text, { access = testAccess(), folder = '', event = world.topic.event, variables = {} } = {}) {
  const run = world.run(event, undefined, variables)
  return commentOn({ run, request: { pullRequest: { number: 7 } }, folder }, () => text, access)
}
const bodies = () => world.forge.comments.map(({ body }) => body)

describe('the comment', () => {
  test('is made once, then edited, and left alone when it is right', async () => {
    for (const text of ['one', 'two', 'two']) expect(await post(text)).toBeNull()
    expect(bodies()).toEqual(['<!-- gitwise -->\ntwo'])
    expect(world.forge.count(/^PATCH/)).toBe(1)
  })

  test("is found on a later page, and nobody else's is touched", async () => {
    const others = [
      ...Array.from({ length: 150 }, () => ({ user: { login: 'someone' }, body: '<!-- gitwise -->\none' })),
      { user: null, body: '<!-- gitwise -->\none' },
      { user: BOT, body: 'Another tool quotes <!-- gitwise -->' },
    ].map((comment, i) => ({ id: 1000 + i, ...comment }))
    world.forge.comments = structuredClone(others)
    await post('one')
    await post('two')
    expect(world.forge.comments).toEqual([
      ...others,
      expect.objectContaining({ body: '<!-- gitwise -->\ntwo' }),
    ])
  })

  test("goes by the token's own login", async () => {
    world.forge.user = { login: 'release-app[bot]' }
    await post('one')
    await post('two')
    expect(bodies()).toEqual(['<!-- gitwise -->\ntwo'])
  })

  test('is kept apart for each working directory', async () => {
    await post('api', { folder: 'a -->/api' })
    await post('root')
    expect(bodies()).toEqual(['<!-- gitwise a%20--%3E%2Fapi -->\napi', '<!-- gitwise -->\nroot'])
  })

  test('names the permission when it is refused', async () => {
    world.forge.readOnly = true
    expect(await post('one')).toMatch(/not accessible by integration.*`pull-requests: write`/)
    expect(world.forge.count(CREATE)).toBe(1)
  })

  test("names the event that can write for a fork's pull request", async () => {
    world.forge.readOnly = true
    const payload = { pull_request: { head: { repo: { full_name: 'other/shop' } } } }
    const warning = await post('one', { event: { ...world.topic.event, payload } })
    expect(warning).toContain('`pull_request_target`')
  })

  test('passes on any other refusal', async () => {
    expect(await post('x'.repeat(70_000))).toContain('Body is too long')
  })

  test('says so when there is no token', async () => {
    expect(await post('one', { access: testAccess({ token: '' }) })).toContain('token')
  })
})

describe('faults', () => {
  const spent = seconds => ({
    'x-ratelimit-remaining': '0',
    'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + seconds),
  })

  test.each([
    ['a dropped connection', CREATE, FAULTS.drop],
    ['a 502', CREATE, FAULTS.status(502)],
    ['a 429 with retry-after', CREATE, FAULTS.status(429, { 'retry-after': '0' })],
    ['a 403 for a spent limit', CREATE, FAULTS.status(403, spent(0))],
    ['a create whose reply is lost', CREATE, FAULTS.loseReply],
    ['a create whose reply breaks off', CREATE, FAULTS.breakOff],
    ['a list that breaks off', /^GET/, FAULTS.breakOff],
  ])('after %s there is one comment', async (_, where, fault) => {
    const access = testAccess()
    world.forge.fail(where, fault)
    expect(await post('one', { access })).toBeNull()
    expect(bodies()).toEqual(['<!-- gitwise -->\none'])
    expect(access.said).toEqual([expect.stringContaining('Trying again')])
  })

  test('a lost reply posts nothing twice, even under an unknown login', async () => {
    world.forge.user = { login: 'someone' }
    world.forge.fail(/graphql/, FAULTS.status(403))
    world.forge.fail(CREATE, FAULTS.loseReply)
    await post('one')
    expect(bodies()).toHaveLength(1)
  })

  test('retries are bounded', async () => {
    world.forge.fail(CREATE, FAULTS.status(500), { times: Infinity })
    expect(await post('one')).toContain('answered with 500')
    expect(world.forge.count(CREATE)).toBe(4)
  })

  test.each([
    ['retry-after', FAULTS.status(429, { 'retry-after': '3600' })],
    ['its reset', FAULTS.status(403, spent(3600))],
    ['a minute', FAULTS.status(403, {}, 'You have exceeded a secondary rate limit')],
  ])('a rate limit that lasts too long, by %s, is not waited for', async (_, fault) => {
    world.forge.fail(CREATE, fault)
    expect(await post('one')).toContain('rate limit was reached')
    expect(world.forge.count(CREATE)).toBe(1)
  })

  test('a stall ends', async () => {
    world.forge.fail(/./, FAULTS.stall, { times: Infinity })
    expect(await post('one', { access: testAccess({ stallSeconds: 0.02 }) })).toContain('did not answer')
  })
})

describe('on Gitea and Forgejo', () => {
  const variables = { GITEA_ACTIONS: 'true', GITHUB_GRAPHQL_URL: '' }

  test.each([
    ["the job's own token", { login: 'forgejo-actions', id: -2 }],
    ["a user's token", { login: 'robot', id: 12 }],
  ])('one comment is kept with %s', async (_, user) => {
    world.forge.user = user
    world.forge.comments = [
      { id: 1, user: { login: 'gitea-actions', id: 9 }, body: '<!-- gitwise -->\nnot ours' },
    ]
    for (const text of ['one', 'two']) expect(await post(text, { variables })).toBeNull()
    expect(bodies()).toEqual(['<!-- gitwise -->\nnot ours', '<!-- gitwise -->\ntwo'])
    expect(world.forge.count(/graphql/)).toBe(0)
  })

  test('a list that always names a next page ends', async () => {
    const link = `<${world.forge.url}/api/v3/repos/acme/shop/issues/7/comments>; rel="next"`
    await post('one')
    world.forge.fail(/^GET .*comments/, FAULTS.withHeaders({ link }), { times: Infinity })
    expect(await post('two')).toBeNull()
    expect(bodies()).toEqual(['<!-- gitwise -->\ntwo'])
  })
})

describe('the token stays with its server', () => {
  const HOME = 'https://git.example.test'
  const COM = {
    server: 'https://github.com',
    api: 'https://api.github.com',
    graphql: 'https://api.github.com/graphql',
  }
  const addresses = (server, api = undefined, graphql = undefined) =>
    readAddresses({ GITHUB_SERVER_URL: server, GITHUB_API_URL: api, GITHUB_GRAPHQL_URL: graphql })

  test("github.com's addresses are for a run from github.com alone", () => {
    expect(addresses(undefined)).toEqual(COM)
    expect(addresses(COM.server, '', '')).toEqual(COM)
    for (const graphql of ['', undefined, COM.graphql])
      expect(addresses(HOME, `${HOME}/api/v1`, graphql)).toEqual({
        server: HOME,
        api: `${HOME}/api/v1`,
        graphql: null,
      })
    for (const api of ['', COM.api])
      expect(addresses(HOME, api, COM.graphql)).toEqual({ server: HOME, api: null, graphql: null })
    expect(() => addresses('', `${HOME}/api/v1`)).toThrow('`GITHUB_SERVER_URL` is not set')
    expect(() => readAddresses({ GITEA_ACTIONS: 'true' })).toThrow('`GITHUB_SERVER_URL` is not set')
  })

  test('a link or a redirect to another server does not take it along', async () => {
    const other = await Forge.start(world.origin)
    try {
      world.forge.comments = Array.from({ length: 100 }, (_, i) => ({ id: 1000 + i, user: null, body: '' }))
      world.forge.linkBase = other.url
      await post('one')
      await post('two')
      expect(bodies().slice(100)).toEqual(['<!-- gitwise -->\ntwo'])
      expect(other.requests).toEqual([])

      world.forge.fail(/comments/, FAULTS.redirect(other.url))
      expect(await post('three')).toContain('not posted')
      expect(other.credentials).toEqual([undefined])
    } finally {
      await other.stop()
    }
  })
})
