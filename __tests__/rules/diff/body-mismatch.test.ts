import { expect, test } from '@jest/globals'
import { bodyMismatch } from '../../../src/rules/diff/body-mismatch.js'
import { problemsOf } from '../../support/changes.js'

const before = {
  'src/cart.js': 'let sum = round(a)',
  'src/pay/client.js': 2,
  'docs/cart.md': 2,
  'README.md': 2,
}
const judge = (body, files = {}, more = {}) =>
  problemsOf(bodyMismatch, {
    message: `fix: round once\n\n${body}`,
    before,
    files: { 'src/cart.js': 'let sum = roundOnce(a)', ...files },
    ...more,
  })

test('a finding quotes the claim and names what the diff holds', async () => {
  expect(await judge('Totals drifted. Added 14 unit tests that cover the rounding.')).toEqual([
    {
      message:
        'The body says `Added 14 unit tests that cover the rounding.`, but no test changes. The diff holds `src/cart.js`. Commit the missing work, or take the claim out.',
    },
  ])
})

test.each([
  ['This commit also adds a regression test.', 'no test'],
  ['Round at the end, and add tests for it.', 'no test'],
  ['Round the sum at the end instead of each line and add a test.', 'no test'],
  ['Includes comprehensive test coverage.', 'no test'],
  ['Add unit and integration tests.', 'no test'],
  ['Add tests covering empty carts.', 'no test'],
  ['Unit tests were added for empty carts.', 'no test'],
  ['Tests: added three test cases for empty carts.', 'no test'],
  ['New tests cover the rounding.', 'no test'],
  ['Cover the rounding with a regression test.', 'no test'],
  ['## Testing\n\n- Added unit tests', 'no test'],
  ['The sum is rounded once, and I added a test for it.', 'no test'],
  ['Add a test, so that it will not come back.', 'no test'],
  ['Add tests for the next page.', 'no test'],
  ['Documentation updated.', 'no documentation'],
  ['Update the tests and the docs.', 'no documentation'],
  ['Document the rule in the README.', 'no README'],
  ['Update the README with an example.', 'no README'],
  ['Add a changelog entry.', 'no changelog'],
  ['Describe the rule in docs/cart.md.', '`docs/cart.md` does not'],
  ['Modify `client.js` to send cents.', '`client.js` does not'],
  ['- src/pay/client.js: send cents', '`src/pay/client.js` does not'],
  ['Update src/cart.js and src/pay/client.js.', '`src/pay/client.js` does not'],
  ['Create src/money.js for the arithmetic.', '`src/money.js` does not'],
  ['Introduce a new helper, `toCents`, for this.', 'has `toCents`'],
  ['Introduce the `Money` class.', 'has `Money`'],
  ['Add a helper function called to_cents.', 'has `to_cents`'],
  ['Add a `--cents` flag.', 'has `--cents`'],
  ['Remove the unused `legacyTotal()` function.', 'has `legacyTotal()`'],
  ['Rename `sumUp` to `addUp`.', 'has `sumUp`'],
])('%j is untrue', async (body, lack) => {
  expect((await judge(body)).map(({ message }) => message).join()).toContain(lack)
})

test.each([
  'We should add tests.',
  'Add tests in a follow-up.',
  'TODO: add tests.',
  'Next steps:\n- Add tests\n- Update the docs',
  'Tests were added in 3f9c2a71be.',
  'Tests were added in #12.',
  'Added tests in #12.',
  '* add tests\n\n* take them out again',
  'The previous commit added tests and updated src/pay/client.js.',
  'No tests were added.',
  'Add no tests, since the old ones cover it.',
  'This does not update the docs.',
  'Ran the tests and checked the docs.',
  'Existing tests cover the rounding.',
  'Fix the flaky tests.',
  'Adding tests is hard here.',
  'Users who add tests and update docs saw the drift.',
  'Changes to src/pay/client.js exposed the drift.',
  'Update your client.js.',
  'BREAKING CHANGE: Update client.js to send cents.',
  '- [x] Added tests\n- [ ] Updated the docs',
  '```\nAdd tests\n```',
  'Update Node.js to 22.',
  'Add TypeScript to the list.',
  'Add `round_once()`.',
  'Use the same rounding as in src/pay/client.js.',
  'Fix the drift that shows in src/pay/client.js.',
  'Fix a crash in src/pay/client.js.',
])('%j claims nothing that is missing', async body => {
  expect(await judge(body)).toEqual([])
})

test.each([
  ['Add a test.', { 't/t0001-cart.sh': 3 }],
  ['Add a doctest and tests.', { 'cart.py': '>>> total([])' }],
  ['Update the docs.', { 'src/cart.js': '/** Rounds once. */\nlet sum = round(a)' }],
  ['Add a changelog entry.', { '.changeset/calm-owls.md': 2 }],
  ['Remove src/pay/client.js.', { 'src/pay/client.js': null }],
])('%j is true of %j', async (body, files) => {
  expect(await judge(body, files)).toEqual([])
})

test('a diff that is only a part of the work shows nothing', async () => {
  expect(await judge('Add tests.', {}, { hasIgnoredFiles: true })).toEqual([])
  expect(await judge('Add tests.', {}, { commit: { parents: ['a', 'b'] } })).toEqual([])
})
