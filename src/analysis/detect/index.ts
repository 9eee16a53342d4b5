import type { Change, Project } from '../../model/change.js'
import type { Message } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import type { Detected } from '../../model/report.js'
import type { Guess } from './model.js'
import { detectScope } from './scope.js'
import type { Wording } from './heuristics.js'
import { confidenceOf, rankTypes } from './type.js'
import models from './types.model.json' with { type: 'json' }

export interface DetectInput {
  message: Message
  /** Null leaves only the wording to go by. */
  change: Change | null
  project: Project | null
  config: Config
}

/** The types that the diff and the wording suggest, the likeliest first. */
export function detectTypes(wording: Wording, change: Change | null): Guess[] {
  return rankTypes(models, wording, change)
}

/** The type and scope that the diff and the wording suggest, whatever the message declares. An empty commit has none. */
export function detect({ message, change, project, config }: DetectInput): Detected | null {
  if (change?.files.length === 0) return null
  const [{ type, chance } = { type: 'chore', chance: 0 }] = detectTypes(message, change)
  return { type, scope: change && detectScope(change, project, config), confidence: confidenceOf(chance) }
}
