import { behaviourOf } from '../../src/analysis/claims/behaviour.js'
import { overlapFeatures, termsOf } from '../../src/analysis/claims/overlap.js'
import { type Features, type TypeModel, WEIGHT_UNIT } from '../../src/analysis/detect/model.js'
import { fitLogistic } from '../learning/logistic.js'
import { chores, retyped, type Sample, swapped } from './samples.js'

/** True and untrue messages count the same in all, however many there are of each. */
function fit(
  honest: Sample[],
  untrue: Sample[],
  featuresOf: (sample: Sample) => Features | undefined,
): TypeModel {
  const rows = (samples: Sample[], label: string): Parameters<typeof fitLogistic>[0] =>
    samples.flatMap(sample => {
      const features = featuresOf(sample)
      return features ? [{ features, label, weight: honest.length / samples.length }] : []
    })
  const { classes, bias, weights } = fitLogistic([...rows(honest, 'true'), ...rows(untrue, 'untrue')], {
    l2: 10,
  })
  const rounded = (row: number[]): number[] => row.map(weight => Math.round(weight * WEIGHT_UNIT))
  const named = [...weights].map(([name, row]) => [name, rounded(row)] as const)
  return { types: classes, bias: rounded(bias), weights: Object.fromEntries(named) }
}

function wordFeatures({ message, change, project }: Sample): Features | undefined {
  const terms = termsOf(message, change, project)
  return terms.length > 0 ? overlapFeatures(terms, message, change) : undefined
}

export function fitModels(histories: readonly Sample[][]): Record<'words' | 'type', TypeModel> {
  const all = histories.flat()
  const wrong = histories.flatMap(history => [0.2, 0.7].flatMap(share => swapped(history, share)))
  return {
    words: fit(all, wrong, wordFeatures),
    type: fit(chores(all), retyped(all), ({ message, change }) => behaviourOf(message, change)?.features),
  }
}
