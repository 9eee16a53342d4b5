import { parseHeader } from '../../message/header.js'
import type { Advice, AdviceWarning, Recommendation } from '../../model/advice.js'
import type { AdviceConfig, Grammar } from '../../model/config.js'
import { branchName } from './branch-name.js'
import { estimate, type PlannedWork } from './estimate.js'
import { describeFigures, measure, sizeOf, type MeasuredFile } from './measure.js'
import { ACTION_PHRASES, chooseActions, explainActions, NOTHING_TO_DO, type Situation } from './strategy.js'
import { folderOf, nameOf } from '../../util/paths.js'
import { linesChanged } from '../diff/size.js'

export interface AdviceInput {
  /** What was changed, without files marked as generated, and the headers of its commits. Or else a plan. */
  work: { files: readonly MeasuredFile[]; headers: readonly string[]; grammar?: Grammar } | PlannedWork
  /** Null outside a repository. */
  situation: (Situation & { hasCommits: boolean; operation: 'merge' | 'rebase' | null }) | null
  limits: AdviceConfig
  now: Date
}

const CONFIDENCES = ['high', 'medium', 'low'] as const
const UNDECIDED = { branch: null, push: null, pr: null }
const NO_REPOSITORY: Situation = {
  branch: null,
  primaryBranch: 'main',
  hasRemote: false,
  stage: 'uncommitted',
}
const BEFORE_INIT = { branch: 'create-feature-branch', push: 'stay-local', pr: 'no-pr-needed' } as const

/** The texts to take a branch's name from, the best first. */
function nameSources(work: AdviceInput['work']): string[] {
  if ('text' in work) return [work.text]
  const headers = work.headers.map(header => {
    const { prefix, type, scope, subject } = parseHeader(header, work.grammar)
    return type === null ? header : `${type} ${prefix} ${scope ?? ''} ${subject}`
  })
  const weightiest = headers.find(header => /^(?:feat|fix)\b/i.test(header)) ?? headers[0]
  const paths = work.files
    .toSorted((a, b) => linesChanged([b]) - linesChanged([a]))
    .slice(0, 5)
    .map(({ path }) => `${nameOf(folderOf(path))} ${nameOf(path).replace(/\.\w+$/, '')}`)
  // Only the first text gives the prefix, so that a path with `fix` in it does not make the work a fix.
  return [weightiest ?? '', ...paths]
}

/** Why nothing can be advised, if that is so. */
function obstacle({ situation, work }: AdviceInput): AdviceWarning | undefined {
  if (situation === null) {
    const message = `This is not a git repository. Run \`git init\`${'text' in work ? ' before you start' : ', or go to one'}.`
    return { code: 'GIT_NOT_INITIALIZED', message }
  }
  const { operation } = situation
  return operation
    ? {
        code: `${operation.toUpperCase()}_IN_PROGRESS`,
        message: `A ${operation} is under way. Finish or abort it, and ask again.`,
      }
    : undefined
}

export function advise(input: AdviceInput): Advice {
  const { work, limits, now } = input
  const situation = input.situation ?? NO_REPOSITORY
  const { branch, primaryBranch, hasRemote, stage } = situation
  const isPlan = 'text' in work
  const { figures, isBlind } = isPlan ? estimate(work) : { figures: measure(work.files), isBlind: false }
  const { size, warnings: onSize } = isBlind
    ? { size: 'minor' as const, warnings: [] }
    : sizeOf(figures, limits)
  const has = (code: string): boolean => onSize.some(warning => warning.code === code)
  const described = figures.lockfilesOnly
    ? 'lockfiles alone'
    : `${isPlan ? 'about ' : ''}${describeFigures(figures)}`
  const blocked = obstacle(input)
  // A plan can be advised on before there is a repository.
  const isUndecided = blocked !== undefined && (input.situation !== null || !isPlan)

  function decide(): Pick<Recommendation, 'strategy' | 'warnings' | 'summary'> {
    const warnings = blocked ? [blocked, ...onSize] : onSize
    if (isUndecided) return { strategy: UNDECIDED, warnings, summary: blocked.message }
    const summary = (steps: string): string =>
      !isPlan && work.files.length === 0
        ? 'There are no changes to advise on.'
        : `A ${size} change of ${described}${steps}.`
    if (stage === 'landed') return { strategy: NOTHING_TO_DO, warnings, summary: summary('') }
    const { actions, warnings: overrides } = input.situation
      ? chooseActions(size, figures.workType, situation)
      : { actions: BEFORE_INIT, warnings: [] }
    const name = branchName(nameSources(work), figures.workType)
    const steps = [actions.branch, actions.push, actions.pr].map(action => ACTION_PHRASES[action])
    return {
      strategy: explainActions(actions, size, described, name, hasRemote),
      warnings: [...warnings, ...overrides],
      summary: summary(`: ${steps.join('; ')}`),
    }
  }

  const isUnusual = branch === null || input.situation?.hasCommits === false || has('LARGE_CHANGE')
  const doubts = Math.max(Number(isPlan) + Number(has('SCOPE_BOUNDARY')), Number(isUnusual))
  const confidence = isBlind || !input.situation ? 'low' : (CONFIDENCES[doubts] ?? 'low')
  const recommendation: Recommendation = {
    version: '1.0',
    timestamp: now.toISOString().replace(/\.\d+Z$/, 'Z'),
    mode: isPlan ? 'pre-work' : 'post-work',
    confidence: isUndecided ? 'none' : confidence,
    analysis: {
      files_changed: figures.files,
      lines_changed: figures.lines,
      directories_spanned: figures.directories,
      work_type: figures.workType,
      scope: size,
    },
    context: {
      current_branch: branch,
      primary_branch: primaryBranch,
      is_on_main: branch === primaryBranch,
      has_remote: hasRemote,
    },
    ...decide(),
  }
  return { git_strategy_recommendation: recommendation }
}
