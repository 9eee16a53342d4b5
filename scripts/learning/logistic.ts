import { minimise } from './minimise.js'

/** Named values. A name that is absent counts as zero. */
export type Features = ReadonlyMap<string, number>

export interface Sample {
  features: Features
  label: string
  /** How much the sample counts, 1 unless given. */
  weight?: number
}

/** Multinomial logistic regression. `bias` and each list of weights follow the order of `classes`. */
export interface LogisticModel {
  classes: string[]
  bias: number[]
  weights: Map<string, number[]>
}

export interface FitOptions {
  /** The fit minimises the summed log loss plus `l2 / 2` times each squared weight. The bias is free. */
  l2: number | ((feature: string) => number)
  /** Features that fewer samples have are left out. */
  minCount?: number
}

function softmax(scores: readonly number[]): number[] {
  const top = Math.max(...scores)
  const raised = scores.map(score => Math.exp(score - top))
  const total = raised.reduce((a, b) => a + b)
  return raised.map(value => value / total)
}

function commonFeatures(samples: readonly Sample[], minCount: number): string[] {
  const counts = new Map<string, number>()
  for (const { features } of samples)
    for (const [name, value] of features) if (value !== 0) counts.set(name, (counts.get(name) ?? 0) + 1)
  return [...counts.keys()].filter(name => (counts.get(name) ?? 0) >= minCount).sort()
}

/** The same samples always give the same model. Its classes are sorted. */
export function fitLogistic(samples: readonly Sample[], { l2, minCount = 1 }: FitOptions): LogisticModel {
  const classes = [...new Set(samples.map(({ label }) => label))].sort()
  const width = classes.length
  const names = commonFeatures(samples, minCount)
  // The parameters are one row for the bias, then one for each feature.
  const offsets = new Map(names.map((name, at) => [name, (at + 1) * width]))
  const penalties = [0, ...names.map(name => (typeof l2 === 'number' ? l2 : l2(name)))]
  const rows = samples.map(({ features, label, weight = 1 }) => ({
    answer: classes.indexOf(label),
    weight,
    terms: [
      { offset: 0, value: 1 },
      ...[...features].flatMap(([name, value]) => {
        const offset = offsets.get(name)
        return offset === undefined ? [] : [{ offset, value }]
      }),
    ],
  }))

  const best = minimise((point, gradient) => {
    let loss = 0
    point.forEach((parameter, at) => {
      const pull = (penalties[Math.floor(at / width)] ?? 0) * parameter
      gradient[at] = pull
      loss += (pull * parameter) / 2
    })
    for (const { answer, weight, terms } of rows) {
      const chances = softmax(
        classes.map((_, k) =>
          terms.reduce((total, { offset, value }) => total + value * (point[offset + k] ?? 0), 0),
        ),
      )
      loss -= weight * Math.log(chances[answer] ?? 0)
      chances.forEach((chance, k) => {
        const error = weight * (chance - (k === answer ? 1 : 0))
        for (const { offset, value } of terms)
          gradient[offset + k] = (gradient[offset + k] ?? 0) + error * value
      })
    }
    return loss
  }, penalties.length * width)

  const rowAt = (offset: number): number[] => Array.from(best.subarray(offset, offset + width))
  return { classes, bias: rowAt(0), weights: new Map([...offsets].map(([name, at]) => [name, rowAt(at)])) }
}

/** The chance of each of the model's classes. */
export function predict({ bias, weights }: LogisticModel, features: Features): number[] {
  const scores = [...bias]
  for (const [name, value] of features)
    weights.get(name)?.forEach((weight, k) => (scores[k] = (scores[k] ?? 0) + weight * value))
  return softmax(scores)
}
