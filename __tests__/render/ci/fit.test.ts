import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { fitText } from '../../../src/render/ci/fit.js'
import { resultsOf } from '../../../src/render/ci/results.js'
import { runs } from '../../support/arbitraries.js'

const finding = level => ({ rule: `some-${level}`, level, message: `This is the wording of one ${level}.` })
const commit = (i, level = undefined, header = `fix: case ${i}`, body = '') => ({
  hash: String(i).padStart(40, '0'),
  header,
  message: header + body,
  findings: level ? [finding(level)] : [],
})
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i))

function fitted(commits, failOnWarnings = false) {
  const json = resultsOf(commits, { failOnWarnings })
  expect(Buffer.byteLength(json)).toBeLessThan(60_000)
  return JSON.parse(json)
}

describe('results', () => {
  test('has a whole row for each commit while they fit', () => {
    expect(
      fitted([commit(1, 'warning', 'fix: a', '\n\nWhy.'), commit(2, 'error'), commit(3, 'notice')]),
    ).toEqual([
      {
        hash: commit(1).hash,
        message: 'fix: a\n\nWhy.',
        valid: true,
        errors: [],
        warnings: [finding('warning').message],
      },
      {
        hash: commit(2).hash,
        message: 'fix: case 2',
        valid: false,
        errors: [finding('error').message],
        warnings: [],
      },
      { hash: commit(3).hash, message: 'fix: case 3', valid: true, errors: [], warnings: [] },
    ])
  })

  test('counts a warning as invalid under fail-on-warnings', () => {
    expect(fitted([commit(1, 'warning')], true)[0].valid).toBe(false)
  })

  test('gives up bodies before rows', () => {
    const rows = fitted(many(100, i => commit(i, undefined, `fix: case ${i}`, `\n\n${'é'.repeat(900)}`)))
    expect(rows.map(({ message }) => message)).toEqual(many(100, i => `fix: case ${i}`))
  })

  test('gives up valid rows before late invalid ones, and keeps the order', () => {
    const rows = fitted(many(5000, i => commit(i, { 4000: 'warning', 4999: 'error' }[i])))
    expect(rows.slice(-2).map(({ message }) => message)).toEqual(['fix: case 4000', 'fix: case 4999'])
    expect(rows.at(-1).errors).toEqual([finding('error').message])
  })

  test('gives up wording before invalid rows', () => {
    expect(fitted(many(500, i => commit(i, 'error', 'long '.repeat(900))))).toHaveLength(500)
  })

  test('stays valid JSON within the limit for any text', () => {
    const property = fc.property(fc.string({ unit: 'binary' }), fc.nat(1500), (text, count) => {
      const rows = fitted(many(count, i => commit(i, i % 2 ? 'error' : undefined, text)))
      expect(rows.filter(({ valid }) => !valid).length).toBeGreaterThanOrEqual(Math.min(count >> 1, 500))
    })
    fc.assert(property, runs(15))
  })
})

describe('text', () => {
  test('is whole while it fits', () => expect(fitText('a\nb\n')).toBe('a\nb\n'))

  test.each([
    ['at the end of a line', '- é line\n'.repeat(9000), /line\n\n… \(cut/],
    ['between characters', '😀'.repeat(20_000), /😀\n\n… \(cut/],
  ])('is cut %s, and says so', (_, text, ending) => {
    expect(fitText(text).slice(-50)).toMatch(ending)
    expect(Buffer.byteLength(fitText(text))).toBeLessThan(60_000)
  })
})
