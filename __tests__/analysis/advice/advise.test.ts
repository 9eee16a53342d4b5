import { readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { advise } from '../../../src/analysis/advice/advise.js'
import { branchName } from '../../../src/analysis/advice/branch-name.js'
import { kindOfPath } from '../../../src/analysis/diff/kinds.js'
import { resolveConfig } from '../../../src/config/resolve.js'
import { renderAdviceYaml } from '../../../src/render/advice.js'
import { gitwise, gitwiseJson } from '../../support/cli.js'
import { folder, TestRepository } from '../../support/repository.js'

const MODERATE = { 'src/a.js': 30, 'src/b.js': 30, 'test/a.js': 20, 'test/b.js': 10 }
const spread = (count, lines) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`d${i % 4}/f${i}.js`, lines]))

/** An advice document in one line: size, work type, the three actions, confidence and warnings. */
function brief({ git_strategy_recommendation: { analysis, strategy, confidence, warnings } }) {
  return [
    analysis.scope,
    analysis.work_type,
    ...Object.values(strategy).map(decision => decision?.action ?? '-'),
    confidence,
    ...warnings.map(({ code }) => code),
  ].join(' ')
}

function advised(given, situation = {}) {
  const work =
    'text' in given
      ? given
      : {
          files: Object.entries(given).map(([path, added]) => ({
            path,
            kind: kindOfPath(path),
            added,
            deleted: 0,
          })),
          headers: [],
        }
  const usual = {
    branch: 'main',
    primaryBranch: 'main',
    hasRemote: true,
    stage: 'uncommitted',
    hasCommits: true,
    operation: null,
  }
  return brief(
    advise({
      work,
      situation: situation && { ...usual, ...situation },
      limits: resolveConfig([]).advice,
      now: new Date(0),
    }),
  )
}

test.each([
  [{ 'README.md': 2 }, {}, 'trivial documentation direct-commit stay-local no-pr-needed high'],
  [{ 'a.js': 10 }, { branch: 'b' }, 'trivial code use-current-branch stay-local no-pr-needed high'],
  [{ 'a.yml': 10 }, { branch: 'b' }, 'trivial configuration direct-commit stay-local no-pr-needed high'],
  [{ 'a.js': 6, 'b.js': 5 }, {}, 'minor code create-feature-branch push-after-review consider-pr high'],
  [
    { 'a.md': 25, 'b.md': 25 },
    { branch: 'b' },
    'minor documentation use-current-branch push-after-review no-pr-needed high',
  ],
  [{ 'a.md': 50 }, {}, 'trivial documentation direct-commit stay-local no-pr-needed medium SCOPE_BOUNDARY'],
  [
    { 'a.js': 50 },
    {},
    'minor code create-feature-branch push-after-review consider-pr medium SCOPE_BOUNDARY',
  ],
  [{ 'a.js': 500 }, {}, 'moderate code create-feature-branch push-now create-pr medium SCOPE_BOUNDARY'],
  [spread(8, 1), {}, 'minor code create-feature-branch push-after-review consider-pr high'],
  [{ 'yarn.lock': 900 }, {}, 'minor configuration create-feature-branch push-after-review consider-pr high'],
  [
    { 'skills/a/SKILL.md': 20, 'skills/a/run.py': 20, 'a.md': 2 },
    {},
    'moderate skill create-feature-branch push-now create-pr high',
  ],
  [{ 'src/a.js': 20, 'docs/a.md': 20 }, {}, 'moderate mixed create-feature-branch push-now create-pr high'],
  [spread(8, 40), { branch: 'b' }, 'major code create-feature-branch push-now create-pr high'],
  [spread(60, 1), {}, 'major code create-feature-branch push-now create-pr medium LARGE_CHANGE'],
  [
    spread(8, 40),
    { branch: 'b', stage: 'committed' },
    'major code use-current-branch push-now create-pr high CONSISTENCY_OVERRIDE',
  ],
  [
    MODERATE,
    { hasRemote: false },
    'moderate code create-feature-branch stay-local consider-pr high CONSISTENCY_OVERRIDE CONSISTENCY_OVERRIDE',
  ],
  [
    { 'a.js': 2 },
    { branch: null },
    'trivial code create-feature-branch stay-local no-pr-needed medium CONSISTENCY_OVERRIDE',
  ],
  [{ 'a.js': 2 }, { hasCommits: false }, 'trivial code direct-commit stay-local no-pr-needed medium'],
  [{ 'a.js': 2 }, { operation: 'rebase' }, 'trivial code - - - none REBASE_IN_PROGRESS'],
  [{}, null, 'trivial mixed - - - none GIT_NOT_INITIALIZED'],
  [{ text: 'stuff' }, {}, 'minor mixed create-feature-branch push-after-review consider-pr low'],
  [
    { text: 'Fix a typo in README.md' },
    {},
    'trivial documentation direct-commit stay-local no-pr-needed medium',
  ],
  [
    { text: 'Rewrite the cart across the shop' },
    {},
    'major code create-feature-branch push-now create-pr medium',
  ],
  [
    { text: 'Change the settings in 4 files' },
    {},
    'moderate configuration create-feature-branch push-now create-pr medium',
  ],
  [
    { text: 'Document the API', lines: 500, files: 1 },
    {},
    'moderate mixed create-feature-branch push-now create-pr low SCOPE_BOUNDARY',
  ],
  [
    { text: 'Write a skill', lines: 100 },
    null,
    'moderate skill create-feature-branch stay-local no-pr-needed low GIT_NOT_INITIALIZED',
  ],
])('advice %#: %j', (work, situation, expected) => expect(advised(work, situation)).toBe(expected))

test.each([
  [
    ['Fix the rounding bug in the cart totals of international orders'],
    'code',
    'fix/rounding-cart-totals-international',
  ],
  [
    ['Reorganize internationalised authentication configuration'],
    'code',
    'refactor/authentication-configuration',
  ],
  [['Describe the Café', 'docs menu'], 'documentation', 'docs/describe-cafe'],
  [['', 'cart applyCoupon'], 'code', 'feature/cart-apply-coupon'],
  [['修正'], 'configuration', 'config/changes-work'],
])('%j gives a branch name', (sources, workType, name) => expect(branchName(sources, workType)).toBe(name))

test.each(['no', '1.0', 'a: b #c', '"\\', 'fix/é', '- x'])(
  'the YAML reads back as it was, on the branch %s',
  branch => {
    const situation = {
      branch,
      primaryBranch: 'main',
      hasRemote: false,
      stage: 'uncommitted',
      hasCommits: true,
      operation: null,
    }
    const advice = advise({
      work: { text: 'Rewrite the cart' },
      situation,
      limits: resolveConfig([]).advice,
      now: new Date(0),
    })
    for (const version of ['1.1', '1.2']) expect(parse(renderAdviceYaml(advice), { version })).toEqual(advice)
  },
)

describe('in a repository', () => {
  const started = () => {
    const repository = TestRepository.create()
    repository.commit('chore: start', {
      'src/old.js': 300,
      'src/kept.js': 3,
      '.gitattributes': 'made/** linguist-generated\n',
    })
    return repository
  }
  const analysis = async repository =>
    (await gitwiseJson(repository, ['advise'])).git_strategy_recommendation.analysis

  test('staged, unstaged and untracked work counts, without generated files and binary lines', async () => {
    const repository = started()
    repository.git('mv', 'src/old.js', 'src/new.js')
    repository.write({
      'src/kept.js': null,
      'notes.txt': 'one\ntwo',
      'logo.png': Buffer.alloc(90),
      'made/a.js': 500,
    })
    expect(await analysis(repository)).toMatchObject({
      files_changed: 4,
      lines_changed: 5,
      directories_spanned: 2,
    })
  })

  test('without those, the commits that the primary branch lacks count', async () => {
    const repository = started()
    expect((await gitwise(repository, ['advise', '--quiet'])).stdout).toBe(
      'There are no changes to advise on.\n',
    )
    repository.git('switch', '-qc', 'topic')
    repository.commit('feat: add the pages', MODERATE)
    expect(await analysis(repository)).toMatchObject({
      files_changed: 4,
      lines_changed: 90,
      scope: 'moderate',
    })
    repository
      .write({
        '.gitwise.yml': 'advice: { lines: [100, 200, 300], files: [5, 6, 7], directories: [3, 3, 3] }',
      })
      .commit('chore: raise the limits', {})
    expect((await analysis(repository)).scope).toBe('trivial')
  })

  test('the document is YAML with a fixed time, and goes elsewhere if its file cannot be written', async () => {
    const options = { variables: { SOURCE_DATE_EPOCH: '86400' } }
    const { stdout } = await gitwise(
      folder(),
      ['advise', '--plan', 'stuff', '--format', 'yaml', '--output', join('gone', 'a.yml')],
      options,
    )
    const { timestamp, version, warnings } = parse(stdout).git_strategy_recommendation
    expect([timestamp, version, warnings.at(-1).code]).toEqual([
      '1970-01-02T00:00:00Z',
      '1.0',
      'OUTPUT_FALLBACK',
    ])
    const [, fallback] = /is in `(.*)`/.exec(warnings.at(-1).message)
    expect(readFileSync(fallback, 'utf8')).toBe(stdout)
    rmSync(dirname(fallback), { recursive: true })
  })
})
