import { describe, expect, test } from '@jest/globals'
import { withImportedRelease } from '../../../src/config/import/release/index.js'
import { globOf } from '../../../src/config/import/release/regex-glob.js'
import { resolveConfig } from '../../../src/config/resolve.js'
import { validateSettings } from '../../../src/config/validate.js'
import { parseMessage } from '../../../src/message/parse.js'
import { declaredBump } from '../../../src/message/types.js'
import { ruledBump } from '../../../src/release/bump-rules.js'
import { proposeImported } from '../../../src/tasks/setup/imported-release.js'
import { nameMatcher } from '../../../src/util/glob.js'
import { describeProject } from '../../../src/workspace/project.js'

/** Reads files that are text or JSON. Whatever is read must also be a config that gitwise accepts as its own. */
async function read(given, tagNames = []) {
  const text = value => (typeof value === 'string' ? value : JSON.stringify(value))
  const files = new Map(Object.entries(given).map(([path, value]) => [path, text(value)]))
  const tags = new Map(tagNames.map(name => [name, 'c0ffee1']))
  const source = {
    read: async path => files.get(path) ?? null,
    list: folder => [...files.keys()].filter(path => path.startsWith(folder)),
    preload: async () => undefined,
    project: () => describeProject([...files.keys()], files),
    tags: async () => tags,
  }
  const config = await withImportedRelease(resolveConfig([]), [], source, '')
  const { read: found = null, gaps = [] } = config.release.imported ?? {}
  if (found) {
    const value = JSON.parse(JSON.stringify(proposeImported(found, tags).settings))
    expect(await validateSettings({ value, lineOf: () => undefined }, 'x')).toEqual(value)
  }
  const bumpOf = written => {
    const message = parseMessage(written)
    return ruledBump(message, declaredBump(message, config.types), config.release.rules, written)
  }
  return { ...found, gaps, bumpOf }
}

const please = (config, more = {}) => ({ 'release-please-config.json': config, ...more })
const lone = settings => please({ packages: { '.': { 'release-type': 'simple', ...settings } } })
const analyzer = options => ({ '.releaserc': { plugins: [['@semantic-release/commit-analyzer', options]] } })
const releaseRules = (...rules) => analyzer({ releaseRules: rules })
const cz = toml => ({ '.cz.toml': `[tool.commitizen]\n${toml}` })
const psr = toml => ({ 'pyproject.toml': `[tool.semantic_release]\n${toml}` })
const workflow = (action, inputs) => ({
  '.github/workflows/ship.yml': { jobs: { ship: { steps: [{ uses: action, with: inputs }] } } },
})
const asYaml = files =>
  Object.fromEntries(
    Object.entries(files).map(([path, value]) => [
      path,
      JSON.stringify(value).replace('"uses":', '\n uses: '),
    ]),
  )
const BREAKS = '\n\nBREAKING CHANGE: it is gone'
const REVERT = 'revert: add x\n\nThis reverts commit 1234567.'

describe('bumps', () => {
  test.each([
    [
      lone({}),
      {
        'feature: x': 'minor',
        'perf: x': 'patch',
        'deps: x': 'none',
        'security: x': 'none',
        'chore!: x': 'major',
      },
    ],
    [lone({ 'release-type': 'python' }), { 'docs: x': 'patch', 'deps: x': 'patch', 'chore: x': 'none' }],
    [lone({ versioning: 'always-bump-patch' }), { 'feat!: x': 'patch', 'feat: x': 'patch', 'ci: x': 'none' }],
    [
      lone({
        'changelog-sections': [
          { type: 'fix', hidden: true },
          { type: 'chore', scope: 'deps' },
          { type: 'feat' },
        ],
      }),
      { 'fix: x': 'none', 'chore(deps): x': 'patch', 'chore: x': 'none', 'feat: x': 'minor' },
    ],
    [
      analyzer({}),
      { 'feat!: x': 'major', 'feat!: x [skip release]': 'none', 'revert: x': 'none', [REVERT]: 'patch' },
    ],
    [analyzer({ preset: 'eslint' }), { 'New: x': 'minor', 'Breaking: x': 'major', 'Docs: x': 'none' }],
    [
      analyzer({ parserOpts: { noteKeywords: ['BREAKING'] } }),
      { 'fix: x\n\nBREAKING: y': 'major', 'fix: x': 'patch' },
    ],
    [
      releaseRules({ type: 'docs', release: 'patch' }, { scope: 'api', release: 'minor' }),
      { 'docs(api): x': 'minor', 'feat: x': 'minor' },
    ],
    [
      releaseRules({ type: 'docs', release: 'patch' }, { scope: 'skip', release: false }),
      { 'docs(skip): x': 'none' },
    ],
    [
      releaseRules({ scope: 'skip', release: false }, { type: 'docs', release: 'patch' }),
      { 'docs(skip): x': 'patch', 'fix(skip): x': 'none' },
    ],
    [
      releaseRules({ type: 'refactor', release: 'patch' }),
      { [`refactor: x${BREAKS}`]: 'patch', 'refactor!: x': 'major' },
    ],
    [
      releaseRules({ type: 'ci', release: 'patch' }, { breaking: true, release: 'minor' }),
      { 'ci!: x': 'minor', 'feat!: x': 'minor' },
    ],
    [
      releaseRules({ subject: '*\\[ship\\]*', release: 'minor' }),
      { 'ci: x [ship]': 'minor', 'ci: x': 'none' },
    ],
    [{ 'lerna.json': { version: '1.0.0' } }, { 'Tidy up': 'patch', 'feat: x': 'minor', 'fix!: x': 'major' }],
    [cz(''), { 'refactor: x': 'patch', 'feature: x': 'minor', 'revert: x': 'none' }],
    [cz('major_version_zero = true'), { 'feat!: x': 'minor' }],
    [
      cz(
        'name = "cz_customize"\ncustomize = { bump_pattern = "^(break|new)", bump_map = { break = "MAJOR", new = "MINOR" } }',
      ),
      { 'new thing': 'minor', 'break: x': 'major', 'fix: x': 'none' },
    ],
    [
      psr('commit_parser_options = { patch_tags = ["docs"] }'),
      { 'docs: x': 'patch', 'fix: x': 'none', 'feat: x': 'minor' },
    ],
    [
      psr('commit_parser_options = { allowed_tags = ["fix", "ci"], default_bump_level = 2 }'),
      { 'feat: x': 'none', 'ci: x': 'patch' },
    ],
    [psr('commit_parser = "emoji"'), { ':boom: x': 'major', ':bug: x': 'patch', 'feat: x': 'none' }],
    [psr('commit_parser = "scipy"'), { 'ENH: x': 'minor', 'DOC: x': 'none' }],
    [
      {
        'cog.toml':
          '[commit_types]\nfix = {}\nhot = { bump_patch = true }\nfeat = { changelog_title = "New" }',
      },
      { 'fix: x': 'none', 'hot: x': 'patch', 'feat: x': 'minor', 'perf: x': 'none' },
    ],
  ])('under %j', async (files, bumps) => {
    const { bumpOf, gaps } = await read(files)
    expect(Object.fromEntries(Object.keys(bumps).map(message => [message, bumpOf(message)]))).toEqual(bumps)
    expect(gaps).toEqual([])
  })
})

describe('settings', () => {
  const ACTION = 'googleapis/release-please-action@v4'
  test.each([
    [
      please({ packages: { '.': {} } }, { 'package.json': { name: '@shop/kiln' } }),
      { 'tag-prefix': 'kiln-v', initial: '1.0.0' },
    ],
    [
      please({ packages: { '.': { 'release-type': 'rust' } } }, { 'Cargo.toml': '[package]\nname = "kiln"' }),
      { 'tag-prefix': 'kiln-v', initial: '0.1.0' },
    ],
    [lone({ component: 'a', 'tag-separator': '@', 'include-v-in-tag': false }), { 'tag-prefix': 'a@' }],
    [
      lone({ versioning: 'prerelease', prerelease: true, 'prerelease-type': 'rc.0' }),
      { prerelease: 'rc', 'first-prerelease': '-NAME.0' },
    ],
    [
      please({
        'release-type': 'go',
        plugins: [{ type: 'linked-versions', components: ['a', 'b'] }],
        packages: { a: { component: 'a' }, 'a/b': { component: 'b' } },
      }),
      {
        root: false,
        groups: [['a', 'b']],
        packages: { a: { path: 'a', exclude: ['a/b'] }, b: { 'tag-prefix': 'b-v' } },
      },
    ],
    [
      asYaml(
        workflow(ACTION, {
          'release-type': 'python',
          'bump-minor-pre-major': 'true',
          'target-branch': 'trunk',
        }),
      ),
      { 'tag-prefix': 'v', 'zero-major': 'minor', branches: ['trunk'] },
    ],
    [
      {
        ...asYaml(workflow(ACTION, { 'config-file': 'ci/please.json' })),
        'ci/please.json': { packages: { '.': { component: 'a' } } },
      },
      { 'tag-prefix': 'a-v' },
    ],
    [
      { '.github/release-please.yml': 'releaseType: go\nbumpMinorPreMajor: true\nprimaryBranch: trunk' },
      { 'zero-major': 'minor', branches: ['trunk'] },
    ],
    [
      { 'package.json': { devDependencies: { 'semantic-release': '25' } } },
      { initial: '1.0.0', branches: expect.arrayContaining(['next']) },
    ],
    [
      { 'package.json': { release: { branches: 'trunk' } }, '.releaserc': 'branches: main' },
      { branches: ['trunk'] },
    ],
    [
      { '.releaserc.yml': 'branches: [{ name: lts, range: 6.x.x, channel: old }]' },
      { branches: [{ name: 'lts', range: '6.x' }] },
    ],
    [
      { '.releaserc.json': { extends: './base.cjs' }, 'base.cjs': "exports.tagFormat = 'r${version}'" },
      { 'tag-prefix': 'r' },
    ],
    [
      {
        'release.config.mjs':
          "const plugins = []\nif (process.env.CI) plugins.push('@semantic-release/git')\nexport default { plugins }",
      },
      { 'tag-prefix': 'v' },
    ],
    [
      {
        'lerna.json': {
          version: 'independent',
          packages: ['libs/*'],
          command: { version: { private: false } },
        },
        'libs/a/package.json': { name: '@s/a', version: '1.2.0' },
      },
      { packages: { '@s/a': { path: 'libs/a', 'tag-prefix': '@s/a@', recorded: { version: '1.2.0' } } } },
    ],
    [
      { 'cz.yaml': 'commitizen:\n  tag_format: r-$major.$minor.$patch$prerelease\n  version: 1.1.0' },
      { 'tag-prefix': 'r-', recorded: { version: '1.1.0' } },
    ],
    [
      { 'pyproject.toml': '[project]\nversion = "2.0.0"\n[tool.commitizen]\nversion_provider = "uv"' },
      { 'tag-prefix': '', recorded: { version: '2.0.0' } },
    ],
    [psr(''), { minimum: '1.0.0', 'body-headers': 'listed' }],
    [psr('major_on_zero = false\n[x]\ndev = ["python-semantic-release ~= 9.0"]'), { 'zero-major': 'minor' }],
    [
      { 'setup.cfg': '[semantic_release]\nbranch = trunk\nmajor_on_zero = false\n[other]' },
      { branches: ['trunk'], 'zero-major': 'minor' },
    ],
    [
      { 'cog.toml': 'tag_prefix = "v"\n[packages]\na = { path = "a", public_api = false }' },
      { packages: { '.': { exclude: ['a'] }, a: { 'tag-prefix': 'a-v' } } },
    ],
  ])('of %j', async (files, release) => {
    expect(await read(files)).toMatchObject({ release, gaps: [] })
  })

  test('an old tag format gives the last release', async () => {
    const { release } = await read(cz('tag_format = "v$version"\nlegacy_tag_formats = ["r$version"]'), [
      'r1.4.0',
    ])
    expect(release).toMatchObject({ recorded: { version: '1.4.0' }, since: 'c0ffee1' })
  })
})

describe('gaps', () => {
  test.each([
    [please('{ "packages": '), /release-please-config\.json.*not valid JSON/],
    [please({}), /`packages` lists no package/],
    [lone({ 'bump-minor-pre-major': 'yes' }), /`packages\.\.\.bump-minor-pre-major` is not read/],
    [please({ plugins: ['own'], packages: { '.': {} } }), /`plugins\.0` is the plugin `own`/],
    [
      please({ packages: { '.': {} } }, { '.release-please-manifest.json': '[' }),
      /manifest\.json` is not read/,
    ],
    [{ '.releaserc': { extends: '@acme/release' } }, /`\.releaserc`, `extends` is `@acme\/release`/],
    [{ '.releaserc': { tagFormat: '${version}-x' } }, /`tagFormat` is `\$\{version\}-x`/],
    [
      { '.releaserc': { plugins: [['@semantic-release/exec', { analyzeCommitsCmd: 'x' }]] } },
      /analyzeCommitsCmd/,
    ],
    [releaseRules({ author: 'x', release: 'patch' }), /releaseRules\.0\.author/],
    [
      { '.releaserc.js': 'module.exports = { branches: process.env.LTS ? ["lts"] : ["main"] }' },
      /`branches` is not read.*LTS/,
    ],
    [{ '.releaserc.js': 'module.exports = require("acme")' }, /never run/],
    [{ '.releaserc.js': 'module.exports = {' }, /syntax error/],
    [{ 'lerna.json': { version: '1.0.0', changelogPreset: 'own' } }, /`changelogPreset` names `own`/],
    [cz('name = "cz_own"'), /`tool\.commitizen\.name` is `cz_own`/],
    [cz('tag_format = '), /\.cz\.toml.*not valid TOML/],
    [psr('commit_parser = "own:Parser"'), /commit_parser` is `own:Parser`/],
    [psr('branches.a.match = "(?!main)"'), /branches\.a\.match/],
    [{ 'cog.toml': 'commit_types = 3' }, /`commit_types` is not read/],
  ])('of %j', async (files, gap) => {
    expect((await read(files)).gaps).toEqual([expect.stringMatching(gap)])
  })
})

describe('choosing', () => {
  const several = { 'lerna.json': { version: '1.0.0' }, ...cz('') }
  test.each([
    [[], 'lerna'],
    [['nightly'], 'lerna'],
    [['v1.0.0', '1.0.0'], 'lerna'],
    [['1.0.0'], 'commitizen'],
  ])('with the tags %j', async (tags, tool) => {
    expect(await read(several, tags)).toMatchObject({ tool, gaps: [] })
  })

  test('where no tag fits, none is read and each is named', async () => {
    const { tool, gaps } = await read(several, ['oven-1.0.0'])
    expect(tool).toBeUndefined()
    expect(gaps).toEqual([
      expect.stringMatching(/lerna\.json.*`v1\.2\.3`/),
      expect.stringContaining('.cz.toml'),
    ])
  })

  test('a script named release is no config', async () => {
    const { tool, gaps } = await read({
      'package.json': { scripts: { 'semantic-release': 'x' }, config: { release: {} } },
    })
    expect([tool, gaps]).toEqual([undefined, []])
  })
})

test.each([
  '(main|master)',
  '^(main|master)$',
  '^(feat|fix)/.+',
  '.*',
  'v\\d+\\.x$',
  'main$|dev',
  'release/.*-rc$',
  '[a-f]+$',
  'feat(ure)?/.*',
])('the glob for %s matches the same branches', regex => {
  const names =
    'main master maintenance dev/a feat/a feat/a/b feature/a fix v12.x v1ax release/1-rc release/a/b-rc release/1 abc'.split(
      ' ',
    )
  expect(names.filter(nameMatcher([globOf(regex)]))).toEqual(
    names.filter(name => new RegExp(`^(?:${regex})`).test(name)),
  )
})

test.each([
  ['v1.0.0', '2.3.0'],
  ['v2.3.0', undefined],
])('beside the tag %s, `init` keeps the record as %s', async (tag, recorded) => {
  const found = await read(cz('version = "2.3.0"\ntag_format = "v$version"'), [tag])
  expect(proposeImported(found, new Map([[tag, 'c0ffee1']])).settings.release.recorded).toBe(recorded)
})
