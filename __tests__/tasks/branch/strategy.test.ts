import { describe, expect, test } from '@jest/globals'
import { readCi } from '../../../src/tasks/branch/strategy/ci.js'
import { strategyPage } from '../../../src/render/commands/strategy.js'
import { weigh } from '../../../src/tasks/branch/strategy/weigh.js'
import { gitwise, gitwiseJson } from '../../support/cli.js'
import { TestRepository } from '../../support/repository.js'

const WORKFLOW = '.github/workflows/ci.yml'
const workflow = (on, run) => `on: ${on}\njobs:\n  a:\n    steps:\n      - run: ${run}\n`

function history(suffix) {
  const repo = TestRepository.create()
  const tags = ['v1.0.0', 'v2.0.0', 'v1.0.1', 'v2.1.0']
  repo.history(
    Array.from({ length: 6 }, (_, at) => ({
      message: `fix: take step ${at}${suffix}`,
      tag: tags[at],
      files: { [WORKFLOW]: workflow('[push, pull_request]', 'npm test') },
    })),
  )
  return repo
}

test('keeps one person who commits to the trunk there', async () => {
  const found = await gitwiseJson(history(''), ['strategy'])
  expect(found).toMatchObject({ current: 'trunk-based', recommended: 'trunk-based' })
  expect(found.facts).toMatchObject({
    authors: 1,
    releases: { count: 4, backports: ['v1.0.1'] },
    ci: { testsPushes: WORKFLOW },
  })
})

test('sees pull requests, and a `develop` that does not earn its keep', async () => {
  const repo = history(' (#1)')
  repo.git('branch', 'done')
  expect((await gitwise(repo, ['strategy'])).stdout).toMatch(
    /Stay with GitHub flow[^]*6 of 6 changes[^]*Delete.*`done`/,
  )
  repo.git('branch', 'develop')
  expect((await gitwise(repo, ['strategy'])).stdout).toMatch(
    /Move from git-flow to GitHub flow[^]*Merge `develop` into `main`/,
  )
  repo.git('branch', 'release/2.2')
  expect((await gitwise(repo, ['strategy', '--format', 'markdown'])).stdout).toMatch(
    /### Stay with git-flow[^]*\| Layout \|.*`release\/2.2`/,
  )
})

test('looks further back where only bots were at work lately', async () => {
  const repo = history(' (#1)')
  const date = `${1.7e9 + 200 * 86_400} +0000`
  repo.commit('chore: bump a', undefined, {
    GIT_AUTHOR_NAME: 'renovate[bot]',
    GIT_AUTHOR_DATE: date,
    GIT_COMMITTER_DATE: date,
  })
  expect(await gitwiseJson(repo, ['strategy'])).toMatchObject({
    current: 'github-flow',
    facts: { days: 365, authors: 1 },
  })
})

test('has nothing to say without commits', async () =>
  expect((await gitwise(TestRepository.create(), ['strategy'])).status).toBe(3))

test.each([
  [WORKFLOW, workflow('pull_request', 'pytest'), [true, false, false]],
  [WORKFLOW, workflow('{ push: { tags: [v*] } }', 'npm publish'), [false, false, false]],
  [WORKFLOW, workflow('{ push: }', 'npm publish'), [false, false, true]],
  [WORKFLOW, 'on: [push\n# npm test', [false, false, false]],
  ['.gitlab-ci.yml', 'test:\n  script: ./check', [true, true, false]],
])('reads %s with %j', (path, text, does) => {
  const { testsPullRequests, testsPushes, shipsPushes } = readCi(new Map([[path, text]]))
  expect([testsPullRequests, testsPushes, shipsPushes].map(Boolean)).toEqual(does)
})

describe('the weighing', () => {
  const facts = ({ branches = {}, ci = {}, ...rest }) => ({
    primaryBranch: 'main',
    days: 90,
    commits: 100,
    authors: 5,
    regulars: 4,
    landed: { reviewed: 50, direct: 0 },
    releases: { count: 0, medianDays: null, backports: [] },
    branches: {
      count: 0,
      develop: null,
      release: [],
      hotfix: [],
      maintenance: [],
      open: [],
      merged: [],
      stale: [],
      ...branches,
    },
    ci: { files: [], testsPullRequests: null, testsPushes: null, shipsPushes: null, ...ci },
    ...rest,
  })
  const every = (medianDays, backports = []) => ({ count: 4, medianDays, backports })
  const direct = { reviewed: 0, direct: 50 }
  const tested = { files: ['ci.yml'], testsPushes: 'ci.yml', shipsPushes: 'ci.yml' }

  test.each([
    [
      'many strangers who push straight',
      {
        authors: 30,
        landed: direct,
        releases: every(20),
        ci: { files: ['ci.yml'] },
        branches: { count: 2, open: [{ name: 'big', days: 50 }], stale: ['old'] },
      },
      /^Move from trunk-based development to GitHub flow.*tests on pull requests.*Protect `main`.*`big`.*`old`/,
    ],
    [
      'a pair that ships every push past a `develop`',
      {
        authors: 2,
        primaryBranch: 'develop',
        landed: direct,
        releases: every(1),
        ci: tested,
        branches: { count: 3, develop: 'develop', hotfix: ['hotfix/a'], open: [{ name: 'a', days: 1 }] },
      },
      /^Move from git-flow to trunk-based.*Finish `hotfix\/a`.*into the stable branch.*daily/,
    ],
    [
      'a large team with slow releases of several versions',
      {
        authors: 20,
        regulars: 15,
        landed: { reviewed: 1, direct: 0 },
        releases: every(90, ['v1.0.1']),
        branches: { count: 1, release: ['release/2'] },
      },
      /^Use git-flow.*git switch -c develop main/,
    ],
    [
      'a `develop` with slow releases',
      { landed: direct, releases: every(90), branches: { count: 1, develop: 'develop' } },
      /^Stay with git-flow.*Cut `release\/X.Y`/,
    ],
    [
      'backports without `develop`',
      {
        releases: every(7, ['v1.0.1']),
        branches: { count: 2, maintenance: ['1.x'], release: ['release/2', 'release/3'] },
      },
      /^Stay with GitHub flow.*such as `1.x`/,
    ],
    ['one person without CI', { authors: 1, landed: direct }, /^Stay with trunk-based.*tests on every push/],
    ['bots alone', { authors: 0, landed: { reviewed: 0, direct: 0 } }, /little history/],
  ])('%s', (_, given, advice) => {
    const { json, blocks } = strategyPage({ ...weigh(facts(given)), facts: facts(given) }, 'quiet')
    expect([...blocks, ...json.steps].join(' ')).toMatch(advice)
  })
})
