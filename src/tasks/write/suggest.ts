import { scoreBody } from '../../analysis/body-score/score.js'
import type { Guess } from '../../analysis/detect/model.js'
import type { Style } from '../../draft/body.js'
import { filesToOpen } from '../../draft/facts/index.js'
import { type Habits, usesPrefixes } from '../../draft/habits.js'
import { type Hint, readHint } from '../../draft/hint.js'
import { type Draft, draft } from '../../draft/index.js'
import { typesOfDiff } from '../../draft/types.js'
import { parseMessage } from '../../message/parse.js'
import { resolveConfig } from '../../config/resolve.js'
import { isNullId } from '../../git/records.js'
import type { Repository } from '../../git/repository.js'
import { readFiles } from '../../git/tree.js'
import type { Change, Project } from '../../model/change.js'
import type { Tier } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import type { BodyPart } from '../../model/report.js'
import { unique } from '../../util/values.js'
import { readHabits } from './habits.js'
import { faultsOf } from './header-faults.js'

export type { Habits }
export { readHabits }

export interface SuggestInput {
  repository: Repository
  config: Config
  change: Change
  project: Project | null
  branch: string | null
  /** The commit that the change follows. Null before the first. */
  head: string | null
  hint?: string
  type?: string
  /** An empty scope asks for none. */
  scope?: string
  tier?: Tier
  why?: string
  style?: Style
  /** Read from `head` unless given. */
  habits?: Habits
}

export interface Suggestion extends Draft {
  /** What the tier wants and no diff can tell. */
  missing: BodyPart[]
}

/** Whether nothing is configured and history has no prefixes, so that drafts follow the `plain` preset. */
export function isPlainByHabit({ file, layers }: Config, habits: Habits): boolean {
  const isChosen = file !== null || layers.some(({ settings }) => settings.preset ?? settings.types)
  return !isChosen && !usesPrefixes(habits)
}

async function readTexts(repository: Repository, change: Change): Promise<Map<string, string>> {
  const files = filesToOpen(change).filter(({ blob }) => !isNullId(blob))
  const tree = new Map(files.map(({ path, blob }) => [path, blob]))
  const contents = await readFiles(repository, tree, [...tree.keys()])
  return new Map([...contents].map(([path, bytes]) => [path, bytes.toString()]))
}

async function detectTypes(change: Change, hint: Hint | null): Promise<Guess[]> {
  if (!hint) return typesOfDiff(change)
  const { detectTypes } = await import('../../analysis/detect/index.js')
  return detectTypes({ subject: hint.subject, lines: [] }, change)
}

async function requiredTrailers({ userGit }: Repository, { style }: Config): Promise<string[]> {
  if (!style.signedOff) return []
  const { status, stdout } = await userGit.attempt(['var', 'GIT_AUTHOR_IDENT'])
  return status === 0 ? [`Signed-off-by: ${stdout.toString().replace(/>[^>]*$/, '>')}`] : []
}

function missingFrom({ message: text, type, tier }: Draft, change: Change, hasWhy: boolean): BodyPart[] {
  if (tier === 3) return []
  const body = scoreBody({ message: parseMessage(text), type, tier, change, fromBot: false })
  if (!body.needed || (hasWhy && body.question === null)) return []
  return hasWhy ? body.missing : unique(['why', ...body.missing])
}

/** Three different messages for a change, best first. */
export async function draftMessages(input: SuggestInput): Promise<Suggestion[]> {
  const { repository, change, head } = input
  const hint = readHint(input.hint ?? '', input.config)
  const [habits, texts, trailers, detected] = await Promise.all([
    input.habits ?? readHabits(repository, head),
    readTexts(repository, change),
    requiredTrailers(repository, input.config),
    detectTypes(change, hint),
  ])
  const config =
    (input.type ?? hint?.type) === undefined && isPlainByHabit(input.config, habits)
      ? resolveConfig([...input.config.layers, { origin: 'the history', settings: { preset: 'plain' } }])
      : input.config
  const hasWhy = Boolean(input.why?.trim()) || Boolean(hint?.paragraphs.length)
  return draft({ ...input, config, habits, texts, trailers, detected, hint, faultsOf }).map(made => ({
    ...made,
    missing: missingFrom(made, change, hasWhy),
  }))
}
