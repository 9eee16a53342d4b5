import { scoreBody } from '../../analysis/body-score/score.js'
import type { Guess } from '../../analysis/detect/model.js'
import type { Style } from '../../draft/body.js'
import { filesToOpen } from '../../draft/facts/index.js'
import { presetOfHistory, usualStart } from '../../draft/convention.js'
import type { Habits } from '../../draft/habits.js'
import { type Hint, readHint } from '../../draft/hint.js'
import { type Draft, draft } from '../../draft/index.js'
import { typesOfDiff } from '../../draft/types.js'
import { fails } from '../../engine/report.js'
import { parseHeader, parseMessage } from '../../message/parse.js'
import { tierOf } from '../../message/types.js'
import { resolveConfig } from '../../config/resolve.js'
import { readStagedChange } from '../../git/diff.js'
import { readPlace } from '../../git/place.js'
import { isNullId } from '../../git/records.js'
import type { Repository } from '../../git/repository.js'
import { readIdentity } from '../../git/settings.js'
import { readFiles, readIndex, readProject } from '../../git/tree.js'
import type { Change, Project } from '../../model/change.js'
import type { Tier } from '../../model/commit.js'
import type { Config, Preset, Settings } from '../../model/config.js'
import type { BodyPart } from '../../model/report.js'
import type { Suggestion, Suggestions } from '../../model/write.js'
import { findRule } from '../../rules/registry.js'
import { CannotError } from '../../util/errors.js'
import { unique } from '../../util/values.js'
import { stagedBreaks } from '../api/breaks.js'
import { filesThatRulesRead, lintMessage } from '../check/message.js'
import { requireWorkTree } from '../guards.js'
import { type DraftCommand, findDraftCommand, runDraftCommand } from './draft-command.js'
import { applyChoices, headerOf, withTrailers } from './staging/wording.js'
import { readHabits } from './habits.js'
import { faultsOf } from './header-faults.js'

/** What the author has decided about a draft. */
export interface Choices {
  /** What the change does, in the author's words. */
  hint?: string
  type?: string
  /** An empty scope asks for none. */
  scope?: string
  tier?: Tier
  why?: string
  style?: Style
}

export interface SuggestInput extends Choices {
  repository: Repository
  config: Config
  change: Change
  project: Project | null
  branch: string | null
  /** The commit that the change follows. Null before the first. */
  head: string | null
  /** Read from `head` unless given. */
  habits?: Habits
}

/** The preset that drafts follow where nothing is configured and the history has no types. */
export function presetByHabit({ file, layers }: Config, habits: Habits): Preset | null {
  const isChosen = file !== null || layers.some(({ settings }) => settings.preset ?? settings.types)
  return isChosen ? null : presetOfHistory(habits)
}

/** The config and the history as drafts read them. A type that the author gives asks for the config's own form. */
function byHabit(
  config: Config,
  habits: Habits,
  type: string | undefined,
): { config: Config; habits: Habits } {
  const preset = type === undefined ? presetByHabit(config, habits) : null
  if (preset === null) return { config, habits }
  const withSettings = (settings: Settings): Config =>
    resolveConfig([...config.layers, { origin: 'the history', settings }])
  const { grammar } = withSettings({ preset })
  const start = usualStart(habits, grammar) ?? 'usual'
  const commits = habits.commits.map(commit => {
    const { type, scope } = parseHeader(commit.header, grammar)
    return { ...commit, type, scope }
  })
  return { config: withSettings({ preset, rules: { 'subject-case': { start } } }), habits: { commits } }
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

async function requiredTrailers(repository: Repository, { style }: Config): Promise<string[]> {
  if (!style.signedOff) return []
  const identity = await readIdentity(repository, 'AUTHOR')
  return identity === null ? [] : [`Signed-off-by: ${identity}`]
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
    input.habits ?? readHabits(repository, head, input.config.grammar),
    readTexts(repository, change),
    requiredTrailers(repository, input.config),
    detectTypes(change, hint),
  ])
  const { parseAllDefinitions } = await import('../../languages/parsed-definitions.js')
  const definitions = await parseAllDefinitions(texts)
  const usual = byHabit(input.config, habits, input.type ?? hint?.type)
  const hasWhy = Boolean(input.why?.trim()) || Boolean(hint?.paragraphs.length)
  return draft({ ...input, ...usual, texts, definitions, trailers, detected, hint, faultsOf }).map(made => ({
    ...made,
    missing: missingFrom(made, change, hasWhy),
  }))
}

/** The message of the user's drafting program, with the trailers that gitwise's own `best` draft has. */
export async function draftByCommand(
  command: DraftCommand,
  input: SuggestInput & { habits: Habits },
  best: Suggestion | undefined,
): Promise<string> {
  const own = best?.message ?? ''
  const message = await runDraftCommand(input.repository, command, { ...input, example: headerOf(own) })
  return withTrailers(message, own.match(/^(?:Refs|Signed-off-by): .*/gm) ?? [])
}

async function withCommandFirst(
  command: DraftCommand,
  input: SuggestInput & { habits: Habits },
  own: readonly Suggestion[],
): Promise<Suggestion[]> {
  const { config } = byHabit(input.config, input.habits, input.type)
  const message = applyChoices(await draftByCommand(command, { ...input, config }, own[0]), input, config)
  const parsed = parseMessage(message, config.grammar)
  const type = parsed.type ?? own[0]?.type ?? 'chore'
  const tier = input.tier ?? tierOf(type, parsed.breaking, config.types)
  // The program's type is as sure as gitwise's own draft of that type.
  const confidence = own.find(each => each.type === type)?.confidence ?? 'low'
  const made = { message, type, scope: parsed.scope, tier, confidence, vague: false }
  const hasWhy = parsed.lines.some(({ kind }) => kind === 'text')
  const others = own.filter(each => headerOf(each.message) !== parsed.header)
  return [{ ...made, missing: missingFrom(made, input.change, hasWhy) }, ...others].slice(0, own.length)
}

/** Drafts for what is staged, and what the rules say of the best one. */
export async function suggest(
  repository: Repository,
  config: Config,
  choices: Choices,
  commandFlag?: string,
): Promise<Suggestions> {
  requireWorkTree(repository)
  const [{ head, branch, primaryBranch, operation }, index, command] = await Promise.all([
    readPlace(repository),
    readIndex(repository),
    findDraftCommand(repository, commandFlag),
  ])
  if (operation === 'merge')
    throw new CannotError(
      'A merge is under way, and git has its message. Finish it with `git merge --continue`.',
    )
  const reading = readProject(repository, index, await filesThatRulesRead(config))
  const [habits, project, change] = await Promise.all([
    readHabits(repository, head, config.grammar),
    reading,
    reading.then(marks => readStagedChange(repository, head, marks)),
  ])
  if (change.files.length === 0)
    throw new CannotError('Nothing is staged. Stage your change with `git add`, then run this again.')

  const input = { ...choices, repository, config, change, project, branch, head, habits }
  const own = await draftMessages(input)
  const suggestions = command ? await withCommandFirst(command, input, own) : own
  const readBreaks = head ? stagedBreaks(repository, config, head, project) : undefined
  const report = await lintMessage(config, suggestions[0]?.message ?? '', {
    depth: 'verdict',
    draft: { change, project, readBreaks, branch, primaryBranch },
  })
  const findings = [...report.commits, report].flatMap(part => part.findings)
  const lacking = (part: string) => findings.filter(({ rule }) => findRule(rule, config)?.lacks === part)
  const isMisread =
    lacking('type').length > 0 || findings.some(({ rule }) => findRule(rule, config)?.part === 'type')
  const neededPreset = isMisread ? presetByHabit(config, habits) : null
  const isRefused =
    command !== null &&
    findings.some(
      finding => finding.file === undefined && finding.about !== 'branch' && fails(finding, config),
    )
  return { suggestions, findings, aboutReason: lacking('reason'), gaps: report.gaps, neededPreset, isRefused }
}
