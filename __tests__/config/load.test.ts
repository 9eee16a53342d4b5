import { randomBytes } from 'node:crypto'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { parseDocument } from '../../src/config/document.js'
import { overrideLayers } from '../../src/config/overrides.js'
import { resolveConfig } from '../../src/config/resolve.js'
import { validateLayer, validateSettings } from '../../src/config/validate.js'
import { UsageError } from '../../src/util/errors.js'
import { runs } from '../support/arbitraries.js'
import { gitwise, gitwiseJson } from '../support/cli.js'
import { folder, TestRepository } from '../support/repository.js'

const settingsOf = async text =>
  validateSettings(await parseDocument(text, '.gitwise.yml', { numbersAsText: true }), '.gitwise.yml')
const configOf = async text => resolveConfig([{ origin: 'file', settings: await settingsOf(text) }])
const holding = files => new TestRepository().write({ '.git/HEAD': '', ...files })
const YAML = 'types: [feat, deps]\nscopes:\n  - café\n'

describe('a pattern', () => {
  test('is known by its line, under any key that takes one', async () => {
    const lines = [
      "header: { pattern: '(?<subject>a)' }",
      'ignore:\n  headers:\n    - b\n    - c',
      'rules: { ticket: { pattern: d }, wip: off }',
      'custom-rules: { mine: { in: body, forbid: e, message: no } }',
      'release: { files: [f, { path: g, lines: h }] }',
    ]
    const { patterns } = await validateLayer(await parseDocument(lines.join('\n'), 'x'), 'x')
    expect(patterns.map(({ source, place }) => `${source} ${place}`).join()).toBe(
      '(?<subject>a) x:1,b x:4,c x:5,d x:6,e x:7,h x:8',
    )
  })

  test('that runs past its time limit is refused with its file and line', async () => {
    const repository = holding({
      '.gitwise.yml': 'extends: ./base.yml\n',
      'base.yml': "mode: strict\nheader:\n  prefix: '(a+)+\\1$'\n",
    })
    expect(await gitwise(repository, ['lint', '-m', `${'a'.repeat(60)}!`])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('base.yml:3: The pattern `(a+)+\\1$` in the config ran past the limit'),
    })
  })
})

describe('a config is obeyed', () => {
  test.each([
    ['as it is', { '.gitwise.yml': YAML }],
    ['with a byte order mark and CRLF', { '.gitwise.yaml': `\ufeff${YAML.replaceAll('\n', '\r\n')}` }],
    ['in UTF-16', { '.github/gitwise.yml': Buffer.from(`\ufeff${YAML}`, 'utf16le') }],
    ['in big-endian UTF-16 without a mark', { '.gitwise.yml': Buffer.from(YAML, 'utf16le').swap16() }],
    ['in Windows-1252', { '.gitwise.yml': Buffer.from(YAML, 'latin1') }],
    [
      'with commas and capitals',
      { '.gitwise.yml': 'Mode: STRICT\nTypes: Feat, Deps\nSCOPES: café\nrules:\n' },
    ],
    ['with decomposed accents', { '.gitwise.yml': YAML.normalize('NFD') }],
    ['with no-break spaces', { '.gitwise.yml': YAML.replaceAll(' ', '\u00a0') }],
    ['as JSON', { '.gitwise.json': '{\n\t"types": ["deps"],\n\t"scopes": ["café"]\n}' }],
    ['in package.json', { 'package.json': '{ "gitwise": { "types": ["deps"], "scopes": ["café"] } }' }],
    [
      "before another tool's",
      {
        '.gitwise.yml': YAML,
        '.commitlintrc.yml': 'rules: {}',
        'package.json': '{ "devDependencies": { "gitwise": "1" } }',
      },
    ],
  ])('%s', async (_, files) => {
    const statusOf = async message => (await gitwise(holding(files), ['lint', '-m', message])).status
    expect([
      await statusOf('deps(café): raise the floor'),
      await statusOf('deps(web): raise the floor'),
    ]).toEqual([0, 1])
  })

  test('from a subfolder, and where --config names it', async () => {
    const { path } = holding({ '.gitwise.yml': YAML, 'other.yml': 'preset: plain' })
    mkdirSync(join(path, 'src'))
    expect((await gitwiseJson(join(path, 'src'), ['config'])).file).toBe('.gitwise.yml')
    expect((await gitwiseJson(join(path, 'src'), ['config', '--config', '../other.yml'])).file).toBe(
      'other.yml',
    )
    expect(await gitwise(folder(), ['config', '--config', 'gone.yml'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('`gone.yml` does not exist'),
    })
  })
})

test.each([
  [
    'mode: strict\nrules:\n  subjet-case: off',
    '.gitwise.yml:3: `subjet-case` is not a rule. Did you mean `subject-case`?',
  ],
  ['rules:\n  zzz: off', '`gitwise explain` lists the rules'],
  ['presett: plain', ':1: `presett` is not a setting. Did you mean `preset`?'],
  ['tag-prefix: v', 'It belongs under `release`.'],
  ['release:\n  scopes: [a]', ':2: `scopes` is not a key of `release`. It belongs at the top level.'],
  ['release:\n  tagPrefix: v', 'Did you mean `tag-prefix`?'],
  ['ignore:\n  zzz: 1', 'The keys are authors, headers, commits, before, paths and labels.'],
  ['preset: tierd', 'not `tierd`. Did you mean `tiered`?'],
  ['rules:\n  wip: eror', ':2: `rules.wip` must be a level'],
  ['rules:\n  wip: [2, always]', 'or a map such as'],
  ['rules:\n  header-max-length:\n    max: lots', ':3: `rules.header-max-length.max` must be a number'],
  ['rules:\n  header-max-length: { mx: 72 }', 'Did you mean `max`?'],
  ['types:\n  deps: { tier: 4 }', ':2: `types.deps.tier` must be 1, 2 or 3'],
  ['types: [feat, "a b"]', 'Each item of `types` must be one word'],
  [
    'ignore:\n  headers:\n    - ok\n    - "("',
    ':4: Each item of `ignore.headers` must be a valid regular expression',
  ],
  ['release:\n  initial: 1.0', 'must be a version such as `0.1.0`, not `1.0`'],
  ['release:\n  packages:\n    api: { tag-prefix: a }', '`release.packages.api` needs a `path`'],
  ['advice:\n  lines: [50, 10, 200]', 'in rising order'],
  ['- feat', 'not a list'],
  ['just words', 'The config must be a map'],
  ['mode: strict\ntypes: [a\nx: : 1', ':3: This is not valid YAML'],
  ['mode: strict\nmode: warning', ':2: `mode` is set twice'],
  ['release:\n  branches: [*.x]', 'Quote a value that starts with `*`'],
  ['a: &a [*a]', 'limit'],
  [`a: ${'['.repeat(5000)}${']'.repeat(5000)}`, 'nests past the limit'],
  [
    `a0: &a0 [x]\n${Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join('\n')}`,
    'limit of 100 aliases',
  ],
  [`# ${'x'.repeat(1 << 20)}`, 'limit of 1 MiB'],
])('refusal %#', async (text, said) => {
  await expect(settingsOf(text)).rejects.toThrow(said)
})

test('values keep what was written', async () => {
  const { ignore, release, rules } = await configOf(
    'ignore: { commits: [0123456, 12e4567], headers: "^a{1,2}, b", paths: "*.{js,ts}" }\nrelease: { branches: [1.10], squash-lines: Yes }\nrules: { wip: false, secret: Warn }',
  )
  expect(ignore).toMatchObject({
    commits: ['0123456', '12e4567'],
    headers: ['^a{1,2}, b'],
    paths: ['*.{js,ts}'],
  })
  expect(release).toMatchObject({ branches: ['1.10'], squashLines: true })
  expect([rules.get('wip').level, rules.get('secret').level]).toEqual(['off', 'warning'])
})

test('options switch on a rule that is off, and leave the level of one that is on', async () => {
  const { rules } = await configOf(
    'rules:\n  ticket: { pattern: "X-\\\\d+" }\n  body-max-line-length: { max: 80 }',
  )
  expect([rules.get('ticket').level, rules.get('body-max-line-length').level]).toEqual(['error', 'warning'])
})

test('a flag beats the file, which beats the preset, and `config` says which', async () => {
  const repository = holding({
    '.gitwise.yml':
      'preset: plain\nscopes: { api: [src/api/**], web: }\nrules: { wip: off }\ntypes: { deps: { bump: patch } }',
  })
  const { settings } = await gitwiseJson(repository, [
    'config',
    '--preset',
    'Tiered',
    '--types',
    'deps, feat',
    '--scopes',
    '[api]',
  ])
  expect(Object.fromEntries(settings.map(({ key, value, origin }) => [key, [value, origin]]))).toMatchObject({
    preset: ['tiered', '--preset'],
    types: [['deps', 'feat'], '--types'],
    'types.deps': [{ tier: 3, bump: 'patch' }, '.gitwise.yml'],
    scopes: [{ api: ['src/api/**'] }, '--scopes'],
    'rules.wip': ['off', '.gitwise.yml'],
    'rules.scope-enum': ['error', '--scopes'],
    'rules.body-max-line-length.max': [72, 'preset tiered'],
    'release.initial': ['0.1.0', 'default'],
  })
  expect((await gitwise(repository, ['config'])).stdout).toMatch(/^rules\.wip +off {2}# \.gitwise\.yml$/m)
})

test.each([
  [{ strict: 'sometimes' }, 'strict must be true or false'],
  [{ 'min-score': '101' }, 'from 0 to 100'],
  [{ lint: 'titel' }, 'Did you mean `title`?'],
  [{ 'tag-prefix': 'a b' }, 'tag-prefix must be text that a tag can start with'],
  [{ types: 'feat fix' }, 'Each item of types'],
])('the input %j is refused', (given, said) => {
  expect(() => overrideLayers(given, name => name)).toThrow(said)
})

test('any text is a config or gets a clear refusal', async () => {
  const pieces = [
    'rules',
    'types',
    'scopes',
    'release',
    'packages',
    'path',
    'ignore',
    'advice',
    'lines',
    'wip',
    'level',
    'off',
    'max',
    '__proto__',
    'constructor',
    '1',
    '~',
    ': ',
    ':\n  ',
    '\n',
    '- ',
    '[',
    ']',
    '{ ',
    ' }',
    ', ',
    '&a ',
    '*a',
    '<<',
    '!!set ',
    '"',
    '? ',
  ]
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 16, size: 'max' }), async parts => {
      const outcome = await configOf(parts.join('')).catch(error => error)
      expect(outcome instanceof UsageError || outcome.rules instanceof Map).toBe(true)
    }),
    runs(500),
  )
})

test('a policy in place of a level makes its rule an error', async () => {
  expect((await configOf('rules: { ai-attribution: Require }')).rules.get('ai-attribution')).toMatchObject({
    level: 'error',
    options: { policy: 'require' },
  })
  await expect(configOf('rules: { wip: require }')).rejects.toThrow('must be a level')
})

test('a whole number may have a point', async () => {
  expect((await configOf('types: { deps: { tier: 2.0 } }')).types.get('deps').tier).toBe(2)
})

test.each([
  ['release:\n  branches: [main, *.x]', /:2: `\*\.x` is an alias with no anchor. Quote/],
  [`scopes: [&a a,\n ${'*a, '.repeat(101)}]`, /:2: `\*a` is past the limit of 100 aliases/],
  ['preset: plain\n---\nmode: strict', /:2: `---` starts a second document/],
])('odd config %# is refused at its line', async (text, said) => {
  await expect(configOf(text)).rejects.toThrow(said)
})

test('`gitwise config` masks a secret in a value', async () => {
  const token = `ghp_${randomBytes(18).toString('hex')}`
  const { stdout } = await gitwise(holding({ '.gitwise.yml': `commit: { checks: [scan ${token}] }` }), [
    'config',
  ])
  expect(stdout).toContain(`scan ${'*'.repeat(token.length)}`)
})

test('a scope keeps its paths when a later list spells its accents another way', () => {
  const { scopes } = resolveConfig([
    { origin: 'file', settings: { scopes: { café: ['cafe/**'] } } },
    { origin: '--scopes', settings: { scopes: ['café'.normalize('NFD')] } },
  ])
  expect([...scopes]).toEqual([['café', ['cafe/**']]])
})
