import model from './why.model.json' with { type: 'json' }

const WEIGHTS: ReadonlyMap<string, number> = new Map(Object.entries(model.weights))

/** The chance, 0 to 1, that a reader learns why from a message with these features. */
export function chanceOfWhy(features: ReadonlyMap<string, number>): number {
  let odds = model.bias
  features.forEach((value, name) => (odds += value * (WEIGHTS.get(name) ?? 0)))
  return 1 / (1 + Math.exp(-odds))
}
