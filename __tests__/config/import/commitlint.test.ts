import { describe, expect, test } from '@jest/globals'
import { CONVENTIONAL, extending, imported } from './support.js'

const OFF = { level: 'off' }

describe('places', () => {
  test.each([
    ['package.json', `{ "name": "a", "commitlint": { "extends": ["${CONVENTIONAL}"] } }`],
    ['package.yaml', `commitlint:\n  extends: "${CONVENTIONAL}"`],
    ['.commitlintrc', `{\n\t"extends": ["${CONVENTIONAL}"]\n}`],
    ['.commitlintrc.json', `{ // ours\n"extends": "${CONVENTIONAL}" }`],
    ['.commitlintrc.yml', `extends:\n  - "${CONVENTIONAL}"`],
    ['commitlint.config.mjs', `export { default } from '${CONVENTIONAL}'`],
  ])('config-conventional in %s is the preset and nothing more', async (file, text) => {
    expect(await imported({ [file]: text })).toEqual({
      origin: file,
      settings: { preset: 'conventional' },
      gaps: [],
    })
  })

  test.each([
    ['package.json', '{ "name": '],
    ['package.json', '{ "scripts": { "commitlint": "commitlint --last" } }'],
    ['.commitlintrc.yml', '# later'],
    ['.commitlintrc', null],
  ])('%s with %j holds no config', async (file, text) => {
    expect(await imported({ [file]: text })).toBeNull()
  })

  test('a config that is no map is refused', async () => {
    await expect(imported({ '.commitlintrc': '- a' })).rejects.toThrow(/^\.commitlintrc: .*map/)
  })
})

describe('rules', () => {
  test('only those that commitlint would run stay on', async () => {
    const { settings } = await imported({ '.commitlintrc': 'rules: { type-empty: [2, never] }' })
    expect(Object.values(settings.rules)).toEqual(Array(12).fill(OFF))
    expect(settings.rules).not.toHaveProperty('type-empty')
  })

  test.each([
    ['header-max-length', "[1, 'always', '72']", { level: 'warning', max: 72 }],
    ['header-max-length', "[2, 'always', Infinity]", OFF],
    ['header-max-length', "[0, 'always', whatever()]", OFF],
    ['body-min-length', "[2, 'always', 3]", { level: 'error', min: 3 }],
    ['body-min-length', "[2, 'always', 0]", undefined],
    ['body-empty', "async () => [2, 'always']", { level: 'error', when: 'always' }],
    ['subject-case', "[2, 'always', 'lowerCase']", { level: 'error', when: 'always', value: ['lower-case'] }],
    ['subject-case', "[2, 'never', []]", OFF],
    ['subject-full-stop', "[1, 'never']", { level: 'warning' }],
    ['trailer-exists', "[2, 'always', 'Refs:']", { level: 'error', value: 'Refs:' }],
    ['type-enum', "[2, 'never', ['wip']]", { level: 'error', when: 'never', value: ['wip'] }],
    ['type-enum', "[2, 'always', ['Fix', '✨']]", { level: 'error', value: ['Fix', '✨'] }],
    ['scope-enum', "[2, 'always', []]", undefined],
    [
      'scope-case',
      "[2, 'always', { cases: [{ when: 'never', case: 'upper-case' }], delimiters: ['+'] }]",
      { level: 'error', value: [{ when: 'never', case: 'upper-case' }], delimiters: ['+'] },
    ],
    [
      'scope-enum',
      "[2, 'always', { scopes: [], scopesByType: { ci: ['deploy'] } }]",
      { level: 'error', 'by-type': { ci: ['deploy'] } },
    ],
  ])('%s: %s', async (name, setting, expected) => {
    const { settings, gaps } = await extending(`rules: { '${name}': ${setting} }`)
    expect([settings.rules?.[name], gaps]).toEqual([expected, []])
  })

  test('plain lists become types and scopes, and keep their level', async () => {
    const { settings } = await extending(
      "rules: { 'type-enum': [2, 'always', ['deps']], 'scope-enum': [1, 'always', ['api']] }",
    )
    expect(settings).toEqual({
      preset: 'conventional',
      types: ['deps'],
      scopes: ['api'],
      rules: { 'scope-enum': { level: 'warning' } },
    })
  })

  test.each([
    ['header-max-length', "[2, 'always']", 'has no value'],
    ['header-max-length', "['error', 'always', 72]", 'is not a list'],
    ['type-case', "[2, 'always', 'shouting']", 'cannot use'],
    ['type-enum', "[2, 'always', 'feat']", 'cannot use'],
    ['subject-empty', "[process.env.CI ? 2 : 0, 'never']", 'process.env.CI'],
  ])('%s: %s is off and named', async (name, setting, reason) => {
    const { settings, gaps } = await extending(`rules: { '${name}': ${setting} }`)
    expect(settings.rules).toEqual({ [name]: OFF })
    expect(gaps).toEqual([expect.stringContaining(reason)])
  })

  test('plugins and their rules are named, and a replaced rule is off', async () => {
    const { settings, gaps } = await extending(`
      plugins: ['tense', { rules: { 'type-enum': () => [true], mine: () => [true] } }],
      rules: { ...theirs, mine: [2, 'always'], 'tense/subject': [2, 'always'], unused: [0], 'subjet-case': [2, 'never'] }`)
    expect(settings.rules).toEqual({ 'type-enum': OFF })
    expect(gaps.join('\n')).toMatch(
      /theirs[^]*`tense`[^]*`type-enum`[^]*`mine`[^]*tense\/subject[^]*rules.subject-case/,
    )
    expect(gaps.join('\n')).not.toMatch('unused')
  })

  test('a flood of gaps is counted', async () => {
    const { gaps } = await extending(
      `rules: { ${Array.from({ length: 40 }, (_, i) => `r${i}: [2, 'always']`)} }`,
    )
    expect(gaps.slice(30)).toEqual([expect.stringContaining('10 more')])
  })
})

describe('extends', () => {
  const extend = (names, files = {}, packages = []) =>
    imported({ '.commitlintrc.json': JSON.stringify({ extends: names }), ...files }, packages)

  test('config-angular', async () => {
    const { settings } = await extend(['@commitlint/config-angular'])
    expect(settings.types).not.toContain('chore')
    expect(settings.rules).toMatchObject({
      'header-max-length': { max: 72 },
      'subject-exclamation-mark': { level: 'error' },
      'body-max-line-length': OFF,
    })
  })

  test("a preset's own list can be added to", async () => {
    const { settings } = await imported({
      'commitlint.config.ts': `import base from '${CONVENTIONAL}'
        import { RuleConfigSeverity as Level, type UserConfig } from '@commitlint/types'
        export default { ...base, rules: { ...base.rules, 'type-enum': [Level.Error, 'always', [...base.rules['type-enum'][2], 'deps']] } }`,
    })
    expect(settings).toEqual({ preset: 'conventional', types: expect.arrayContaining(['chore', 'deps']) })
  })

  test('files are followed from their own folder, later ones win, and a cycle ends', async () => {
    const { settings, gaps } = await extend(['./config/base', './config/more.json'], {
      'config/base.js': `module.exports = { extends: ['${CONVENTIONAL}', './more.json'], rules: { 'header-max-length': [2, 'always', 50] } }`,
      'config/more.json': '{ "extends": "./base", "rules": { "header-max-length": [2, "always", 60] } }',
    })
    expect([settings.rules, gaps]).toEqual([{ 'header-max-length': { level: 'error', max: 60 } }, []])
  })

  test.each([
    ['workspace', ['api', 'web']],
    ['lerna', ['api', 'web']],
    ['pnpm', ['api', 'web', 'global']],
    ['rush', ['tool']],
  ])('%s scopes', async (tool, scopes) => {
    const rush = { 'rush.json': '/* Rush */ { "projects": [{ "packageName": "@shop/tool" }] } // end' }
    const layer = await extend([CONVENTIONAL, `@commitlint/config-${tool}-scopes`], rush, [
      '@shop/api',
      'web',
    ])
    expect(layer).toMatchObject({ settings: { scopes }, gaps: [] })
  })

  test("a scopes preset's list can be added to", async () => {
    const rule =
      "ctx => require('@commitlint/config-lerna-scopes').utils.getProjects(ctx).then(all => [2, 'always', [...all, 'deps']])"
    expect((await extending(`rules: { 'scope-enum': ${rule} }`, {}, ['api'])).settings.scopes).toEqual([
      'api',
      'deps',
    ])
  })

  test('scopes that cannot all be listed never fail a commit', async () => {
    const nx = await extend([CONVENTIONAL, '@commitlint/config-nx-scopes'], {}, ['api'])
    expect([nx.settings.rules, nx.gaps]).toEqual([
      { 'scope-enum': { level: 'warning' } },
      [expect.stringContaining('Nx')],
    ])
    const lerna = await extend([CONVENTIONAL, '@commitlint/config-lerna-scopes'])
    expect([lerna.settings, lerna.gaps]).toEqual([
      { preset: 'conventional' },
      [expect.stringContaining('lerna')],
    ])
  })

  test.each([
    ["export default { extends: ['gitmoji'] }", 'gitmoji'],
    ['export default makeConfig()', 'makeConfig()'],
    ["export default { ...require('@shop/rules') }", '@shop/rules'],
  ])('%s lets `conventional` stand in, and says so', async (code, name) => {
    const { settings, gaps } = await imported({ 'commitlint.config.js': code })
    expect(settings).toEqual({ preset: 'conventional' })
    expect(gaps).toEqual([expect.stringContaining(name), expect.stringContaining('preset stands in')])
  })
})

describe('parser and ignores', () => {
  test.each([
    ["{ parserOpts: { issuePrefixes: ['SHOP-'], revertPattern: /x/ } }", { 'issue-prefixes': ['SHOP-'] }],
    [
      '{ parserOpts: { headerPattern: /^([✨🐛]) (.*)$/u } }',
      { 'header-pattern': '^([✨\\u{1f41b}]) (.*)$' },
    ],
    ["'./parser'", { 'header-pattern': '^(.*)$', 'header-correspondence': ['subject'] }],
    ["'conventional-changelog-angular'", undefined],
  ])('%s', async (preset, expected) => {
    const { settings, gaps } = await extending(`parserPreset: ${preset}`, {
      'parser.js':
        "module.exports = { parserOpts: { headerPattern: '^(.*)$', headerCorrespondence: 'subject' } }",
    })
    expect([settings.commitlint, gaps]).toEqual([expected, []])
  })

  test.each([
    "'conventional-changelog-atom'",
    'makeParser()',
    '{ parserOpts: { headerPattern: /a/i } }',
    "{ parserOpts: { headerPattern: '(' } }",
    '{ parserOpts: { headerCorrespondence: names } }',
  ])('%s leaves no rule that would misread the header', async preset => {
    const { settings, gaps } = await extending(`parserPreset: ${preset}`)
    expect(Object.keys(settings.rules).sort()).toEqual([
      'subject-case',
      'subject-empty',
      'type-case',
      'type-empty',
      'type-enum',
    ])
    expect(gaps).toEqual([expect.stringContaining('commitlint.header-')])
  })

  test("an ignore for Dependabot's bodies spares that author", async () => {
    const { settings, gaps } = await extending(String.raw`ignores: [text => /^Bumps \[.+]/m.test(text)]`)
    expect(settings.ignore.authors).toEqual(['dependabot[bot]'])
    expect(gaps).toEqual([expect.stringContaining('commits by `dependabot[bot]`')])
  })

  test('plain tests in ignores become header patterns, and every function is named', async () => {
    const { settings, gaps } = await extending(`defaultIgnores: false, ignores: [
      text => text.startsWith('WIP.') || /^v\\d/.test(text),
      function (text) { return text.includes('[skip ci]') },
      text => isBot(text), ...more]`)
    expect(settings).toMatchObject({
      ignore: { headers: ['^WIP\\.', '^v\\d', '\\[skip ci\\]'] },
      commitlint: { 'default-ignores': false },
    })
    expect(gaps).toEqual(Array(4).fill(expect.stringMatching(/`ignores`.*`ignore.headers`/)))
  })
})
