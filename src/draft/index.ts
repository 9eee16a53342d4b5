import type { DefinitionsByPath } from '../languages/parsed-definitions.js'
import { parseHeader } from '../message/parse.js'
import { tierOf } from '../message/types.js'
import type { Change, Project } from '../model/change.js'
import type { Tier } from '../model/commit.js'
import type { Config } from '../model/config.js'
import type { Confidence } from '../model/report.js'
import type { Guess } from '../analysis/detect/model.js'
import { allowedScope } from '../analysis/detect/scope.js'
import { confidenceOf } from '../analysis/detect/type.js'
import { rankAreas } from './areas.js'
import { emojiOfWork, prefixFor, usualEmoji, usualStart } from './convention.js'
import { type Style, writeBody } from './body.js'
import { issueOfBranch } from '../message/issue.js'
import { collectFacts, type FileFact } from './facts/index.js'
import { type Habits, precedents } from './habits.js'
import { type HeaderJudge, writeHeader } from './header.js'
import { asSentence, type Hint, hintedSubject } from './hint.js'
import { type VersionBump, versionBumpOf } from './version-bump.js'
import { rankScopes } from './scopes.js'
import { isVague, plainSubjects, rankFacts, subjectsOf, type Wordings } from './subjects.js'
import { weighTypes } from './types.js'

export interface DraftInput {
  change: Change
  /** The new text of the files that `filesToOpen` names. */
  texts: ReadonlyMap<string, string>
  /** What those texts define, where a parser could read them. */
  definitions?: DefinitionsByPath
  project: Project | null
  config: Config
  habits: Habits
  branch: string | null
  /** What the diff and the hint suggest, before habits weigh in. */
  detected: readonly Guess[]
  hint: Hint | null
  /** Trailers that the config demands. */
  trailers: readonly string[]
  faultsOf: HeaderJudge
  type?: string
  /** An empty scope asks for none. */
  scope?: string
  tier?: Tier
  why?: string
  style?: Style
}

export interface Draft {
  message: string
  type: string
  scope: string | null
  tier: Tier
  confidence: Confidence
  /** Whether the subject only says where the code changed. */
  vague: boolean
}

const DRAFTS = 3
/** A less likely type gives its place to another wording of the likeliest. */
const LEAST_CHANCE = 0.07

function releaseDraft(
  { header }: VersionBump,
  { config, type: given, hint, why, trailers, faultsOf }: DraftInput,
): Draft[] {
  if (header === undefined || given !== undefined || hint || why) return []
  // The other presets pass over a header that only names a release.
  if (config.preset === 'conventional' && faultsOf(header, config) > 0) return []
  const { type, scope } = parseHeader(header, config.grammar)
  const message = [header, trailers.join('\n')].join('\n\n').trim()
  return [{ message, type: type ?? 'chore', scope, tier: 3, confidence: 'high', vague: false }]
}

/** Three different messages for a change, best first. */
export function draft(input: DraftInput): Draft[] {
  const { change, config, habits, branch, hint, style = 'standard' } = input
  const past = precedents(habits, change)
  const release = versionBumpOf(change, habits, input.texts)
  const allFacts = collectFacts(change, input.texts, input.definitions)
  const addsOption = allFacts.some(
    ({ noun, verb, role }) => noun === 'options' && verb === 'add' && role === 'source',
  )
  const givenType = input.type ?? hint?.type
  const givenScope = input.scope ?? hint?.scope
  const guesses = givenType
    ? [{ type: givenType, chance: 1 }]
    : release
      ? weighTypes([{ type: 'chore', chance: 1 }], [], { ...input, branch: null })
      : weighTypes(input.detected, past, { ...input, addsOption })
  const issue = branch === null ? undefined : issueOfBranch(branch)
  const trailers = [...(issue ? [`Refs: ${issue}`] : []), ...input.trailers]
  const paragraphs = [
    ...(input.why?.trim() ? [asSentence(input.why.trim())] : []),
    ...(hint?.paragraphs ?? []),
  ]
  const marked = hint?.marked ?? false
  const { grammar } = config
  const prefix = prefixFor(issue, habits, grammar)
  const isCapitalised = usualStart(habits, grammar) === 'capital'

  function scopesOf(type: string, [first]: readonly FileFact[]): (string | null)[] {
    const isArea = grammar.form === 'area'
    const scopes = rankScopes({ ...input, past }, type, !isArea && !release && first?.noun === 'dependencies')
    if (!isArea) return scopes
    const areas = rankAreas(scopes, change, habits).flatMap(area => allowedScope(area, config) ?? [])
    return areas.length > 0 ? areas : scopes
  }

  /** The drafts of one type, each with another subject. */
  function* draftsOf({ type, chance }: Guess, isLastResort = false): Generator<Draft> {
    const facts = rankFacts(allFacts, type)
    const subjects: Wordings[] = [
      ...(hint ? [[hintedSubject(hint, type, change)]] : []),
      ...(release ? [[`release ${release.version}`], [`bump the version to ${release.version}`]] : []),
      ...subjectsOf(facts, change),
      ...(isLastResort ? plainSubjects(facts) : []),
    ]
    const scopes = givenScope === undefined ? scopesOf(type, facts) : [givenScope || null]
    const emoji =
      grammar.form === 'gitmoji'
        ? (emojiOfWork(release !== null, facts[0]) ?? usualEmoji(type, past, grammar))
        : undefined
    const tier = input.tier ?? tierOf(type, marked, config.types)
    const choices = {
      type: config.preset === 'plain' ? null : type,
      marked,
      prefix,
      issue,
      emoji,
      isCapitalised,
      scopes,
      config,
    }
    const content = { facts, trailers, tier, style, change, config }
    for (const at of subjects.keys()) {
      const isGiven = hint !== null && at === 0
      const header = writeHeader({ ...choices, subjects: subjects.slice(at), isGiven }, input.faultsOf)
      if (!header) continue
      const { subject, scope, text } = header
      const said = subjects[0]?.[0] ?? ''
      // What the header has no room for is not lost.
      const overflow = isGiven && subject !== said ? [asSentence(said)] : []
      const body = writeBody({ ...content, subject, paragraphs: [...overflow, ...paragraphs] })
      const vague = !isGiven && !release && isVague(subject, facts)
      yield { message: text + body, type, scope, tier, confidence: confidenceOf(chance), vague }
    }
  }

  const drafts = release ? releaseDraft(release, input) : []
  const headerOf = ({ message }: Draft): string => message.split('\n', 1).join()
  const take = (from: Iterable<Draft>, most: number): void => {
    const goal = Math.min(DRAFTS, drafts.length + most)
    if (drafts.length < goal)
      for (const next of from) {
        if (!drafts.some(known => headerOf(known) === headerOf(next))) drafts.push(next)
        if (drafts.length === goal) break
      }
  }
  // With a hint, one of the drafts is kept for a subject that comes from the diff.
  const likely = guesses.filter(({ chance }, rank) => rank === 0 || chance >= LEAST_CHANCE)
  // Where a header shows no type, another type would only give the same subject with another verb.
  const showsType = grammar.form !== 'plain' && grammar.form !== 'area'
  for (const guess of likely.slice(0, !showsType ? 1 : hint ? DRAFTS - 1 : DRAFTS)) take(draftsOf(guess), 1)
  for (const guess of guesses.slice(0, 2)) take(draftsOf(guess), DRAFTS)
  for (const guess of guesses) take(draftsOf(guess, true), DRAFTS)
  return drafts
}
