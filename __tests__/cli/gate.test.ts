import { describe, expect, test } from '@jest/globals'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { TestRepository } from '../support/repository.js'

const lintsLast = async repository => (await gitwise(repository, ['lint', '--last'])).status

function released() {
  const repository = TestRepository.create()
  repository.commit('chore: start')
  repository.git('tag', 'v1.0.0')
  return repository
}

test.each([
  ['Merged cart into checkout', 1],
  ["Merge branch 'cart'", 1],
  ['Merged PR 7: feat: add coupons', 0],
  ['Merged in cart (pull request #7)', 0],
  ['Publish\n\n - @shop/cart@1.0.1\n - till@2.3.0', 0],
  ['Publish', 1],
])('with one parent, %j exits with %i', async (message, status) => {
  const repository = released()
  repository.commit(message)
  expect(await lintsLast(repository)).toBe(status)
})

test.each([
  ['Round the totals (#7)\n\nfeat: not the title', 0],
  ['Feature: add coupons (#7)', 1],
])('with two parents, %j exits with %i and releases nothing', async (message, status) => {
  const repository = released()
  repository.git('switch', '-qc', 'topic')
  repository.commit('round the totals')
  repository.git('switch', '-q', 'main')
  repository.git('merge', '--no-ff', '-m', message, 'topic')
  expect(await lintsLast(repository)).toBe(status)
  expect((await gitwiseJson(repository, ['bump'])).bump).toBe('none')
})

test.each([
  ['Revert "feat: add coupons that expire at the end… (#31)\n\n… of the month (#30)"', 'none'],
  ['Revert "feat: add coupons that expire at the end… (#31)', 'none'],
  ['Revert "feat: add coupons that expire at the end of the month" (!31)', 'none'],
  // Two commits start that way.
  ['Revert "f… (#31)', 'minor'],
])('after %j the bump is %s', async (message, bump) => {
  const repository = released()
  repository.commit('format: align the totals')
  repository.commit('feat: add coupons that expire at the end of the month (#30)')
  repository.commit(message)
  expect(await lintsLast(repository)).toBe(0)
  expect((await gitwiseJson(repository, ['bump'])).bump).toBe(bump)
})

describe('a line that starts with #', () => {
  const TEMPLATE = '# Say why.\nfix: round totals\n\n# Please enter the commit message\n#\n'
  test.each([
    ['is a header where git opens no editor', '#12 no type\n', ':', 'default', 1],
    ['is a comment in an editor', '# Say why.\nfix: round totals\n', 'vi', 'default', 0],
    ["is a comment in git's template", TEMPLATE, ':', 'default', 0],
    ['is a comment where the config strips it', '# Say why.\nfix: round totals\n', ':', 'strip', 0],
    ['is a header where the config keeps it', '#12 no type\n', 'vi', 'scissors', 1],
  ])('%s', async (_, text, editor, mode, status) => {
    const repository = TestRepository.create()
    repository.git('config', 'commit.cleanup', mode)
    repository.write({ message: text })
    const variables = { GIT_EDITOR: editor }
    expect((await gitwise(repository, ['lint', '--edit', 'message'], { variables })).status).toBe(status)
  })
})

test.each([
  [{ extends: ['@shop/rules'] }, 1],
  [{ extends: ['@shop/rules'], rules: { 'body-max-line-length': [0] } }, 1],
  [{ plugins: ['shop'], rules: { 'shop-ticket': [2, 'always'] } }, 1],
  [{ rules: { 'type-empty': [0] } }, 0],
])('under the commitlint config %j a header without a type exits with %i', async (config, status) => {
  const repository = TestRepository.create()
  repository.write({ '.commitlintrc.json': JSON.stringify(config) })
  expect((await gitwise(repository, ['lint', '-m', 'added stuff'])).status).toBe(status)
})
