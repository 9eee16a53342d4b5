import { expect, test } from '@jest/globals'
import { runAction } from '../support/action.js'
import { FAULTS } from '../support/forge.js'
import { TestRepository } from '../support/repository.js'
import { grow, useWorld } from '../support/world.js'

const config = "release:\n  branches: [main, '*.x', 'r/*', { name: next, prerelease: beta }]\n"
const world = useWorld({ files: { '.gitwise.yml': config } })

const add = (branch, from, ...entries) => grow(world.origin, `refs/heads/${branch}`, from, entries)
const push = (branch, sha, workspace = undefined) =>
  runAction(world, world.push(world.released, sha, `refs/heads/${branch}`), { workspace })
const codeOf = ({ report }) => report.release.notDue?.code ?? null

test('the outputs tell the latest release from a prerelease and a backport', async () => {
  const [beta] = add('next', world.base, 'feat: add gift cards')
  const [backport] = add('1.3.x', world.root, 'fix: round totals')
  const said = async (...where) => {
    const { outputs } = await push(...where)
    return ['release-due', 'next-tag', 'is-prerelease', 'is-latest', 'channel'].map(name => outputs[name])
  }
  expect(await said('main', world.base)).toEqual(['true', 'v1.4.1', 'false', 'true', ''])
  expect(await said('next', beta)).toEqual(['true', 'v1.5.0-beta.1', 'true', 'false', 'beta'])
  expect(await said('1.3.x', backport)).toEqual(['true', 'v1.3.1', 'false', 'false', '1.3.x'])
})

test("a pull request is held against its base branch's range", async () => {
  world.origin.git('branch', '1.4.x', world.base)
  const { event } = world.propose(['feat: add coupons'], { base: { ref: '1.4.x', sha: world.base } })
  const result = await runAction(world, event)
  expect([codeOf(result), result.annotations('warning').join()]).toEqual([
    'out-of-range',
    expect.stringContaining('releases only 1.4.x'),
  ])
})

test("the server's tip decides, and without the server the checkout's does", async () => {
  const [sha] = add('r/forced', world.base, 'feat: push by mistake')
  const workspace = world.checkout('full', sha)
  world.origin.git('update-ref', 'refs/kept/forced', sha)
  expect(codeOf(await push('r/forced', sha, workspace))).toBeNull()

  add('r/forced', world.base, 'docs: describe the cart')
  expect(codeOf(await push('r/forced', sha, workspace))).toBe('off-branch')
  world.origin.git('branch', '-D', 'r/forced')
  expect(codeOf(await push('r/forced', sha, workspace))).toBe('off-branch')

  world.forge.fail(/info\/refs/, FAULTS.status(503), { times: 2 })
  const { report } = await push('r/forced', sha, workspace)
  expect([report.release.due, report.gaps]).toEqual([true, [expect.stringContaining("The checkout's refs")]])
})

test('nothing is due where the checkout has wound the branch back', async () => {
  const [old] = add('1.x', world.base, 'fix: round totals', { message: 'feat: add coupons', tag: 'v1.5.0' })
  const workspace = world.checkout('full', old)
  new TestRepository(workspace).git('update-ref', 'refs/remotes/origin/1.x', old)
  expect(codeOf(await push('1.x', old, workspace))).toBe('already-released')
})
