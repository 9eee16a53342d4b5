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

/** Each of the model's types with its chance, the likeliest first. */
export function guessTypes({ types, bias, weights }: TypeModel, features: Features): Guess[] {
  const scores = [...bias]
  for (const [name, value] of features) {
    const row = weights[name]
    if (row) for (let at = 0; at < row.length; at++) scores[at] = (scores[at] ?? 0) + (row[at] ?? 0) * value
  }
  const odds = scores.map(score => Math.exp(score / WEIGHT_UNIT))
  const total = odds.reduce((a, b) => a + b)
  return types
    .map((type, at) => ({ type, chance: (odds[at] ?? 0) / total }))
    .sort((a, b) => b.chance - a.chance)
}
