import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { parseMessage } from '../../../src/message/parse.js'
import { proposeRelease, proposeScopes } from '../../../src/tasks/setup/habits.js'
import { configText } from '../../../src/tasks/setup/templates.js'
import { gitwise, gitwiseJson } from '../../support/cli.js'
import { TestRepository } from '../../support/repository.js'

const WORKFLOW = '.github/workflows/gitwise.yml'
const read = (repository, path) => readFileSync(join(repository.path, path), 'utf8')
const times = (count, text) => Array(count).fill(text)

describe('gitwise init', () => {
  test('writes a config that fits the history and spares it', async () => {
    const repository = TestRepository.create()
    const hashes = repository.history([
      'stuff',
      { message: 'feat(cart): add the cart (#1)', tag: 'shop-v1.0.0' },
      ...times(3, 'fix(api): round totals (#2)'),
      ...times(3, 'deps(cart): raise the floor (#3)'),
    ])
    repository.git('switch', '-q', '-c', 'topic')
    repository.commit('fix(cart): round again')
    expect(await gitwise(repository, ['init', '--yes'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('lint: title'),
    })
    expect(parse(read(repository, '.gitwise.yml'))).toEqual({
      preset: 'recommended',
      types: { deps: { bump: 'none' } },
      scopes: ['api', 'cart'],
      rules: { 'scope-enum': 'warning' },
      release: { 'tag-prefix': 'shop-v' },
      ignore: { before: hashes.at(-1) },
    })
    expect(parse(read(repository, WORKFLOW)).on.push.branches).toEqual(['main'])
    expect((await gitwise(repository, ['lint', '--to', hashes[0]])).status).toBe(0)
  })

  test('converts a commitlint config to one with the same verdicts, and keeps its gaps in sight', async () => {
    const repository = TestRepository.create().write({
      'commitlint.config.js': String.raw`export default {
        extends: ['@commitlint/config-angular'], plugins: ['tense'], ignores: [text => text.startsWith('WIP')],
        parserPreset: { parserOpts: { headerPattern: /^(\w*)(?:\((.*)\))?: (.*)$/ } },
        rules: { 'scope-enum': [2, 'always', { scopes: ['1.10', 'api'], delimiters: [','] }] } }`,
      '.github/workflows/lint.yml': 'steps:\n  - uses: wagoid/commitlint-github-action@v6\n',
    })
    const messages = ['fix(1.10, api): round', 'fix(1.10/api): round', 'chore: tidy', 'WIP']
    const verdicts = () =>
      Promise.all(messages.map(async text => (await gitwise(repository, ['lint', '-m', text])).status))
    expect(await verdicts()).toEqual([0, 1, 1, 0])
    expect((await gitwiseJson(repository, ['init', '--yes'])).notes).toEqual([
      expect.stringContaining('lint.yml'),
    ])
    expect(read(repository, '.gitwise.yml')).toMatch(/# Not converted: .*tense/)
    expect(await verdicts()).toEqual([0, 1, 1, 0])
  })

  test('changes nothing unasked, and takes a chosen preset', async () => {
    const repository = TestRepository.create()
    expect((await gitwise(repository, ['init'])).status).toBe(2)
    const { files } = await gitwiseJson(repository, ['init', '--dry-run', '--preset', 'tiered'])
    expect(parse(files[0].text)).toEqual({ preset: 'tiered' })
    expect(repository.git('status', '--porcelain')).toBe('')
  })

  test.each([
    { '.gitwise.yml': '# mine\n', [WORKFLOW]: '# mine\n' },
    { 'package.json': '{ "gitwise": {} }', '.github/workflows/ci.yaml': '- uses: org/gitwise@v1\n' },
  ])('replaces nothing in %j', async files => {
    const repository = TestRepository.create().stage(files)
    expect(await gitwiseJson(repository, ['init', '--yes'])).toMatchObject({ files: [], changed: false })
    expect(repository.git('ls-files', '--modified', '--others')).toBe('')
  })

  test('writes both files or neither', async () => {
    const repository = TestRepository.create().stage({ '.github': 'a file' })
    expect(await gitwise(repository, ['init', '--yes'])).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('Nothing was changed'),
    })
    expect(repository.git('ls-files', '--modified', '--others')).toBe('')
  })
})

test('a long list of scopes fills its lines and reads back the same', () => {
  const scopes = Array.from({ length: 40 }, (_, at) => `@shop/part, ${at}`)
  const text = configText([{ reason: 'Scopes.', settings: { scopes } }], [])
  expect(parse(text)).toEqual({ scopes })
  expect(text).not.toMatch(/.{103}|(?:\n.*){14}/)
})

test('scopes that hardly recur make no list', () => {
  expect(proposeScopes([...'abcdefgg'].map(scope => parseMessage(`fix(${scope}): round`)))).toEqual([])
})

test.each([
  [['v1.1.0', 'v1', 'nightly', 'v1.2.0-rc.1'], { 'tag-prefix': 'v' }],
  [['1.1.0'], undefined],
  [['v1.1.0', 'v1.0.1', '1.0.0'], undefined],
])('the release settings for the tags %j', (tags, release) => {
  expect(proposeRelease(tags)[0]?.settings.release).toEqual(release)
})
