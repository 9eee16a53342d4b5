import { createServer } from 'node:http'
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { afterRelease } from '../support/history.js'

const feature = () =>
  afterRelease(
    { branch: 'topic' },
    { commit: 'docs: describe prices', files: { 'docs/prices.md': 3 } },
    {
      commit: 'feat(cart)!: price in cents\n\nFloats lost money.\n\nBREAKING CHANGE: multiply stored prices.',
      files: { 'src/cart.js': 5, 'test/cart.test.js': 5, 'package.json': '{}' },
    },
  )

test('pr describes the branch', async () => {
  const { title, description } = await gitwiseJson(feature(), ['pr'])
  expect(title).toBe('feat(cart)!: price in cents')
  expect(description).toMatch(
    /^## Summary\n\nFloats lost money\.\n\n## Changes\n\n\*\*Features\*\*[^]*\*\*Documentation\*\*[^]*## Breaking changes[^]*multiply stored prices[^]*a major release[^]*`v2.0.0`[^]*- \[ \] Run `test\/cart.test.js`/,
  )
})

test('a long title is cut between words, and the template is filled', async () => {
  const subject = 'keep the column order of the source sheet when a report is opened in the archive'
  const files = { '.github/PULL_REQUEST_TEMPLATE.md': '## Why\n\n## Checklist\n- [ ] Signed\n' }
  const { title, description } = await gitwiseJson(
    afterRelease({ branch: 'topic' }, { commit: `fix(export): ${subject}`, files }),
    ['pr'],
  )
  expect(title).toBe('fix: keep the column order of the source sheet when a report')
  expect(description).toMatch(/^## Why\n\nKeep the column order.*\n\n## Checklist\n- \[ \] Signed/)
})

test('on the primary branch there is nothing to describe', async () => {
  expect(await gitwise(afterRelease('fix: a'), ['pr'])).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('no commits here'),
  })
})

describe('--create', () => {
  const received = []
  const server = createServer(async (request, response) => {
    const { authorization } = request.headers
    received.push({
      route: `${request.method} ${request.url}`,
      authorization,
      ...JSON.parse(Buffer.concat(await request.toArray()).toString()),
    })
    const status = Number(/\d+$/.exec(authorization)[0])
    response
      .writeHead(status, { 'content-type': 'application/json', connection: 'close' })
      .end(JSON.stringify({ html_url: 'https://example.com/pull/1', message: 'No' }))
  })
  beforeAll(() => new Promise(listening => server.listen(0, '127.0.0.1', listening)))
  afterAll(() => new Promise(closed => server.close(closed)))

  /** The server answers with the status that the token ends in. */
  function create(variables, { pushed = true, flags = ['--yes'] } = {}) {
    const repository = feature()
    const url = `http://127.0.0.1:${server.address().port}`
    repository.git('remote', 'add', 'origin', `${url}/acme/shop.git`)
    if (pushed) repository.git('update-ref', 'refs/remotes/origin/topic', 'HEAD')
    received.length = 0
    return gitwise(repository, ['pr', '--create', ...flags], {
      variables: { GITHUB_API_URL: url, ...variables },
    })
  }

  test('opens the pull request', async () => {
    expect(await create({ GH_TOKEN: 'made-up-201' })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Opened https://example.com/pull/1'),
    })
    expect(received).toMatchObject([
      {
        route: 'POST /repos/acme/shop/pulls',
        authorization: 'token made-up-201',
        head: 'topic',
        base: 'main',
        title: 'feat(cart)!: price in cents',
      },
    ])
  })

  test.each([
    [{}, {}, 2, 'needs a token', 0],
    [{ GH_TOKEN: 'x201' }, { pushed: false }, 3, 'git push --set-upstream', 0],
    [{ GH_TOKEN: 'x201' }, { flags: [] }, 2, '--yes', 0],
    [{ GH_TOKEN: 'x201', GITHUB_API_URL: '' }, {}, 3, 'not on github.com', 0],
    [{ GITHUB_TOKEN: 'x403' }, {}, 3, 'Use a token that may write', 1],
    [{ GITHUB_TOKEN: 'x422' }, {}, 3, 'open for this branch already', 1],
    [{ GITHUB_TOKEN: 'x502' }, {}, 3, 'before you try again', 1],
  ])('refuses clearly with %j %j', async (variables, options, status, said, requests) => {
    expect(await create(variables, options)).toMatchObject({ status, stderr: expect.stringContaining(said) })
    expect(received).toHaveLength(requests)
  })
})
