import { type Features, guessTypes } from '../detect/model.js'
import models from './claims.model.json' with { type: 'json' }

/** The chance that a message is untrue, by the model of its `words` or that of its `type`. */
export const chanceOfUntruth = (model: keyof typeof models, features: Features): number =>
  guessTypes(models[model], features).find(({ type }) => type === 'untrue')?.chance ?? 0
