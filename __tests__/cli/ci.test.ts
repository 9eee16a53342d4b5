import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from '@jest/globals'
import { readAzureJob } from '../../src/forge/azure.js'
import { readGitLabJob } from '../../src/forge/gitlab.js'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { BASIC, TOKEN } from '../support/forge.js'
import { folder, TestRepository } from '../support/repository.js'
import { grow, useWorld, ZERO } from '../support/world.js'

const world = useWorld()
const ID = 'ab'.repeat(20)
const address = (login = '', path = 'acme/shop') => `${world.forge.url.replace('//', `//${login}`)}/${path}`
const withToken = path => address(`x-access-token:${TOKEN}@`, path)
const linted = ({ commits }) => commits.map(({ hash }) => hash)

/** A clone of one commit. Unless `settings` say otherwise, the token is in the address of its origin. */
function clone(sha, settings = { 'remote.origin.url': withToken() }) {
  const checkout = new TestRepository(world.checkout('shallow', sha))
  for (const setting of Object.entries(settings)) checkout.git('config', ...setting)
  return checkout
}

const mergeRequest = ({ head } = world.topic, more = {}) => ({
  GITLAB_CI: 'true',
  CI_DEFAULT_BRANCH: 'main',
  CI_COMMIT_SHA: head,
  CI_MERGE_REQUEST_IID: '7',
  CI_MERGE_REQUEST_TITLE: 'feat: add search',
  CI_MERGE_REQUEST_DIFF_BASE_SHA: world.fork,
  CI_MERGE_REQUEST_SOURCE_BRANCH_SHA: '',
  CI_MERGE_REQUEST_SOURCE_BRANCH_NAME: 'topic',
  CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main',
  ...more,
})
const azureRequest = ({ head, merge }) => ({
  TF_BUILD: 'True',
  BUILD_REASON: 'PullRequest',
  BUILD_SOURCEVERSION: merge,
  SYSTEM_PULLREQUEST_PULLREQUESTID: '7',
  SYSTEM_PULLREQUEST_SOURCECOMMITID: head,
  SYSTEM_PULLREQUEST_SOURCEBRANCH: 'refs/heads/topic',
  SYSTEM_PULLREQUEST_TARGETBRANCH: 'refs/heads/main',
})

describe('variables', () => {
  const gitlab = more => readGitLabJob({ CI_COMMIT_SHA: ID, ...more })

  test.each(['Draft: ', '[Draft] ', '(draft) Draft: '])(
    '%j marks a draft and is no part of the title',
    prefix => {
      const variables = {
        CI_MERGE_REQUEST_IID: '7',
        CI_MERGE_REQUEST_TITLE: `${prefix}fix: a`,
        CI_MERGE_REQUEST_LABELS: 'a b,c',
      }
      expect(gitlab(variables).trigger.pullRequest).toMatchObject({
        title: 'fix: a',
        draft: true,
        labels: ['a b', 'c'],
        suffix: '',
      })
    },
  )

  test("the job's token goes to a fork's parent only on the same server", () => {
    const parentOn = host =>
      gitlab({
        CI_PROJECT_ID: '2',
        CI_MERGE_REQUEST_PROJECT_ID: '1',
        CI_REPOSITORY_URL: 'http://ci:job@127.0.0.1:1/me/shop.git',
        CI_MERGE_REQUEST_PROJECT_URL: `http://${host}/acme/shop`,
      }).parentUrls[0]
    expect(parentOn('127.0.0.1:1')).toBe('http://ci:job@127.0.0.1:1/acme/shop.git')
    expect(parentOn('127.0.0.1:2')).toBe('http://127.0.0.1:2/acme/shop')
  })

  test.each([
    ['refs/heads/release/1.x', { kind: 'branch', branch: 'release/1.x' }],
    ['refs/tags/api/v1.0.0', { kind: 'tag', tag: 'api/v1.0.0' }],
    ['refs/pull/7/merge', { kind: 'tip', mayRelease: false }],
  ])('Azure builds %s', (ref, trigger) => {
    expect(readAzureJob({ BUILD_SOURCEVERSION: ID, BUILD_SOURCEBRANCH: ref }).trigger).toMatchObject(trigger)
  })

  test('of another system are no guess', async () => {
    const { status, stderr } = await gitwise(folder(), ['ci'], { variables: { CI: 'true' } })
    expect([status, stderr]).toEqual([2, expect.stringContaining('--from')])
  })
})

describe('the fetch', () => {
  const helper = `!f() { echo username=x-access-token; echo password=${TOKEN}; }; f`
  const files = path =>
    readdirSync(path, { recursive: true }).map(name => [name, statSync(join(path, name)).mtimeMs])

  test.each([
    ['a rewritten address', () => ({ [`url.${withToken('')}.insteadOf`]: address('', '') })],
    ['a credential helper', () => ({ 'credential.helper': helper })],
    ['a header', () => ({ 'http.extraheader': `AUTHORIZATION: basic ${BASIC}` })],
  ])('gets in by %s, and leaves the checkout alone', async (_, settings) => {
    const checkout = clone(world.topic.head, settings())
    const before = files(checkout.path)
    const report = await gitwiseJson(checkout, ['ci'], { variables: mergeRequest() })
    expect([linted(report), report.release.next]).toEqual([world.topic.hashes, '1.5.0'])
    expect(files(checkout.path)).toEqual(before)
  })

  test('brings the tags that a checkout with the whole history lacks', async () => {
    const checkout = TestRepository.create()
    checkout.git('remote', 'add', 'origin', world.origin.path)
    checkout.git('fetch', '-q', 'origin', 'main', 'topic')
    expect((await gitwiseJson(checkout, ['ci'], { variables: mergeRequest() })).release.next).toBe('1.5.0')
  })

  test('names the settings where it is refused, and leaves no release due', async () => {
    const out = folder()
    const checkout = clone(world.topic.merge, { 'remote.origin.url': address('ci:hush@') })
    const { status, stderr } = await gitwise(checkout, ['ci', '--output-dir', out], {
      variables: azureRequest(world.topic),
    })
    expect([status, stderr]).toEqual([3, expect.stringMatching(/persistCredentials.*fetchTags/)])
    expect(stderr).not.toContain('hush')
    expect(readFileSync(join(out, 'gitwise.env'), 'utf8')).toContain('GITWISE_RELEASE_DUE=false\n')
    expect(existsSync(join(out, 'report.json'))).toBe(false)
  })

  test.each([
    ['the parent', () => pathToFileURL(world.origin.path).href, '1.5.0', 0],
    ['the fork, and says so, where the parent refuses', () => address(), '1.4.0', 1],
  ])('in a fork goes by %s', async (_, parent, next, gaps) => {
    const fork = TestRepository.create('--bare')
    world.origin.git('push', '-q', fork.path, `${world.fork}:refs/heads/main`, 'topic', 'v1.3.0')
    const ids = {
      CI_PROJECT_ID: '2',
      CI_MERGE_REQUEST_PROJECT_ID: '1',
      CI_MERGE_REQUEST_PROJECT_URL: parent(),
    }
    const checkout = clone(world.topic.head, { 'remote.origin.url': fork.path })
    const report = await gitwiseJson(checkout, ['ci'], { variables: mergeRequest(world.topic, ids) })
    expect([linted(report), report.release.next, report.gaps.length]).toEqual([
      world.topic.hashes,
      next,
      gaps,
    ])
  })
})

describe('the range', () => {
  test('of the default branch without an earlier tip is what is unreleased', async () => {
    const variables = {
      GITLAB_CI: 'true',
      CI_COMMIT_SHA: world.base,
      CI_COMMIT_BRANCH: 'main',
      CI_COMMIT_BEFORE_SHA: ZERO,
    }
    const report = await gitwiseJson(clone(world.base), ['ci'], { variables })
    expect([linted(report), report.release.next, report.release.due]).toEqual([[world.base], '1.4.1', true])
  })

  test('of a maintenance branch starts at its release, from a short id', async () => {
    const [, fix] = grow(world.origin, 'refs/heads/1.3.x', world.root, [
      { message: 'Old', tag: 'v1.3.1' },
      'fix: round',
    ])
    const variables = {
      BITBUCKET_BUILD_NUMBER: '1',
      BITBUCKET_COMMIT: fix.slice(0, 12),
      BITBUCKET_BRANCH: '1.3.x',
    }
    const report = await gitwiseJson(clone(fix), ['ci', '--release-branches', 'main,1.3.x'], { variables })
    expect([linted(report), report.release.next]).toEqual([[fix], '1.3.2'])
  })
})

test('commit text stays text in the log and the files', async () => {
  const header = 'Stuff ##vso[task.complete] ##[error] \u001b[0Ksection_start:1:a\r\u001b[0K now'
  const request = world.propose([header])
  const [out, checkout] = [folder(), clone(request.merge)]
  const variables = { ...azureRequest(request), BUILD_REPOSITORY_URI: 'http://127.0.0.1/acme/_git/shop' }
  const ran = await gitwise(checkout, ['ci', '--output-dir', out, '--lint', 'title'], { variables })
  const failed = await gitwise(checkout, ['ci', '--##vso[task.complete]'], { variables })
  const files = Object.fromEntries(
    readdirSync(out).map(name => [name, readFileSync(join(out, name), 'utf8')]),
  )
  const all = [ran.stdout, ran.stderr, failed.stderr, ...Object.values(files)].join('\n')
  expect([ran.status, failed.status, Object.keys(files).length]).toEqual([1, 2, 5])
  for (const obeyed of ['##vso[', '##[', '\u001b', '\r']) expect(all).not.toContain(obeyed)
  const { commits, gaps } = JSON.parse(files['report.json'])
  expect([commits[0].message, gaps]).toEqual([
    expect.stringContaining('##vso['),
    [expect.stringContaining('title')],
  ])
  expect(files['summary.md']).toContain(`/acme/_git/shop/commit/${request.head}`)
  expect(files['gitwise.env']).toMatch(/^(?:GITWISE_\w+=[\w.]*\n){15}$/)
  expect(JSON.parse(files['code-quality.json'])[0]).toMatchObject({
    severity: 'major',
    location: { lines: { begin: 1 } },
  })
})
