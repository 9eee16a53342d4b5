import type { Advice, AdviceWarning, Recommendation } from '../../model/advice.js'
import type { AdviceConfig } from '../../model/config.js'
import { redact } from '../secrets/scan.js'
import { branchName } from './branch-name.js'
import { estimate, type Plan } from './estimate.js'
import { analysisOf, describeFigures, linesOf, measure, sizeOf, type MeasuredFile } from './measure.js'
import { ACTION_PHRASES, chooseActions, explainActions, type Standing } from './strategy.js'

export interface AdviceInput {
  /** What was changed, without files marked as generated, and the headers of its commits. Or else a plan. */
  work: { files: readonly MeasuredFile[]; headers: readonly string[] } | Plan
  /** Null outside a repository. */
  standing: (Standing & { hasCommits: boolean; operation: 'merge' | 'rebase' | null }) | null
  limits: AdviceConfig
  now: Date
}

const CONFIDENCES = ['high', 'medium', 'low'] as const
const UNDECIDED = { branch: null, push: null, pr: null }
const NOWHERE: Standing = { branch: null, primaryBranch: 'main', hasRemote: false, committed: false }

function nameSources(work: AdviceInput['work']): string[] {
  if ('text' in work) return [redact(work.text)]
  const weightiest = work.headers.find(header => /^(?:feat|fix)\b/i.test(header)) ?? work.headers[0]
  const paths = work.files
    .toSorted((a, b) => linesOf([b]) - linesOf([a]))
    .slice(0, 5)
    .map(({ path }) =>
      path
        .replace(/\.\w+$/, '')
        .split('/')
        .slice(-2)
        .join(' '),
    )
  // A path names the place, and never says that the work is a fix.
  return [weightiest ?? '', ...paths]
}

/** Why nothing can be advised, if that is so. */
function obstacle({ standing, work }: AdviceInput): AdviceWarning | undefined {
  if (standing === null) {
    const message = `This is not a git repository. Run \`git init\`${'text' in work ? ' before you start' : ', or go to one'}.`
    return { code: 'GIT_NOT_INITIALIZED', message }
  }
  const { operation } = standing
  return operation
    ? {
        code: `${operation.toUpperCase()}_IN_PROGRESS`,
        message: `A ${operation} is under way. Finish or abort it, and ask again.`,
      }
    : undefined
}

export function advise(input: AdviceInput): Advice {
  const { work, limits, now } = input
  const standing = input.standing ?? NOWHERE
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
  const isUndecided = blocked !== undefined && (input.standing !== null || !isPlan)
  const { actions, warnings: onActions } = input.standing
    ? chooseActions(size, figures.workType, standing)
    : {
        actions: { branch: 'create-feature-branch', push: 'stay-local', pr: 'no-pr-needed' } as const,
        warnings: [],
      }

  const isShaky = standing.branch === null || input.standing?.hasCommits === false || has('LARGE_CHANGE')
  const doubt =
    isBlind || !input.standing ? 2 : Math.max(Number(isPlan) + Number(has('SCOPE_BOUNDARY')), Number(isShaky))
  const steps = `${ACTION_PHRASES[actions.branch]}; ${ACTION_PHRASES[actions.push]}; ${ACTION_PHRASES[actions.pr]}`
  const isEmpty = !isPlan && work.files.length === 0
  const recommendation: Recommendation = {
    version: '1.0',
    timestamp: now.toISOString().replace(/\.\d+Z$/, 'Z'),
    mode: isPlan ? 'pre-work' : 'post-work',
    confidence: isUndecided ? 'none' : (CONFIDENCES[doubt] ?? 'low'),
    analysis: analysisOf(figures, size),
    context: {
      current_branch: standing.branch && redact(standing.branch),
      primary_branch: standing.primaryBranch,
      is_on_main: standing.branch === standing.primaryBranch,
      has_remote: standing.hasRemote,
    },
    strategy: isUndecided
      ? UNDECIDED
      : explainActions(
          actions,
          size,
          described,
          branchName(nameSources(work), figures.workType),
          standing.hasRemote,
        ),
    warnings: [...(blocked ? [blocked] : []), ...onSize, ...(isUndecided ? [] : onActions)],
    summary: isUndecided
      ? blocked.message
      : isEmpty
        ? 'There are no changes to advise on.'
        : `A ${size} change of ${described}: ${steps}.`,
  }
  return { git_strategy_recommendation: recommendation }
}
