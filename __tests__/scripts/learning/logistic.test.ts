import { describe, expect, it } from '@jest/globals'
import { auc } from '../../../scripts/learning/auc.js'
import { fitLogistic, predict } from '../../../scripts/learning/logistic.js'

const has = (...names) => new Map(names.map(name => [name, 1]))
const times = (count, label, ...names) => Array(count).fill({ label, features: has(...names) })

describe('fitLogistic', () => {
  const samples = [
    ...times(6, 'docs', 'readme'),
    ...times(3, 'fix', 'readme'),
    ...times(1, 'test', 'readme'),
    ...times(1, 'docs', 'crash'),
    ...times(8, 'fix', 'crash'),
    ...times(1, 'test', 'crash'),
  ]

  it('finds the observed shares when next to nothing holds it back', () => {
    const model = fitLogistic(samples, { l2: 1e-6 })
    expect(model.classes).toEqual(['docs', 'fix', 'test'])
    expect(predict(model, has('readme', 'unseen'))).toEqual([0.6, 0.3, 0.1].map(n => expect.closeTo(n, 3)))
  })

  it('falls back on the overall shares under a heavy penalty', () => {
    const model = fitLogistic(samples, { l2: () => 1e5 })
    expect(predict(model, has('readme'))).toEqual([0.35, 0.55, 0.1].map(n => expect.closeTo(n, 2)))
  })

  it('weighs samples and leaves out rare features', () => {
    const weighted = [
      ...times(3, 'no', 'common'),
      { label: 'yes', features: has('common', 'rare'), weight: 9 },
    ]
    const model = fitLogistic(weighted, { l2: 1, minCount: 2 })
    expect([...model.weights.keys()]).toEqual(['common'])
    expect(predict(model, has('common'))[1]).toBeCloseTo(0.75, 3)
  })
})

it('auc counts a tie as half a win', () => {
  const rows = [
    { score: 2, positive: true },
    { score: 1, positive: true },
    { score: 1, positive: false },
    { score: 0, positive: false },
  ]
  expect(auc(rows)).toBe(0.875)
})
