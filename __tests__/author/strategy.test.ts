import { expect, test } from '@jest/globals'
import { readCi } from '../../src/author/strategy/ci.js'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { TestRepository } from '../support/repository.js'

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
