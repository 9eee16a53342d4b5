import type { Change } from '../../model/change.js'
import type { Confidence } from '../../model/report.js'
import { type Features, type Guess, guessTypes, type TypeModel } from './model.js'
import { addShape } from './diff-features.js'
import { typeByHeuristic, type Wording } from './heuristics.js'
import { addWording } from './subject-features.js'

export interface TypeModels {
  /** For a message with its diff. */
  both: TypeModel
  /** For a message alone. */
  wording: TypeModel
}

const HIGH = 0.85
const MEDIUM = 0.6
/** Wording alone is right no more often than this, however sure the model is. */
const SUREST_WORDING = 0.8

export function confidenceOf(chance: number): Confidence {
  return chance >= HIGH ? 'high' : chance >= MEDIUM ? 'medium' : 'low'
}

export function featuresOf(subject: string, change: Change | null): Features {
  const features = addWording(new Map(), subject)
  return change ? addShape(features, change) : features
}

/** Puts the type that a heuristic finds before the model's guesses. The others share what chance is left. */
export function withHeuristics(guesses: Guess[], wording: Wording, change: Change | null): Guess[] {
  const found = typeByHeuristic(wording, change, guesses[0]?.type ?? '')
  if (!found) return guesses
  return [found, ...guesses.map(({ type, chance }) => ({ type, chance: chance * (1 - found.chance) }))]
}

/** The types that a change may be, the likeliest first. An empty commit has only its wording. */
export function rankTypes(models: TypeModels, wording: Wording, given: Change | null): Guess[] {
  const change = given?.files.length ? given : null
  const features = featuresOf(wording.subject, change)
  const guesses = change
    ? guessTypes(models.both, features)
    : guessTypes(models.wording, features).map(({ type, chance }) => ({
        type,
        chance: Math.min(chance, SUREST_WORDING),
      }))
  return withHeuristics(guesses, wording, change)
}
