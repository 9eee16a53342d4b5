import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { runAction } from '../support/action.js'
import { fired, gitwise, gitwiseJson } from '../support/cli.js'
import { folder, TestRepository } from '../support/repository.js'
import { githubToken } from '../support/tokens.js'
import { useWorld } from '../support/world.js'

const world = useWorld({ files: { '.gitwise.yml': 'mode: disabled\n', 'team.yml': 'scopes: [api]\n' } })

test('the input `config` replaces the file, and extends another repository', async () => {
  const extending = name =>
    runAction(world, world.push(), { inputs: { config: `extends: ${name}/team.yml@v1.4.0` } })
  expect(fired((await extending('acme/shop')).report)).toContain('scope-enum')
  const refused = await extending('acme/private')
  expect([refused.status, refused.annotations('error')]).toEqual([
    1,
    [expect.stringContaining('needs a `token`')],
  ])
})

test('a current label waives messages and no secret, in the queue and once merged too', async () => {
  const files = { 'key.js': `const key = '${githubToken()}'\n` }
  const { event, pull, head } = world.propose([{ message: 'Added stuff', files }])
  const workspace = world.checkout('full', event.sha)
  const inputs = { config: 'ignore: { labels: [any-message] }' }
  world.forge.pull = { ...pull, labels: [{ name: 'Any-Message' }] }
  const queue = number => ({
    name: 'merge_group',
    payload: {
      merge_group: {
        head_sha: head,
        base_sha: world.fork,
        head_ref: `gh-readonly-queue/main/pr-${number}-${world.fork}`,
      },
    },
    sha: event.sha,
  })
  const run = given => runAction(world, given, { inputs, workspace })
  const rules = async given => fired((await run(given)).report).filter(rule => rule !== 'release-surprise')
  expect((await run(event)).summary).toContain('The label `Any-Message` waives')
  expect(await rules(queue(7))).toEqual(['secret'])
  expect(await rules(queue(8))).toContain('header-format')

  const push = world.push(world.fork, head)
  const answer = pulls => response =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(pulls))
  world.forge.fail(/commits\/\w+\/pulls/, answer([world.forge.pull]))
  expect(await rules(push)).toContain('header-format')
  world.forge.fail(
    /commits\/\w+\/pulls/,
    answer([{ ...world.forge.pull, merged_at: '2026-01-01T00:00:00Z' }]),
  )
  expect(await rules(push)).toEqual(['secret'])
})

test('a hook keeps to the copy, and other commands refresh it or fall back to it', async () => {
  const server = folder()
  const [policy, clone] = [TestRepository.create(), TestRepository.create()]
  const publish = scope => {
    policy.commit('chore: set the policy', { 'team.yml': `scopes: [${scope}]\n` })
    policy.git('push', '--quiet', join(server, 'acme/policy.git'), 'main')
  }
  policy.git('init', '--quiet', '--bare', join(server, 'acme/policy.git'))
  clone.git('remote', 'add', 'origin', join(server, 'acme/shop.git'))
  clone.write({ '.gitwise.yml': 'extends: acme/policy/team.yml@main\n', message: 'fix(web): round totals\n' })
  const hook = async () => (await gitwise(clone, ['lint', '--edit', 'message'])).status
  const lint = () => gitwiseJson(clone, ['lint', '-m', 'fix(web): round totals'])

  expect(await hook()).toBe(2)
  publish('api')
  expect(await hook()).toBe(1)
  publish('web')
  expect(await hook()).toBe(1)
  expect(await lint()).toMatchObject({ valid: true, gaps: [] })
  rmSync(server, { recursive: true })
  expect(await hook()).toBe(0)
  expect(await lint()).toMatchObject({ valid: true, gaps: [expect.stringContaining('from the copy')] })
})

test('under `lint: title` the hook looks only for secrets', async () => {
  const clone = TestRepository.create()
  clone.write({ '.gitwise.yml': 'lint: title\n', message: `Used ${githubToken()}\n` })
  expect(fired(await gitwiseJson(clone, ['lint', '--edit', 'message']))).toEqual(['secret'])
})
