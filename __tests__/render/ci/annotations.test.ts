import { expect, test } from '@jest/globals'
import { annotationsOf } from '../../../src/render/ci/annotations.js'

const commit = (rule, level = 'error', more = {}) => ({
  hash: 'abc1234'.padEnd(40, '0'),
  header: 'Added stuff',
  findings: [{ rule, level, message: 'It is wrong.', ...more }],
})
const flood = (rule, level = undefined) => Array.from({ length: 50 }, () => commit(rule, level))
const annotated = (commits, { strict = true, own = [], ...report } = {}) =>
  annotationsOf(
    { commits, findings: [], ...report },
    { preset: 'recommended', mode: strict ? 'strict' : 'warning' },
    own,
  )
const titles = ({ annotations }) =>
  annotations.map(({ level, title }) => `${level} ${title.replace('gitwise: ', '')}`)

test('names the commit, its header, the rule, the fix and the place', () => {
  const more = { fix: 'feat: add stuff', file: 'a.js', line: 3 }
  expect(annotated([commit('header-format', 'error', more)]).annotations).toEqual([
    {
      level: 'error',
      title: 'gitwise: header-format',
      lines: ['abc1234 `Added stuff`: It is wrong. [header-format]', 'Fix: feat: add stuff'],
      file: 'a.js',
      line: 3,
    },
  ])
})

test('says what a finding without a commit is about, and marks a guess', () => {
  const findings = ['title', 'branch'].flatMap(
    about => commit('x', 'error', { about, fix: 'y', unsafe: true }).findings,
  )
  const { annotations } = annotated([], { findings, title: { header: 'Search' } })
  expect(annotations.map(({ lines }) => lines.join(' '))).toEqual([
    'Title `Search`: It is wrong. [x] Perhaps: y',
    'Branch: It is wrong. [x] Perhaps: y',
  ])
})

test('shows errors as warnings where the step passes, ahead of the real warnings', () => {
  const shown = titles(annotated([...flood('wip', 'warning'), commit('type-enum')], { strict: false }))
  expect(shown).toEqual(['warning type-enum', ...Array(9).fill('warning wip')])
})

test('a flood hides neither another rule nor a secret', () => {
  const result = annotated([
    ...flood('header-format'),
    commit('type-enum'),
    commit('secret'),
    commit('secret'),
  ])
  expect(titles(result)).toEqual(
    ['secret', 'header-format', 'type-enum', 'secret', ...Array(6).fill('header-format')].map(
      rule => `error ${rule}`,
    ),
  )
  expect(result.omitted).toBe(43)
})

test("keeps room for the run's own annotations", () => {
  const own = ['error', 'warning'].map(level => ({ level, title: 'own', lines: [] }))
  const shown = titles(annotated([...flood('a'), ...flood('b', 'warning'), ...flood('c', 'notice')], { own }))
  expect(shown).toHaveLength(30)
  expect(shown.slice(-2)).toEqual(['error own', 'warning own'])
})

test('cuts a long message so that the fix still shows', () => {
  const [{ lines }] = annotated([
    commit('a', 'error', { message: 'm'.repeat(9000), fix: 'f'.repeat(9000) }),
  ]).annotations
  expect(lines.join('\n').length).toBeLessThan(4096)
  expect(lines[1]).toMatch(/^Fix: f+…$/)
})
