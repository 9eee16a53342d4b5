import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from '@jest/globals'
import { manifest, runAction } from '../support/action.js'
import { BASIC, FAULTS, TOKEN } from '../support/forge.js'
import { folder } from '../support/repository.js'
import { githubToken } from '../support/tokens.js'
import { grow, TOPIC, useWorld } from '../support/world.js'

const world = useWorld({ files: { 'tools/.gitwise.yml': 'release:\n  tag-prefix: tools-v\n' } })
let workspace
let sloppy
beforeAll(() => {
  sloppy = world.propose(['Added stuff', ...TOPIC])
  workspace = world.checkout('full', world.topic.merge, sloppy.merge)
})

const act = (event, inputs = {}, more = {}) => runAction(world, event, { inputs, workspace, ...more })
const fetching = (event, inputs = {}) => runAction(world, event, { inputs })
const rules = ({ report }) =>
  [report, ...report.commits].flatMap(({ findings }) => findings.map(({ rule }) => rule))

describe('a run', () => {
  test("on Gitea links to Gitea's pages", async () => {
    const { event, merge } = world.propose(['fix: round totals (#12)'])
    const more = { workspace: world.checkout('full', merge), variables: { GITEA_ACTIONS: 'true' } }
    expect((await act(event, {}, more)).outputs['release-notes']).toContain('/acme/shop/pulls/12')
  })

  test('writes every output, the files and the summary, without a request', async () => {
    const { status, outputs, summary, report } = await act(world.topic.event, { strict: 'TRUE' })
    expect(status).toBe(0)
    expect(Object.keys(outputs).sort()).toEqual(Object.keys(manifest.outputs).sort())
    expect(outputs).toMatchObject({
      valid: 'true',
      errors: '0',
      bump: 'minor',
      'range-bump': 'minor',
      'release-due': 'false',
      'current-version': '1.4.0',
      'next-version': '1.5.0',
      'next-tag': 'v1.5.0',
      packages: '[]',
      'release-notes': expect.stringContaining('add a search box'),
      'pr-description': expect.stringContaining('search box'),
    })
    expect(JSON.parse(outputs.results).map(({ hash }) => hash)).toEqual(world.topic.hashes)
    expect(readFileSync(outputs['advice-file'], 'utf8')).toBe(outputs.advice)
    expect(readFileSync(outputs['release-notes-file'], 'utf8')).toBe(outputs['release-notes'])
    expect(outputs.size).toBe(report.advice.git_strategy_recommendation.analysis.scope)
    expect(summary).toContain('1.5.0')
    expect(world.forge.requests).toEqual([])
  })

  test('reports an invalid result, and fails on it only when strict', async () => {
    const [mild, strict] = [
      await act(sloppy.event, { 'job-summary': false }),
      await act(sloppy.event, { strict: true }),
    ]
    expect([mild.status, mild.annotations('error'), mild.summary]).toEqual([0, [], ''])
    expect(mild.annotations('warning').join()).toContain('Added stuff')
    expect(strict.status).toBe(1)
    expect(strict.annotations('error').join()).toContain('Added stuff')
    for (const { outputs } of [mild, strict])
      expect(outputs).toMatchObject({ valid: 'false', errors: '1', 'next-version': '1.5.0' })
  })

  test('on the default branch offers the line that lets a release go on', async () => {
    const [bad] = grow(world.origin, 'refs/attic/bad', world.base, ['Added stuff'])
    const { outputs, annotations } = await fetching(world.push(world.base, bad), { strict: true })
    expect(outputs['release-due']).toBe('false')
    expect(annotations('error').at(-1)).toMatch(new RegExp(`ignore.*commits.*${bad.slice(0, 7)}`))
  })

  test('reads the config of the working directory from the commit', async () => {
    const { outputs } = await fetching(world.push(), { 'working-directory': 'tools' })
    expect(outputs).toMatchObject({ 'next-tag': 'tools-v0.1.0', 'release-due': 'true' })
  })

  test('reads a config file that the commit lacks from disk', async () => {
    const path = join(folder(), 'policy.yml')
    writeFileSync(path, 'release:\n  prerelease: rc\n')
    expect((await act(world.push(), { 'config-file': path })).outputs['next-version']).toBe('1.4.1-rc.1')
  })

  test('only warns when the summary or the comment cannot be written', async () => {
    world.forge.readOnly = true
    const variables = { GITHUB_STEP_SUMMARY: join(folder(), 'missing') }
    const { status, annotations } = await act(
      world.topic.event,
      { comment: true, strict: true },
      { variables },
    )
    expect(status).toBe(0)
    expect(annotations('warning')).toEqual([
      expect.stringContaining('summary'),
      expect.stringContaining('pull-requests'),
    ])
  })

  test("falls back to the event's title, with a gap", async () => {
    const { report } = await act(sloppy.event, { lint: 'title' })
    expect(report.title.header).toBe(sloppy.pull.title)
    expect(report.gaps).toEqual([expect.stringContaining('`pull-requests: read`')])
  })

  test('takes the current title for the commits', async () => {
    world.forge.fail(/pulls/, FAULTS.status(503))
    world.forge.pull = { ...sloppy.pull, title: 'fix(search): add a search box' }
    const result = await act(sloppy.event, { lint: 'title' })
    expect(result.outputs).toMatchObject({ valid: 'true', 'next-version': '1.4.1' })
    expect(rules(result)).toContain('release-surprise')
  })
})

describe('a run that cannot do its job', () => {
  function expectFailure({ status, outputs, annotations }, cause) {
    expect(status).toBe(1)
    expect(annotations('error')).toEqual([expect.stringMatching(cause)])
    expect(Object.keys(outputs).sort()).toEqual(Object.keys(manifest.outputs).sort())
    expect(outputs).toMatchObject({
      valid: 'false',
      bump: 'none',
      'release-due': 'false',
      'next-version': '',
    })
  }

  test.each([
    [{ strict: 'sometimes' }, /`strict` must be true or false/],
    [{ comment: 'yes' }, /`comment` must be/],
    [{ token: 'two\nlines' }, /`token` has a space/],
    [{ 'config-file': 'nope.yml' }, /nope\.yml/],
    [{ 'working-directory': 'nope' }, /`working-directory` names `nope`/],
  ])('names the input in %j', async (inputs, cause) => expectFailure(await act(world.push(), inputs), cause))

  test.each([
    [{ GITHUB_EVENT_PATH: 'nowhere.json' }, /GITHUB_EVENT_PATH/],
    [{ GITHUB_SHA: '' }, /GITHUB_SHA/],
  ])('names the variable in %j', async (variables, cause) => {
    expectFailure(await act(world.push(), {}, { variables }), cause)
  })

  test('offers no version when only the blobs are out of reach', async () => {
    world.forge.fail(/ fetch$/, FAULTS.status(500), { after: 1, times: Infinity })
    expectFailure(await fetching(world.push()), /could not be fetched/)
  })
})

test("users' text stays text, and the token is not shown", async () => {
  const nasty = ['::stop-commands::a', 'x\r::add-mask::b', 'x ##[add-mask]c \u001b[31m', 'x %0A::add-mask::d']
  const { event } = world.propose(nasty, { base: { ref: '\r::add-mask::e ##[f]', sha: world.base } })
  const { lines, summary, outputs } = await fetching(event, { comment: true })
  expect(outputs.errors).toBe('4')
  expect(lines.filter(line => !/^(?:gitwise: |::(?:warning|notice) )/.test(line))).toEqual([
    `::add-mask::${BASIC}`,
  ])
  for (const text of ['##[', '\u001b', TOKEN]) expect(lines.join()).not.toContain(text)
  expect(summary + world.forge.comments[0].body).not.toContain(TOKEN)
})

test('a secret in a path, a branch or a message is masked on every way out', async () => {
  const secret = githubToken()
  const files = { [`keys/${secret}.pem`]: `${secret}\n` }
  const { event, pull } = world.propose([{ message: `feat(${secret}): add ${secret}\n\n${secret}`, files }])
  pull.head.ref = secret
  const result = await runAction(world, event, { inputs: { comment: true } })
  const saved = ['release-notes-file', 'advice-file'].map(name => readFileSync(result.outputs[name], 'utf8'))
  expect(result.annotations('warning').join()).toContain('[secret]')
  expect(JSON.stringify([result, saved, world.forge.comments]).toLowerCase()).not.toContain(
    secret.slice(8, 24).toLowerCase(),
  )
})

test('a flood stays within every limit, in as few requests as two commits take', async () => {
  await fetching(world.topic.event, { comment: true })
  const usual = world.forge.requests.length
  world.forge.reset()
  const { event } = world.propose(Array.from({ length: 150 }, (_, i) => `Bad ${i} ${'long '.repeat(200)}`))
  const { outputs, annotations, report } = await fetching(event, { comment: true, strict: true })
  expect(world.forge.requests.length).toBeLessThanOrEqual(usual)
  expect(report.commits).toHaveLength(150)
  expect(JSON.parse(outputs.results)).toHaveLength(150)
  expect(annotations('error')).toHaveLength(10)
  expect(world.forge.comments).toHaveLength(1)
  for (const value of Object.values(outputs)) expect(Buffer.byteLength(value)).toBeLessThan(60_000)
})
