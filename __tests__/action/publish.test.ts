import { readFileSync } from 'node:fs'
import { afterEach, describe, expect, test } from '@jest/globals'
import { checkCiRun } from '../../src/tasks/check/ci.js'
import { publish as publishRun } from '../../src/tasks/release/publish/publish.js'
import { runAction } from '../support/action.js'
import { FAULTS } from '../support/forge.js'
import { githubToken } from '../support/tokens.js'
import { grow, testAccess, useWorld } from '../support/world.js'

const branches = "release:\n  branches: [main, '*.x', 'r/*', { name: next, prerelease: beta }]\n"
const world = useWorld({ files: { '.gitwise.yml': branches } })

const tags = () =>
  world.origin
    .git('tag')
    .split('\n')
    .filter(name => !['v1.3.0', 'v1.4.0'].includes(name))
afterEach(() => tags().length > 0 && world.origin.git('tag', '-d', ...tags()))

const add = (branch, from, ...entries) => grow(world.origin, `refs/heads/${branch}`, from, entries)
const publishOn = (event, { inputs = {}, ...more } = {}) =>
  runAction(world, event, { ...more, inputs: { publish: true, ...inputs } })
const pushOf = (branch = 'main', sha = world.base) => world.push(world.released, sha, `refs/heads/${branch}`)
const publish = (options = {}) => publishOn(pushOf(), options)
const releases = () => world.forge.releases.map(({ tag_name }) => tag_name)
const said = ({ status, outputs }) =>
  [status, outputs.published, outputs['release-due'], outputs['next-tag']].join(' ')
const errorOf = result => result.annotations('error').join()
const [MAKE_TAG, MAKE_RELEASE] = [/POST .*\/git\/refs/, /POST .*\/releases/]

test('a release is made once, at the commit, with its notes', async () => {
  expect(said(await publish({ inputs: { publish: '' } }))).toBe('0 false true v1.4.1')
  expect(world.forge.count(/\/api\//)).toBe(0)

  const first = await publish()
  expect([said(first), first.lines.at(-1)]).toEqual([
    '0 true true v1.4.1',
    expect.stringContaining('/releases/tag/v1.4.1'),
  ])
  expect(first.summary).toContain('/releases/tag/v1.4.1')
  expect(said(await publish())).toBe('0 false false ')
  expect(world.origin.git('rev-parse', 'v1.4.1')).toBe(world.base)
  const body = first.outputs['release-notes']
  expect(world.forge.releases).toEqual([
    {
      tag_name: 'v1.4.1',
      name: 'v1.4.1',
      body,
      prerelease: false,
      make_latest: 'true',
      html_url: expect.any(String),
    },
  ])
})

test('a prerelease and a backport are not the latest, and a prerelease can be promoted', async () => {
  const [beta] = add('next', world.base, 'feat: add gift cards')
  await publishOn(pushOf('next', beta))
  await publishOn(pushOf('1.3.x', ...add('1.3.x', world.root, 'fix: round totals')))
  world.origin.git('branch', 'r/stable', beta)
  await publishOn(pushOf('r/stable', beta))
  expect(said(await publishOn(pushOf('next', beta)))).toBe('0 false false ')
  expect(world.forge.releases.map(each => [each.tag_name, each.prerelease, each.make_latest])).toEqual([
    ['v1.5.0-beta.1', true, 'false'],
    ['v1.3.1', false, 'false'],
    ['v1.5.0', false, 'true'],
  ])
})

test("nothing is made for a pull request, a fork's run, another branch or a failed check", async () => {
  const [bad] = add('r/bad', world.base, { message: 'Stuff', tag: 'v1.4.2' })
  world.origin.git('tag', 'v1.5.0', world.topic.head)
  const run = {
    head_sha: bad,
    head_branch: 'r/bad',
    event: 'push',
    head_repository: { full_name: 'other/shop' },
  }
  const fork = {
    name: 'workflow_run',
    payload: { workflow_run: run },
    sha: world.base,
    ref: 'refs/heads/main',
  }
  const results = [
    await publishOn(world.topic.event),
    await publishOn(fork),
    await publishOn(pushOf('topic', world.topic.head)),
    await publishOn(pushOf('r/bad', bad), { inputs: { strict: true } }),
  ]
  expect(results.map(({ status, outputs }) => `${status} ${outputs.published}`)).toEqual([
    '0 false',
    '0 false',
    '0 false',
    '1 false',
  ])
  expect(world.forge.count(/\/api\//)).toBe(0)
})

describe('a tag without its release', () => {
  test('is finished by running again, also after a later release', async () => {
    const [sha, later] = add('r/died', world.base, 'feat: add coupons', 'fix: round coupons')
    world.forge.fail(MAKE_RELEASE, FAULTS.status(500), { times: 4 })
    const died = await publishOn(pushOf('r/died', sha))
    expect([said(died), died.outputs.valid, tags()]).toEqual(['1 false false v1.5.0', 'true', ['v1.5.0']])
    expect(errorOf(died)).toContain('Run the job again')

    await publishOn(pushOf('r/died', later))
    const again = await publishOn(pushOf('r/died', sha))
    expect([said(again), releases()]).toEqual(['0 true true v1.5.0', ['v1.5.1', 'v1.5.0']])
    expect(again.outputs).toMatchObject({
      'current-version': '1.4.0',
      'next-version': '1.5.0',
      'is-latest': 'false',
    })
    expect(world.forge.releases[1]).toMatchObject({
      body: died.outputs['release-notes'],
      make_latest: 'false',
    })
  })

  test.each([
    ['its branch', () => pushOf()],
    ['the tag', () => world.push(world.released, world.base, 'refs/tags/v3.0.0')],
  ])('that was made by hand gets it on a push of %s', async (_, event) => {
    world.origin.git('tag', '-am', 'Three', 'v3.0.0', world.base)
    const result = await publishOn(event())
    expect([said(result), tags(), releases()]).toEqual(['0 true true v3.0.0', ['v3.0.0'], ['v3.0.0']])
    expect(result.outputs['release-notes']).toMatch(/^## v3\.0\.0[^]*show the currency/)
  })
})

test('two runs at once make one release, and only one of them says so', async () => {
  const waiting = []
  const together = (response, answer) => {
    waiting.push(() => FAULTS.withHeaders({})(response, answer))
    if (waiting.length === 2) for (const go of waiting.splice(0)) go()
  }
  for (const write of [MAKE_TAG, MAKE_RELEASE]) world.forge.fail(write, together, { times: 2 })
  const options = { overrides: [], from: '', to: '', workingDirectory: '.' }
  const checked = await checkCiRun('github', world.variables(pushOf()), options, testAccess())
  const both = await Promise.all([publishRun(checked, testAccess()), publishRun(checked, testAccess())])
  const outcomes = both.map(run => [run.releases[0]?.state, run.checked.report.release.due, run.failure])
  expect(outcomes.sort()).toEqual([
    ['found', false, null],
    ['made', true, null],
  ])
  expect([releases(), world.forge.count(MAKE_RELEASE)]).toEqual([['v1.4.1'], 2])
})

test('a lost answer is read back', async () => {
  for (const write of [MAKE_TAG, MAKE_RELEASE]) world.forge.fail(write, FAULTS.loseReply)
  expect([said(await publish()), releases()]).toEqual(['0 true true v1.4.1', ['v1.4.1']])
})

test.each([/GET .*\/git\/ref\//, MAKE_TAG])(
  'a tag that another commit takes before %s is never moved',
  async request => {
    world.forge.fail(request, (response, answer) => {
      world.origin.git('tag', 'v1.4.1', world.topic.head)
      return FAULTS.withHeaders({})(response, answer)
    })
    const result = await publish()
    expect([said(result), releases(), world.origin.git('rev-parse', 'v1.4.1')]).toEqual([
      '1 false false v1.4.1',
      [],
      world.topic.head,
    ])
    expect(errorOf(result)).toContain(`already exists on ${world.topic.head.slice(0, 7)}`)
  },
)

test('a draft is left alone, on whichever page it is', async () => {
  world.forge.releases = Array.from({ length: 101 }, (_, n) => ({ tag_name: `v0.0.${n}` }))
  world.forge.releases.push({ tag_name: 'v1.4.1', draft: true })
  const result = await publish()
  expect([said(result), tags(), world.forge.count(MAKE_RELEASE)]).toEqual([
    '0 false false v1.4.1',
    ['v1.4.1'],
    0,
  ])
  expect(result.annotations('warning').join()).toContain('has a draft')
})

const ruleset = response => {
  const errors = [{ field: 'pre_receive', message: 'Cannot create ref due to creations being restricted.' }]
  response
    .writeHead(422, { 'content-type': 'application/json' })
    .end(JSON.stringify({ message: 'Validation Failed', errors }))
}
test.each([
  ['a read-only token', MAKE_TAG, FAULTS.status(403), /`contents: write`.*`workflows: write`/],
  ['changed workflows', MAKE_RELEASE, FAULTS.status(404), /`contents: write`.*`workflows: write`/],
  ['a ruleset', MAKE_TAG, ruleset, /creations being restricted.*ruleset/],
])('the refusal for %s names the cure', async (_, write, fault, cure) => {
  world.forge.fail(write, fault)
  const result = await publish()
  expect([said(result), errorOf(result)]).toEqual(['1 false false v1.4.1', expect.stringMatching(cure)])
})

test('long notes are masked, and cut at a line with a link to the comparison', async () => {
  const token = githubToken()
  const files = { 'README.md': 'Sizes.\n' }
  const breaks = Array.from({ length: 100 }, (_, n) => ({
    message: `feat!: rename size ${n} of ${token}\n\nBREAKING CHANGE: ${'Die Größe heißt nun „Maß“.\n'.repeat(40)}`,
    files,
  }))
  const result = await publishOn(pushOf('r/long', add('r/long', world.base, ...breaks).at(-1)), {
    inputs: { from: 'r/long' },
  })
  const [{ body }] = world.forge.releases
  const [kept, note] = body.split('\n\nThese notes were cut')
  expect(Buffer.byteLength(body)).toBeLessThanOrEqual(125_000)
  expect(readFileSync(result.outputs['release-notes-file'], 'utf8').startsWith(`${kept}\n`)).toBe(true)
  expect([note, body.includes(token)]).toEqual([expect.stringContaining('/compare/v1.4.0...v2.0.0)'), false])
})

test('on Gitea one call makes the tag and the release', async () => {
  const variables = { GITHUB_API_URL: `${world.forge.url}/api/v1` }
  world.origin.git('tag', 'v1.4.1x', world.root)
  expect(said(await publish({ variables }))).toBe('0 true true v1.4.1')
  expect([world.forge.count(/POST \/api/), world.origin.git('rev-parse', 'v1.4.1')]).toEqual([1, world.base])
  expect(world.forge.releases[0]).not.toHaveProperty('make_latest')
})

describe('packages', () => {
  const manifest = (name, more = {}) => ({
    [`packages/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', ...more }),
  })
  /** `app` depends on `core`, which has a feature and is in a group with `cli`. */
  function monorepo() {
    const files = {
      '.gitwise.yml': `${branches}  packages: auto\n  root: false\n  cascade: true\n  groups: [[core, cli]]\n`,
      'package.json': '{ "private": true, "workspaces": ["packages/*"] }',
      ...manifest('app', { dependencies: { core: '^1.0.0' } }),
      ...manifest('cli'),
      ...manifest('core'),
    }
    const feature = { message: 'feat(core): add coupons', files: { 'packages/core/a.js': 'coupons()\n' } }
    const [start, end] = add('r/mono', world.base, { message: 'chore: add packages', files }, feature)
    for (const name of ['app', 'cli', 'core']) world.origin.git('tag', `${name}@1.0.0`, start)
    return world.push(start, end, 'refs/heads/r/mono')
  }
  const ALL = ['app@1.0.1', 'cli@1.1.0', 'core@1.1.0']
  const listed = ({ outputs }) => JSON.parse(outputs.packages)

  test.each([
    ['tags', MAKE_TAG, 0],
    ['releases', MAKE_RELEASE, 2],
  ])('a run that dies between two %s is finished, and each is listed once', async (_, write, made) => {
    const event = monorepo()
    world.forge.fail(write, FAULTS.status(403), { after: 2 })
    const died = await publishOn(event)
    expect([died.status, died.outputs.published, listed(died).length]).toEqual([1, String(made > 0), made])
    const again = await publishOn(event)
    expect([...listed(died), ...listed(again)].map(({ tag }) => tag).sort()).toEqual(ALL)
    expect([releases().toSorted(), releases().at(-1)]).toEqual([ALL, 'core@1.1.0'])
  })

  test("a dependency's tag alone still brings the others, with their reasons", async () => {
    const event = monorepo()
    world.origin.git('tag', 'core@1.1.0', event.sha)
    const packages = listed(await publishOn(event))
    expect(packages.map(({ tag }) => tag)).toEqual(ALL)
    expect(readFileSync(packages[0].notesFile, 'utf8')).toContain('It depends on `core`')
    expect(listed(await publishOn(event))).toEqual([])
  })
})
