import { describe, expect, test } from '@jest/globals'
import { keepComment } from '../../../src/forge/github/comment.js'
import { withCurrentTitle } from '../../../src/forge/github/title.js'
import { BOT, FAULTS } from '../../support/forge.js'
import { testAccess, useWorld } from '../../support/world.js'

const world = useWorld()
const CREATE = /^POST .*comments$/

const post = (text, { access = testAccess(), folder = '' } = {}) =>
  keepComment({ pullRequest: 7, folder, text }, world.context(world.topic.event), access)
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
    world.forge.login = 'release-app[bot]'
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
    const context = world.context({ ...world.topic.event, payload })
    const warning = await keepComment({ pullRequest: 7, folder: '', text: 'one' }, context, testAccess())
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
    world.forge.login = 'someone'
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

describe('the title', () => {
  const pullRequest = {
    number: 7,
    title: 'Search',
    description: '',
    draft: true,
    merged: false,
    author: 'someone',
  }
  const current = () =>
    withCurrentTitle({ pullRequest, gaps: [] }, pullRequest, world.context(world.topic.event), testAccess())

  test('is the current one', async () => {
    world.forge.pull = { number: 7, title: 'feat: add search', body: 'Why.', draft: false }
    world.forge.fail(/pulls/, FAULTS.status(503))
    expect(await current()).toEqual({
      pullRequest: { ...pullRequest, title: 'feat: add search', description: 'Why.', draft: false },
      gaps: [],
    })
  })

  test("falls back to the event's, with a gap", async () => {
    expect(await current()).toEqual({ pullRequest, gaps: [expect.stringContaining('`pull-requests: read`')] })
  })
})
