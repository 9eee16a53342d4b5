import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import semver from 'semver'
import { resolveConfig } from '../../src/config/resolve.js'
import { baselineOf } from '../../src/release/baseline.js'
import { releaseCommitOf } from '../../src/release/commit.js'
import { Graph } from '../../src/release/graph.js'
import { linksOf, planTogether } from '../../src/release/links.js'
import { allSeries } from '../../src/release/packages.js'
import { planRelease } from '../../src/release/plan.js'
import { proposePackages } from '../../src/tasks/setup/packages.js'
import { isInside } from '../../src/util/paths.js'
import { readWorkspace } from '../../src/workspace/project.js'
import { runs } from '../support/arbitraries.js'

const id = at => String(at).padStart(40, 'a')

async function layoutOf(files, folders = []) {
  const workspace = await readWorkspace({ texts: new Map(Object.entries(files)) }, folders)
  return { ...workspace, has: path => Object.keys(files).some(file => isInside(file, path)) }
}

/** The next tags, without git. A commit is `{ text, paths, edits, tags, parents }`, and follows the one before it by default. */
async function nextTags(release, files, commits) {
  const config = resolveConfig([{ origin: 'test', settings: { release } }])
  const graph = new Graph()
  const known = new Map()
  const tags = new Map()
  for (const [at, { text = 'chore: start', paths = [], edits, ...commit }] of commits.entries()) {
    const parents = (commit.parents ?? (at === 0 ? [] : [at - 1])).map(id)
    graph.add(id(at), parents)
    known.set(id(at), {
      ...releaseCommitOf({ hash: id(at), parents, author: null, text }, config.grammar),
      paths,
      edits,
    })
    for (const tag of commit.tags ?? []) tags.set(tag, id(at))
  }
  const tips = [id(commits.length - 1)]
  const history = { ...config, graph, tags, tips, reached: graph.reachable(tips) }
  const { root, packages } = allSeries(config.release, await layoutOf(files), tags)
  const all = [root, ...packages]
  const plans = planTogether(
    all.map(series => baselineOf(series, history)),
    linksOf(all, config.release),
    (baseline, raise) =>
      planRelease(
        baseline,
        baseline.unreleased.map(hash => known.get(hash)),
        history,
        raise,
      ),
  )
  return plans.flatMap(({ tag }) => tag ?? []).sort()
}

/** Tags the first commit, and goes on with `[message, ...paths]`. */
const after = (tags, ...commits) => [
  { tags: tags.split(' ') },
  ...commits.map(each => (Array.isArray(each) ? { text: each[0], paths: each.slice(1) } : each)),
]
const npm = members => ({
  'package.json': JSON.stringify({ name: 'shop', workspaces: ['*', '*/*'], dependencies: { tray: '*' } }),
  ...Object.fromEntries(
    Object.entries(members).map(([path, more]) => [
      `${path}/package.json`,
      JSON.stringify({ name: path.split('/').at(-1), ...more }),
    ]),
  ),
})
const crate = (name, more = '') => `[package]\nname = "${name}"\n${more}`
const OVEN = npm({
  kiln: { devDependencies: { tray: '*' } },
  dial: { dependencies: { kiln: '*' } },
  tray: { peerDependencies: { dial: '*' } },
})
const TAGS = 'kiln@1.0.0 dial@2.0.0 tray@0.3.0'
const GO = {
  'go.mod': 'module x.io/o',
  'a/go.mod': 'module x.io/o/a',
  'a/b/go.mod': 'module x.io/o/a/b',
  'a/v2/go.mod': 'module x.io/o/a/v2',
  'a/tools/go.mod': 'module t',
}
const AUTO = { packages: 'auto' }
const RELEASE_AS = '\n\nRelease-As: 5.0.0'
const moved = (from, to, names = ['package.json']) => {
  const [deleted, added] = [from, to].map(folder => names.map(name => `${folder}/${name}`))
  return { text: 'chore: move', paths: [...deleted, ...added], edits: { added, deleted } }
}

test.each([
  [
    'no plain tags, no release of the repository',
    AUTO,
    OVEN,
    after('kiln-1.0.0', ['fix: a', 'kiln/a', 'b']),
    'kiln-1.0.1',
  ],
  ['unless it is asked for', { ...AUTO, root: true }, OVEN, after(TAGS, ['fix: a', 'b']), 'v0.1.0'],
  [
    'plain tags can be given up',
    { ...AUTO, root: false },
    OVEN,
    after('v1.0.0', ['fix: a', 'kiln/a']),
    'kiln@0.1.0',
  ],
  [
    'a package can take the plain tags',
    { packages: { kiln: { path: 'kiln', 'tag-prefix': 'v' } } },
    OVEN,
    after('v1.0.0', ['feat: a', 'b'], ['fix: a', 'kiln/a']),
    'v1.0.1',
  ],
  [
    'a package at the root with plain tags is the repository',
    { packages: { oven: { path: '.', exclude: ['kiln'], 'zero-major': 'minor' } } },
    OVEN,
    after('v0.1.0', ['fix!: a', 'b'], [`fix: a${RELEASE_AS}`, 'kiln/a']),
    'v0.2.0',
  ],
  [
    'the root manifest counts once it has tags',
    AUTO,
    OVEN,
    after('shop@1.0.0', ['fix: a', 'b']),
    'shop@1.0.1',
  ],
  [
    'include and exclude',
    { packages: { kiln: { path: 'kiln', include: ['lib'], exclude: ['kiln/docs', '**/*.md'] } } },
    OVEN,
    after(TAGS, ['feat: a', 'kiln/docs/a', 'kiln/b.md', 'lib/c.md'], ['fix: a', 'lib/a']),
    'kiln@1.0.1',
  ],
  [
    'a shared short name is nobody’s',
    AUTO,
    npm({ a: { name: '@a/x' }, b: { name: '@b/x' } }),
    after('x@3.0.0', ['fix: a', 'a/a']),
    '@a/x@0.1.0',
  ],
  [
    'Go leaves out nested modules',
    AUTO,
    GO,
    after('v1.0.0 a/v1.0.0', ['feat: a', 'a/b/a.go', 'a/tools/a.go'], ['fix: a', 'a/a.go']),
    'a/b/v0.1.0 a/v1.0.1',
  ],
  [
    'Go majors share a prefix',
    AUTO,
    GO,
    after('a/v1.0.0 a/v2.3.0', ['fix: a', 'a/a.go', 'a/v2/a.go']),
    'a/v1.0.1 a/v2.3.1',
  ],
  ['a Go major starts at its number', AUTO, GO, after('a/v1.0.0', ['fix: a', 'a/v2/a.go']), 'a/v2.0.0'],
  [
    'crates beside an npm workspace need a tag that is not npm’s',
    AUTO,
    {
      ...OVEN,
      'Cargo.toml': '[workspace]\nmembers = ["c/*"]',
      'c/kiln/Cargo.toml': crate('kiln'),
      'c/fan/Cargo.toml': crate('fan'),
    },
    after(`${TAGS} fan-v1.0.0`, ['fix: a', 'c/kiln/a', 'c/fan/a']),
    'fan-v1.0.1',
  ],
  [
    'Release-As goes to the innermost package',
    AUTO,
    npm({ a: {}, 'a/b': {} }),
    after('v1.0.0 a@1.0.0 b@1.0.0', [`fix: a${RELEASE_AS}`, 'a/b/c', 'd']),
    'a@1.0.1 b@5.0.0 v1.0.1',
  ],
  [
    'or to the one that it names',
    AUTO,
    OVEN,
    after(`${TAGS} v1.0.0`, [`chore(dial): a${RELEASE_AS}`, 'kiln/a']),
    'dial@5.0.0',
  ],
  ['or else to the repository', AUTO, OVEN, after(`${TAGS} v1.0.0`, [`chore: a${RELEASE_AS}`]), 'v5.0.0'],
  [
    'moves are followed',
    AUTO,
    OVEN,
    after(TAGS, ['feat: a', 'old/a'], moved('old', 'mid'), moved('mid', 'kiln')),
    'kiln@1.1.0',
  ],
  [
    'an old path may be used again',
    AUTO,
    OVEN,
    after(TAGS, moved('dial', 'kiln'), ['feat: a', 'dial/a']),
    'dial@2.1.0',
  ],
  [
    'taking a file is no move',
    AUTO,
    OVEN,
    after(TAGS, ['feat: a', 'dial/a'], moved('dial', 'kiln', ['a'])),
    'dial@2.1.0',
  ],
  [
    'a cascade survives a cycle',
    { ...AUTO, cascade: true },
    OVEN,
    after(TAGS, ['feat: a', 'dial/a']),
    'dial@2.1.0 kiln@1.0.1 tray@0.3.1',
  ],
  [
    'a cascade reaches the root',
    { cascade: true, packages: { shop: { path: '.', exclude: ['tray'] }, tray: { path: 'tray' } } },
    OVEN,
    after('v1.0.0 tray@0.3.0', ['feat: a', 'tray/a']),
    'tray@0.4.0 v1.0.1',
  ],
  [
    'what tests install needs a tag',
    AUTO,
    npm({ test: {}, 'test/a': {} }),
    after('x', ['fix: a', 'test/a/b']),
    'test@0.1.0',
  ],
  [
    'a cascade through some kinds',
    { ...AUTO, cascade: { through: ['runtime'] } },
    OVEN,
    after(TAGS, ['feat: a', 'kiln/a']),
    'dial@2.0.1 kiln@1.1.0',
  ],
  [
    'a break on 0.x is a major for its group',
    { ...AUTO, 'zero-major': 'minor', groups: [['tray', 'dial']] },
    OVEN,
    after(TAGS, ['feat!: a', 'tray/a']),
    'dial@3.0.0 tray@3.0.0',
  ],
  [
    'Release-As decides for a group',
    { ...AUTO, groups: [['kiln', 'dial']] },
    OVEN,
    after(TAGS, ['feat!: a', 'dial/a'], ['fix: a\n\nRelease-As: 2.5.0', 'kiln/a']),
    'dial@2.5.0 kiln@2.5.0',
  ],
  [
    'prereleases follow too',
    { ...AUTO, prerelease: 'rc', groups: [['kiln', 'dial']] },
    OVEN,
    after(TAGS, { text: 'feat: a', paths: ['kiln/a'], tags: ['kiln@2.1.0-rc.1', 'dial@2.1.0-rc.1'] }, [
      'fix: a',
      'dial/a',
    ]),
    'dial@2.1.0-rc.2 kiln@2.1.0-rc.2',
  ],
])('%s', async (_, release, files, commits, expected) => {
  expect((await nextTags(release, files, commits)).join(' ')).toBe(expected)
})

describe('on random histories', () => {
  const NAMES = ['a', 'b', 'c', 'd']
  const BUMPS = { docs: 0, fix: 1, feat: 2, 'feat!': 3 }
  const some = fc.subarray(NAMES)
  const worlds = fc.record({
    needs: fc.tuple(...NAMES.map(() => fc.subarray(NAMES, { maxLength: 1 }))),
    cascade: fc.boolean(),
    groups: fc.array(fc.subarray(NAMES, { minLength: 2, maxLength: 2 }), { maxLength: 2 }),
    steps: fc.array(
      fc.record({
        type: fc.constantFrom(...Object.keys(BUMPS)),
        touches: some,
        back: fc.nat(2),
        merges: fc.option(fc.nat(), { freq: 2 }),
        tagged: some,
        major: fc.integer({ min: 1, max: 3 }),
      }),
      { minLength: 1, maxLength: 10 },
    ),
  })

  function build({ needs, cascade, groups, steps }) {
    const commits = [{ ...steps[0], touches: [], parents: [], tags: NAMES.map(name => `${name}@1.0.0`) }]
    for (const { type, touches, back, merges, tagged, major } of steps) {
      const at = commits.length
      const parents = [...new Set([Math.max(0, at - 1 - back), ...(merges === null ? [] : [merges % at])])]
      commits.push({
        type,
        touches,
        parents,
        text: `${type}: step`,
        paths: touches.map(name => `${name}/file`),
        tags: tagged.map(name => `${name}@${major}.${at}.0`),
      })
    }
    const files = npm(
      Object.fromEntries(
        NAMES.map((name, at) => [
          name,
          { dependencies: Object.fromEntries(needs[at].map(other => [other, '*'])) },
        ]),
      ),
    )
    return { commits, files, release: { ...AUTO, cascade, groups } }
  }

  /** The rules of docs/monorepos.md, as plainly and slowly as they can be written. */
  function model({ needs, cascade, groups }, commits) {
    const ancestry = at => [...new Set([at, ...commits[at].parents.flatMap(ancestry)])]
    const reached = ancestry(commits.length - 1)
    const [current, bump] = [{}, {}]
    for (const name of NAMES) {
      const versions = reached.flatMap(at =>
        commits[at].tags.filter(tag => tag[0] === name).map(tag => ({ at, version: tag.slice(2) })),
      )
      const [last] = versions.sort((one, other) => semver.rcompare(one.version, other.version))
      const counts = at => {
        const [first, second] = commits[at].parents
        const isNew = !ancestry(last.at).includes(at) && commits[at].touches.includes(name)
        return (
          isNew &&
          (second === undefined ||
            ancestry(second).some(one => !ancestry(first).includes(one) && counts(one)))
        )
      }
      current[name] = last.version
      bump[name] = Math.max(0, ...reached.filter(counts).map(at => BUMPS[commits[at].type]))
    }
    for (let round = 0; round < 8; round++) {
      for (const [at, name] of NAMES.entries())
        if (cascade && needs[at].some(other => bump[other] > 0)) bump[name] ||= 1
      for (const [one, other] of groups) {
        bump[one] = bump[other] = Math.max(bump[one], bump[other])
        current[one] = current[other] = semver.rsort([current[one], current[other]])[0]
      }
    }
    return NAMES.filter(name => bump[name] > 0).map(
      name => `${name}@${semver.inc(current[name], ['patch', 'minor', 'major'][bump[name] - 1])}`,
    )
  }

  test('the tags are those of the plain model, and once they are made nothing is left', () =>
    fc.assert(
      fc.asyncProperty(worlds, async world => {
        const { release, files, commits } = build(world)
        const tags = await nextTags(release, files, commits)
        expect(tags).toEqual(model(world, commits))
        commits.at(-1).tags.push(...tags)
        expect(await nextTags(release, files, commits)).toEqual([])
      }),
      runs(200),
    ))
})

test.each([
  ['v1.0.0', undefined],
  ['shop@1.0.0', undefined],
  ['kiln-v1.0.0', { packages: 'auto' }],
  [`${TAGS} v1.0.0`, { packages: 'auto' }],
  ['v2.0.0 kiln@1.0.0', { packages: { kiln: { path: 'kiln', 'tag-prefix': 'kiln@' } } }],
  [
    `${Array.from({ length: 8 }, (_, at) => `kiln@1.${at}.0`).join(' ')} v1.0.0`,
    { packages: 'auto', root: false },
  ],
])('init proposes packages by the tags (%#)', async (tags, release) => {
  expect(
    proposePackages(new Map(tags.split(' ').map((name, at) => [name, id(at)])), await layoutOf(OVEN))
      ?.settings.release,
  ).toEqual(release)
})
