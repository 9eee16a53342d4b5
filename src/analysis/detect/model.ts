import { memoize } from '../../util/values.js'

/** Named values. A name that is absent counts as zero. */
export type Features = Map<string, number>

/** Multinomial logistic regression. `bias` and each list of weights follow `types`, in hundredths. */
export interface TypeModel {
  types: readonly string[]
  bias: readonly number[]
  weights: Readonly<Record<string, readonly number[]>>
}

export interface Guess {
  type: string
  chance: number
}

export const WEIGHT_UNIT = 100

const rowsOf = memoize((weights: TypeModel['weights']) => new Map(Object.entries(weights)))

/** Each of the model's types with its chance, the likeliest first. */
export function guessTypes({ types, bias, weights }: TypeModel, features: Features): Guess[] {
  const rows = rowsOf(weights)
  const scores = bias.map(score => score / WEIGHT_UNIT)
  for (const [name, value] of features) {
    const row = rows.get(name)
    if (row)
      for (let at = 0; at < row.length; at++)
        scores[at] = (scores[at] ?? 0) + ((row[at] ?? 0) * value) / WEIGHT_UNIT
  }
  const odds = scores.map(Math.exp)
  const total = odds.reduce((a, b) => a + b)
  return types
    .map((type, at) => ({ type, chance: (odds[at] ?? 0) / total }))
    .sort((a, b) => b.chance - a.chance)
}
