import { expect, test } from '@jest/globals'
import { parseMessage } from '../../src/message/parse.js'

const by = (name, email = 'someone@example.com') =>
  parseMessage('feat: regenerate the client', undefined, { hash: null, parents: [], author: { name, email } })

test.each([
  ['shop-release[bot]'],
  ['Shop Robot'],
  ['Shop Automation'],
  ['github-actions'],
  ['Shop operations', 'ops+bot@example.com'],
])('%s is a bot, but none that pastes the notes of dependencies', (...author) => {
  expect(by(...author)).toMatchObject({ fromBot: true, fromDependencyBot: false })
})

test.each([['Talbot', 'talbot@example.com'], ['Bot Keeper'], ['copilot-swe-agent[bot]'], ['claude[bot]']])(
  '%s answers for the message',
  (...author) => {
    expect(by(...author).fromBot).toBe(false)
  },
)
