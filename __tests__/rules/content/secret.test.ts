import { expect, test } from '@jest/globals'
import { secret } from '../../../src/rules/content/secret.js'
import { problemsOf } from '../../support/changes.js'
import { githubToken, noise, pem, UPPER } from '../../support/tokens.js'

const token = githubToken()
const places = async commit => (await problemsOf(secret, commit)).map(({ file, line }) => `${file}:${line}`)

test('gives the place and the advice to revoke, and never the secret', async () => {
  const problems = await problemsOf(secret, {
    before: { 'a.js': 'one\n' },
    files: { 'a.js': `one\ntwo\nx = '${token}'\n${pem()}` },
  })
  expect(problems).toMatchObject([
    { file: 'a.js', line: 3, message: expect.stringMatching(/a GitHub token\. Revoke it/) },
    { file: 'a.js', line: 4, message: expect.stringContaining('a private key') },
  ])
  expect(JSON.stringify(problems)).not.toContain(token.slice(4, 12))
})

test.each([
  ['range', 'stays in the history'],
  ['title', 'edit history'],
  ['alone', 'Take it out'],
])('reads a message with no diff, from the source %s', async (source, advice) => {
  const [{ message }] = await problemsOf(secret, { message: `fix: sign in\n\nUse ${token}`, source })
  expect(message).toMatch(new RegExp(`^Line 3 of the message.*${advice}`))
})

test.each([
  ['an exempted line', { files: { 'a.js': `x = '${token}' // gitwise:allow\n// gitwise:allow\n${pem()}` } }],
  ['a name in a program', { files: { 'a.py': 'private_key = ed448.Ed448PrivateKey2' } }],
  ['a removed token', { before: { 'a.js': token }, files: { 'a.js': '' } }],
  [
    'a moved token',
    { before: { 'a.js': `x = '${token}'` }, files: { 'a.js': '', 'b.js': `y = "${token}"` } },
  ],
  ['keys made for tests', { files: { 'test/key.js': `${pem()}\npassword = '${noise(20)}'` } }],
  ...['http/testresources', 'test_data', 'src/testFixtures', 'integration-tests', 'pkg/golden'].map(
    folder => [
      `fixtures in ${folder}`,
      { files: { [`${folder}/a.json`]: `${pem()}\nASIA${noise(16, UPPER)}` } },
    ],
  ),
  ['the search key of a docs site', { files: { 'docs/config.ts': `apiKey: '${noise(32)}'` } }],
  [
    'a sample URL in a bundled tool',
    { files: { '.yarn/releases/yarn.cjs': 'like vault://:key_1234@vault.org/a' } },
  ],
])('spares %s', async (_, commit) => {
  expect(await places(commit)).toEqual([])
})

test('reports an issued token in any kind of file, also in place of another', async () => {
  const files = {
    'test/a.js': token,
    'README.md': token,
    'yarn.lock': `resolved "https://${token}@git.shop.io/a"`,
  }
  expect(await places({ before: { 'README.md': githubToken('old') }, files })).toEqual([
    'test/a.js:1',
    'README.md:1',
    'yarn.lock:1',
  ])
})

test.each(['* linguist-generated', '* linguist-vendored', '* -diff', '* binary'])(
  'the attribute `%s` hides neither a token nor a key',
  async attributes => {
    const files = { '.gitattributes': attributes, 'a.js': token, 'b.js': pem(), 'c.lock': `t = "${token}"` }
    expect(await places({ files })).toEqual(['a.js:1', 'b.js:1', 'c.lock:1'])
  },
)

test("a vendored library's own key counts, and the keys of its tests do not", async () => {
  const files = { 'vendor/tls/testdata/key.js': pem(), 'vendor/tls/key.js': pem() }
  expect(await places({ files })).toEqual(['vendor/tls/key.js:1'])
})

test('a folder that only looks like a test folder hides nothing', async () => {
  expect(
    await places({ files: { 'src/testimonials/a.js': pem(), 'latest/b.js': pem('PRIVATE KEY') } }),
  ).toHaveLength(2)
})

test('counts what it does not list', async () => {
  const problems = await problemsOf(secret, { files: { 'a.txt': `${token}\n`.repeat(25) } })
  expect([problems.length, problems.at(-1).message]).toEqual([
    10,
    expect.stringContaining('15 more findings'),
  ])
})
