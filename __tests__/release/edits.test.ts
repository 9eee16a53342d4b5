import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { editChangelog } from '../../src/release/edits/changelog.js'
import { editFile } from '../../src/release/edits/files.js'
import { editSetupCfg } from '../../src/release/edits/manifests.js'
import { accepts, movedRange } from '../../src/release/edits/ranges.js'
import { pythonVersion } from '../../src/release/edits/spelling.js'
import { workspaceEdits } from '../../src/release/edits/workspace.js'
import { decodeExactly } from '../../src/util/decode.js'
import { readWorkspace } from '../../src/workspace/project.js'
import { runs } from '../support/arbitraries.js'

/** In a sample, `«old→new»` is what an edit has to change, and all else has to stay. */
const side = (text, which) => text.replace(/«(.*?)→(.*?)»/gs, which)
const [before, after] = [text => side(text, '$1'), text => side(text, '$2')]
const V = '«1.4.0→2.0.0»'

async function expectRelease(samples, versions, config = {}) {
  const files = new Map(Object.entries(samples).map(([path, text]) => [path, before(text)]))
  const texts = new Map([...files].map(([path, text]) => [path, text.replace(/^\ufeff/, '')]))
  const { packages, gaps } = await readWorkspace({ texts })
  const moved = packages.filter(({ name }) => name in versions).map(each => [each, versions[each.name]])
  for (const [file, edit] of workspaceEdits(packages, new Map(moved), config))
    if (files.has(file)) files.set(file, await edit(files.get(file)))
  expect(gaps).toEqual([])
  expect(Object.fromEntries(files)).toEqual(
    Object.fromEntries(Object.entries(samples).map(([path, text]) => [path, after(text)])),
  )
}

const NPM = {
  'package.json': '{ "private": true, "workspaces": ["p/*"] }',
  'p/kiln/package.json': `{ "name": "kiln", "config": { "version": "1.4.0" }, "version": "${V}" }`,
  'p/dial/package.json': `{ "name": "dial", "version": "1.4.0", "dependencies": { "kiln": "^${V}", "fan": "^1.4.0" } }`,
  'p/old/package.json': '{ "name": "old", "version": "1.4.0", "dependencies": { "kiln": "^0.9.0" } }',
}

describe('manifests and lockfiles', () => {
  test('of npm, pnpm and Yarn', () =>
    expectRelease(
      {
        ...NPM,
        'package-lock.json': `{ "packages": { "": {}, "p/kiln": { "version": "${V}" },
          "p/dial": { "version": "1.4.0", "dependencies": { "kiln": "^${V}" } },
          "node_modules/fan": { "version": "1.4.0", "dependencies": { "kiln": "^1.4.0" } } },
          "dependencies": { "dial": { "version": "file:p/dial", "requires": { "kiln": "^${V}" } } } }`,
        'pnpm-lock.yaml': `importers:\n  p/dial:\n    dependencies:\n      kiln:\n        specifier: ^${V}\n        version: link:../kiln\n`,
        'yarn.lock': [
          `"dial@workspace:p/dial":\n  resolution: "dial@workspace:p/dial"\n  dependencies:\n    fan: "npm:^1.4.0"\n    kiln: "npm:^${V}"\n`,
          `"kiln@npm:^${V}, kiln@workspace:p/kiln":\n  version: 0.0.0-use.local\n  resolution: "kiln@workspace:p/kiln"\n`,
        ].join('\n'),
      },
      { kiln: '2.0.0' },
    ))

  test('a peer range moves only once it no longer fits', async () => {
    const peer = range => ({
      ...NPM,
      'p/old/package.json': `{ "name": "old", "peerDependencies": { "kiln": "${range}" } }`,
    })
    await expectRelease(peer('>=1.0.0'), { kiln: '2.0.0' })
    await expectRelease(peer('^«1.0.0→2.0.0»'), { kiln: '2.0.0' })
  })

  test('`ranges` leaves a package that is not released', () =>
    expectRelease(
      { ...NPM, 'p/dial/package.json': before(NPM['p/dial/package.json']) },
      { kiln: '2.0.0' },
      { ranges: ['runtime'] },
    ))

  test('of Cargo, with an inherited version and a crate of the same name from the registry', () =>
    expectRelease(
      {
        'Cargo.toml': `[workspace]\nmembers = ["kiln", "dial"]\npackage.version = '${V}' # ours\n[workspace.dependencies]\nkiln = { path = "kiln", version = "=${V}" }\nfan = "1.4.0"`,
        'kiln/Cargo.toml': '[package]\nname = "kiln"\nversion.workspace = true',
        'dial/Cargo.toml': `[package]\nname = "dial"\nversion = "1.4.0"\n[dependencies]\nold = { package = "kiln", version = "0.9.0" }\n[target.'cfg(unix)'.dependencies.core]\npackage = "kiln"\npath = "../kiln"\nversion = "«1→2.0.0»"`,
        'Cargo.lock': `[[package]]\nname = "dial"\nversion = "1.4.0"\ndependencies = ["kiln 0.9.0", "kiln ${V}"]\n[[package]]\nname = "kiln"\nversion = "0.9.0"\nsource = "registry"\n[[package]]\nname = "kiln"\nversion = "${V}"`,
      },
      { kiln: '2.0.0' },
    ))

  test('of Python', () =>
    expectRelease(
      {
        'pyproject.toml': `[project]\nname = "oven"\nversion = "1.4.0"\ndependencies = ["Kiln.Core[gas] (>=1.4,<2); os_name == 'nt'", "fan==1.4.0"]\n[dependency-groups]\ndev = ["kiln-core == «1.4.0→1.5.0-rc.1»"]\n[tool.uv.workspace]\nmembers = ["kiln"]`,
        'kiln/pyproject.toml': '[tool.poetry]\nname = "kiln_core"\nversion = "«1.4.0→1.5.0-rc.1»"',
        'uv.lock': `[[package]]\nname = "fan"\nversion = "1.4.0"\n[[package]]\nname = "kiln-core"\nversion = "«1.4.0→1.5.0rc1»"\nsource = { editable = "kiln" }`,
      },
      { kiln_core: '1.5.0-rc.1' },
    ))

  test.each([
    `[bumpversion]\nversion = 1.4.0\n[metadata]\r\nname = oven\r\nversion = ${V}\r\n`,
    '[metadata]\nversion = attr: oven.__version__\n',
    '[metadata]\nname = oven\n[other]\nversion = 1.4.0\n',
  ])('setup.cfg %j', text => expect(editSetupCfg('2.0.0')(before(text))).toBe(after(text)))

  const space = fc.constantFrom('', ' ', '\t', '\n  ', '\r\n\t')
  const note = fc.string({
    unit: fc.constantFrom('1.4.0', '"version":', '\\', '{', ',', '//', 'é', '🔥', '#'),
  })
  const mark = fc.constantFrom('', '\ufeff')

  test('only the version of a package.json changes, whatever its layout', () =>
    fc.assert(
      fc.asyncProperty(mark, space, space, note, fc.nat(3), (bom, a, b, text, place) => {
        const pairs = ['"name":"kiln"', `"x":${a}[{"version":"1.4.0"},${b}1]`, `"y":${JSON.stringify(text)}`]
        const json = pairs.toSpliced(place, 0, `"version"${a}:${b}"${V}"`).join(`${b},${a}`)
        return expectRelease({ 'package.json': `${bom}{${a}${json}${b}}${a}` }, { kiln: '2.0.0' })
      }),
      runs(60),
    ))

  test('only the version of a Cargo.toml changes, whatever its layout', () =>
    fc.assert(
      fc.asyncProperty(
        mark,
        fc.constantFrom('\n', '\r\n'),
        fc.constantFrom('"', "'", '"""'),
        note,
        (bom, end, q, text) => {
          const lines = [`# ${text}`, '[ package ]', `about = ${JSON.stringify(text)}`, 'name="kiln"']
          const toml = [
            ...lines,
            `\t"version"  = ${q}${V}${q} # ${text}`,
            '[package.metadata]',
            'version = "1.4.0"',
          ]
          return expectRelease({ 'Cargo.toml': bom + toml.join(end) }, { kiln: '2.0.0' })
        },
      ),
      runs(40),
    ))
})

describe('ranges', () => {
  test.each([
    ['npm', `workspace:~${V}`],
    ['npm', 'workspace:^'],
    ['npm', '*'],
    ['npm', 'file:../kiln-1.4.0'],
    ['npm', '>=1 <3'],
    ['npm', '«1.x→^2.0.0»'],
    ['npm', '^0.9.0 || ^1.0.0«→ || ^2.0.0»'],
    ['cargo', '«~1.4→~2.0.0»'],
    ['cargo', '>=1, <3'],
    ['python', '«~=1.4→~=2.0.0»'],
    ['python', '«>=1.4,<2→>=2.0.0,<3»'],
    ['python', '>=1.2,!=1.3.0'],
  ])('%s %s', (ecosystem, range) => expect(movedRange(before(range), '2.0.0', ecosystem)).toBe(after(range)))

  const version = fc.tuple(fc.nat(3), fc.nat(3), fc.nat(3)).map(parts => parts.join('.'))
  const forms = {
    npm: ['X', '^X', '~X', '>=X', '<=X', '>X', '>=X <4', '^X || ^9', 'workspace:^X'],
    cargo: ['X', '=X', '~X', '>=X, <2', '1', '0.*'],
    python: ['==X', '~=X', '>=X', '>=X,<2', '==1.*', '~=1.1', '^X'],
  }
  test.each(Object.keys(forms))('a moved range of %s accepts the version, and then stays', ecosystem =>
    fc.assert(
      fc.property(fc.constantFrom(...forms[ecosystem]), version, version, (form, old, next) => {
        const moved = movedRange(form.replace('X', old), next, ecosystem)
        expect([accepts(moved, next, ecosystem), movedRange(moved, next, ecosystem)]).toEqual([true, moved])
      }),
      runs(200),
    ),
  )
})

test.each([
  [{}, 'a.py', `A = "v${V}" # gitwise:version\r\nB = "1.4.0"\r\nC = «1→2» # gitwise:major`],
  [{}, 'a.md', `<!-- gitwise:start-version -->\noven-${V}-linux.tar.gz\n<!-- gitwise:end -->\n1.4.0`],
  [{}, 'a.js', `'«1.3.0-rc.1→2.0.0»' // gitwise:version\n'0.0.0-development' // gitwise:version`],
  [{ marker: 'x-tool-' }, 'a.go', `"${V}" // x-tool-version\n"1.4.0" // gitwise:version`],
  [{ lines: '^rev' }, 'a.yml', `rev: v${V} 11.4.0 1.4.01 ${V}\nold: 1.4.0`],
  [{ after: 'oven == ' }, 'a.txt', `fan == 1.4.0\noven == ${V}`],
  [{ key: '$.a[*].v' }, 'a.json', `{ // 1.4.0\n"a": [{ "v": "^${V}" }, { "v": "${V}" },], "v": "1.4.0" }`],
  [
    { key: "$.p[?(@.name.value=='b')].v" },
    'a.toml',
    `p = [{ name = "a", v = "1.4.0" }, { name = "b", v = "${V}" }]`,
  ],
  [{ key: '$..tag' }, 'a.yaml', `tag: ${V} # 1.4.0\nimage:\n  tag: 'v${V}'\n  old: 1.4.0`],
  [
    { key: '/project/version' },
    'pom.xml',
    `<project><parent><version>1.4.0</version></parent><a/><version>${V}</version></project>`,
  ],
  [{ entry: '.' }, 'm.json', '{ ".": "«0.0.0→2.0.0»" }'],
  [{ entry: 'b' }, 'm.json', '{\r\n\t"a": "1.4.0"«→,\r\n\t"b": "2.0.0"»\r\n}'],
  [{ entry: 'b' }, 'm.json', '{«→\n  "b": "2.0.0"\n»}\n'],
])('a listed file with %j: %s', async (setting, file, text) => {
  expect(await editFile(setting, file, { current: '1.4.0', next: '2.0.0' })(before(text))).toBe(after(text))
})

describe('the changelog', () => {
  const NOTES = '## v2.0.0\n\n### Fixes\n\n- Stop `fan` ([#1](https://example.com/1))\n'
  const edit = editChangelog('CHANGELOG.md', NOTES)

  test.each([
    `«→# Changelog\n\n${NOTES}»`,
    `\ufeff«→${NOTES}\n»# [1.4.0](x) (2020-01-01)\n`,
    `# Changes\n\nBy hand, since 1.0.0.«→\n\n${NOTES}»`,
    `# Changes\r\n\r\n## Unreleased\r\n\r\n«→${NOTES.replaceAll('\n', '\r\n')}\r\n»## 1.4\r\n`,
    `\`\`\`\n# 1.2.3\n\`\`\`\n\n«→${NOTES}\n»<a name="1.4.0"></a>\n## 1.4.0\n`,
    `Changes\n=======\n\n«→${NOTES}\n»1.4.0\n-----\n`,
  ])('%j', text => expect(edit(before(text))).toBe(after(text)))

  test('in reStructuredText', () => {
    const text = `Log\n###\n\n«→v2.0.0\n======\n\nFixes\n-----\n\n- Stop \`\`fan\`\` (\`#1 <https://example.com/1>\`__)\n\n».. _v1:\n\nv1.4.0\n======\n`
    expect(editChangelog('CHANGES.rst', NOTES)(before(text))).toBe(after(text))
  })

  test('only gains text, in one place', () =>
    fc.assert(
      fc.property(
        fc.string({
          unit: fc.constantFrom('## 1.4.0', '# Log', '\n', '\r\n', '```', '---', 'é'),
          minLength: 1,
        }),
        text => {
          const result = edit(text)
          const same = [...text].findIndex((letter, at) => letter !== result[at])
          expect(result.endsWith(same < 0 ? '' : text.slice(same))).toBe(true)
          expect(result).toContain('## v2.0.0')
          expect(edit(result)).toBe(result)
        },
      ),
      runs(200),
    ))
})

test('any bytes come back as they were', () =>
  fc.assert(
    fc.property(
      fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]),
      fc.uint8Array(),
      (mark, rest) => {
        const bytes = Buffer.from([...mark, ...rest])
        const { text, encode } = decodeExactly(bytes)
        expect(encode(text)).toEqual(bytes)
      },
    ),
    runs(200),
  ))

test('Python spells prereleases its own way', () => {
  const versions = ['1.0.0', '1.0.0-beta.2', '1.0.0-dev.1', '1.0.0a0', '1.0.0-next.1']
  expect(versions.map(pythonVersion)).toEqual(['1.0.0', '1.0.0b2', '1.0.0.dev1', '1.0.0a0', null])
})
