import { execSync } from 'node:child_process'
import { expect, test } from '@jest/globals'
import { withFingerprints } from '../../src/render/fingerprint.js'
import { gitSteps } from '../../src/render/git-steps.js'
import { gitwise } from '../support/cli.js'
import { env, TestRepository } from '../support/repository.js'

const PUSH = 'git push --force-with-lease'
const finding = (rule, more = {}) => ({ rule, level: 'error', message: 'Wrong.', ...more })

/** A branch with one commit for each list of findings. Their hashes are all ones, all twos and so on. */
function reportOf(findingsOfEach, range = {}) {
  const commits = findingsOfEach.map((findings, at) => ({ hash: `${at + 1}`.repeat(40), findings }))
  return { commits, findings: [], range: { from: 'a'.repeat(40), to: commits.at(-1).hash, ...range } }
}

test.each([
  ['the last message', [[], [finding('header-format')]], ['git commit --amend --only', PUSH]],
  [
    'an earlier message and a file',
    [[finding('header-format')], [finding('secret', { file: 'a.js' })]],
    [
      'git rebase --interactive aaaaaaa',
      expect.stringContaining('"reword" for 1111111'),
      expect.stringContaining('"edit" for 2222222'),
      expect.stringContaining('git rebase --continue'),
      PUSH,
    ],
  ],
  [
    'what a flag settles',
    [[finding('signed-off-by')], [finding('autosquash')]],
    ['git rebase --interactive --signoff --autosquash aaaaaaa', PUSH],
  ],
  ['a notice', [[finding('body-quality', { level: 'notice' })]], []],
])('the steps for %s', (_, findings, steps) => {
  expect(gitSteps(reportOf(findings))).toEqual(steps)
})

test('nobody is told to rewrite what has landed', () => {
  expect(gitSteps(reportOf([[finding('header-format')]], { landed: true }))).toEqual([])
})

test("the summary's command makes the check pass", async () => {
  const repository = TestRepository.create()
  repository.commit('chore: start')
  repository.git('switch', '-c', 'topic')
  for (const message of ['docs: describe the cart', 'fixup! docs: describe the cart'])
    repository.commit(message, { 'cart.md': `${message}\n` })
  const { status, stdout } = await gitwise(repository, ['check', '--format', 'markdown'])
  expect(status).toBe(1)
  execSync(/^git rebase .*/m.exec(stdout)[0], {
    cwd: repository.path,
    env: { ...env, GIT_EDITOR: ':' },
    stdio: 'pipe',
  })
  expect((await gitwise(repository, ['check'])).status).toBe(0)
})

test('each finding has its own fingerprint, whatever its wording', () => {
  const prints = message => {
    const twice = [finding('wip', { message }), finding('wip', { message })]
    return withFingerprints(reportOf([twice, twice])).map(({ fingerprint }) => fingerprint)
  }
  expect(new Set(prints('One.')).size).toBe(4)
  expect(prints('Two.')).toEqual(prints('One.'))
})
