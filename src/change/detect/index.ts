import type { Change, Project } from '../../model/change.js'
import type { Message } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import type { Detected } from '../../model/report.js'
import { detectScope, leadingFiles } from './scope.js'

export interface DetectInput {
  message: Message
  /** Null leaves only the wording to go by. */
  change: Change | null
  project: Project | null
  config: Config
}

const TYPE_OF_KIND = new Map([
  ['test', 'test'],
  ['docs', 'docs'],
  ['ci', 'ci'],
  ['build', 'build'],
  ['lockfile', 'build'],
])

function typeOfWording(subject: string): string {
  if (/\b(?:fix|correct|prevent|avoid|handle)/i.test(subject)) return 'fix'
  return /^(?:add|support|allow|implement|introduce)/i.test(subject) ? 'feat' : 'refactor'
}

/** The type and scope that the diff and the wording suggest, whatever the message declares. */
export function detect({ message, change, project, config }: DetectInput): Detected {
  const byKind = TYPE_OF_KIND.get((change && leadingFiles(change)[0]?.kind) ?? '')
  return {
    type: byKind ?? typeOfWording(message.subject),
    scope: change && detectScope(change, project, config),
    confidence: byKind ? 'medium' : 'low',
  }
}
